import { judge, NO_FAULTS } from '@support/judge';
import { graphOf } from '@support/notation';
import { random } from '@support/workload';
import { readGraph } from '../../../formats/read';
import { centerOf, shifted, type Box } from '../../../geometry';
import type { Fields, GraphData } from '../../../model/elements';
import { Graph } from '../../../model/graph';
import type { DagProblem } from '../../../problem';
import { finish } from '../../../steps';
import { AutoLayout } from '../../auto-layout';
import type { LayoutOptions } from '../../job';
import { layoutGraph } from '../../layout-graph';
import { anyRankedSample, draw, forAll, inputOf, pictureOf, samePicture, type Sample } from '../../layout.fixtures';
import { applyMoves, movesToPlace } from '../../positions/moves';
import type { Direction } from '../../types';

const DIRECTIONS = ['LR', 'RL', 'TB', 'BT'] as const;

/** `asked` has the rank of an item, the least length of an edge, or the whole style of either. */
function dataOf(notation: string, asked: Record<string, string | number | Fields>): GraphData {
  const styleOf = (value: string | number | Fields) =>
    typeof value === 'object' ? value : { [typeof value === 'string' ? 'rank' : 'minLength']: value };
  const styled = <T extends { id: string }>(list: readonly T[]) =>
    list.map((each) => (each.id in asked ? { ...each, style: styleOf(asked[each.id]) } : each));
  const { nodes, edges, combos } = graphOf(notation);
  return { nodes: styled(nodes), edges: styled(edges), combos: styled(combos) };
}

/** How far the middle of a box is along the flow. */
function along(box: Box, direction: Direction): number {
  const { x, y } = centerOf(box);
  return Math.round(1000 * { LR: x, RL: -x, TB: y, BT: -y }[direction]) / 1000;
}

function laidOut(notation: string, asked: Parameters<typeof dataOf>[1], options: LayoutOptions = {}) {
  const problems: DagProblem[] = [];
  const graph = new Graph(dataOf(notation, asked));
  const { boxes, routes } = layoutGraph(graph, { ...options, onProblem: (problem) => problems.push(problem) });
  expect(judge(graph, { boxes, routes }).faults).toEqual(NO_FAULTS);
  const at = (id: string) => along(boxes.get(id)!, options.direction ?? 'LR');
  const levels = [...new Set(graph.nodes.map(({ id }) => at(id)))].sort((a, b) => a - b);
  const ranks = levels.map((level) => graph.nodes.flatMap(({ id }) => (at(id) === level ? id : [])).sort());
  const route = (id: string) => routes.find((each) => each.id === id)!;
  return { boxes, problems, at, route, ranks: ranks.map((ids) => ids.join('')).join(' ') };
}

describe('style.rank', () => {
  it('puts siblings with one name in one rank, connected or not, in each direction', () => {
    for (const direction of DIRECTIONS) {
      const { ranks, problems } = laidOut('a>b b>c a>d x>y', { c: 'r', d: 'r', y: 'r' }, { direction });
      expect([ranks, problems]).toEqual(['a bx cdy', []]);
    }
  });

  it('puts items first and last, and draws their neighbours after them', () => {
    const { ranks, problems } = laidOut('a>b b>c c>d x>d y>z w', { x: 'first', z: 'last', w: 'last' });
    expect([ranks, problems]).toEqual(['ax b cy dwz', []]);
  });

  it('holds among siblings only, and for combos', () => {
    const { at, problems } = laidOut('G{a,b,c} H{d} a>b x>G', { b: 'r', c: 'r', x: 'r', G: 's', H: 's' });
    expect([at('c'), at('H'), problems]).toEqual([at('b'), at('G'), []]);
    expect(at('x')).toBeLessThan(at('a'));
  });

  it('chooses where a cycle is broken, with no warning', () => {
    const { ranks, problems, route } = laidOut('a>b b>c c>a', { b: 'first' });
    expect([ranks, problems, route('a>b').back]).toEqual(['b c a', [], true]);
  });

  it('keeps its rank in one line when the drawing is wrapped', () => {
    const ids = Array.from({ length: 60 }, (_, i) => `n${i}`);
    const notation = ids.map((id) => `hub>${id}`).join(' ');
    const ranksWith = (asked: Record<string, string>) => laidOut(notation, asked, { aspectRatio: 2 }).ranks.split(' ');
    expect(ranksWith({}).length).toBeGreaterThan(2);
    expect(ranksWith(Object.fromEntries(ids.map((id) => [id, 'r']))).length).toBe(2);
  });
});

