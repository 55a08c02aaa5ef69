import { readGraph } from '../public-api';
import { findMinorEdges } from './minor-edges';

/** Combos 0 to `count` - 1, with as many edges from each to each later one as `strength` says. */
function linked(count: number, strength: (from: number, to: number) => number) {
  const numbers = Array.from({ length: count }, (_, i) => i);
  const edges = numbers.flatMap((from) =>
    numbers.slice(from + 1).flatMap((to) =>
      Array.from({ length: strength(from, to) }, (_, i) => ({
        id: `${from}>${to}#${i}`,
        source: `n${from}`,
        target: `n${to}`,
      })),
    ),
  );
  return readGraph({
    nodes: numbers.map((i) => ({ id: `n${i}`, combo: `g${i}` })),
    combos: numbers.map((i) => ({ id: `g${i}` })),
    edges: [...edges, { id: 'loop', source: 'n0', target: 'n0' }, { id: 'own', source: 'g0', target: 'n0' }],
  });
}

/** The links that stay, each once. */
function kept(graph: ReturnType<typeof linked>) {
  const minor = findMinorEdges(graph);
  return [...new Set(graph.edges.filter(({ id }) => !minor.has(id)).map(({ id }) => id.split('#')[0]))];
}

describe('findMinorEdges', () => {
  const chainOf = (count: number) => Array.from({ length: count - 1 }, (_, i) => `${i}>${i + 1}`);

  it('keeps the strongest links of dense siblings, and edges that join no siblings', () => {
    expect(kept(linked(8, (from, to) => (to === from + 1 ? 3 : 1)))).toEqual([...chainOf(8), 'loop', 'own']);
  });

  it('finds none among siblings with three links each, or where all links are equal', () => {
    expect(findMinorEdges(linked(7, (from, to) => to - from)).size).toBe(0);
    expect(findMinorEdges(linked(12, () => 2)).size).toBe(0);
  });

  it('keeps a weak link that alone connects two strong halves', () => {
    const halves = linked(16, (from, to) => (from < 8 === to < 8 ? 10 - (to - from) : +(from === 1 && to === 14)));
    expect(kept(halves)).toContain('1>14');
    expect(kept(halves)).not.toContain('1>7');
  });

  it('refuses what is no Graph', () => {
    expect(() => findMinorEdges({ nodes: [] } as never)).toThrowError(/takes a Graph/);
  });
});
