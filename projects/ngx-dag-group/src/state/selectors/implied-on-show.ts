import type { EdgeModel, Graph, VisibleEdge } from 'ngx-dag-group/core';
import type { Fold } from 'ngx-dag-group/internal';
import type { State } from '../state';

/** Each is routed on its own, so selecting everything must not bring them all back. */
const MAX_ON_SHOW = 200;

/**
 * The implied edges that are drawn for now, as they or one of their ends are hovered, selected or revealed. A collapsed
 * combo is an end of its members' edges. One that would only repeat an edge of a collapsed combo is left out.
 *
 * @param graph The graph of `fold`, with the implied edges in it.
 */
export function impliedOnShow(state: State, graph: Graph, fold: Fold): VisibleEdge[] {
  if (graph === fold.graph) return [];
  const { flags, selection } = state;
  const edgesAt = (reference: string): readonly EdgeModel[] => {
    if (graph.item(reference)) {
      const hidden = fold.collapsed.has(reference) ? graph.descendantsOf(reference) : [];
      return fold.isVisible(reference) ? [reference, ...hidden].flatMap((id) => graph.edgesOf(id)) : [];
    }
    const edge = state.graph.kindOf(reference) === 'edge' && graph.edge(state.graph.element(reference)!.id);
    return edge ? [edge] : [];
  };
  const found = new Map<string, VisibleEdge>();
  for (const reference of [...(flags.get('hover') ?? []), ...(flags.get('revealed') ?? []), ...selection]) {
    for (const edge of edgesAt(reference)) {
      if (found.size >= MAX_ON_SHOW) return [...found.values()];
      const { id } = edge;
      if (fold.graph.edge(id)) continue;
      const source = fold.visibleOf(edge.source);
      const target = fold.visibleOf(edge.target);
      const joinsThem = (other: VisibleEdge): boolean => other.source === source && other.target === target;
      const standsIn = source !== edge.source || target !== edge.target;
      if (standsIn && (source === target || [...fold.edgesAt(source), ...found.values()].some(joinsThem))) continue;
      found.set(id, { id, source, target, edges: [id] });
    }
  }
  return [...found.values()];
}
