import { clamp, type Box, type Point } from '../../geometry';
import { sortNumbers } from '../lists';
import { HEADINGS, headingOf, opposite, type Heading } from './plane';
import { MAX_OVERSHOOT, type Line } from './route-task';
import { ACROSS, BEND_COST, LINE_SPACING, MARGIN, SIZE, tollBetween, tollsOn, type Axis, type Toll } from './tolls';

/** What a pixel costs on a grid line that is not preferred. */
const PLAIN_LINE_COST = 1.05;
/** What a pixel outside the edge's home costs on top of that. */
const OUTSIDE_HOME_COST = 3;
/** A narrower gap has no room for a grid line. */
const MIN_GAP = 4;
/** Among more barriers than this the heuristic is weighted (Pohl 1970): a little worse, and much faster. */
const MAX_EXACT_BARRIERS = 24;
const WEIGHT_PER_BARRIER = 0.02;
const MAX_WEIGHT = 3;

/** One candidate for the fixed part at an end of a route: from the border to where the search starts or stops. */
export interface EndPiece {
  /** At least two, the first on the border of the end's box. */
  readonly points: readonly Point[];
  /** What choosing it adds to the cost of the path. */
  readonly cost: number;
}

interface SearchSpace {
  /** The boxes and lines that have tolls. */
  readonly barriers: readonly (Box | Line)[];
  /** The grid lines through these points, and through the tips of the ends, are a little cheaper. */
  readonly preferred: readonly Point[];
  readonly home?: Box;
}

/** A state of the search: a grid point, and the heading in which the path arrives there. */
interface SearchState {
  readonly column: number;
  readonly row: number;
  readonly heading: Heading;
  /** The cost of the path up to here. */
  readonly cost: number;
  /** `cost`, plus the heuristic for the rest of the path. */
  readonly estimate: number;
  readonly start: EndPiece;
  readonly previous?: SearchState;
}

/** The free end of a piece, and the heading of its last segment. */
function tipOf({ points }: EndPiece): Point & { heading: Heading } {
  const { x, y } = points.at(-1)!;
  return { x, y, heading: headingOf(points.at(-2)!, { x, y }) };
}

/** Where grid lines cross an axis: at the points, and in each gap between barriers, beside them or else midway. */
function levelsOn(axis: Axis, points: readonly Point[], { barriers, home }: SearchSpace): number[] {
  const size = SIZE[axis];
  const sides: [level: number, room: number][] = [[Infinity, 0]];
  for (const barrier of barriers) {
    if (!('toll' in barrier)) sides.push([barrier[axis], MARGIN], [barrier[axis] + barrier[size], MARGIN]);
    else if (barrier[size] < barrier[SIZE[ACROSS[axis]]]) sides.push([barrier[axis], LINE_SPACING]);
  }
  const levels: number[] = [];
  let low = -Infinity;
  let lowRoom = 0;
  for (const [high, room] of sides.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (high - low > lowRoom + room) levels.push(low + lowRoom, high - room);
    else if (high - low >= MIN_GAP) levels.push((low + high) / 2);
    low = high;
    lowRoom = room;
  }
  const reach = home ? home[size] / 2 + MAX_OVERSHOOT : Infinity;
  const middle = home ? home[axis] + home[size] / 2 : 0;
  const inReach = levels.filter((level) => Math.abs(level - middle) < reach);
  return sortNumbers([...new Set(inReach.concat(points.map((point) => point[axis])))]);
}

/**
 * A* (Hart, Nilsson and Raphael 1968) on the grid of lines that run beside the barriers.
 *
 * In: the candidates for each end, and the barriers. Out: the orthogonal path with the least length, bends and tolls,
 * from the border at a start to the border at a goal. Cost: b barriers give O(b²) states, so callers pass few.
 */
