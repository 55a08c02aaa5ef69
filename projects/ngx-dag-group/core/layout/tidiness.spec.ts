import { crossingPoints } from '@support/legibility';
import { jogsIn } from '@support/lines';
import { graphOf } from '@support/notation';
import { random } from '@support/workload';
import type { GraphData } from '../model/elements';
import { draw, inputOf, pictureOf, plainSample, type Sample } from './layout.fixtures';

const SEEDS = Array.from({ length: 30 }, (_, i) => i + 1);

function pictureFor(data: GraphData, options: Partial<Sample>) {
  return pictureOf(draw(inputOf({ ...plainSample(data), ...options })));
}

/** Eight combos of four nodes, with edges at random from earlier nodes to later ones. */
function modules(seed: number, edgeCount: number) {
  const next = random(seed);
  const combos = Array.from({ length: 8 }, (_, i) => ({ id: `g${i}` }));
  const nodes = Array.from({ length: 32 }, (_, i) => ({ id: `n${i}`, combo: `g${Math.floor(i / 4)}` }));
  const edges = Array.from({ length: edgeCount }, (_, i) => {
    const source = Math.floor(31 * next());
    const target = source + 1 + Math.floor((31 - source) * next());
    return { id: `e${i}`, source: `n${source}`, target: `n${target}` };
  });
  return { nodes, combos, edges };
}

/** The same picture as a graph with no combos, where nothing hidden has a say in the order. */
function flattened({ nodes, combos, edges }: ReturnType<typeof modules>) {
  const comboOf = (id: string) => nodes.find((node) => node.id === id)!.combo;
  const pairs = edges.map(({ source, target }) => ({ source: comboOf(source), target: comboOf(target) }));
  const distinct = new Map(pairs.map((pair) => [pair.source + pair.target, pair]));
  const lifted = [...distinct].map(([id, pair]) => ({ id, ...pair })).filter(({ source, target }) => source !== target);
  return { nodes: combos, combos: [], edges: lifted };
}

function total(measure: (seed: number) => number) {
  return SEEDS.reduce((sum, seed) => sum + measure(seed), 0);
}

describe('the tidiness of the automatic layout', () => {
  it('crosses at most a quarter more lines between collapsed combos than between plain nodes', () => {
    const folded = total((seed) => {
      const data = modules(seed, 50);
      return crossingPoints(pictureFor(data, { collapsed: data.combos.map(({ id }) => id) }));
    });
    const plain = total((seed) => crossingPoints(pictureFor(flattened(modules(seed, 50)), {})));
    expect(plain).toBeGreaterThan(0);
    expect(folded).toBeLessThanOrEqual(1.25 * plain);
  });

  it('has no jog in a tree of nodes of any sizes', () => {
    const jogs = total((seed) => {
      const next = random(seed);
      const nodes = Array.from({ length: 30 }, (_, i) => ({ id: `n${i}` }));
      const edges = nodes
        .slice(1)
        .map(({ id }, i) => ({ id: `e${i}`, source: `n${Math.floor((i + 1) * next())}`, target: id }));
      return jogsIn(pictureFor({ nodes, combos: [], edges }, { seed, variedSizes: true }).routes);
    });
    expect(jogs).toBe(0);
  });

  it('leaves a jog in fewer than one of a hundred edges between open and collapsed combos', () => {
    const collapsed = ['g1', 'g2', 'g5', 'g6'];
    const pictures = SEEDS.map((seed) => pictureFor(modules(seed, 30), { seed, collapsed, variedSizes: true }));
    const jogs = total((seed) => jogsIn(pictures[seed - 1].routes));
    expect(jogs).toBeLessThan(total((seed) => pictures[seed - 1].routes.length) / 100);
  });

  it('counts a short step as a jog, but not a long one or a turn back', () => {
    const jogsOf = (step: number, end: number) =>
      jogsIn([
        {
          source: 'a',
          target: 'b',
          points: [
            { x: 0, y: 0 },
            { x: 20, y: 0 },
            { x: 20, y: step },
            { x: end, y: step },
          ],
        },
      ]);
    expect([jogsOf(3, 40), jogsOf(-7, 40), jogsOf(8, 40), jogsOf(3, 0)]).toEqual([1, 1, 0, 0]);
  });
});

describe('the room for a count', () => {
  const widthOf = (notation: string, collapsed: string[], label?: { width: number; height: number }) =>
    draw({ ...inputOf({ ...plainSample(graphOf(notation)), collapsed }), labelSizeOf: () => label }).bounds.width;
  const count = { width: 16, height: 16 };

  it('lies within the gap between two collapsed combos', () => {
    const notation = 'A{a,b} B{c} a>c b>c';
    expect(widthOf(notation, ['A', 'B'], count)).toBe(widthOf(notation, ['A', 'B']));
  });

  it('is added to the gap where nothing is collapsed', () => {
    expect(widthOf('a>b', [], count)).toBe(widthOf('a>b', []) + count.width);
  });
});
