import { cached } from '../../collections';
import { boundsOf, contains, inflate, ORIGIN, shifted, type Box, type Point } from '../../geometry';
import { borderEdges, type VisibleEdge } from '../../model/fold';
import type { Drawing, Route } from '../types';
import {
  homeOf,
  type BoxChange,
  type RerouteContext,
  type Parent,
  type PendingRoute,
  type PreviewScope,
} from './context';
import { memoryFor } from './drawing-requests';
import { givenRequest, isRouted, routeAlong, routedEdges } from './given-routes';
import { repairRequest, stretchEdge, withPoints } from './orthogonal-reroute';
import { routeEdges, type RouteRequest } from './router';
import { outsideOf, polylineIntersects, sameBox } from './plane';
import { STRAIGHT_REACH, straightReach, straightRoute } from './straight-route';

/** An edge that comes within this many pixels of a moved box may need a new route. */
const NEAR = 4;
/**
 * Up to this many edges among given positions, the router is given them all, so that moves draw just what the same
 * positions in the data would. With more, checking them all would slow a drag, and those far from it are taken as fixed.
 */
const MAX_EXACT_EDGES = 150;
/** In a frame of a drag in a large graph, no more edges than this go around boxes. */
const MAX_PREVIEW_REQUESTS = 24;

/** For each base drawing, the edges under each moved item. Most items stay put from one frame of a drag to the next. */
const edgesUnderItems = new WeakMap<Drawing, Map<string, { box: Box; edges: string[] }>>();

/** For each base drawing, the routes that others have had to keep off. */
const routesSeen = new WeakMap<Drawing, Map<string, Route>>();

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
 * The new routes of the edges that moves may have broken, by edge id. The router's are worked out at once, as they keep
 * off each other. Straight ones wait until they are asked for.
 */
export function findPendingRoutes(context: RerouteContext): Map<string, PendingRoute> {
  const { fold, base, straight, avoidsBoxes, scope } = context;
  const edges = affectedEdges(context);
  const baseRoutes = cached(routesSeen, base, () => new Map<string, Route>());
  const pending = new Map<string, PendingRoute>();
  const requests: RouteRequest[] = [];
  const follow = (edge: VisibleEdge, points: readonly Point[]): void => {
    const home = homeOf(fold.graph, edge);
    const draw = (): Route =>
      straight ? routeAlong(context, edge, points) : withPoints(base.route(edge.id)!, points, context.offsetIn(home));
    pending.set(edge.id, { edge, home, reach: boundsOf(points), draw });
  };
  // The edges in the innermost combos come last, and are nearest to the pointer.
  for (const edge of scope ? [...edges.values()].reverse() : edges.values()) {
    const home = homeOf(fold.graph, edge);
    const own = base.reroute?.(context, edge);
    if (own) {
      pending.set(edge.id, { edge, home, reach: boundsOf(own.points), draw: () => own });
      continue;
    }
    if (straight && !isRouted(context, edge)) {
      const reach = straightReach(context, edge);
      pending.set(edge.id, { edge, home, reach, draw: () => straightRoute(context, edge, avoidsBoxes) });
      continue;
    }
    if (scope && !straight) {
      const { stretched } = stretchEdge(context, edge);
      if (requests.length >= MAX_PREVIEW_REQUESTS || !isWorthRouting(stretched, scope)) {
        follow(edge, stretched);
        continue;
      }
    }
    // The base is asked in the coordinates of each combo that the edge may run in.
    const combos = [edge.source, edge.target].flatMap((id) => fold.graph.ancestorsOf(id));
    const offsets = [...new Set([ORIGIN, ...combos.map((id) => context.offsetIn(id))])];
    const fixedIn = (area: Box): Route[] =>
      offsets
        .flatMap((offset) => base.query(shifted(area, offset, -1)).edges)
        .filter((id) => !edges.has(id) && !scope?.omitted.has(id))
        .map((id) => {
          const route = cached(baseRoutes, id, () => base.route(id)!);
          return shiftedRoute(route, context.offsetIn(homeOf(fold.graph, route)));
        })
        .filter((route) => !straight || isRouted(context, route));
    const request = straight ? givenRequest(context, edge, avoidsBoxes) : repairRequest(context, edge);
    requests.push(avoidsBoxes ? { ...request, fixedIn } : request);
  }
  for (const [id, points] of routeEdges(requests, { memory: memoryFor(context), isPreview: context.isPreview })) {
    follow(edges.get(id)!, points);
  }
  return pending;
}

/** Whether a stretched line is in view. Beside a hub it must be there whole, as the search for a long one is slow. */
function isWorthRouting(line: readonly Point[], { area, omitted }: PreviewScope): boolean {
  if (!area) return false;
  return omitted.size > 0 ? contains(area, boundsOf(line)) : polylineIntersects(line, area);
}

/** The edges that end on a moved item, leave it or lie under it. */
function affectedEdges(context: RerouteContext): Map<string, VisibleEdge> {
  const { fold, scope } = context;
  // A stretched edge takes no notice of what covers it.
  const goesAround = context.avoidsBoxes && (!scope || !!scope.area || context.straight);
  const edges = new Map<string, VisibleEdge>();
  for (const item of context.items) {
    const { id, box, from, shift } = item;
    if (!fold.isVisible(id) || (shift === ORIGIN && sameBox(box, from))) continue;
    const attached = shift !== ORIGIN && fold.isOpen(id) ? borderEdges(fold.graph, id) : [];
    const ids = [...fold.edgesAt(id), ...attached].map((edge) => edge.id);
    for (const edgeId of goesAround ? ids.concat(edgesAround(context, item)) : ids) {
      if (edges.has(edgeId) || scope?.omitted.has(edgeId)) continue;
      const edge = fold.edgeFor(edgeId)!;
      edges.set(edge.id, edge);
    }
  }
  if (context.straight && context.avoidsBoxes && fold.graph.edges.length <= MAX_EXACT_EDGES) {
    for (const edge of routedEdges(context)) edges.set(edge.id, edge);
  }
  return edges;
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
