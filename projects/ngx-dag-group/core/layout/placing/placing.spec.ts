import { anyDirection, anyFoldedGraph } from '@support/arbitraries';
import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { readGraph } from '../../formats/read';
import { centerOf, contains, inflate, intersects } from '../../geometry';
import { applyChanges } from '../../model/changes';
import { Graph } from '../../model/graph';
import { finish } from '../../steps';
import { DEFAULT_SETTINGS } from '../defaults';
import { layoutGraph } from '../layout-graph';
import { drawGivenPositions } from '../positions/given-drawing';
import { applyMoves } from '../positions/moves';
import { anyDrag, anyGivenInput, drag, inputFor, NONE, pick, sketch, toggled } from '../positions/positions.fixtures';
import { sameBox } from '../routing/plane';
import type { Direction, Drawing, LayoutInput } from '../types';
import { arrangeItems } from './arrange';
import { changesToKeep, stylesToKeep } from './changes-to-keep';
import { frozen, restyled, withGraph } from './freeze';
import { pinItems } from './pin';
import { placeItems, unplacedIn } from './place';

const shown = (input: LayoutInput, moves = NONE) => applyMoves(drawGivenPositions(input), input, moves);
const placed = (input: LayoutInput) => finish(placeItems(pinItems(input)));
const moved = (a: Drawing, b: Drawing) => a.fold.items().filter((id) => !sameBox(a.box(id)!, b.box(id)!));

/** The input of the host's copy, after the edit that keeps a picture. */
function saved(old: LayoutInput, { fold }: LayoutInput): LayoutInput {
  const { graph } = old.fold;
  const styles = stylesToKeep(graph, fold.graph, ({ id }) => fold.collapsed.has(id));
  return withGraph(old, new Graph(applyChanges(graph.data, changesToKeep(graph, styles))));
}

function overlaps(drawing: Drawing): string[] {
  const { graph } = drawing.fold;
  const items = drawing.fold.items();
  const covers = (a: string, b: string) =>
    a < b && graph.parentOf(a) === graph.parentOf(b) && intersects(inflate(drawing.box(a)!, -0.01), drawing.box(b)!);
  return items.flatMap((a) => items.filter((b) => covers(a, b)).map((b) => `${a} ${b}`));
}

function adding(input: LayoutInput, nodes: object[], edges = ''): LayoutInput {
  const { data } = input.fold.graph;
  const added = (edges.match(/\S+/g) ?? []).map((id) => ({ id, source: id.split('>')[0], target: id.split('>')[1] }));
  return withGraph(input, readGraph({ ...data, nodes: [...data.nodes, ...nodes], edges: [...data.edges, ...added] }));
}

/** Any graph with no positions. One combo in three keeps a size. */
const anyUnplaced = () =>
  fc.tuple(anyFoldedGraph(), anyDirection()).map(([{ data, collapsed }, direction]): LayoutInput => {
    const input = inputFor(new Graph(data), collapsed, { width: 80, height: 36 });
    const size = (id: string) =>
      /[25]/.test(id) && input.fold.graph.childrenOf(id).length ? { width: 300, height: 170 } : undefined;
    const comboOf = (id: string) => ({ ...input.comboOf(id), size: size(id) });
    return { ...input, comboOf, settings: { ...DEFAULT_SETTINGS, direction } };
  });

