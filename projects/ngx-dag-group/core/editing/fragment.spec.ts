import { anyGraph } from '@support/arbitraries';
import { graphOf } from '@support/notation';
import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { EMPTY_BOX, ORIGIN, shifted } from '../geometry';
import { drawGivenPositions } from '../layout/positions/given-drawing';
import { applyMoves, movesToPlace } from '../layout/positions/moves';
import { inputFor, sketch } from '../layout/positions/positions.fixtures';
import { Graph } from '../model/graph';
import { copyFragment, idMaker, pasteFragment, readFragment, withoutCycles, writeFragment } from './fragment';

const EMPTY = new Graph(graphOf(''));
const NESTED = sketch({ a: [0, 0, 'G'], b: [100, 0, 'H'], x: [300, 0] }, { G: undefined, H: 'G' }, 'a>b b>x a>H');

function sourceOf(graph: Graph, collapsed: string[] = []) {
  const drawing = drawGivenPositions(inputFor(graph, collapsed));
  return { graph, collapsed: new Set(collapsed), drawing, given: drawing };
}

describe('a fragment', () => {
  it('holds nested combos and the edges between its items, and gets fresh ids', () => {
    const fragment = readFragment(writeFragment(copyFragment(sourceOf(NESTED, ['H']), ['G', 'a'])))!;
    const pasted = pasteFragment(fragment, { graph: NESTED, corner: shifted(fragment.bounds, { x: 5, y: 7 }) });
    expect(pasted.combos).toEqual([{ id: 'G-2' }, { id: 'H-2', combo: 'G-2', style: { collapsed: true } }]);
    expect(pasted.nodes).toEqual([
      { id: 'a-2', combo: 'G-2', style: { x: 5, y: 7 } },
      { id: 'b-2', combo: 'H-2', style: { x: 105, y: 7 } },
    ]);
    expect(pasted.edges.map(({ id }) => id)).toEqual(['a-2->b-2', 'a-2->H-2']);
  });

  it('can be pasted into its own graph any number of times, with the same structure', () => {
    expectProperty(
      fc.property(anyGraph(), (data) => {
        const original = new Graph(data);
        let graph = original;
        for (let round = 0; round < 2; round++) {
          const { ids, nodes, combos, edges } = pasteFragment({ graph: original, bounds: EMPTY_BOX }, { graph });
          graph = new Graph({
            nodes: [...graph.nodes, ...nodes],
            combos: [...graph.combos, ...combos],
            edges: [...graph.edges, ...edges],
          });
          for (const [old, fresh] of ids) throwUnless(graph.parentOf(fresh)).toBe(ids.get(original.parentOf(old)!));
          throwUnless(edges.map(({ source, target }) => [source, target])).toEqual(
            original.edges.map(({ source, target }) => [ids.get(source)!, ids.get(target)!]),
          );
        }
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  it('has the positions of the picture, also inside a collapsed combo that was dragged', () => {
    const source = sourceOf(NESTED, ['G']);
    const input = inputFor(NESTED, ['G']);
    const corners = new Map([['G', shifted(source.drawing.box('G')!, { x: 0, y: 500 })]]);
    const drawing = applyMoves(source.given, input, movesToPlace(source.given, input, new Map(), corners, false));
    const { graph } = copyFragment({ ...source, drawing }, ['G']);
    expect(graph.item('b')!.style).toEqual({ x: 100, y: 500 });
  });

  it('loses its positions for the automatic layout, and gets those that a graph needs', () => {
    const laidOut = copyFragment({ ...sourceOf(NESTED, ['H']), given: undefined }, ['G']);
    expect(laidOut.graph.item('b')!.style).toBeUndefined();
    expect(pasteFragment(laidOut, { graph: EMPTY }).nodes.map(({ style }) => style)).toEqual([undefined, undefined]);
    const { nodes } = pasteFragment(laidOut, { graph: EMPTY, corner: ORIGIN, needsPositions: true });
    expect(nodes.map(({ style }) => typeof style?.['x'])).toEqual(['number', 'number']);
  });

  it('is not read from foreign text, not even from a graph', () => {
    for (const text of ['', 'hello', 'null', '[1]', '{', JSON.stringify(NESTED.data)]) {
      expect(readFragment(text)).withContext(text).toBeUndefined();
    }
  });

  it('is refused when it is damaged, of a later version, or more than JSON holds', () => {
    const written = JSON.parse(writeFragment(copyFragment(sourceOf(NESTED), ['x'])));
    for (const damage of [{ dagClipboard: 2 }, { bounds: {} }, { nodes: [{}] }, { nodes: [{ id: 1 }, { id: 1 }] }]) {
      expect(() => readFragment(JSON.stringify({ ...written, ...damage }))).toThrowMatching((error) => !!error.code);
    }
    const graph = new Graph({ ...EMPTY.data, nodes: [{ id: 'a', data: { count: 1n } }] });
    expect(() => writeFragment({ graph, bounds: EMPTY_BOX })).toThrowError(/cannot be copied/);
  });

  it('drops one edge of each cycle on request', () => {
    const { graph } = withoutCycles({ graph: new Graph(graphOf('a>b b>c c>a a>c d>d')), bounds: EMPTY_BOX });
    expect(graph.edges.map(({ id }) => id)).toEqual(['a>b', 'b>c', 'a>c']);
  });
});

describe('idMaker', () => {
  it('counts on from a stem, past what is taken or was made', () => {
    const next = idMaker((id) => id === 'task-2');
    expect(['task', 'task-1', 'task-7', 'other'].map(next)).toEqual(['task-1', 'task-3', 'task-4', 'other-1']);
  });
});
