import type { ElementModel } from './elements';
import { sameList, sameValue } from './equal';
import { withLists, type Graph } from './graph';

/**
 * The new graph, with the old graph's own objects for the elements that did not change, so that later stages can tell
 * by identity. It is the old graph itself when nothing changed.
 */
export function reconcile(old: Graph, fresh: Graph): Graph {
  let reused = 0;
  const keep = <T extends ElementModel>(list: readonly T[], find: (id: string) => T | undefined): T[] =>
    list.map((element) => {
      const known = find(element.id);
      if (!known || known === element || !sameValue(known, element)) return element;
      reused++;
      return known;
    });
  const nodes = keep(fresh.nodes, (id) => old.item(id));
  const combos = keep(fresh.combos, (id) => old.item(id));
  const edges = keep(fresh.edges, (id) => old.edge(id));

  // The top-level fields other than the three lists.
  const extras = (graph: Graph): unknown => ({ ...graph.data, nodes: 0, combos: 0, edges: 0 });
  const same = sameList(nodes, old.nodes) && sameList(combos, old.combos) && sameList(edges, old.edges);
  if (same && sameValue(extras(old), extras(fresh))) return old;
  return reused === 0 ? fresh : withLists(fresh, { nodes, combos, edges });
}

/**
 * Whether new data is a later version of a graph, and not another graph: they share half of the smaller one's items.
 */
export function isVersionOf(old: Graph, fresh: Graph): boolean {
  const size = (graph: Graph): number => graph.nodes.length + graph.combos.length;
  let shared = 0;
  for (const { id } of fresh.nodes.concat(fresh.combos)) if (old.item(id)) shared++;
  return shared > 0 && 2 * shared >= Math.min(size(old), size(fresh));
}
