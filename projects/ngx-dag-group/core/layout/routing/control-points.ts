import { cached } from '../../collections';
import { distance, ORIGIN, shifted, stepBetween, type Point } from '../../geometry';
import { controlPointsOf, positionOf } from '../../model/fields';
import type { VisibleEdge } from '../../model/fold';
import type { Graph } from '../../model/graph';
import { positionFor } from '../positions/fit-combos';
import type { Drawing } from '../types';
import { homeOf, type Parent } from './context';

const combosByGraph = /* @__PURE__ */ new WeakMap<Graph, Map<Parent, Set<string>>>();

/**
 * The bends that the data gives an edge, as long as it joins its own ends. They move with the end that has moved less,
 * so that they stay when one end is dragged, and go along with a combo that holds both.
 */
export function givenBends(
  drawing: Pick<Drawing, 'fold' | 'box'>,
  { id, source, target, edges }: VisibleEdge,
): Point[] {
  const { graph } = drawing.fold;
  const model = graph.edge(id);
  const isOwn = model?.source === source && model.target === target && edges.length === 1;
  const points = isOwn ? controlPointsOf(model) : [];
  if (points.length === 0) return points;
  const [first, second] = [source, target].map((end) => {
    const item = graph.item(end)!;
    const given = !graph.isCombo(end) && positionOf(item);
    return given ? stepBetween(given, positionFor(item, drawing.box(end)!)) : ORIGIN;
  });
  const step = distance(first, ORIGIN) < distance(second, ORIGIN) ? first : second;
  return points.map((point) => shifted(point, step));
}

/** The combos that hold an edge with control points at any depth, by their parents. */
export function combosWithBends(graph: Graph): ReadonlyMap<Parent, ReadonlySet<string>> {
  return cached(combosByGraph, graph, () => {
    const combos = new Map<Parent, Set<string>>();
    for (const edge of graph.edges) {
      if (controlPointsOf(edge).length === 0 || !graph.isAttached(edge)) continue;
      for (let id = homeOf(graph, edge); id !== undefined; id = graph.parentOf(id)) {
        cached(combos, graph.parentOf(id), () => new Set<string>()).add(id);
      }
    }
    return combos;
  });
}
