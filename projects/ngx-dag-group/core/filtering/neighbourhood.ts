import type { EdgeModel } from '../model/elements';
import type { Graph } from '../model/graph';
import { traceFromPort } from '../model/port-trace';
import type { Ports } from '../model/ports';

/** Against the edges, or along them. */
export type Way = 'upstream' | 'downstream';

export const WAYS: readonly Way[] = ['upstream', 'downstream'];

/** Some items, and how many steps to take from them each way. */
export interface Neighbourhood extends Readonly<Record<Way, number>> {
  readonly ids: readonly string[];
  /** The key of the port that the steps start from, in place of the whole of each item. */
  readonly port?: string;
}

/** The items one step from this one, along the edges that pass a test. */
export function neighboursOf(graph: Graph, id: string, way: Way, follows?: (edge: EdgeModel) => boolean): string[] {
  const from = way === 'downstream' ? 'source' : 'target';
  const to = way === 'downstream' ? 'target' : 'source';
  return graph.edgesOf(id).flatMap((edge) => (edge[from] === id && (follows?.(edge) ?? true) ? edge[to] : []));
}

/**
 * A neighbourhood's own items, and those that its steps reach. The steps start at the members of a combo too, and never
 * turn round. It is a breadth-first search, so the cost follows what is found.
 */
export function reachedBy(graph: Graph, neighbourhood: Neighbourhood, ports?: Ports): string[] {
  const ids = neighbourhood.ids.filter((id) => graph.item(id));
  const { port } = neighbourhood;
  if (ports && port !== undefined) return ids.flatMap((id) => [...traceFromPort(ports, id, port, neighbourhood).items]);
  const reached = [...ids];
  for (const way of WAYS) {
    const distances = new Map(withMembers(graph, ids).map((id) => [id, 0]));
    for (const [id, distance] of distances) {
      if (distance >= neighbourhood[way]) break;
      for (const next of neighboursOf(graph, id, way)) {
        if (distances.has(next)) continue;
        distances.set(next, distance + 1);
        reached.push(next);
      }
    }
  }
  return reached;
}

/** The items, and everything in those that are combos. */
export function withMembers(graph: Graph, ids: readonly string[]): string[] {
  return ids.flatMap((id) => [id, ...graph.descendantsOf(id)]);
}

/** The combos around any of the items. */
export function combosAround(graph: Graph, ids: readonly string[]): Set<string> {
  return new Set(ids.flatMap((id) => graph.ancestorsOf(id)));
}
