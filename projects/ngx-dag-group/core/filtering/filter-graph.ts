import type { EdgeModel, ElementKind, ElementModel, NodeModel } from '../model/elements';
import { Graph } from '../model/graph';
import { findBridges } from './bridges';

/** Whether an element is hidden for its own sake, and not for that of its combo or its ends. */
export type HideTest = (element: ElementModel, kind: ElementKind) => boolean;

interface FilterOptions {
  readonly hides: HideTest;
  /** The only items to consider, with the combos around them. */
  readonly within?: ReadonlySet<string>;
  /** Whether an edge is added for each dependency that runs through hidden items. */
  readonly bridging?: boolean;
}

/**
 * The graph without its hidden elements, or the graph itself if it has none. A combo takes its members with it, and
 * goes when they have all gone. With `within`, the cost follows those items, their siblings and their edges.
 */
export function filterGraph(graph: Graph, { hides, within, bridging }: FilterOptions): Graph {
  const nodes: NodeModel[] = [];
  const combos: NodeModel[] = [];
  const kept = new Set<string>();
  const keep = (id: string): boolean => {
    if (within && !within.has(id)) return false;
    const item = graph.item(id)!;
    const isCombo = graph.isCombo(id);
    if (hides(item, isCombo ? 'combo' : 'node')) return false;
    const members = graph.childrenOf(id);
    if (members.length > 0 && members.filter(keep).length === 0) return false;
    kept.add(id);
    (isCombo ? combos : nodes).push(item);
    return true;
  };
  graph.childrenOf().forEach(keep);

  const candidates = within ? edgesAmong(graph, within) : graph.edges;
  const unhidden = candidates.filter((edge) => !hides(edge, 'edge'));
  const keepsAllItems = kept.size === graph.nodes.length + graph.combos.length;
  if (keepsAllItems && unhidden.length === candidates.length) return graph;
  const edges = unhidden.filter(({ source, target }) => kept.has(source) && kept.has(target));
  if (!bridging) return new Graph({ nodes, combos, edges });
  const { bridges, warnings } = findBridges(graph, unhidden, kept);
  return new Graph({ nodes, combos, edges: edges.concat(bridges) }, warnings);
}

/** In the data's order. */
function edgesAmong(graph: Graph, items: ReadonlySet<string>): EdgeModel[] {
  return [...items]
    .flatMap((id) => graph.edgesOf(id).filter(({ source, target }) => source === id && items.has(target)))
    .sort((a, b) => graph.edgeIndex(a.id) - graph.edgeIndex(b.id));
}
