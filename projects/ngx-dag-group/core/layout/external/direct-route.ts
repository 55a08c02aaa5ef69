/** Direct lines, for members that are not in ranks: straight where nothing is in the way, and else around it. */

import { cached } from '../../collections';
import { boundsOf, contains, EMPTY_BOX, inflate, nearestIn, shifted, type Box, type Point } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import { ENDS } from '../../model/ports';
import { portAt } from '../ports/port-places';
import { homeOf, obstaclesFor, type IndexedDrawing, type Parent } from '../routing/context';
import { memoryFor, titleOf } from '../routing/drawing-requests';
import { givenRequest, routedEdges } from '../routing/given-routes';
import { EPSILON, headingOf, HEADINGS, polylineIntersects } from '../routing/plane';
import { hasPort } from '../routing/route-task';
import { routeEdges } from '../routing/router';
import { parallelEdgesOf, straightRoute } from '../routing/straight-route';
import { STUB } from '../scope/scope-layout';
import type { Route } from '../types';
import { lineAround, lineBetween } from './line-around';

/** How far a line may stray from the box around its ends. A long one gets more on top of this. */
const DETOUR_REACH = 240;
/** How far lines keep from the corners that they go around. Edges take these in turn, so that they do not overlap. */
const MARGINS = [6, 9, 12];
/** The room between parallel edges at such a corner. */
const PARALLEL_GAP = 5;
const CENTRED_TITLE_HEIGHT = 28;

const portLines = /* @__PURE__ */ new WeakMap<IndexedDrawing, Map<Parent, Map<string, readonly Point[]>>>();

/** A box that the direct route of an edge is sure to stay in. */
export function directReach(drawing: IndexedDrawing, { source, target }: VisibleEdge): Box {
  const ends = boundsOf([drawing.box(source)!, drawing.box(target)!]);
  return inflate(ends, DETOUR_REACH + (ends.width + ends.height) / 2);
}

/** The route of an edge from end to end. With `detours` it goes around the boxes and titles in its way, if it can. */
export function directRoute(drawing: IndexedDrawing, edge: VisibleEdge, detours: boolean): Route {
  const home = homeOf(drawing.fold.graph, edge);
  if (hasPort(edge)) return { ...edge, points: portLinesIn(drawing, home, detours).get(edge.id)! };
  const straight = straightRoute(drawing, edge, false);
  if (!detours) return straight;
  const obstaclesIn = obstaclesWithTitles(drawing, edge, home);
  const { points } = straight;
  if (!obstaclesIn(boundsOf(points)).some((box) => polylineIntersects(points, box))) return straight;

  const [from, to] = ENDS.map((end, i) => (edge[end] === home ? pointBox(points.at(-i)!) : drawing.box(edge[end])!));
  const limits = [directReach(drawing, edge), ...(home === undefined ? [] : [drawing.box(home)!])];
  const around = lineAround(from, to, { obstaclesIn, limits, margin: marginOf(drawing, edge) });
  return around ? { ...edge, points: around } : straight;
}

/** The lines of the edges on ports that have one home. The router leads them round their items, and apart. */
function portLinesIn(drawing: IndexedDrawing, home: Parent, detours: boolean): Map<string, readonly Point[]> {
  const known = cached(portLines, drawing, () => new Map<Parent, Map<string, readonly Point[]>>());
  return cached(known, home, () => {
    const edges = routedEdges(drawing).filter((edge) => hasPort(edge) && homeOf(drawing.fold.graph, edge) === home);
    const requests = edges.map((edge) => givenRequest(drawing, edge, detours));
    return routeEdges(requests, { memory: memoryFor(drawing) });
  });
}

/**
 * An orthogonal route whose ends are direct lines from the border of a combo on.
 *
 * @param combos For the source and the target, that combo. None for an end that stays as it is.
 */
export function withDirectEnds(
  drawing: IndexedDrawing,
  route: Route,
  combos: readonly Parent[],
  detoursIn: (combo: string) => boolean,
): Route {
  let points = [...route.points];
  ENDS.forEach((end, i) => {
    const combo = combos[i];
    const outside = combo === undefined ? undefined : fromBorderOn(points, drawing.box(combo)!);
    if (combo !== undefined && outside) {
      const box = drawing.box(route[end])!;
      const stub = portAt(drawing.fold, route, end) ? stubOf(points, box) : [];
      const from = stub.length > 0 ? pointBox(stub[1]) : box;
      const to = pointBox(outside[0]);
      const others = obstaclesWithTitles(drawing, { ...route, source: route[end], target: combo }, combo);
      const around = detoursIn(combo)
        ? lineAround(from, to, {
            obstaclesIn: (area) => others(area).concat(stub.length > 0 ? box : []),
            limits: [drawing.box(combo)!],
            margin: marginOf(drawing, route),
          })
        : undefined;
      points = [...stub.slice(0, 1), ...(around ?? lineBetween(from, to)), ...outside.slice(1)];
    }
    points.reverse();
  });
  const { joint, ...rest } = route;
  return { ...rest, points, ...(joint && combos[1] === undefined && { joint }) };
}

/** The part of an orthogonal polyline from where it first leaves a box. None if it does not start in the box. */
function fromBorderOn(points: readonly Point[], box: Box): Point[] | undefined {
  const first = points.findIndex((point) => !contains(inflate(box, -EPSILON), point));
  return first > 0 ? [nearestIn(box, points[first]), ...points.slice(first)] : undefined;
}

/** The port at which an orthogonal polyline starts, and a point just outside its box on the way that it leaves. */
function stubOf([port, next]: readonly Point[], box: Box): Point[] {
  const far = shifted(port, HEADINGS[headingOf(port, next)], box.width + box.height + STUB);
  return [port, nearestIn(inflate(box, STUB / 2), far)];
}

/** A search for the boxes that an edge goes around, with the titles of the combos that it runs in. */
function obstaclesWithTitles(drawing: IndexedDrawing, edge: VisibleEdge, home: Parent): (area: Box) => Box[] {
  const { graph } = drawing.fold;
  const combos = ENDS.flatMap((end) => graph.ancestorsOf(edge[end]));
  const inHome = [...new Set(combos)].filter((id) => home === undefined || graph.isWithin(id, home));
  const titles = inHome.map((id) => titleOf(drawing, id)[0] ?? centredTitleOf(drawing, id));
  const boxesIn = obstaclesFor(drawing, edge, home);
  return (area) => boxesIn(area).concat(titles);
}

/** About where the title is of a combo that does not have it on the left, as a round one does not: in the middle. */
function centredTitleOf(drawing: IndexedDrawing, id: string): Box {
  const box = drawing.box(id)!;
  // With nothing in it, a combo is as wide as its title.
  const { left, right } = drawing.input.comboOf(id).paddingFor(EMPTY_BOX);
  const width = left + right;
  return { x: box.x + (box.width - width) / 2, y: box.y, width, height: CENTRED_TITLE_HEIGHT };
}

function marginOf({ fold }: IndexedDrawing, edge: VisibleEdge): number {
  const parallel = parallelEdgesOf(fold, edge);
  if (parallel.length < 2) return MARGINS[fold.graph.edgeIndex(edge.id) % MARGINS.length];
  return MARGINS[0] + PARALLEL_GAP * parallel.findIndex(({ id }) => id === edge.id);
}

function pointBox(point: Point): Box {
  return boundsOf([point]);
}