describe('style.minLength', () => {
  it('is the fewest ranks that an edge spans', () => {
    expect(laidOut('a>b b>c c>d a>x', { 'a>x': 3 }).ranks).toBe('a b c dx');
    expect(laidOut('a>b b>c a>c', { 'a>c': 1 }).ranks).toBe('a b c');
    expect(laidOut('a>b b>c', { 'b>c': 0 }).ranks).toBe('a bc');
  });

  it('adds a gap for each rank that stays empty', () => {
    const distances = [1, 2, 3].map((minLength) => {
      const { at } = laidOut('a>b', { 'a>b': minLength });
      return at('b') - at('a');
    });
    expect(distances).toEqual([168, 216, 264]);
  });

  it('is read from text, and left out with a warning if it makes no sense', () => {
    const read = (minLength: unknown) => readGraph(dataOf('a>b', { 'a>b': { minLength } }));
    expect(['2', 1.5].map((value) => read(value).edges[0].style)).toEqual([{ minLength: 2 }, { minLength: 2 }]);
    for (const minLength of [-1, 101, 'long']) {
      expect(read(minLength).warnings.map(({ code, ids }) => [code, ...ids])).toEqual([['bad-value', 'a>b']]);
      expect(laidOut('a>b', { 'a>b': { minLength } }).at('b')).toBe(228);
    }
  });
});

describe('an edge within a rank', () => {
  it('is one straight line, and a chain of them reads in order, in each direction', () => {
    for (const direction of DIRECTIONS) {
      const asked = { a: 'r', b: 'r', c: 'r' };
      const { boxes, route } = laidOut('c z b a s>c s>z s>b s>a b>c a>b z>t a>t', asked, { direction });
      const across = direction === 'LR' || direction === 'RL' ? 'y' : 'x';
      expect(['a>b', 'b>c'].map((id) => [route(id).points.length, route(id).back])).toEqual([
        [2, undefined],
        [2, undefined],
      ]);
      expect(boxes.get('a')![across]).toBeLessThan(boxes.get('b')![across]);
      expect(boxes.get('b')![across]).toBeLessThan(boxes.get('c')![across]);
    }
  });

  it('runs beside one that comes back, in each direction', () => {
    for (const direction of DIRECTIONS) {
      const { route } = laidOut('s>a s>b a>b b>a', { a: 'r', b: 'r' }, { direction });
      const [there, back] = ['a>b', 'b>a'].map((id) => route(id).points);
      expect([there.length, back.length]).toEqual([2, 2]);
      expect(Math.hypot(there[0].x - back[1].x, there[0].y - back[1].y)).toBe(10);
    }
  });

  it('is straight to a collapsed combo, and passes between the two ends to an open one', () => {
    const pointsWith = (collapsed: string[]) =>
      layoutGraph(new Graph(dataOf('a G{b} a>b', { a: 'r', G: 'r' })), { collapsed }).routes[0].points;
    expect([pointsWith(['G']).length, pointsWith([]).length]).toEqual([2, 6]);
  });
});

describe('constraints that contradict each other', () => {
  const cases: [string, string, Parameters<typeof dataOf>[1], string, string[]][] = [
    ['a path between two of one rank', 'a>b b>c s>a z', { a: 'r', c: 'r' }, 'b>c', ['a', 'b', 'c']],
    ['two ranks that precede each other', 'a>b c>d', { a: 'r', d: 'r', b: 's', c: 's' }, 'c>d', ['a', 'b', 'c', 'd']],
    ['an edge into the first rank', 'a>b b>c', { b: 'first' }, 'a>b', ['a', 'b']],
    ['an edge from the last rank to the first', 'a>b', { a: 'last', b: 'first' }, 'a>b', ['a', 'b']],
    ['a length within one rank', 'a>b b>c', { a: 'r', b: 'r', 'a>b': 2 }, 'a>b', ['a', 'b']],
  ];
  for (const [name, notation, asked, edge, items] of cases) {
    it(`are named for ${name}`, () => {
      const { problems } = laidOut(notation, asked);
      expect(problems.map(({ severity, code, ids }) => [severity, code, ids])).toEqual([
        ['warning', 'rank-conflict', [...items, edge]],
      ]);
      for (const id of problems[0].ids) expect(problems[0].message).toContain(`"${id}"`);
    });
  }
});

