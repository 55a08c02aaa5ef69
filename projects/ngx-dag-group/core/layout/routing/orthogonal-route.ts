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
import { manhattanDistance, EPSILON, HEADINGS, type Heading } from './plane';
import type { PortEnd } from './port-ends';
import { ARROWHEAD_ROOM, cornersOf, gapBetween } from './stretch-route';

// Throughout this file, a pair holds the source's value and then the target's, and `end` is an index into a pair.

/** The straight run at each end of a new route. The target's is longer, to hold the arrowhead. */
const END_RUNS = [6, 12];
/** The shortest such runs that a stretched route may keep. */
const MIN_END_RUNS = [4, ARROWHEAD_ROOM];
/** A segment that comes this near an obstacle counts as hitting it. */
const CLEARANCE = 2;
/** The cost, in pixels of length, of leaving a box at another port than before. */
const NEW_PORT_COST = 50;
/** The cost of running through a box, which makes any clear route better. */
const BLOCKED_COST = 1e9;
/** By how many pixels a route's detours may grow before a new route is searched for. */
const MAX_ADDED_DETOUR = 80;
/** An end with no more sound segments than this is routed again from its port. */
const MAX_DISCARDED_SEGMENTS = 2;
/** If a segment hits more boxes than this, they count as one wall. */
const MAX_SEPARATE_HITS = 6;
/** How many obstacles one round of searching may add to the next. */
const MAX_NEW_OBSTACLES = 4;

/** What an orthogonal route has to respect. */
interface RouteConstraints {
  /** The source's box. */
  readonly from: Box;
  /** The target's box. */
  readonly to: Box;
  /** For each end, whether it is a combo around the other end, so that the route leaves its border inwards. */
  readonly inward: readonly boolean[];
  /** For each end, whether it is on a fixed port, which it must not leave. */
  readonly fixed?: readonly boolean[];
  /** How far to keep from obstacles. */
  readonly margin: number;
  /** How many searches a new route may take. */
  readonly rounds: number;
  /** The route never leaves this box. */
  readonly reach: Box;
  /** The route leaves this box only if it must. */
  readonly home?: Box;
  /** The titles of the combos that the route runs in. */
  readonly titles: readonly Box[];
  obstaclesIn(area: Box): Box[];
}

interface Candidate {
  readonly points: readonly Point[];
  /** Whether it runs through no box. */
  readonly clear: boolean;
}

function lengthOf(points: readonly Point[]): number {
  return points.reduce((sum, point, i) => (i > 0 ? sum + manhattanDistance(points[i - 1], point) : sum), 0);
}

/** How much longer a route is than the shortest orthogonal one between its ports. */
function detourOf(points: readonly Point[]): number {
  return lengthOf(points) - manhattanDistance(points[0], points.at(-1)!);
}

/** The segments of an orthogonal route, each as a box with no width or no height. */
export function segmentsOf(points: readonly Point[]): Box[] {
  return points.slice(1).map((point, i) => boundsOf([points[i], point]));
}

/** The route from its source, and the route from its target. */
function fromEachEnd(points: readonly Point[]): Point[][] {
  return [[...points], [...points].reverse()];
}

/**
 * Incremental orthogonal routing. It changes as little as it can: nothing, else the broken middle, else all of it.
 *
 * In: a route that was stretched to its moved ends, and the route before that. Out: a route around the obstacles, or
 * through one if no clear way is found in time. Cost: one spatial query for each segment if nothing is broken, and
 * otherwise up to 2 × `rounds` runs of `searchPath`.
 */
