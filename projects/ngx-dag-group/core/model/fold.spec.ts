import { anyFoldedGraph } from '@support/arbitraries';
import { graphOf } from '@support/notation';
import { expectProperty } from '@support/properties';
import fc from 'fast-check';
import { Fold } from './fold';
import { Graph } from './graph';

const foldOf = (notation: string, collapsed: string[], merge = true) =>
  new Fold(new Graph(graphOf(notation)), new Set(collapsed), merge);
const drawn = (fold: Fold) => fold.edges().map(({ source, target, edges }) => `${source}>${target}×${edges.length}`);

describe('Fold', () => {
  it('joins the nearest visible ancestors of an edge’s ends', () => {
    expect(drawn(foldOf('A{B{n}} x>n', ['A', 'B']))).toEqual(['x>A×1']);
    expect(drawn(foldOf('A{B{n}} x>n', ['B']))).toEqual(['x>B×1']);
  });

  it('merges the edges that collapsing brings together, by direction, unless told not to', () => {
    const notation = 'G{a,b} x>a x>b x>G a>x';
    expect(drawn(foldOf(notation, ['G']))).toEqual(['x>G×3', 'G>x×1']);
    expect(drawn(foldOf(notation, ['G'], false))).toEqual(['x>G×1', 'x>G×1', 'x>G×1', 'G>x×1']);
  });

  it('makes no loop of inner edges, and keeps the data’s own loops and parallel edges', () => {
    expect(drawn(foldOf('G{a,b} a>b a>a G>a', ['G']))).toEqual([]);
    expect(drawn(foldOf('G{a} G>G x>G x>G x>x', ['G']))).toEqual(['G>G×1', 'x>G×1', 'x>G×1', 'x>x×1']);
  });

  it('conserves edges and hides exactly the descendants of closed combos', () => {
    expectProperty(
      fc.property(anyFoldedGraph(), fc.boolean(), ({ data, collapsed }, merge) => {
        const graph = new Graph(data);
        const fold = new Fold(graph, new Set(collapsed), merge);
        const shownAs = (id: string) => graph.ancestorsOf(id).findLast((combo) => collapsed.includes(combo)) ?? id;
        const all = [...data.nodes, ...data.combos].map(({ id }) => id);
        throwUnless(fold.items().sort()).toEqual(all.filter((id) => shownAs(id) === id).sort());

        const edges = fold.edges();
        for (const { id, source, target } of data.edges) {
          const from = shownAs(source);
          const to = shownAs(target);
          const hidden = from === to && (from !== source || to !== target);
          const standIns = edges.filter((edge) => edge.edges.includes(id));
          throwUnless(standIns.map((edge) => [edge.source, edge.target])).toEqual(hidden ? [] : [[from, to]]);
        }
        for (const id of fold.items()) {
          throwUnless(fold.edgesAt(id)).toEqual(
            jasmine.arrayWithExactContents(edges.filter((edge) => edge.source === id || edge.target === id)),
          );
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});
