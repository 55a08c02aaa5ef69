import { anyGraph } from '@support/arbitraries';
import { graphOf } from '@support/notation';
import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { readGraph } from '../formats/read';
import { layoutGraph } from '../layout/layout-graph';
import type { EdgeModel } from '../model/elements';
import type { Graph } from '../model/graph';
import { findImpliedEdges, withoutEdges } from './implied-edges';

const impliedIn = (notation: string) => [...findImpliedEdges(readGraph(graphOf(notation)))];

/** What one step or more leads to. */
function reachable(edges: readonly EdgeModel[], from: string) {
  const found = new Set(edges.filter(({ source }) => source === from).map(({ target }) => target));
  for (const id of found) for (const { source, target } of edges) if (source === id) found.add(target);
  return found;
}

function reachability({ nodes, combos, edges }: Graph) {
  return nodes.concat(combos).map(({ id }) => reachable(edges, id));
}

describe('implied edges', () => {
  it('are those beside a longer path', () => {
    expect(impliedIn('a>b b>c a>c')).toEqual(['a>c']);
    expect(impliedIn('a>b a>b a>a')).toEqual([]);
    expect(impliedIn('G{p,q} a>p q>c a>c')).toEqual([]);
    expect(impliedIn('a>b b>a a>c b>c')).toEqual([]);
    expect(impliedIn('x>a a>b b>a b>y x>y')).toEqual(['x>y']);
  });

  it('can go with no change to what reaches what, cycles included', () => {
    let removed = 0;
    const property = fc.property(anyGraph({ nodes: 12, combos: 3, edges: 26 }), (data) => {
      const graph = readGraph(data);
      const implied = findImpliedEdges(graph);
      removed += implied.size;
      throwUnless(reachability(withoutEdges(graph, implied))).toEqual(reachability(graph));
    });
    expectProperty(property, { seed: 15, numRuns: 500 });
    expect(removed).toBeGreaterThan(100);
  });

  it('are all found in an acyclic graph that spans several blocks', () => {
    const count = 2500;
    const spans = fc.sample(fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: count })), {
      seed: 3,
      numRuns: 3 * count,
    });
    const pairs = spans.map((span, i) => [i % count, (i % count) + span]).filter(([, target]) => target < count);
    const next = Array.from({ length: count }, (_, i) => pairs.filter(([from]) => from === i).map(([, to]) => to));
    /* eslint-disable no-bitwise -- The plain method to compare with: a bit set of all nodes for each node. */
    const reach: bigint[] = [];
    const far: bigint[] = [];
    for (let i = count - 1; i >= 0; i--) {
      far[i] = next[i].reduce((bits, to) => bits | reach[to], 0n);
      reach[i] = next[i].reduce((bits, to) => bits | (1n << BigInt(to)), far[i]);
    }
    const expected = pairs.flatMap(([from, to], i) => ((far[from] >> BigInt(to)) & 1n ? `e${i}` : []));
    /* eslint-enable no-bitwise */
    const graph = readGraph({
      nodes: next.map((_, id) => ({ id })),
      edges: pairs.map(([source, target], i) => ({ id: `e${i}`, source, target })),
    });
    expect(expected.length).toBeGreaterThan(100);
    expect([...findImpliedEdges(graph)].sort()).toEqual(expected.sort());
  });

  it('are found along a chain too long for the call stack', () => {
    const nodes = Array.from({ length: 30_000 }, (_, id) => ({ id }));
    const edges = nodes.slice(1).map(({ id }) => ({ id: `e${id}`, source: id - 1, target: id }));
    const graph = readGraph({ nodes, edges: [...edges, { id: 'short cut', source: 0, target: 29_999 }] });
    expect([...findImpliedEdges(graph)]).toEqual(['short cut']);
  });

  it('are left out of a layout on request, whatever is collapsed', () => {
    const graph = readGraph(graphOf('G{p,q} a>p q>c a>c c>d a>d'));
    const drawn = (options: object) => layoutGraph(graph, { collapsed: ['G'], ...options }).routes.map(({ id }) => id);
    expect(drawn({ impliedEdges: 'hide' })).toEqual(['a>p', 'q>c', 'a>c', 'c>d']);
    expect(drawn({})).toContain('a>d');
    expect(() => drawn({ impliedEdges: true })).toThrowError(/impliedEdges must be "show" or "hide"/);
  });
});
