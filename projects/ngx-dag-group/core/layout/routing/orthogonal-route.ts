/** Finds the orthogonal route of one edge. */

import { boundsOf, contains, inflate, intersects, type Box, type Point } from '../../geometry';
import { piecesAt } from './end-pieces';
import { searchPath, type EndPiece } from './path-search';
import { EPSILON, headingOf, manhattanDistance, sameBox, segmentsOf } from './plane';
import type { Line, RouteTask, Surroundings } from './route-task';
import { ARROWHEAD_ROOM, cornersOf, gapBetween } from './stretch-route';
import { BEND_COST, BOX_TOLL, CLEARANCE, LINE_SPACING, MARGIN, runsBeside, SAME_LINE, tollFor } from './tolls';

/** The shortest straight runs at the source and the target that a stretched route may keep. */
const MIN_END_RUNS = [4, ARROWHEAD_ROOM];
/** By how many pixels a route's detours may grow before a new route is searched for. */
const MAX_ADDED_DETOUR = 80;
/** An end with no more sound segments than this is routed again from its border. */
const MAX_DISCARDED_SEGMENTS = 2;
/** If a segment hits more boxes than this, they count as one wall. */
const MAX_SEPARATE_HITS = 6;
/** How many obstacles one round of searching may add to the next. */
const MAX_NEW_OBSTACLES = 8;
export const MAX_ROUNDS = 24;
const MAX_POLISHED_BARRIERS = 40;

/** What a pixel costs on the border of a combo. */
const BORDER_TOLL = 3;

interface Candidate {
  readonly points: readonly Point[];
  /** Its length, bends and tolls. */
  readonly cost: number;
}

function lengthOf(points: readonly Point[]): number {
  return points.reduce((sum, point, i) => (i > 0 ? sum + manhattanDistance(points[i - 1], point) : sum), 0);
}

/** How much longer a route is than the shortest orthogonal one between its ends. */
function detourOf(points: readonly Point[]): number {
  return lengthOf(points) - manhattanDistance(points[0], points.at(-1)!);
}

/** The route from its source, and the route from its target. */
function fromEachEnd(points: readonly Point[]): Point[][] {
  return [[...points], [...points].reverse()];
}

/** The boxes that a route must not enter, whatever else is near. */
function ownObstaclesOf({ ends, texts = [] }: RouteTask): Box[] {
  return ends.flatMap(({ box, inward }) => (inward ? [] : box)).concat(texts);
}

/** Whether a segment runs so near another line that they read as one. */
export function isTaken(segment: Box, { linesBeside }: Surroundings): boolean {
  return linesBeside(segment).some((line) => runsBeside(segment, line, SAME_LINE));
}

/**
 * A route from border to border, around the obstacles and off the lines, or through one if no way is found in time.
 * With a line to repair it changes as little as it can: nothing, else the broken middle, else all of it.
 *
 * Cost: a look-up for each segment if nothing is broken, and otherwise up to 2 × `rounds` runs of `searchPath`.
 */
export function orthogonalRoute(task: RouteTask, around: Surroundings): readonly Point[] {
  const { ends, repair, home } = task;
  if (!repair) return searchAround(task, around, [])?.points ?? ends.map(({ border }) => border);

  const { stretched, old } = repair;
  const ownObstacles = ownObstaclesOf(task);
  const fromEnds = fromEachEnd(stretched);
  const segments = segmentsOf(stretched);
  const broken = segments.map(
    (segment) =>
      (home && !contains(inflate(home, EPSILON), segment)) ||
      ownObstacles.some((box) => intersects(inflate(box, -1), segment)) ||
      around.obstaclesIn(inflate(segment, CLEARANCE - EPSILON)).length > 0,
  );
  // The segment at an end is also broken if it has turned around or become too short.
  fromEachEnd(cornersOf(old)).forEach(([oldBorder, oldNext], end) => {
    const [border, next] = fromEnds[end];
    const minRun = Math.min(MIN_END_RUNS[end], manhattanDistance(oldBorder, oldNext)) - EPSILON;
    const hasTurned = headingOf(border, next) !== headingOf(oldBorder, oldNext);
    broken[end && broken.length - 1] ||= hasTurned || manhattanDistance(border, next) < minRun;
  });
  const isSound = !broken.includes(true);
  segments.forEach((segment, i) => (broken[i] ||= isTaken(segment, around)));
  const isDirect = (points: readonly Point[]): boolean => detourOf(points) <= detourOf(old) + MAX_ADDED_DETOUR;
  if (!broken.includes(true) && isDirect(stretched)) return stretched;

  const kept = [broken.indexOf(true), broken.reverse().indexOf(true)].map((count, end) =>
    count > MAX_DISCARDED_SEGMENTS ? [{ points: fromEnds[end].slice(0, count), cost: 0 }] : undefined,
  );
  let best = isSound ? rated(stretched, task, around) : undefined;
  for (const attempt of kept.some(Boolean) ? [kept, []] : [[]]) {
    const found = searchAround(task, around, attempt);
    if (found && (!best || found.cost < best.cost)) best = found;
    if (best && isClear(best, around) && isDirect(best.points)) break;
  }
  return best?.points ?? stretched;
}

