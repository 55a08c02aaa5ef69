import type { Graph } from './graph';

/** Items and edges that lie on some paths. */
export interface Trace {
  readonly items: ReadonlySet<string>;
  readonly edges: ReadonlySet<string>;
}

/** Everything that the data's own edges lead to from an item, or from anything in it; against them for `upstream`. */
export function reach(graph: Graph, id: string, way: 'upstream' | 'downstream'): Trace {
  const [from, to] = way === 'downstream' ? (['source', 'target'] as const) : (['target', 'source'] as const);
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
  const both = (key: keyof Trace): Set<string> => new Set([...ahead[key]].filter((id) => behind[key].has(id)));
  return { items: both('items'), edges: both('edges') };
}

/** Whether a new edge would close a cycle. */
export function closesCycle(graph: Graph, source: string, target: string): boolean {
  const { items } = reach(graph, target, 'downstream');
  return [source, ...graph.descendantsOf(source)].some((id) => items.has(id));
}
