import type { Graph } from 'ngx-dag-group/core';
import { diffGraphs, isSweeping, itemsOf } from 'ngx-dag-group/internal';

/**
 * The ids of the items, and of the edges, that may have another size in the next version of a graph, or be gone. None if
 * so much has changed that it is quicker to look at everything.
 */
export function suspectsBetween(old: Graph, graph: Graph): Record<'items' | 'edges', ReadonlySet<string>> | undefined {
  const diff = diffGraphs(old, graph);
  if (isSweeping(diff, graph)) return undefined;
  const { gone, come } = diff;
  const items = new Set<string>();
  const edges = new Set(gone.edges.concat(come.edges).map(({ id }) => id));
  // A combo counts its members, and its mappers may read them.
  for (const { id } of itemsOf(gone)) for (const each of [id, ...old.ancestorsOf(id)]) items.add(each);
  for (const { id, combo } of itemsOf(come)) {
    for (const each of [id, ...graph.ancestorsOf(id)]) items.add(each);
    // A combo's look follows its depth.
    if (combo !== old.parentOf(id)) for (const each of graph.descendantsOf(id)) items.add(each);
    // Edges may have been waiting for it.
    if (!old.item(id)) for (const edge of graph.edgesOf(id)) edges.add(edge.id);
  }
  return { items, edges };
}
