import { diffGraphs, itemsOf } from './diff';
import type { ElementModel } from './elements';
import { sameList, sameValue } from './equal';
import { withLists, type Graph } from './graph';

/**
 * The new graph, with the old graph's own objects for the elements that did not change, so that later stages can tell
 * by identity. It is the old graph itself when nothing changed.
 */
export function reconcile(old: Graph, fresh: Graph): Graph {
  let reused = 0;
  const keep = <T extends ElementModel>(
    list: readonly T[],
    before: readonly T[],
    find: (id: string) => T | undefined,
  ): T[] =>
    list.map((element, index) => {
      const known = before[index]?.id === element.id ? before[index] : find(element.id);
      if (!known || known === element || !sameValue(known, element)) return element;
      reused++;
      return known;
    });
  const nodes = keep(fresh.nodes, old.nodes, (id) => old.item(id));
  const combos = keep(fresh.combos, old.combos, (id) => old.item(id));
  const edges = keep(fresh.edges, old.edges, (id) => old.edge(id));

  // The top-level fields other than the three lists.
  const extras = (graph: Graph): unknown => ({ ...graph.data, nodes: 0, combos: 0, edges: 0 });
  const same = sameList(nodes, old.nodes) && sameList(combos, old.combos) && sameList(edges, old.edges);
  if (same && sameValue(extras(old), extras(fresh))) return old;
  return reused === 0 ? fresh : withLists(fresh, { nodes, combos, edges }, fresh.warnings, old);
}

/**
 * Whether new data is a later version of a graph, and not another graph: they share half of the smaller one's items.
 */
export function isVersionOf(old: Graph, fresh: Graph): boolean {
  if (old.isEmpty) return false;
  const size = (graph: Graph): number => graph.nodes.length + graph.combos.length;
  const { come } = diffGraphs(old, fresh);
  const shared = size(fresh) - itemsOf(come).filter(({ id }) => !old.item(id)).length;
  return shared > 0 && 2 * shared >= Math.min(size(old), size(fresh));
}
