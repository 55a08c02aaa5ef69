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

/** The bows that an edge tries, to get around a box. */
const DETOUR_BOWS = [0, 16, -16, 28, -28, 44, -44, 60, -60, 80, -80];
const CLEARANCE = 4;
/** Longer edges stay straight: no bow would help, and looking costs time. */
const MAX_DETOURED_LENGTH = 700;
const PARALLEL_GAP = 18;
const MAX_FAN_WIDTH = 80;
const LOOP_SIZE = 16;
const CURVE_STEPS = 12;
/** How far a route can stray from the box around its ends. */
export const STRAIGHT_REACH = 80 + MAX_FAN_WIDTH / 2;

/** A line from border to border, which bows to keep clear of its twins and of a box in its way. */
export function straightRoute(drawing: IndexedDrawing, edge: VisibleEdge, avoidsBoxes: boolean = true): Route {
  const { graph } = drawing.fold;
  const home = homeOf(graph, edge);
  // Twins in both directions are drawn from the same end, so that they agree on what left and right are.
  const reversed = home === edge.source || (home !== edge.target && edge.source > edge.target);
  const [first, last] = reversed ? [edge.target, edge.source] : [edge.source, edge.target];
  const from = drawing.box(first)!;
  const to = drawing.box(last)!;
  const parallel = parallelEdgesOf(drawing.fold, edge);
  const gap = Math.min(PARALLEL_GAP, MAX_FAN_WIDTH / parallel.length);
  const halfFan = (gap * (parallel.length - 1)) / 2;
  const ownBow = gap * parallel.indexOf(edge.id) - halfFan;

  let points: Point[];
  if (first === last) points = selfLoop(from, (ownBow + halfFan) / 2);
  else if (last === home && contains(inflate(to, EPSILON), from))
    points = lineToOwnCombo(from, to, ownBow / (2 * halfFan + gap));
  else {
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
    const bow = ownBow + ((avoidsBoxes && length < MAX_DETOURED_LENGTH && DETOUR_BOWS.find(fits)) || 0);
    points = bow ? bowedLine(from, to, bow) : line;
  }
  return { ...edge, points: reversed ? points.reverse() : points };
}

/** The ids of the drawn edges between the same two items, either way. */
function parallelEdgesOf(fold: Fold, { source, target }: VisibleEdge): string[] {
  const degree = (id: string): number => (fold.collapsed.has(id) ? Infinity : fold.graph.edgesOf(id).length);
  const [near, far] = degree(source) < degree(target) ? [source, target] : [target, source];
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

/** A line, or a parabola whose middle is `bow` to the side of it. */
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

/** Around the top right corner. */
function selfLoop({ x, y, width, height }: Box, extra: number): Point[] {
  const right = x + width;
  const size = LOOP_SIZE + extra;
  // Short of the middle of each side, where level edges end.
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
