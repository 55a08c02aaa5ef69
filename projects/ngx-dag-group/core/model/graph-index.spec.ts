import { anyGraph } from '@support/arbitraries';
import { chain } from '@support/workload';
import fc from 'fast-check';
import { forAll } from '../layout/layout.fixtures';
import { DagError } from '../problem';
import { editedData } from './edits.fixtures';
import { borderEdges } from './fold';
import { Graph, withLists } from './graph';

const IDS = ['n', 'g', 'e'].flatMap((prefix) => Array.from({ length: 24 }, (_, i) => prefix + i));

/** All that a graph answers, or why there is none. */
function answersOf(make: () => Graph): string {
  try {
    const graph = make();
    const about = (id: string) => [
      [graph.item(id), graph.edge(id), graph.edgeIndex(id), graph.kindOf(id)],
      [graph.childrenOf(id), graph.depthOf(id), graph.edgesOf(id), borderEdges(graph, id)],
    ];
    return JSON.stringify([graph.childrenOf(), graph.warnings, IDS.map(about)]);
  } catch (error) {
    if (error instanceof DagError) return error.code;
    throw error;
  }
}

describe('the index of a graph', () => {
  it('answers after any edits as a new one does, and leaves earlier versions as they were', () => {
    forAll(fc.tuple(anyGraph(), fc.array(fc.nat(), { minLength: 1, maxLength: 8 })), ([data, seeds]) => {
      const versions = [new Graph(data)];
      for (const seed of seeds) {
        const from = versions[seed % 5 ? versions.length - 1 : 0];
        const edited = editedData(seed % 3 ? from.data : editedData(from.data, seed + 1), seed, { wild: true });
        const answers = answersOf(() => versions[versions.push(withLists(from, edited)) - 1]);
        if (answers !== answersOf(() => new Graph(edited))) return false;
      }
      return versions.every((graph) => answersOf(() => graph) === answersOf(() => new Graph(graph.data)));
    });
  });

  it('finds the edges of an item, and those that cross its border', () => {
    forAll(anyGraph(), (data) => {
      const graph = new Graph(data);
      const ids = (edges: readonly { id: string }[]) => edges.map(({ id }) => id).join();
      return graph.descendantsOf().every((id) => {
        const own = data.edges.filter(({ source, target }) => source === id || target === id);
        const crossing = data.edges.filter(
          ({ source, target }) =>
            graph.isWithin(source, id) !== graph.isWithin(target, id) || (source === id && target === id),
        );
        return ids(graph.edgesOf(id)) === ids(own) && ids(borderEdges(graph, id)) === ids(crossing);
      });
    });
  });

  it('does not keep the ids of a feed that replaces its elements one by one', () => {
    let graph = new Graph(chain(10));
    for (let i = 0; i < 1000; i++) {
      graph = withLists(graph, { edges: [...graph.edges.slice(1), { id: `x${i}`, source: 'n0', target: 'n1' }] });
    }
    expect(graph.index.edgeIndexes.capacity).toBeLessThan(200);
  });
});
