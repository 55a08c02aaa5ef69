import type { Graph } from 'ngx-dag-group/core';
import { lineage, pathsBetween, reach, spanOf, traceFromPort, type Ports, type Trace } from 'ngx-dag-group/internal';
import type { Highlight } from '../events';
import type { State } from '../state';

/** Some items, and how many of them each combo holds. */
export interface Tally {
  readonly ids: ReadonlySet<string>;
  readonly inside: ReadonlyMap<string, number>;
}

/** What is highlighted. */
type Traced = Tally & Omit<Trace, 'items'>;

/** Items that the graph lacks are counted in no combo. */
export function tally(graph: Graph, ids: ReadonlySet<string>): Tally {
  const inside = new Map<string, number>();
  for (const id of ids) for (const combo of graph.ancestorsOf(id)) inside.set(combo, (inside.get(combo) ?? 0) + 1);
  return { ids, inside };
}

export function findMatches(graph: Graph, search: State['search']): Tally {
  const found = search ? graph.nodes.concat(graph.combos).filter(search) : [];
  return tally(graph, new Set(found.map(({ id }) => id)));
}

/** Nothing is highlighted once an item that the trace starts from is gone from the graph, or all of a set. */
export function isHighlighting({ graph, trace }: Pick<State, 'graph' | 'trace'>): boolean {
  if (trace?.kind === 'set') return trace.ids.some((id) => graph.element(id));
  return !!trace?.ids.every((id) => graph.item(id));
}

/** It follows the edges of `graph`, hidden ones too. Combos count only what is in `shown`. */
export function findTraced(graph: Graph, trace: State['trace'], shown: Graph, ports?: Ports): Traced | undefined {
  const found = isHighlighting({ graph, trace }) ? follow(graph, trace!, ports) : undefined;
  return found && { ...tally(shown, found.items), edges: found.edges, ports: found.ports };
}

function follow(graph: Graph, { kind, ids, port }: Highlight, ports?: Ports): Trace {
  if (ports && port !== undefined) return traceFromPort(ports, ids[0], port);
  if (kind === 'set') return spanOf(graph, ids);
  if (kind === 'paths') return pathsBetween(graph, ids[0], ids.at(-1)!);
  return kind === 'lineage' ? lineage(graph, ids[0]) : reach(graph, ids[0], kind);
}
