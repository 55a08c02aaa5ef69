import { cached } from '../../collections';
import { boundsOf, centerOf, contains, inflate, type Box, type Point } from '../../geometry';
import { Fold, type VisibleEdge } from '../../model/fold';
import type { Graph } from '../../model/graph';
import type { Drawing, Route } from '../types';
import type { IndexedDrawing } from './context';
import { repairRoute } from './orthogonal-route';
import { straightRoute } from './straight-route';
import { cornersOf } from './stretch-route';

/** How far an extra edge keeps from boxes. The layout's own lines run elsewhere, so it seldom covers one. */
const MARGIN = 9;
const SEARCH_ROUNDS = 12;
const DETOUR_REACH = 600;

const routesByDrawing = /* @__PURE__ */ new WeakMap<Drawing, Map<string, Route>>();

/**
 * A drawing that also answers for some edges which its layout has not seen. They are routed around the boxes, and
 * nothing moves. `query` and `bounds` leave them out.
 *
 * @param graph The drawing's graph with those edges in it.
 * @param straight Whether the drawing is of given positions.
 */
export function withExtraEdges(base: Drawing, graph: Graph, edges: readonly VisibleEdge[], straight: boolean): Drawing {
  const extras = new Map(edges.map((edge) => [edge.id, edge]));
  const routes = cached(routesByDrawing, base, () => new Map<string, Route>());
  const draw = (edge: VisibleEdge): Route =>
    straight ? straightRoute(base as IndexedDrawing, edge) : { ...edge, points: pointsAround(base, edge) };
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
  const from = drawing.box(source)!;
  const to = drawing.box(target)!;
  const isObstacle = (id: string): boolean => !graph.isWithin(source, id) && !graph.isWithin(target, id);
  const direct = cornersOf(stepLine(from, to));
  return repairRoute(direct, direct, {
    from,
    to,
    inward: [contains(from, to), contains(to, from)],
    margin: MARGIN,
    rounds: SEARCH_ROUNDS,
    reach: inflate(boundsOf([from, to]), DETOUR_REACH),
    titles: [],
    obstaclesIn: (area) => drawing.query(area).items.flatMap((id) => (isObstacle(id) ? drawing.box(id)! : [])),
  });
}

/** A line with one step between the sides that face each other. It ends off their middles, where other edges do. */
function stepLine(from: Box, to: Box): Point[] {
  const start = { ...centerOf(from) };
  const end = { ...centerOf(to) };
  const sideways = Math.abs(end.x - start.x) > (from.width + to.width) / 2;
  const [along, across, length, breadth] = sideways
    ? (['x', 'y', 'width', 'height'] as const)
    : (['y', 'x', 'height', 'width'] as const);
  const sign = end[along] < start[along] ? -1 : 1;
  start[along] += (sign * from[length]) / 2;
  end[along] -= (sign * to[length]) / 2;
  start[across] += from[breadth] / 4;
  end[across] += to[breadth] / 4;
  const middle = { [along]: (start[along] + end[along]) / 2 };
  return [start, { ...start, ...middle }, { ...end, ...middle }, end];
}
