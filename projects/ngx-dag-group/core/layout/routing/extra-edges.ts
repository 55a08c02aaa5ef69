import { cached } from '../../collections';
import { contains, type Point } from '../../geometry';
import { Fold, type VisibleEdge } from '../../model/fold';
import type { Graph } from '../../model/graph';
import type { Drawing, Route } from '../types';
import type { IndexedDrawing } from './context';
import { endOn, fromWithin, sideFacing } from './route-task';
import { routeEdges, type RouteRequest } from './router';
import { straightRoute } from './straight-route';

/** Where an extra edge meets a side: off its middle, where other edges do. */
const OFF_MIDDLE = { x: 0.75, y: 0.75 };

const routesByDrawing = /* @__PURE__ */ new WeakMap<Drawing, Map<string, Route>>();

/**
 * A drawing that also answers for some edges which its layout has not seen. They are routed around the boxes, and
 * nothing moves. `query` and `bounds` leave them out.
 *
 * @param graph The drawing's graph with those edges in it.
 * @param straight Whether the drawing is of given positions, where edges are straight unless its settings say otherwise.
 */
export function withExtraEdges(base: Drawing, graph: Graph, edges: readonly VisibleEdge[], straight: boolean): Drawing {
  const extras = new Map(edges.map((edge) => [edge.id, edge]));
  const routes = cached(routesByDrawing, base, () => new Map<string, Route>());
  const draw = (edge: VisibleEdge): Route =>
    straight && (base as IndexedDrawing).input.settings.edgeRouting !== 'orthogonal'
      ? straightRoute(base as IndexedDrawing, edge)
      : { ...edge, points: pointsAround(base, edge) };
  const fold = new Fold(graph, base.fold.collapsed, base.fold.mergeEdges, base.fold.ports);
  fold.edgeFor = (id) => extras.get(id) ?? base.fold.edgeFor(id);
  fold.edgesAt = (id) => base.fold.edgesAt(id);
  return {
    fold,
    hasRoomForLabels: base.hasRoomForLabels,
    get bounds() {
      return base.bounds;
    },
    box: (id) => base.box(id),
    route: (id) => (extras.has(id) ? cached(routes, id, () => draw(extras.get(id)!)) : base.route(id)),
    query: (area, options) => base.query(area, options),
    order: () => base.order(),
  };
}

function pointsAround(drawing: Drawing, { source, target }: VisibleEdge): readonly Point[] {
  const { graph } = drawing.fold;
  const boxes = [drawing.box(source)!, drawing.box(target)!];
  const isObstacle = (id: string): boolean => !graph.isWithin(source, id) && !graph.isWithin(target, id);
  const ends = boxes.map((box, i) => {
    const end = endOn(box, sideFacing(box, boxes[1 - i]), 'any', OFF_MIDDLE);
    return contains(box, boxes[1 - i]) ? fromWithin(end) : end;
  });
  const request: RouteRequest = {
    edge: { id: '', source, target },
    task: { ends },
    obstaclesIn: (area) => drawing.query(area).items.flatMap((id) => (isObstacle(id) ? drawing.box(id)! : [])),
    fixedIn: (area) => drawing.query(area).edges.map((id) => drawing.route(id)!),
  };
  return routeEdges([request]).get('')!;
}
