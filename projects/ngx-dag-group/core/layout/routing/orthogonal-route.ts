import {
  boundsOf,
  centerOf,
  clamp,
  contains,
  inflate,
  intersects,
  shifted,
  stepBetween,
  type Box,
  type Point,
} from '../../geometry';
import { BEND_COST, headingOf, searchPath, type EndPiece } from './path-search';
import { manhattanDistance, EPSILON, HEADINGS } from './plane';
import { ARROWHEAD_ROOM, cornersOf, gapBetween } from './stretch-route';

/** The straight run out of the source, and into the target, where the arrowhead is. */
const STUBS = [6, 12];
const SHORTEST_RUNS = [4, ARROWHEAD_ROOM];
const CLEARANCE = 2;
const NEW_PORT_COST = 50;
/** How much more roundabout than before a route may get until a new one is sought. */
const TOLERATED_EXCESS = 80;
const LONG_ROW = 6;
const MAX_NEW_OBSTACLES = 4;

/** What an orthogonal route has to respect. */
interface RouteConstraints {
  readonly from: Box;
  readonly to: Box;
  /** For each end, whether it is a combo around the other. */
  readonly inward: readonly boolean[];
  /** How far to keep from obstacles. */
  readonly margin: number;
  /** How many searches a new route may take. */
  readonly rounds: number;
  /** The route never leaves this. */
  readonly reach: Box;
  /** The route leaves this only if it must. */
  readonly home?: Box;
  /** Those of the combos that the route runs in. */
  readonly titles: readonly Box[];
  obstaclesIn(area: Box): Box[];
}

function lengthOf(points: readonly Point[]): number {
  return points.reduce((sum, point, i) => sum + (i && manhattanDistance(points[i - 1], point)), 0);
}

function excessOf(points: readonly Point[]): number {
  return lengthOf(points) - manhattanDistance(points[0], points.at(-1)!);
}

function segmentsOf(points: readonly Point[]): Box[] {
  return points.slice(1).map((point, i) => boundsOf([points[i], point]));
}

/** The line as seen from each of its ends. */
function bothWays(points: readonly Point[]): Point[][] {
  return [[...points], [...points].reverse()];
}

/**
 * Makes a stretched route sound, changing as little as it can: nothing, else the broken part, else all of it. If no
 * clear way is found soon, the route runs through a box.
 */
export function repairRoute(
  stretched: readonly Point[],
  old: readonly Point[],
  constraints: RouteConstraints,
): readonly Point[] {
  const { from, to, inward, home } = constraints;
  const blocks = [from, to].filter((_, end) => !inward[end]).concat(constraints.titles);
  const ways = bothWays(stretched);
  const oldWays = bothWays(cornersOf(old));
  const broken = segmentsOf(stretched).map(
    (segment) =>
      (home && !contains(inflate(home, EPSILON), segment)) ||
      blocks.some((box) => intersects(inflate(box, -1), segment)) ||
      constraints.obstaclesIn(inflate(segment, CLEARANCE)).length > 0,
  );
  ways.forEach(([port, next], end) => {
    const [oldPort, oldNext] = oldWays[end];
    const run = Math.min(SHORTEST_RUNS[end], manhattanDistance(oldPort, oldNext)) - EPSILON;
    broken[end && broken.length - 1] ||=
      headingOf(port, next) !== headingOf(oldPort, oldNext) || manhattanDistance(port, next) < run;
  });
  const isDirect = (points: readonly Point[]): boolean => excessOf(points) <= excessOf(old) + TOLERATED_EXCESS;
  const isSound = !broken.includes(true);
  if (isSound && isDirect(stretched)) return stretched;

  const ports = ways.map(([port], end) => portsOf(constraints, end, port, headingOf(oldWays[end][0], oldWays[end][1])));
  const kept = [broken.indexOf(true), broken.reverse().indexOf(true)];
  const leads = ways.map((way, end) => (kept[end] > 2 ? [{ points: way.slice(0, kept[end]), cost: 0 }] : ports[end]));
  let best = { points: stretched, clear: isSound, found: isSound };
  for (const [starts, goals] of Math.max(...kept) > 2 ? [leads, ports] : [ports]) {
    const tried = explore(starts, goals, blocks, stretched, constraints);
    if (tried && (!best.found || costOf(tried) < costOf(best))) best = { ...tried, found: true };
    if (best.clear && isDirect(best.points)) break;
  }
  return best.points;
}

function costOf({ points, clear }: { points: readonly Point[]; clear: boolean }): number {
  return lengthOf(points) + BEND_COST * points.length + (clear ? 0 : 1e9);
}

/** The ways to leave one end: at its old port, or at a price on another side. */
function portsOf({ from, to, inward }: RouteConstraints, end: number, port: Point, oldHeading: number): EndPiece[] {
  const [box, other] = end ? [to, from] : [from, to];
  const middle = centerOf(box);
  // As far from the middle of each side as the old port was, which keeps parallel edges apart.
  const offCenter = stepBetween(middle, port)[oldHeading % 2 ? 'y' : 'x'];
  const aim = inward[end] ? centerOf(other) : shifted(middle, { x: offCenter, y: offCenter });
  const sign = inward[end] ? -1 : 1;
  const lead = (point: Point, way: Point, cost: number): EndPiece => ({
    points: [point, shifted(point, way, STUBS[end])],
    cost,
  });
  const on = (axis: 'x' | 'y', size: number, way: Point): number =>
    middle[axis] + (way[axis] ? (sign * way[axis] * size) / 2 : clamp(aim[axis] - middle[axis], -size / 3, size / 3));
  return [
    lead(port, HEADINGS[oldHeading], 0),
    ...HEADINGS.map((way) => lead({ x: on('x', box.width, way), y: on('y', box.height, way) }, way, NEW_PORT_COST)),
  ];
}

/** Searches among the obstacles that earlier tries ran into, so the work follows what is in the way, not what is near. */
function explore(
  starts: EndPiece[],
  goals: EndPiece[],
  blocks: readonly Box[],
  guide: readonly Point[],
  constraints: RouteConstraints,
): { points: Point[]; clear: boolean } | undefined {
  const known = [...blocks];
  const favourites = [...guide, gapBetween(constraints.from, constraints.to)];
  let points: Point[] | undefined;
  for (let round = 0; round < constraints.rounds; round++) {
    const walls = known.map((box) => inflate(box, CLEARANCE + 1));
    const path = searchPath(starts, goals, {
      ...constraints,
      walls,
      favourites,
      margin: constraints.margin - CLEARANCE - 1,
    });
    if (!path) break;
    points = cornersOf(path);
    const hit = segmentsOf(points).flatMap((segment) => {
      const row = constraints.obstaclesIn(inflate(segment, CLEARANCE));
      // A long row of boxes counts as one, unless that would wall in an end.
      const wall = boundsOf(row);
      const encloses = [constraints.from, constraints.to].some((end) => intersects(wall, end));
      return row.length > LONG_ROW && !encloses ? [wall] : row;
    });
    if (!hit.length) return { points, clear: true };
    const count = known.length;
    for (const box of hit) {
      if (known.length < count + MAX_NEW_OBSTACLES && !known.some((other) => contains(other, box))) known.push(box);
    }
    if (known.length === count) break;
  }
  return points && { points, clear: false };
}
