/**
 * Keeps a route between fixed ports off other routes. Unlike `nudged`, it cannot move the ends, so it also moves a
 * segment in order to shorten the two beside it. Where that is not enough, it adds a step near a port.
 *
 * - In: an orthogonal route, and the routes to keep off.
 * - Out: the route with some bends moved or added. It is the same list if none had to move.
 * - Cost: the product of the numbers of segments for each place that is tried.
 */

import { between, boundsOf, inflate, intersects, shifted, type Box, type Point } from '../../geometry';
import type { Route } from '../types';
import { homeOf, obstaclesFor, type IndexedDrawing } from './context';
import { segmentsOf } from './orthogonal-route';
import { headingOf } from './path-search';
import { manhattanDistance, samePoint } from './plane';
import { ARROWHEAD_ROOM, cornersOf } from './stretch-route';

/** How far a segment may move, and in what steps. */
export const NUDGE_REACH = 80;
const STEP = 4;
/** How far a moved segment keeps from boxes. */
const CLEARANCE = 2;
/** Lines closer than this read as one. */
const MIN_DISTANCE = 3;

export function keptApart(drawing: IndexedDrawing, route: Route, others: readonly Route[]): readonly Point[] {
  const around = inflate(boundsOf(route.points), NUDGE_REACH);
  const taken = others.flatMap(({ points }) => segmentsOf(points)).filter((segment) => intersects(segment, around));
  const obstaclesIn = obstaclesFor(drawing, route, undefined);
  const home = homeOf(drawing.fold.graph, route);
  const ends = [route.source, route.target]
    .filter((id) => id !== home)
    .map((id) => inflate(drawing.box(id)!, CLEARANCE));
  // For how many pixels a segment runs along others.
  const overlapsOf = (segment: Box): number => {
    const upright = segment.height > segment.width;
    const near = upright ? inflate(segment, MIN_DISTANCE, -0.5) : inflate(segment, -0.5, MIN_DISTANCE);
    let length = 0;
    for (const other of taken) {
      if (other.height > other.width !== upright || !intersects(near, other)) continue;
      const [axis, size] = upright ? (['y', 'height'] as const) : (['x', 'width'] as const);
      length +=
        Math.min(segment[axis] + segment[size], other[axis] + other[size]) - Math.max(segment[axis], other[axis]);
    }
    return length;
  };
  const costOf = (bends: readonly Point[]): number =>
    segmentsOf(bends).reduce((sum, segment) => sum + overlapsOf(segment), 0);

  const isBlocked = (segment: Box): boolean =>
    obstaclesIn(inflate(segment, CLEARANCE)).length > 0 || ends.some((box) => intersects(box, segment));

  /** Moves each segment between the first and the last, in turn, to where it and its neighbours overlap least. */
  const nudge = (points: readonly Point[]): readonly Point[] => {
    for (let i = 0; i + 3 < points.length; i++) {
      const [a, b, c, d] = points.slice(i);
      const unit = headingOf(b, c) % 2 ? { x: 0, y: 1 } : { x: 1, y: 0 };
      const lastRun = i + 4 === points.length ? ARROWHEAD_ROOM : STEP;
      let best = samePoint(b, c) ? 0 : costOf([a, b, c, d]);
      for (let by = STEP; best > 0 && by <= NUDGE_REACH; by = by > 0 ? -by : STEP - by) {
        const [from, to] = [b, c].map((point) => shifted(point, unit, by));
        if (!keepsShape(a, b, from, STEP) || !keepsShape(d, c, to, lastRun)) continue;
        const cost = costOf([a, from, to, d]);
        if (cost >= best || segmentsOf([b, from, to, c]).some(isBlocked)) continue;
        best = cost;
        points = [...points.slice(0, i + 1), from, to, ...points.slice(i + 3)];
      }
    }
    return points;
  };

  const nudged = nudge(route.points);
  if (costOf(nudged) === 0) return nudged;
  return cornersOf(nudge(withStep(withStep(nudged).reverse()).reverse()));
}

/** Whether the segment from `end` keeps its heading, and at least this length if it had that, when its far end moves. */
function keepsShape(end: Point, old: Point, moved: Point, least: number): boolean {
  const length = manhattanDistance(end, old);
  return (
    !length ||
    (headingOf(end, moved) === headingOf(end, old) && manhattanDistance(end, moved) >= Math.min(least, length))
  );
}

/** The points with a step of no height near the first, if there is room, so that the rest of that segment can move. */
function withStep([first, ...rest]: readonly Point[]): Point[] {
  const length = manhattanDistance(first, rest[0]);
  const step = between(first, rest[0], ARROWHEAD_ROOM / length);
  return length > 2 * ARROWHEAD_ROOM ? [first, step, step, ...rest] : [first, ...rest];
}
