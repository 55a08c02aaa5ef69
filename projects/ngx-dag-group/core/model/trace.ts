import type { Graph } from './graph';

/** Items and edges that lie on some paths. */
export interface Trace {
  readonly items: ReadonlySet<string>;
  readonly edges: ReadonlySet<string>;
  /** If it starts from a port: the keys of the ports on those paths, by item. */
  readonly ports?: ReadonlyMap<string, ReadonlySet<string>>;
}

/**
 * Breadth-first search from an item and everything in it, along the data's edges, or against them for `upstream`.
 * Collapsing plays no part. The cost is linear in what is found.
 */
export function reach(graph: Graph, id: string, way: 'upstream' | 'downstream'): Trace {
  const from = way === 'downstream' ? 'source' : 'target';
  const to = way === 'downstream' ? 'target' : 'source';
  const items = new Set([id, ...graph.descendantsOf(id)]);
  const edges = new Set<string>();
  for (const item of items) {
    for (const edge of graph.edgesOf(item)) {
      if (edge[from] !== item) continue;
      edges.add(edge.id);
      items.add(edge[to]);
    }
  }
  return { items, edges };
}

/** What lies on a path from one item to another. */
export function pathsBetween(graph: Graph, source: string, target: string): Trace {
  const ahead = reach(graph, source, 'downstream');
  const behind = reach(graph, target, 'upstream');
  const both = (key: 'items' | 'edges'): Set<string> => new Set([...ahead[key]].filter((id) => behind[key].has(id)));
  return { items: both('items'), edges: both('edges') };
}

/** What an item depends on, and what depends on it. */
export function lineage(graph: Graph, id: string): Trace {
  const behind = reach(graph, id, 'upstream');
  const ahead = reach(graph, id, 'downstream');
  return { items: new Set([...behind.items, ...ahead.items]), edges: new Set([...behind.edges, ...ahead.edges]) };
}

/** Some elements, with the members of combos and the edges between all those items. Unknown ids are skipped. */
export function spanOf(graph: Graph, references: readonly string[]): Trace {
  const items = new Set(references.flatMap((id) => (graph.item(id) ? [id, ...graph.descendantsOf(id)] : [])));
  const named = references.flatMap((id) => (graph.kindOf(id) === 'edge' ? graph.element(id)! : []));
  const between = [...items].flatMap((id) =>
    graph.edgesOf(id).filter(({ source, target }) => items.has(source) && items.has(target)),
  );
  return { items, edges: new Set([...named, ...between].map(({ id }) => id)) };
}

/** Whether a new edge would close a cycle. */
export function closesCycle(graph: Graph, source: string, target: string): boolean {
  const { items } = reach(graph, target, 'downstream');
  return [source, ...graph.descendantsOf(source)].some((id) => items.has(id));
}
