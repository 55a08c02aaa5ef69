import type { ComboModel, NodeModel } from '../model/elements';
import { Graph, withLists } from '../model/graph';
import { isRecord } from '../model/values';
import { DagError } from '../problem';

/** Refuses what a grouping function, which the error names, cannot take as its graph and its options. */
export function checkGraphAndOptions(name: string, graph: unknown, options: unknown): void {
  if (!(graph instanceof Graph)) {
    throw new DagError('not-a-graph', `${name} takes a Graph. Call readGraph on the data first.`);
  }
  if (!isRecord(options)) throw new DagError('bad-option', `The options of ${name} must be an object.`);
}

/** Makes ids that no element has, and that no edge with an unknown end is waiting for. */
export function idMaker(graph: Graph): (wanted: string) => string {
  const loose = graph.edges.filter((edge) => !graph.isAttached(edge));
  const taken = new Set(loose.flatMap(({ source, target }) => [source, target]));
  return (wanted) => {
    let id = wanted;
    while (taken.has(id) || graph.element(id)) id += "'";
    taken.add(id);
    return id;
  };
}

/** The graph with more combos at the end of its list, and with `changed` items in place of those with their ids. */
export function withNewCombos(
  graph: Graph,
  added: readonly ComboModel[],
  changed: ReadonlyMap<string, NodeModel>,
): Graph {
  const current = (item: NodeModel): NodeModel => changed.get(item.id) ?? item;
  return withLists(graph, { nodes: graph.nodes.map(current), combos: graph.combos.map(current).concat(added) });
}
