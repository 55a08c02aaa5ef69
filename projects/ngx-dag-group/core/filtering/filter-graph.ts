import { cached } from '../collections';
import type { Lists } from '../model/diff';
import type { EdgeModel, ElementKind, ElementModel } from '../model/elements';
import { Graph } from '../model/graph';
import { NOWHERE, type Parent } from '../model/graph-index';
import { finish } from '../steps';
import { findBridges } from './bridges';

/** Whether an element is hidden for its own sake, and not for that of its combo or its ends. */
export type HideTest = (element: ElementModel, kind: ElementKind) => boolean;

interface FilterOptions {
  readonly hides: HideTest;
  /** The only items to consider, with the combos around them. */
  readonly within?: ReadonlySet<string>;
  /** Whether an edge is added for each dependency that runs through hidden items. */
  readonly bridging?: boolean;
  /** An earlier result, with which this one shares what it can. */
  readonly like?: Graph;
}

/**
 * The graph without its hidden elements, or the graph itself if it has none. A combo takes its members with it, and
 * goes when they have all gone. With `within`, the cost follows those items, their siblings and their edges.
 */
export function filterGraph(graph: Graph, { hides, within, bridging, like }: FilterOptions): Graph {
  const candidates = within ? partOf(graph, within) : graph;
  // The sets hold what goes, and combos: a small set is many times as quick to ask as one of all nodes.
  const dropped = new Set<string>();
  const covered = new Map<string, boolean>();
  const isCovered = (combo: Parent): boolean =>
    combo !== undefined &&
    cached(covered, combo, () => isCovered(graph.parentOf(combo)) || hides(graph.item(combo)!, 'combo'));
  const filled = new Set<Parent>([undefined]);
  const fill = (combo: Parent): void => {
    for (let at = combo; !filled.has(at); at = graph.parentOf(at!)) filled.add(at);
  };
  for (const node of candidates.nodes) {
    if (isCovered(node.combo) || hides(node, 'node')) dropped.add(node.id);
    else fill(node.combo);
  }
  for (const { id } of candidates.combos) if (graph.childrenOf(id).length === 0 && !isCovered(id)) fill(id);
  for (const { id } of candidates.combos) if (!filled.has(id)) dropped.add(id);
  const [nodes, combos] = [candidates.nodes, candidates.combos].map((list) =>
    list.filter(({ id }) => !dropped.has(id)),
  );

  const unhidden = candidates.edges.filter((edge) => !hides(edge, 'edge'));
  const keepsAllItems = nodes.length + combos.length === graph.nodes.length + graph.combos.length;
  if (keepsAllItems && unhidden.length === candidates.edges.length) return graph;
  const loose = new Set(graph.index.homes.get(NOWHERE));
  const edges = unhidden.filter((edge) => !dropped.has(edge.source) && !dropped.has(edge.target) && !loose.has(edge));
  const kept = bridging && new Set(nodes.concat(combos).map(({ id }) => id));
  const { bridges = [], warnings = [] } = kept ? findBridges(graph, unhidden, kept) : {};
  return finish(Graph.buildInSteps({ nodes, combos, edges: edges.concat(bridges) }, warnings, like));
}

/** The items that are `within`, as are all combos around them, and the edges among those. Siblings keep their order. */
function partOf(graph: Graph, within: ReadonlySet<string>): Lists {
  const membersOf = (combo?: string): string[] => graph.childrenOf(combo).filter((id) => within.has(id));
  const ids = membersOf();
  for (const id of ids) for (const member of membersOf(id)) ids.push(member);
  const items = ids.map((id) => graph.item(id)!);
  return {
    nodes: items.filter(({ id }) => !graph.isCombo(id)),
    combos: items.filter(({ id }) => graph.isCombo(id)),
    edges: edgesAmong(graph, new Set(ids)),
  };
}

/** In the data's order. */
function edgesAmong(graph: Graph, items: ReadonlySet<string>): EdgeModel[] {
  return [...items]
    .flatMap((id) => graph.edgesOf(id).filter(({ source, target }) => source === id && items.has(target)))
    .sort((a, b) => graph.edgeIndex(a.id) - graph.edgeIndex(b.id));
}