export function searchPath(starts: EndPiece[], goals: EndPiece[], space: SearchSpace): Point[] | undefined {
  const { barriers, preferred, home } = space;
  const tips = goals.map(tipOf);
  const points = [...starts.map(tipOf), ...tips, ...preferred];
  const xs = levelsOn('x', points, space);
  const ys = levelsOn('y', points, space);

  const weight = clamp(1 + (barriers.length - MAX_EXACT_BARRIERS) * WEIGHT_PER_BARRIER, 1, MAX_WEIGHT);

  // The tolls of each column and each row, which include its length. Most grid lines are never reached.
  const tolls = { x: [] as Toll[][], y: [] as Toll[][] };
  const tollsAlong = (axis: Axis, level: number): Toll[] => {
    const across = ACROSS[axis];
    let rate = points.some((point) => point[across] === level) ? 1 : PLAIN_LINE_COST;
    if (home && (level < home[across] || level > home[across] + home[SIZE[across]])) rate += OUTSIDE_HOME_COST;
    return [[-Infinity, Infinity, rate], ...tollsOn(axis, level, barriers)];
  };
  const stepCost = (axis: Axis, line: number, from: number, to: number): number => {
    tolls[axis][line] ??= tollsAlong(axis, (axis === 'x' ? ys : xs)[line]);
    return tollBetween(tolls[axis][line], Math.min(from, to), Math.max(from, to));
  };

  // The priority queue: a sorted list with the lowest estimate last, since most new states belong near that end.
  const open: SearchState[] = [];
  const cheapest = new Map<number, number>();
  const keyOf = (column: number, row: number, heading: Heading): number => (column * ys.length + row) * 4 + heading;
  const visit = (column: number, row: number, heading: Heading, cost: number, from: SearchState | EndPiece): void => {
    const key = keyOf(column, row, heading);
    if (cost >= (cheapest.get(key) ?? Infinity)) return;
    cheapest.set(key, cost);
    let rest = Infinity;
    for (let i = 0; i < tips.length; i++) {
      const dx = Math.abs(tips[i].x - xs[column]);
      const dy = Math.abs(tips[i].y - ys[row]);
      const mustTurn = (heading % 2 ? dy : dx) > 0;
      rest = Math.min(rest, weight * (dx + dy) + (mustTurn ? BEND_COST : 0) + goals[i].cost);
    }
    const estimate = cost + rest;
    let index = 0;
    for (let end = open.length; index < end;) {
      const middle = Math.floor((index + end) / 2);
      if (open[middle].estimate >= estimate) index = middle + 1;
      else end = middle;
    }
    const previous = 'start' in from ? from : undefined;
    open.splice(index, 0, {
      column,
      row,
      heading,
      cost,
      estimate,
      start: previous?.start ?? (from as EndPiece),
      previous,
    });
  };
  for (const start of starts) {
    const { x, y, heading } = tipOf(start);
    visit(xs.indexOf(x), ys.indexOf(y), heading, start.cost, start);
  }

  let best: { last: SearchState; goal: EndPiece } | undefined;
  let bestCost = Infinity;
  for (let at = open.pop(); at && at.estimate < bestCost; at = open.pop()) {
    if (at.cost > cheapest.get(keyOf(at.column, at.row, at.heading))!) continue;
    const x = xs[at.column];
    const y = ys[at.row];
    for (let i = 0; i < tips.length; i++) {
      if (tips[i].x !== x || tips[i].y !== y) continue;
      const cost = at.cost + goals[i].cost + turnCost(at.heading, opposite(tips[i].heading));
      if (cost >= bestCost) continue;
      best = { last: at, goal: goals[i] };
      bestCost = cost;
    }
    for (let heading = 0; heading < 4; heading++) {
      const column = at.column + HEADINGS[heading].x;
      const row = at.row + HEADINGS[heading].y;
      if (heading === opposite(at.heading) || !(column in xs && row in ys)) continue;
      const toll = heading % 2 ? stepCost('x', row, x, xs[column]) : stepCost('y', column, y, ys[row]);
      visit(column, row, heading, at.cost + turnCost(at.heading, heading) + toll, at);
    }
  }
  if (!best) return undefined;
  const path = [...best.goal.points];
  for (let at: SearchState | undefined = best.last; at; at = at.previous) {
    path.push({ x: xs[at.column], y: ys[at.row] });
  }
  return best.last.start.points.concat(path.reverse());
}

/** A path never turns back on itself. */
function turnCost(from: Heading, to: Heading): number {
  if (from === to) return 0;
  return from === opposite(to) ? Infinity : BEND_COST;
}
