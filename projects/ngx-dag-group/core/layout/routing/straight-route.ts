import {
  boundsOf,
  centerOf,
  contains,
  distance,
  inflate,
  shifted,
  stepBetween,
  type Box,
  type Point,
} from '../../geometry';
import type { Fold, VisibleEdge } from '../../model/fold';
import type { Route } from '../types';
import { EPSILON, polylineIntersects } from './plane';
import { homeOf, obstaclesFor, type IndexedDrawing } from './context';

/**
 * The bows that an edge tries in turn to get around a box. A bow is how far a curve's middle is from the straight line.
 */
const DETOUR_BOWS = [0, 16, -16, 28, -28, 44, -44, 60, -60, 80, -80];
/** How far a route keeps from a box that it goes around. */
const CLEARANCE = 4;
/** Longer edges stay straight: no bow would help, and looking costs time. */
const MAX_DETOURED_LENGTH = 700;
/** The room between the middles of parallel edges, which narrows so that their fan fits in `MAX_FAN_WIDTH`. */
const PARALLEL_GAP = 18;
const MAX_FAN_WIDTH = 80;
const LOOP_SIZE = 16;
/** How many segments stand for one curve. */
const CURVE_STEPS = 12;
/** How far a route can stray from the box around its ends. */
export const STRAIGHT_REACH = 80 + MAX_FAN_WIDTH / 2;

/**
 * Straight-line routing, for given positions: a line from border to border. It bows into a quadratic Bézier curve to
 * keep clear of parallel edges, and of a box in its way if `avoidsBoxes` is set.
 *
 * Cost: the degree of one end, and up to three spatial queries for each of the `DETOUR_BOWS`.
 */
export function straightRoute(drawing: IndexedDrawing, edge: VisibleEdge, avoidsBoxes: boolean = true): Route {
  const { graph } = drawing.fold;
  const home = homeOf(graph, edge);
  // Parallel edges are all drawn from the same end, whichever way they point, so that they agree on left and right.
  const reversed = home === edge.source || (home !== edge.target && edge.source > edge.target);
  const first = reversed ? edge.target : edge.source;
  const last = reversed ? edge.source : edge.target;
  const from = drawing.box(first)!;
  const to = drawing.box(last)!;
  const parallel = parallelEdgesOf(drawing.fold, edge);
  const gap = Math.min(PARALLEL_GAP, MAX_FAN_WIDTH / parallel.length);
  const halfFan = (gap * (parallel.length - 1)) / 2;
  const ownBow = gap * parallel.indexOf(edge.id) - halfFan;

  let points: Point[];
  if (first === last) {
    points = selfLoop(from, (ownBow + halfFan) / 2);
  } else if (last === home && contains(inflate(to, EPSILON), from)) {
    points = lineToOwnCombo(from, to, ownBow / (2 * halfFan + gap));
  } else {
    const line = bowedLine(from, to, 0);
    const length = distance(line[0], line[1]);
    const obstaclesIn = obstaclesFor(drawing, edge, home);
    const isClear = (bow: number): boolean => {
      const tried = bowedLine(from, to, bow);
      return !obstaclesIn(inflate(boundsOf(tried), CLEARANCE)).some((box) =>
        polylineIntersects(tried, inflate(box, CLEARANCE)),
      );
    };
    const fits = (bow: number): boolean =>
      Math.abs(bow) <= length / 3 && isClear(bow - halfFan) && (!halfFan || (isClear(bow) && isClear(bow + halfFan)));
    const detour = avoidsBoxes && length < MAX_DETOURED_LENGTH ? DETOUR_BOWS.find(fits) : 0;
    const bow = ownBow + (detour ?? 0);
    points = bow ? bowedLine(from, to, bow) : line;
  }
  return { ...edge, points: reversed ? points.reverse() : points };
}

/** A box that the straight route of an edge is sure to stay in. */
export function straightReach(drawing: IndexedDrawing, { source, target }: VisibleEdge): Box {
  return inflate(boundsOf([drawing.box(source)!, drawing.box(target)!]), STRAIGHT_REACH);
}

/** The ids of the drawn edges between the same two items, either way. */
function parallelEdgesOf(fold: Fold, { source, target }: VisibleEdge): string[] {
  // Only the end with fewer edges is searched. A collapsed combo's edges are costly to list.
  const degree = (id: string): number => (fold.collapsed.has(id) ? Infinity : fold.graph.edgesOf(id).length);
  const near = degree(source) < degree(target) ? source : target;
  const far = near === source ? target : source;
  return fold
    .edgesAt(near)
    .filter((edge) => (edge.source === near ? edge.target : edge.source) === far)
    .map((edge) => edge.id)
    .sort();
}

/** Where the ray from a box's middle towards a point leaves the box. */
function borderTowards(box: Box, point: Point): Point {
  const middle = centerOf(box);
  const step = stepBetween(middle, point);
  const share = Math.min(Math.abs(box.width / step.x), Math.abs(box.height / step.y)) / 2;
  return share < Infinity ? shifted(middle, step, share) : { x: box.x, y: middle.y };
}

/** A line between two boxes, or a curve whose middle is `bow` pixels to the side of that line. */
function bowedLine(from: Box, to: Box, bow: number): Point[] {
  const line = [borderTowards(from, centerOf(to)), borderTowards(to, centerOf(from))];
  if (!bow) return line;
  const angle = Math.atan2(line[1].y - line[0].y, line[1].x - line[0].x);
  const control = shifted(centerOf(boundsOf(line)), { x: -Math.sin(angle), y: Math.cos(angle) }, 2 * bow);
  const [start, end] = [from, to].map((box) => stepBetween(control, borderTowards(box, control)));
  return Array.from({ length: CURVE_STEPS + 1 }, (_, i) =>
    shifted(shifted(control, start, (1 - i / CURVE_STEPS) ** 2), end, (i / CURVE_STEPS) ** 2),
  );
}

/** A loop around the top right corner of a box, `extra` pixels larger than the smallest. */
function selfLoop({ x, y, width, height }: Box, extra: number): Point[] {
  const right = x + width;
  const size = LOOP_SIZE + extra;
  // The ports stop short of the middle of each side, where horizontal and vertical edges end.
  const inset = Math.min(size * 0.55, width * 0.45, height * 0.45);
  const start = right - inset;
  const end = y + inset;
  return [
    { x: start, y },
    { x: start, y: y - size },
    { x: right + size, y: y - size },
    { x: right + size, y: end },
    { x: right, y: end },
  ];
}

/** From a member to the nearest side of a combo around it, but not the top, where the title is. */
function lineToOwnCombo(inner: Box, outer: Box, offCenter: number): Point[] {
  const x = inner.x + inner.width * (0.5 + offCenter);
  const y = inner.y + inner.height * (0.5 + offCenter);
  const left = inner.x - outer.x;
  const right = outer.width - inner.width - left;
  const below = outer.y + outer.height - inner.y - inner.height;
  return [inner, outer].map((box) =>
    below < Math.min(left, right) ? { x, y: box.y + box.height } : { x: box.x + (left > right ? box.width : 0), y },
  );
}