/** Whether a route runs through no box and on no other line. */
function isClear({ points, cost }: Candidate, around: Surroundings): boolean {
  return cost < BOX_TOLL + lengthOf(points) && !isAnyTaken(points, around);
}

export function isAnyTaken(points: readonly Point[], around: Surroundings): boolean {
  return segmentsOf(points).some((segment) => isTaken(segment, around));
}

/** The sides of the combos that a route runs in, and its own obstacles. */
function ownBarriersOf(task: RouteTask): (Box | Line)[] {
  const borders = (task.combos ?? []).flatMap((box): Line[] => {
    const side = { ...box, toll: BORDER_TOLL };
    return [0, 1].flatMap((far) => [
      { ...side, x: box.x + far * box.width, width: 0 },
      { ...side, y: box.y + far * box.height, height: 0 },
    ]);
  });
  return [...ownObstaclesOf(task), ...borders];
}

function rated(points: readonly Point[], task: RouteTask, around: Surroundings): Candidate {
  // Every route touches its own ends, so those count without their clearance.
  const own = ownObstaclesOf(task).map((box) => inflate(box, -CLEARANCE));
  let cost = lengthOf(points) + BEND_COST * points.length;
  for (const segment of segmentsOf(points)) {
    cost += tollFor(segment, [...own, ...around.obstaclesIn(inflate(segment, MARGIN)), ...around.linesBeside(segment)]);
  }
  return { points, cost };
}

/**
 * Path search with lazy collision checking (Bohlin and Kavraki 2000). Each round searches among the barriers that
 * earlier rounds came near, so the route and the work depend on what is in the way, and on nothing else.
 *
 * @param kept For each end, the piece that it keeps, if any.
 */
function searchAround(
  task: RouteTask,
  around: Surroundings,
  kept: readonly (EndPiece[] | undefined)[],
): Candidate | undefined {
  const { ends, home, rounds = MAX_ROUNDS } = task;
  const guide = task.repair?.stretched ?? [];
  const preferred = [...guide, { ...gapBetween(ends[0].box, ends[1].box), ...task.turn }];
  const barriers = ownBarriersOf(task);

  /** Adds the lines beside a path. Returns whether one of them is new and has a toll for it. */
  const learnLines = (segments: readonly Box[]): boolean => {
    const count = barriers.length;
    for (const line of segments.flatMap(around.linesBeside)) {
      const isKnown = barriers.some((known) => 'toll' in known && known.toll >= line.toll && sameBox(known, line));
      if (!isKnown) barriers.push(line);
    }
    const added = barriers.slice(count);
    return segments.some((segment) => added.some((line) => runsBeside(segment, line, LINE_SPACING - EPSILON)));
  };

  /** Adds some of the obstacles within a distance of a path. Returns whether any is new. */
  const learnObstacles = (segments: readonly Box[], distance: number): boolean => {
    const count = barriers.length;
    for (const segment of segments) {
      const row = around.obstaclesIn(inflate(segment, distance - EPSILON));
      // A long row of boxes counts as one, unless that would wall in an end.
      const wall = boundsOf(row);
      const isWall = row.length > MAX_SEPARATE_HITS && !ends.some(({ box }) => intersects(wall, box));
      for (const box of isWall ? [wall] : row) {
        const isKnown = barriers.some((known) => contains(known, box));
        if (!isKnown && barriers.length < count + MAX_NEW_OBSTACLES) barriers.push(box);
      }
    }
    return barriers.length > count;
  };

  learnLines(segmentsOf(guide));
  let best: Candidate | undefined;
  for (let round = 0; round < rounds; round++) {
    const [starts, goals] = [0, 1].map((end) => kept[end] ?? piecesAt(ends, end, barriers));
    const path = searchPath(starts, goals, { barriers, preferred, home });
    if (!path) break;
    const found = rated(cornersOf(path), task, around);
    const segments = segmentsOf(found.points);
    const hasNewObstacles = learnObstacles(segments, CLEARANCE) || learnObstacles(segments, MARGIN);
    const isFinal = !learnLines(segments) && !hasNewObstacles;
    if (!best || found.cost < best.cost || (isFinal && found.cost < best.cost + BEND_COST)) best = found;
    // In a crowd, the first clear way will do.
    if (isFinal || (barriers.length > MAX_POLISHED_BARRIERS && isClear(found, around))) break;
  }
  return best;
}
