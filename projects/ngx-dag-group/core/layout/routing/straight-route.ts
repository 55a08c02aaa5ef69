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
  type Size,
} from '../../geometry';
import type { Fold, VisibleEdge } from '../../model/fold';
import type { Route } from '../types';
import { homeOf, obstaclesFor, type IndexedDrawing } from './context';
import { givenBends } from './control-points';

import { EPSILON, polylineIntersects } from './plane';
import { hasPort, MAX_OVERSHOOT } from './route-task';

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
/** Up to this many parallel edges or loops move apart for their labels, and leave this gap between those. */
const MAX_LABELLED_FAN = 8;
const LABEL_GAP = 6;
const LOOP_SIZE = 16;
/** How far a loop can stray from its box, to hold its label. */
const LOOP_REACH = 320;
/** How many segments stand for one curve. */
export const CURVE_STEPS = 12;
/** How far a route can stray from the box around its ends. */
export const STRAIGHT_REACH = MAX_OVERSHOOT;

/**
 * Straight-line routing, for given positions: a line from border to border. It bows into a quadratic Bézier curve to
 * keep clear of parallel edges, and of a box in its way if `avoidsBoxes` is set. It knows no ports.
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
  const bends = givenBends(drawing, edge);
  if (bends.length > 0) {
    const [start, end] = [edge.source, edge.target].map((id, i) => borderTowards(drawing.box(id)!, bends.at(-i)!));
    return { ...edge, points: [start, ...bends, end] };
  }
  const from = drawing.box(first)!;
  const to = drawing.box(last)!;
  const parallel = parallelEdgesOf(drawing.fold, edge).filter((other) => !hasPort(other));
  // An implied edge is routed in a drawing that does not have it.
  if (!parallel.some(({ id }) => id === edge.id)) parallel.push(edge);
  const own = parallel.findIndex(({ id }) => id === edge.id);
  const gap = Math.min(PARALLEL_GAP, MAX_FAN_WIDTH / parallel.length);
  const needsRoom = (first === last || parallel.length > 1) && parallel.length <= MAX_LABELLED_FAN;
  const labels = parallel.map((each) => (needsRoom ? drawing.input.labelSizeOf?.(each) : undefined));
  if (first === last) return { ...edge, ...selfLoop(from, labels.slice(0, own + 1), gap / 2) };

  let points: Point[];
  if (last === home && contains(inflate(to, EPSILON), from)) {
    points = lineToOwnCombo(from, to, (own + 0.5) / parallel.length - 0.5);
  } else {
    const line = bowedLine(from, to, 0);
    const length = distance(line[0], line[1]);
    const bows = fanOf(line, labels, gap);
    const halfFan = Math.max(-bows[0], bows.at(-1)!);
    const obstaclesIn = obstaclesFor(drawing, edge, home);
    const isClear = (bow: number): boolean => {
      const tried = bowedLine(from, to, bow);
      return !obstaclesIn(inflate(boundsOf(tried), CLEARANCE)).some((box) =>
        polylineIntersects(tried, inflate(box, CLEARANCE)),
      );
    };

    const fits = (bow: number): boolean =>
      Math.abs(bow) <= Math.min(length / 3, STRAIGHT_REACH - halfFan) &&
      isClear(bow - halfFan) &&
      (!halfFan || (isClear(bow) && isClear(bow + halfFan)));
    const detour = avoidsBoxes && length < MAX_DETOURED_LENGTH ? DETOUR_BOWS.find(fits) : 0;
    const bow = bows[own] + (detour ?? 0);
    points = bow ? bowedLine(from, to, bow) : line;
  }
  return { ...edge, points: reversed ? points.reverse() : points };
}

/** A box that the straight route of an edge is sure to stay in. */
export function straightReach(drawing: IndexedDrawing, edge: VisibleEdge): Box {
  const { source, target } = edge;
  return inflate(
    boundsOf([drawing.box(source)!, drawing.box(target)!, ...givenBends(drawing, edge)]),
    source === target ? LOOP_REACH : STRAIGHT_REACH,
  );
}

/** The drawn edges between the same two items, either way. */
export function parallelEdgesOf(fold: Fold, { source, target }: VisibleEdge): VisibleEdge[] {
  // Only the end with fewer edges is searched. A collapsed combo's edges are costly to list.
  const degree = (id: string): number => (fold.collapsed.has(id) ? Infinity : fold.graph.edgesOf(id).length);
  const near = degree(source) < degree(target) ? source : target;
  const far = near === source ? target : source;
  return fold
    .edgesAt(near)
    .filter((edge) => (edge.source === near ? edge.target : edge.source) === far)
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** The bows of parallel edges along a line: `gap` apart, or as far as their labels need. */
function fanOf([start, end]: readonly Point[], labels: readonly (Size | undefined)[], gap: number): number[] {
  const angle = Math.atan2(Math.abs(end.y - start.y), Math.abs(end.x - start.x));
  const widths = labels.map((label) =>
    label ? label.width * Math.sin(angle) + label.height * Math.cos(angle) + LABEL_GAP : gap,
  );
  const total = widths.reduce((sum, width) => sum + width);
  let side = -total / 2;
  return widths.map((width) => {
    side += width;
    return (side - width / 2) * Math.min(1, (2 * STRAIGHT_REACH) / total);
  });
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

/**
 * A loop around the top right corner of a box, with its label on its top. `labels` are those of the loops inside it and
 * then its own, and each loop is at least `gap` larger than the one before.
 */
function selfLoop(
  { x, y, width, height }: Box,
  labels: readonly (Size | undefined)[],
  gap: number,
): Pick<Route, 'points' | 'labelAt'> {
  const right = x + width;
  let up = LOOP_SIZE - gap;
  let out = up;
  labels.forEach((label, i) => {
    up += gap + ((labels[i - 1]?.height ?? 0) + (label?.height ?? 0)) / 2;
    out = Math.max(out + gap, (label?.width ?? 0) + 2 * LABEL_GAP);
  });
  const top = y - Math.min(up, LOOP_REACH);
  const far = right + Math.min(out, LOOP_REACH);
  // The ports stop short of the middle of each side, where horizontal and vertical edges end.
  const inset = Math.min((LOOP_SIZE + gap * (labels.length - 1)) * 0.55, width * 0.45, height * 0.45);
  const start = right - inset;
  const end = y + inset;
  const points = [
    { x: start, y },
    { x: start, y: top },
    { x: far, y: top },
    { x: far, y: end },
    { x: right, y: end },
  ];
  return labels.at(-1) ? { points, labelAt: { x: (right + far) / 2, y: top } } : { points };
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
