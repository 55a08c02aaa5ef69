import { graphOf } from '@support/notation';
import { Graph } from './graph';
import { closesCycle, pathsBetween, reach } from './trace';

describe('tracing', () => {
  const graph = new Graph(graphOf('G{a,b} x>a b>y a>m m>z x>z q>m'));

  it('follows real edges, and not the combo that two of them share', () => {
    expect([...reach(graph, 'x', 'downstream').items].sort()).toEqual(['a', 'm', 'x', 'z']);
    expect([...reach(graph, 'y', 'upstream').items].sort()).toEqual(['b', 'y']);
  });

  it('starts from every member of a combo', () => {
    expect([...reach(graph, 'G', 'downstream').edges].sort()).toEqual(['a>m', 'b>y', 'm>z']);
  });

  it('finds every path between two items, and nothing else', () => {
    expect([...pathsBetween(graph, 'x', 'z').edges].sort()).toEqual(['a>m', 'm>z', 'x>a', 'x>z']);
    expect(pathsBetween(graph, 'x', 'y').items.size).toBe(0);
  });

  it('tells which new edges close a cycle', () => {
    expect([closesCycle(graph, 'z', 'x'), closesCycle(graph, 'z', 'G'), closesCycle(graph, 'G', 'x')]).toEqual([
      true,
      true,
      true,
    ]);
    expect([closesCycle(graph, 'y', 'x'), closesCycle(graph, 'x', 'm')]).toEqual([false, false]);
  });

  it('follows a chain of 100,000 nodes', () => {
    const nodes = Array.from({ length: 100_000 }, (_, i) => ({ id: `n${i}` }));
    const edges = nodes.slice(1).map(({ id }, i) => ({ id: `e${i}`, source: `n${i}`, target: id }));
    expect(reach(new Graph({ nodes, edges, combos: [] }), 'n0', 'downstream').items.size).toBe(100_000);
  });
});
