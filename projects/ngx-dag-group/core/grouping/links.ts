import { addTo, cached } from '../collections';
import type { Graph } from '../model/graph';

/** The edges from one sibling, or from anything in it, to another: one line while both are collapsed. */
export interface Link {
  readonly from: string;
  readonly to: string;
  /** The ids of the edges. */
  readonly edges: readonly string[];
}

/** The links among the members of each combo, by its id, and among those of the canvas, by `undefined`. */
export function linksOf(graph: Graph): Map<string | undefined, Link[]> {
  const paths = new Map<string, string[]>();
  const pathTo = (id: string): string[] => cached(paths, id, () => [id, ...graph.ancestorsOf(id)].reverse());
  const edgesFrom = new Map<string, Map<string, string[]>>();
  for (const edge of graph.edges) {
    if (!graph.isAttached(edge)) continue;
    const from = pathTo(edge.source);
    const to = pathTo(edge.target);
    const fork = from.findIndex((id, depth) => id !== to[depth]);
    // A loop, or an edge between a combo and its own member, joins no siblings.
    if (fork < 0 || fork === to.length) continue;
    const edgesTo = cached(edgesFrom, from[fork], () => new Map<string, string[]>());
    addTo(edgesTo, to[fork], edge.id);
  }
  const links = new Map<string | undefined, Link[]>();
  for (const [from, edgesTo] of edgesFrom) {
    for (const [to, edges] of edgesTo) addTo(links, graph.parentOf(from), { from, to, edges });
  }
  return links;
}
