import type { Graph } from 'ngx-dag-group/core';
import type { State } from '../state';

/** Some items, and how many of them each combo holds. */
export interface Tally {
  readonly ids: ReadonlySet<string>;
  readonly inside: ReadonlyMap<string, number>;
}

/** What is highlighted. */
interface Traced extends Tally {
  readonly edges: ReadonlySet<string>;
}

function tally(graph: Graph, ids: ReadonlySet<string>): Tally {
  const inside = new Map<string, number>();
  for (const id of ids) for (const combo of graph.ancestorsOf(id)) inside.set(combo, (inside.get(combo) ?? 0) + 1);
  return { ids, inside };
}

export function findMatches(graph: Graph, search: State['search']): Tally {
  const found = search ? graph.nodes.concat(graph.combos).filter(search) : [];
  return tally(graph, new Set(found.map(({ id }) => id)));
}

/** Nothing is highlighted once an item that the trace starts from is gone from the graph. */
export function isHighlighting({ graph, trace }: Pick<State, 'graph' | 'trace'>): boolean {
  return !!trace?.ends.every((id) => graph.item(id));
}

export function findTraced(graph: Graph, trace: State['trace']): Traced | undefined {
  const found = isHighlighting({ graph, trace }) ? trace!.follow(graph) : undefined;
  return found && { ...tally(graph, found.items), edges: found.edges };
}