export function repairRoute(
  stretched: readonly Point[],
  old: readonly Point[],
  constraints: RouteConstraints,
): readonly Point[] {
  const { from, to, inward, home } = constraints;
  const ownObstacles = [from, to].filter((_, end) => !inward[end]).concat(constraints.titles);
  const fromEnds = fromEachEnd(stretched);
  const oldFromEnds = fromEachEnd(cornersOf(old));
  const broken = segmentsOf(stretched).map(
    (segment) =>
      (home && !contains(inflate(home, EPSILON), segment)) ||
      ownObstacles.some((box) => intersects(inflate(box, -1), segment)) ||
      constraints.obstaclesIn(inflate(segment, CLEARANCE)).length > 0,
  );
  // The segment at an end is also broken if it has turned around or become too short.
  const oldHeadings = oldFromEnds.map(([port, next]) => headingOf(port, next));
  fromEnds.forEach(([port, next], end) => {
    const [oldPort, oldNext] = oldFromEnds[end];
    const minRun = Math.min(MIN_END_RUNS[end], manhattanDistance(oldPort, oldNext)) - EPSILON;
    const segment = end ? broken.length - 1 : 0;
    broken[segment] ||= headingOf(port, next) !== oldHeadings[end] || manhattanDistance(port, next) < minRun;
  });
  const isDirect = (points: readonly Point[]): boolean => detourOf(points) <= detourOf(old) + MAX_ADDED_DETOUR;
  const isSound = !broken.includes(true);
  if (isSound && isDirect(stretched)) return stretched;

  const atPorts = fromEnds.map(([port], end) => piecesAtPorts(constraints, end, port, oldHeadings[end]));
  const soundSegments = [broken.indexOf(true), broken.reverse().indexOf(true)];
  const keptEnds = fromEnds.map((points, end) =>
    soundSegments[end] > MAX_DISCARDED_SEGMENTS
      ? [{ points: points.slice(0, soundSegments[end]), cost: 0 }]
      : atPorts[end],
  );
  const attempts = Math.max(...soundSegments) > MAX_DISCARDED_SEGMENTS ? [keptEnds, atPorts] : [atPorts];
  let best: Candidate | undefined = isSound ? { points: stretched, clear: true } : undefined;
  for (const [starts, goals] of attempts) {
    const found = searchAroundObstacles(starts, goals, ownObstacles, stretched, constraints);
    if (found && (!best || costOf(found) < costOf(best))) best = found;
    if (best?.clear && isDirect(best.points)) break;
  }
  return best?.points ?? stretched;
}

/** A new route between two ends, around the obstacles if a way is found. */
export function routeBetween(ends: readonly PortEnd[], constraints: RouteConstraints): readonly Point[] {
  const [starts, goals] = ends.map(({ border, heading }, end) => piecesAtPorts(constraints, end, border, heading));
  const found = searchAroundObstacles(starts, goals, [constraints.from, constraints.to], [], constraints);
  return found?.points ?? ends.map(({ border }) => border);
}

function costOf({ points, clear }: Candidate): number {
  return lengthOf(points) + BEND_COST * points.length + (clear ? 0 : BLOCKED_COST);
}

/** The ways to leave one end: at its old port for free, or at a new port on any side for `NEW_PORT_COST`. */
function piecesAtPorts(
  { from, to, inward, fixed }: RouteConstraints,
  end: number,
  port: Point,
  oldHeading: Heading,
): EndPiece[] {
  const box = end ? to : from;
  const center = centerOf(box);
  // A new port is as far from the middle of its side as the old one was, which keeps parallel edges apart.
  const offCenter = stepBetween(center, port)[oldHeading % 2 ? 'y' : 'x'];
  const aim = inward[end] ? centerOf(end ? from : to) : shifted(center, { x: offCenter, y: offCenter });
  const sign = inward[end] ? -1 : 1;
  const piece = (point: Point, unit: Point, cost: number): EndPiece => ({
    points: [point, shifted(point, unit, END_RUNS[end])],
    cost,
  });
  const portAt = (axis: 'x' | 'y', size: number, unit: Point): number =>
    center[axis] + (unit[axis] ? (sign * unit[axis] * size) / 2 : clamp(aim[axis] - center[axis], -size / 3, size / 3));
  return [
    piece(port, HEADINGS[oldHeading], 0),
    ...(fixed?.[end] ? [] : HEADINGS).map((unit) =>
      piece({ x: portAt('x', box.width, unit), y: portAt('y', box.height, unit) }, unit, NEW_PORT_COST),
    ),
  ];
}

/**
 * Path search with lazy collision checking. Each round searches among the obstacles that earlier rounds ran into, so
 * the work depends on what is in the way, and not on how much is near. Lines through `guide` are preferred.
 */
function searchAroundObstacles(
  starts: EndPiece[],
  goals: EndPiece[],
  ownObstacles: readonly Box[],
  guide: readonly Point[],
  constraints: RouteConstraints,
): Candidate | undefined {
  const { from, to, rounds, margin } = constraints;
  const known = [...ownObstacles];
  const preferred = [...guide, gapBetween(from, to)];
  let points: Point[] | undefined;
  for (let round = 0; round < rounds; round++) {
    const walls = known.map((box) => inflate(box, CLEARANCE + 1));
    const path = searchPath(starts, goals, { ...constraints, walls, preferred, margin: margin - CLEARANCE - 1 });
    if (!path) break;
    points = cornersOf(path);
    const hit = segmentsOf(points).flatMap((segment) => {
      const row = constraints.obstaclesIn(inflate(segment, CLEARANCE));
      // A long row of boxes counts as one, unless that would wall in an end.
      const wall = boundsOf(row);
      const enclosesEnd = [from, to].some((end) => intersects(wall, end));
      return row.length > MAX_SEPARATE_HITS && !enclosesEnd ? [wall] : row;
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
