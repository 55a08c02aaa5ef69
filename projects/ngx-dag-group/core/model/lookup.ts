import { DagError, quote } from '../problem';
import type { ElementKind, ElementModel } from './elements';
import type { Graph } from './graph';

function unknownId(graph: Graph, id: string, what: string): DagError {
  const hint = graph.isEmpty ? ' The graph is empty: set the data first, or wait until it has arrived.' : '';
  return new DagError('unknown-id', `There is no ${what} with the id ${quote(id)}.${hint}`, [id]);
}

/** The element of this kind, or an error that names it. */
export function requireElement(graph: Graph, id: string, kind: ElementKind | 'node or combo'): ElementModel {
  const found = kind === 'edge' ? graph.edge(id) : graph.item(id);
  const fits = (kind !== 'node' && kind !== 'combo') || graph.isCombo(id) === (kind === 'combo');
  if (found && fits) return found;
  throw unknownId(graph, id, kind);
}

/** The node, combo or edge that `Graph.element` finds, or an error that names the id. */
export function requireAny(graph: Graph, id: string): ElementModel {
  const element = graph.element(id);
  if (!element) throw unknownId(graph, id, 'element');
  return element;
}

/** Those of the items that are not inside another of them. */
export function outermost(graph: Graph, ids: Iterable<string>): string[] {
  const all = new Set(ids);
  return [...all].filter((id) => !graph.ancestorsOf(id).some((ancestor) => all.has(ancestor)));
}

/** The deepest combo around all of the items. */
export function commonParent(graph: Graph, ids: readonly string[]): string | undefined {
  return graph
    .ancestorsOf(ids[0])
    .find((ancestor) => ids.every((id) => id !== ancestor && graph.isWithin(id, ancestor)));
}