describe('the layout of any graph with constraints', () => {
  /** Where the middle of each member is along the flow, with all of one size and nothing wrapped. */
  function flatOf(sample: Sample) {
    const problems: DagProblem[] = [];
    const collapsed = sample.data.combos.map(({ id }) => id);
    const input = inputOf({ ...sample, collapsed, variedSizes: false, aspectRatio: undefined });
    const drawing = draw({ ...input, onProblem: (problem) => problems.push(problem) });
    const { graph } = input.fold;
    const at = (id: string) => along(drawing.box(id)!, sample.direction);
    return { graph, drawing, at, problems, rankOf: (id: string) => graph.item(id)!.style?.['rank'] };
  }

  it('gives each member the rank that it asks for', () => {
    forAll(anyRankedSample(), (sample) => {
      const { graph, at, rankOf } = flatOf(sample);
      const members = graph.childrenOf();
      const holds = (id: string, other: string) =>
        (rankOf(id) !== rankOf(other) || at(id) === at(other)) &&
        (rankOf(id) !== 'first' || at(id) <= at(other)) &&
        (rankOf(id) !== 'last' || at(id) >= at(other));
      return members.filter(rankOf).every((id) => members.every((other) => holds(id, other)));
    });
  });

  it('gives each edge of an acyclic graph its length, or else names it in a warning', () => {
    forAll(anyRankedSample(), (sample) => {
      const nodes = sample.data.nodes.map((node) => ({ ...node, combo: undefined }));
      const edges = sample.data.edges.filter(({ source, target }) => source[0] === 'n' && source < target);
      const { at, rankOf, problems } = flatOf({ ...sample, data: { nodes, edges, combos: [] } });
      return edges.every(({ id, source, target, style }) => {
        const sharesRank = !!rankOf(source) && rankOf(source) === rankOf(target);
        const minLength = (style?.['minLength'] ?? 1) as number;
        const least = minLength === 0 || (sharesRank && minLength === 1) ? 0 : 36 + 48 * minLength;
        return at(target) - at(source) >= least !== problems.some(({ ids }) => ids.includes(id));
      });
    });
  });

  it('draws after a change of constraints what a fresh layout draws, and the same again from its order', () => {
    forAll(
      anyRankedSample(),
      (sample) => {
        const { nodes, edges, combos } = sample.data;
        const bare = <T>(list: readonly T[]) => list.map((each) => ({ ...each, style: undefined }));
        const layout = new AutoLayout();
        finish(layout.run(inputOf({ ...sample, data: { nodes: bare(nodes), edges: bare(edges), combos } }), 'all'));
        return [{ nodes, edges: bare(edges), combos }, sample.data].every((data) => {
          const input = inputOf({ ...sample, data });
          const fresh = draw(input);
          return (
            samePicture(finish(layout.run(input, [])), fresh) &&
            samePicture(draw({ ...input, order: fresh.order() }), fresh)
          );
        });
      },
      60,
    );
  });

  it('has no loose ends or overlaps after a drag', () => {
    forAll(
      anyRankedSample(),
      (sample) => {
        const input = inputOf(sample);
        const base = draw(input);
        const next = random(sample.seed);
        const ids = input.fold.items();
        if (ids.length === 0) return true;
        const id = ids[Math.floor(next() * ids.length)];
        const corner = shifted(base.box(id)!, { x: 200 * next() - 100, y: 200 * next() - 100 });
        const moved = applyMoves(base, input, movesToPlace(base, input, new Map(), new Map([[id, corner]]), true));
        const { faults } = judge(input.fold.graph, pictureOf(moved));
        return faults.notFinite + faults.looseEnds + faults.overlaps + faults.outsideParent === 0;
      },
      60,
    );
  });
});
