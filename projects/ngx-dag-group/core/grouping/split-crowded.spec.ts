import { anyGraph } from '@support/arbitraries';
import { expectProperty } from '@support/properties';
import { chain } from '@support/workload';
import fc from 'fast-check';
import { Graph } from '../model/graph';
import { readGraph } from '../public-api';
import { linksOf } from './links';
import { splitCrowded } from './split-crowded';

const partsIn = (graph: Graph, combo?: string) => graph.childrenOf(combo).map((id) => [...graph.childrenOf(id)]);

describe('splitCrowded', () => {
  it('returns a graph that is not crowded', () => {
    const graph = readGraph(chain(200));
    expect(splitCrowded(graph)).toBe(graph);
  });

  it('cuts a chain into collapsed stretches, whatever the order of the data', () => {
    const { nodes, edges } = chain(400);
    const graph = splitCrowded(readGraph({ nodes: [...nodes].reverse(), edges }));
    expect(partsIn(graph).map(({ length }) => length)).toEqual(Array(20).fill(20));
    expect(graph.combos[1]).toEqual({ id: 'part:n20', data: { label: 'n20 …\nn39' }, style: { collapsed: true } });
    expect(linksOf(graph).get(undefined)!.length).toBe(19);
  });

  it('cuts where the fewest edges pass, and keeps a constant with its user', () => {
    const { nodes, edges } = chain(24);
    const skips = [2, 3, 4].map((from) => ({ source: `n${from}`, target: `n${from + 2}` }));
    const data = { nodes: [{ id: 'k' }, ...nodes], edges: [...edges, ...skips, { source: 'k', target: 'n23' }] };
    const graph = splitCrowded(readGraph(data), { maxMembers: 10 });
    expect(partsIn(graph)[0]).toEqual(['n0', 'n1', 'n2', 'n3', 'n4', 'n5', 'n6']);
    expect(graph.parentOf('k')).toBe(graph.parentOf('n23'));
  });

  it('pages a grid in the order of the data, with labels from the option', () => {
    const nodes = chain(9).nodes.map(({ id }) => ({ id, combo: 'box' }));
    const graph = splitCrowded(readGraph({ nodes, combos: [{ id: 'box', style: { grid: 2 } }] }), {
      maxMembers: 6,
      label: (members) => members.map(({ id }) => id).join(),
    });
    expect(graph.combos.slice(1).map(({ combo, data, style }) => [combo, data, style])).toEqual(
      ['n0,n1,n2', 'n3,n4,n5', 'n6,n7,n8'].map((label) => ['box', { label }, { collapsed: true, grid: 2 }]),
    );
  });

  it('splits parts again, and takes a very long chain', () => {
    const graph = splitCrowded(readGraph(chain(20_000)));
    expect(graph.childrenOf().length).toBe(20);
    expect(graph.ancestorsOf('n7').length).toBe(2);
  });

  it('leaves no scope crowded, and every item in the combos that it was in', () => {
    expectProperty(
      fc.property(anyGraph(), (data) => {
        const before = new Graph(data);
        const after = splitCrowded(before, { maxMembers: 4 });
        for (const combo of [undefined, ...after.combos]) {
          throwUnless(after.childrenOf(combo?.id).length).toBeLessThanOrEqual(4);
        }
        for (const { id } of [...before.nodes, ...before.combos]) {
          throwUnless(after.ancestorsOf(id).filter((combo) => before.item(combo))).toEqual([...before.ancestorsOf(id)]);
        }
        throwUnless(after.edges).toEqual(before.edges);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('refuses what makes no sense', () => {
    const graph = readGraph(chain(3));
    expect(() => splitCrowded(chain(3) as never)).toThrowError(/takes a Graph/);
    expect(() => splitCrowded(graph, { label: 'x' as never })).toThrowError(/label must be a function/);
    for (const maxMembers of [3, NaN, '9' as never]) {
      expect(() => splitCrowded(graph, { maxMembers })).toThrowError(/maxMembers must be a number of 4 or more/);
    }
  });
});