describe('placing items', () => {
  it('gives all a position, with no overlap now or after any toggle', () => {
    expectProperty(
      fc.property(anyUnplaced(), (input) => {
        const copy = saved(input, placed(input));
        throwUnless([...unplacedIn(copy.fold.graph)]).toEqual([]);
        throwUnless(moved(shown(copy), shown(placed(input)))).toEqual([]);
        throwUnless(overlaps(shown(copy))).toEqual([]);
        for (const { id } of copy.fold.graph.combos) throwUnless(overlaps(shown(toggled(copy, id)))).toEqual([]);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('adds nodes with no overlap, and moves nothing for those on the canvas', () => {
    const anyAdded = fc.array(fc.tuple(fc.nat(99), fc.nat(99), fc.boolean()), { minLength: 1, maxLength: 4 });
    expectProperty(
      fc.property(anyUnplaced(), anyAdded, fc.boolean(), (start, added, inCombos) => {
        const input = saved(start, placed(start));
        const { combos } = input.fold.graph;
        const ids = [...input.fold.graph.descendantsOf(), ...added.map((_, i) => `z${i}`)];
        const nodes = added.map(([at], i) => ({ id: `z${i}`, combo: inCombos ? combos[at % 7]?.id : undefined }));
        const edges = added.map(([, to, out], i) =>
          out ? `z${i}>${ids[to % ids.length]}` : `${ids[to % ids.length]}>z${i}`,
        );
        const after = shown(placed(adding(input, nodes, [...new Set(edges)].join(' '))));
        throwUnless(overlaps(after)).toEqual([]);
        if (!inCombos) throwUnless(moved(shown(input), after)).toEqual([]);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  for (const [direction, after] of [
    ['LR', { x: 78, y: 0 }],
    ['RL', { x: -78, y: 0 }],
    ['TB', { x: 0, y: 78 }],
    ['BT', { x: 0, y: -78 }],
  ] as [Direction, { x: number; y: number }][]) {
    it(`puts a target after its source and a source before its target, in ${direction}`, () => {
      const input = { ...inputFor(sketch({ a: [0, 0] })), settings: { ...DEFAULT_SETTINGS, direction } };
      const drawing = shown(placed(adding(input, [{ id: 'next' }, { id: 'first' }], 'a>next first>a')));
      expect(centerOf(drawing.box('next')!)).toEqual(after);
      expect(centerOf(drawing.box('first')!)).toEqual({ x: 0 - after.x, y: 0 - after.y });
    });
  }

  it('slides to the nearest gap where the spot is taken', () => {
    const input = inputFor(sketch({ a: [0, 0], b: [78, 10] }));
    expect(centerOf(shown(placed(adding(input, [{ id: 'z' }], 'a>z'))).box('z')!)).toEqual({ x: 78, y: -44 });
  });

  it('leaves room for the label of the new edge', () => {
    const input = { ...inputFor(sketch({ a: [0, 0] })), labelSizeOf: () => ({ width: 70, height: 16 }) };
    expect(centerOf(shown(placed(adding(input, [{ id: 'z' }], 'a>z'))).box('z')!)).toEqual({ x: 148, y: 0 });
  });

  it('ends among positions so large that a gap is lost in rounding', () => {
    const input = adding(inputFor(sketch({ a: [1e20, 1e20] })), [{ id: 'z' }], 'a>z');
    expect([...unplacedIn(placed(input).fold.graph)]).toEqual([]);
  });

  it('pushes only what a growing combo covers, and only as far as it must', () => {
    const input = inputFor(sketch({ a: [0, 0, 'G'], near: [100, 0], far: [400, 0] }, { G: undefined }));
    const after = shown(placed(adding(input, [{ id: 'z', combo: 'G' }], 'a>z')));
    expect(moved(shown(input), after).sort()).toEqual(['G', 'near']);
    expect(intersects(inflate(after.box('G')!, 20), after.box('near')!)).toBeTrue();
  });

  it('lays out positions that are all on one spot', () => {
    expect(overlaps(shown(placed(inputFor(sketch({ a: [0, 0], b: [0, 0] }, {}, 'a>b')))))).toEqual([]);
  });
});

describe('freezing a picture', () => {
  it('gives data that alone draws the same, whatever was dragged and toggled', () => {
    const anyInput = fc.oneof(anyGivenInput(), anyUnplaced()).filter(({ fold }) => !fold.graph.isEmpty);
    expectProperty(
      fc.property(
        anyInput,
        fc.array(fc.tuple(anyDrag(), fc.boolean(), fc.nat(14)), { maxLength: 4 }),
        (start, steps) => {
          let input = saved(start, placed(start));
          for (const [{ choice, step }, push, toggle] of steps) {
            const combo = input.fold.graph.combos[toggle];
            if (combo) input = toggled(input, combo.id);
            const base = drawGivenPositions(input);
            const moves = drag(base, input, NONE, [pick(base, choice)], step, push);
            const dragged = shown(input, moves);
            input = saved(input, frozen(input, moves));
            throwUnless(moved(dragged, shown(input))).toEqual([]);
          }
        },
      ),
      { seed: 3, numRuns: 300 },
    );
  });

  it('takes bends along with both ends, and drops them when one end moves', () => {
    const { data } = sketch({ a: [0, 0], b: [100, 0] });
    const edge = { id: 'e', source: 'a', target: 'b', style: { controlPoints: [[50, 50]] } };
    const input = inputFor(new Graph({ ...data, edges: [edge] }));
    const bendsAfter = (positions: Record<string, object>) =>
      saved(input, restyled(input, new Map(Object.entries(positions)))).fold.graph.edges[0].style!['controlPoints'];
    expect(bendsAfter({ a: { x: 0, y: 9 }, b: { x: 100, y: 9 } })).toEqual([[50, 59]]);
    expect(bendsAfter({ a: { x: 0, y: 9 } })).toEqual([]);
  });
});

describe('arranging', () => {
  it('everything leaves no overlap, and a second time changes nothing', () => {
    expectProperty(
      fc.property(anyGivenInput(), (input) => {
        const arrange = (from: LayoutInput) => saved(from, arrangeItems(frozen(from), from.fold.graph.childrenOf()));
        const once = arrange(input);
        throwUnless(overlaps(shown(once))).toEqual([]);
        throwUnless(arrange(once).fold.graph.data).toEqual(once.fold.graph.data);
      }),
      { seed: 4, numRuns: 100 },
    );
  });

  it('a combo keeps its corner, and leaves alone what it does not cover', () => {
    const input = inputFor(sketch({ a: [300, 200, 'G'], b: [0, 0, 'G'], c: [900, 0] }, { G: undefined }, 'a>b b>c'));
    const [before, after] = [input, arrangeItems(frozen(input), ['G'])].map((each) => shown(each));
    expect(after.box('G')).toEqual({ ...before.box('G')!, width: 148, height: 90 });
    expect(after.box('b')!.x - after.box('a')!.x).toBe(78);
    expect(after.box('c')).toEqual(before.box('c'));
  });
});

describe('a combo that keeps its size', () => {
  const boxesOf = (style: object, member: object, options = {}) =>
    layoutGraph(readGraph({ combos: [{ id: 'G', style }], nodes: [{ id: 'a', combo: 'G', style: member }] }), options)
      .boxes;
  const frame = { x: 0, y: 0, width: 500, height: 300 };
  const kept = { ...frame, origin: [0, 0], keepSize: true };

  it('has that size, at its position, and grows only to hold its members', () => {
    expect(boxesOf(kept, { x: 100, y: 100 }).get('G')).toEqual(frame);
    expect(boxesOf(kept, { x: 600, y: 100 }).get('G')).toEqual({ ...frame, width: 635 });
  });

  it('collapses to its corner', () => {
    expect(boxesOf({ ...kept, origin: undefined, collapsed: true }, { x: 0, y: 0 }).get('G')).toEqual({
      x: -250,
      y: -150,
      width: 30,
      height: 30,
    });
  });

  it('has that size under automatic layout too, and is never smaller than its members', () => {
    const boxes = boxesOf({ width: 500, height: 10, keepSize: true }, {});
    expect(boxes.get('G')).toEqual(jasmine.objectContaining({ width: 500, height: 96 }));
    expect(contains(boxes.get('G')!, boxes.get('a')!)).toBeTrue();
  });

  it('is the default only when positions are kept', () => {
    const widthIn = (positions: string) =>
      boxesOf({ ...kept, keepSize: undefined }, { x: 100, y: 100 }, { positions }).get('G')!.width;
    expect([widthIn('auto'), widthIn('keep')]).toEqual([70, 500]);
  });
});
