/**
 * The shortest polyline around boxes: A* on their visibility graph (Lozano-Pérez and Wesley 1979). Each round searches
 * among the boxes that earlier rounds ran into, so the work depends on what is in the way, and not on how much is near.
 */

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
import { polylineIntersects, sameBox } from '../routing/plane';

/** A line that has more boxes than this to avoid is given up. */
const MAX_OBSTACLES = 16;
/** What a bend costs, in pixels of length. */
const BEND_COST = 12;
/** How far a line keeps from a box at least. */
const CLEARANCE = 1;

interface Surroundings {
  /** How far to keep from a corner, where there is room. */
  readonly margin: number;
  /** The line bends only inside all of these. */
  readonly limits: readonly Box[];
  obstaclesIn(area: Box): Box[];
}

/** A line from the border of one box to that of another, around the obstacles. None if no way is found. */
export function lineAround(from: Box, to: Box, { margin, limits, obstaclesIn }: Surroundings): Point[] | undefined {
  const known: Box[] = [];
  let bends: Point[] | undefined = [];
  while (bends) {
    const points = lineBetween(from, to, bends);
    const count = known.length;
    for (const segment of points.slice(1).map((point, i) => [points[i], point])) {
      for (const box of obstaclesIn(boundsOf(segment))) {
        if (polylineIntersects(segment, box) && !known.some((other) => sameBox(other, box))) known.push(box);
      }
    }
    if (known.length === count) return points;
    if (known.length > MAX_OBSTACLES) return undefined;

    const walls = known.map((box) => inflate(box, CLEARANCE));
    const isFree = (point: Point): boolean =>
      limits.every((limit) => contains(limit, point)) && ![from, to, ...walls].some((box) => contains(box, point));
    const corners = known.flatMap((box) => {
      const near = cornersOf(inflate(box, 2 * CLEARANCE));
      return cornersOf(inflate(box, margin)).flatMap((corner, i) => [corner, near[i]].find(isFree) ?? []);
    });
    bends = shortestWay(centerOf(from), centerOf(to), corners, walls);
  }
  return undefined;
}

/** The line between the middles of two boxes through some bends, from border to border. */
export function lineBetween(from: Box, to: Box, bends: readonly Point[] = []): Point[] {
  return [exitOf(from, bends[0] ?? centerOf(to)), ...bends, exitOf(to, bends.at(-1) ?? centerOf(from))];
}

/** Where the ray from a box's middle towards a point leaves the box. */
function exitOf(box: Box, towards: Point): Point {
  const step = stepBetween(centerOf(box), towards);
  const shareOf = (length: number, part: number): number => (part ? length / 2 / Math.abs(part) : 1);
  return shifted(centerOf(box), step, Math.min(shareOf(box.width, step.x), shareOf(box.height, step.y)));
}

function cornersOf({ x, y, width, height }: Box): Point[] {
  return [x, x + width].flatMap((left) => [y, y + height].map((top) => ({ x: left, y: top })));
}

/** The corners at which the shortest way from `start` to `goal` bends. */
function shortestWay(start: Point, goal: Point, corners: readonly Point[], walls: readonly Box[]): Point[] | undefined {
  const stops = [start, ...corners, goal].map((point) => ({
    point,
    cost: point === start ? 0 : Infinity,
    rest: distance(point, goal),
    way: [] as Point[],
  }));
  const open = new Set(stops);
  for (;;) {
    const best = [...open].reduce((a, b) => (b.cost + b.rest < a.cost + a.rest ? b : a));
    if (best.cost === Infinity) return undefined;
    if (best.point === goal) return best.way.slice(1);
    open.delete(best);
    for (const next of open) {
      const cost = best.cost + distance(best.point, next.point) + BEND_COST;
      const segment = [best.point, next.point];
      if (cost >= next.cost || walls.some((wall) => polylineIntersects(segment, wall))) continue;
      next.cost = cost;
      next.way = [...best.way, best.point];
    }
  }
}
