import { cached } from '../../collections';
import { contains, inflate, ORIGIN, shifted, type Box, type Point } from '../../geometry';
import { borderEdges, type VisibleEdge } from '../../model/fold';
import type { Drawing, Route } from '../types';
import { homeOf, type BoxChange, type RerouteContext, type Parent, type PendingRoute } from './context';
import { rerouteOrthogonal } from './orthogonal-reroute';
import { outsideOf, sameBox } from './plane';
import { STRAIGHT_REACH, straightReach, straightRoute } from './straight-route';

/** An edge that comes within this many pixels of a moved box may need a new route. */
const NEAR = 4;

/** For each base drawing, the edges under each moved item. Most items stay put from one frame of a drag to the next. */
const edgesUnderItems = new WeakMap<Drawing, Map<string, { box: Box; edges: string[] }>>();

/** The route moved as a whole, with its label and its joint. */
export function shiftedRoute(route: Route, step: Point): Route {
  if (step === ORIGIN) return route;
  const { points, labelAt, joint } = route;
  return {
    ...route,
    points: points.map((point) => shifted(point, step)),
    ...(labelAt && { labelAt: shifted(labelAt, step) }),
    ...(joint && { joint: shifted(joint, step) }),
  };
}

/**
 * Finds the edges that moves may have broken: those that end on a moved item, leave it or lie under it. Out: a pending
 * route for each, by edge id. Nothing is routed yet, so the cost follows the number of those edges.
 */
export function findPendingRoutes(context: RerouteContext): Map<string, PendingRoute> {
  const { fold } = context;
  const pending = new Map<string, PendingRoute>();
  for (const item of context.items) {
    const { id, box, from, shift } = item;
    if (!fold.isVisible(id) || (shift === ORIGIN && sameBox(box, from))) continue;
    const attached = shift !== ORIGIN && fold.isOpen(id) ? borderEdges(fold.graph, id) : [];
    const ids = [...fold.edgesAt(id), ...attached].map((edge) => edge.id);
    const reroute = context.straight ? rerouteStraight : rerouteOrthogonal;
    for (const edgeId of context.avoidsBoxes ? ids.concat(edgesAround(context, item)) : ids) {
      const edge = fold.edgeFor(edgeId)!;
      cached(pending, edge.id, () => reroute(context, edge, homeOf(fold.graph, edge)));
    }
  }
  return pending;
}

/** The edges that an item now covers, that stick out of it since it shrank, or that bowed around its old box. */
function edgesAround({ base, straight }: RerouteContext, { id, box, from, shift }: BoxChange): string[] {
  const known = cached(edgesUnderItems, base, () => new Map<string, { box: Box; edges: string[] }>());
  // The item's box as its members see it, which is in the coordinates of the base.
  const inner = shifted(box, shift, -1);
  const edgesIn = (within: Parent, areas: Box[]): string[] =>
    areas.flatMap((area) => base.query(area, { within, minSize: Infinity }).edges);
  if (!known.has(id) || !sameBox(known.get(id)!.box, box)) {
    const areas = straight ? [inflate(box, NEAR), inflate(from, STRAIGHT_REACH / 2)] : [inflate(box, NEAR)];
    known.set(id, { box, edges: edgesIn(base.fold.graph.parentOf(id), areas) });
  }
  const { edges } = known.get(id)!;
  return straight || contains(inflate(inner, 1), from) ? edges : edges.concat(edgesIn(id, outsideOf(inner)));
}

function rerouteStraight(context: RerouteContext, edge: VisibleEdge, home: Parent): PendingRoute {
  const reach = straightReach(context, edge);
  return { edge, home, reach, draw: () => straightRoute(context, edge, context.avoidsBoxes) };
}
