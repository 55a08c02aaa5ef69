import type { EdgeModel, ElementChange, Graph, NodeModel } from 'ngx-dag-group/core';
import { appendElements, filteredSet, withLists } from 'ngx-dag-group/internal';
import type { LoadedIds } from '../state';

// How the members of lazy combos join a graph: when they arrive, and again when the host's data comes without them.

export function isEmptyCombo(graph: Graph, id: string): boolean {
  return graph.isCombo(id) && graph.childrenOf(id).length === 0;
}

/** Whether new data gives a combo a member that it does not have in the graph that is shown. */
export function bringsMembers(fresh: Graph, shown: Graph, combo: string): boolean {
  return fresh.childrenOf(combo).some((id) => shown.parentOf(id) !== combo);
}

/** Formats with no list of combos mark a node instead; `lazyLoadingChildren` is Nice-DAG's name for it. */
export function promoteLazyNodes(graph: Graph): Graph {
  const isLazy = (node: NodeModel): boolean => node['lazy'] === true || node.data?.['lazyLoadingChildren'] === true;
  const lazy = graph.nodes.filter(isLazy);
  if (lazy.length === 0) return graph;
  return withLists(graph, { nodes: graph.nodes.filter((node) => !isLazy(node)), combos: graph.combos.concat(lazy) });
}

/** The changes that add what a loader gave to a graph, with its top level inside the combo. */
export function additionsTo(graph: Graph, combo: string, part: Graph): ElementChange[] {
  const { nodes, combos, edges } = promoteLazyNodes(part);
  const inside = (items: readonly NodeModel[]): NodeModel[] =>
    items.filter(({ id }) => id !== combo).map((item) => (item.combo === undefined ? { ...item, combo } : item));
  // The combos at both ends of an edge may each bring it.
  const isNew = ({ id, source, target }: EdgeModel): boolean =>
    graph.edge(id)?.source !== source || graph.edge(id)?.target !== target;
  const added = { combo: inside(combos), node: inside(nodes), edge: edges.filter(isNew) };
  return (['combo', 'node', 'edge'] as const).flatMap((kind) => appendElements(graph, kind, added[kind]));
}

/**
 * New data with the loaded members that it lacks, as they are in the graph that is shown, edits included. Once the data
 * has members of its own for a combo, as a copy kept with `applyChanges` does, it alone says what is in that combo.
 */
export function withLoadedMembers(
  fresh: Graph,
  shown: Graph,
  loaded: ReadonlyMap<string, LoadedIds>,
): { graph: Graph; loaded: Map<string, LoadedIds> } {
  const kept = new Map<string, LoadedIds>();
  const items = new Map<string, NodeModel>();
  const edges = new Map<string, EdgeModel>();
  // An outer combo has loaded before those in it, so its members are in `items` by their turn.
  for (const [combo, ids] of loaded) {
    if (!shown.isCombo(combo) || !(fresh.isCombo(combo) || items.has(combo))) continue;
    if ([...ids.items].some((id) => fresh.item(id)) || bringsMembers(fresh, shown, combo)) continue;
    const lacking = filteredSet(ids.edges, (id) => !fresh.edge(id));
    kept.set(combo, lacking === ids.edges ? ids : { ...ids, edges: lacking });
    for (const id of ids.items) {
      const item = shown.item(id);
      if (!item) continue;
      // An edit may have put it in a combo that the data does not have.
      const parent = item.combo;
      const parentStays =
        parent === undefined || fresh.isCombo(parent) || (ids.items.has(parent) && shown.isCombo(parent));
      items.set(id, parentStays ? item : { ...item, combo });
    }
    for (const id of lacking) if (shown.edge(id)) edges.set(id, shown.edge(id)!);
  }
  if (items.size + edges.size === 0) return { graph: fresh, loaded: kept };
  const members = [...items.values()];
  const graph = withLists(fresh, {
    nodes: fresh.nodes.concat(members.filter(({ id }) => !shown.isCombo(id))),
    combos: fresh.combos.concat(members.filter(({ id }) => shown.isCombo(id))),
    edges: fresh.edges.concat([...edges.values()]),
  });
  return { graph, loaded: kept };
}
