import { withLists, type Graph } from '../../model/graph';
import { UNAPPLIED_STYLESHEET } from '../readers/cytoscape';
import { withCytoscapeShape } from './cytoscape-shapes';
import { Stylesheet } from './cytoscape-stylesheet';
import { withGuessedLabels } from './guess-labels';
import { handleDirection } from './handle-direction';
import { standInLooks } from './stand-in-looks';

/**
 * Does for a graph from a JSON file what its application's code did: applies a Cytoscape.js stylesheet, draws that
 * library's shapes, stands in for custom cards, chooses a direction, and finds labels for items whose ids say nothing.
 * `readGraph` leaves this out, as a host that knows its data has mappers, and should not pay for guesses.
 */
export function finishSavedGraph(graph: Graph): Graph {
  const sheet = graph.warnings.includes(UNAPPLIED_STYLESHEET) ? new Stylesheet(graph) : undefined;
  const withLooks = standInLooks(graph);
  const nodes = graph.nodes.map((node) => withCytoscapeShape(sheet?.applyTo(node, 'node') ?? node));
  const combos = graph.combos.map((combo) => sheet?.applyTo(combo, 'combo') ?? combo);
  const edges = graph.edges.map((edge) => sheet?.applyTo(edge, 'edge') ?? edge);
  const items = withGuessedLabels(nodes.concat(combos)).map((item) =>
    graph.isCombo(item.id) ? item : withLooks(item),
  );
  const direction = graph.data['direction'] ? undefined : handleDirection(graph);
  if (!sheet && !direction && items.every((item) => item === graph.item(item.id))) return graph;

  const warnings = graph.warnings.filter((each) => each !== UNAPPLIED_STYLESHEET);
  const lists = { nodes: items.slice(0, nodes.length), combos: items.slice(nodes.length), edges };
  return withLists(graph, { ...lists, ...(direction && { direction }) }, warnings.concat(sheet?.warnings() ?? []));
}
