import { boundsOf, contains, intersects, stepBetween, type Box, type Point } from '../../geometry';
import { HEADINGS, manhattanDistance, samePoint, type Heading } from './plane';

/** Costs are in pixels of length: one bend is as bad as a detour this long. */
export const BEND_COST = 24;
/** The weight of the heuristic. Over 1, it gives up a little length and saves most of the search. */
const HEURISTIC_WEIGHT = 1.2;

// What a pixel costs on each kind of grid line.
const PREFERRED_LINE_COST = 1;
const WALL_LINE_COST = 1.1;
const END_LINE_COST = 1.2;
/** How many times more a pixel costs outside the edge's home. */
const OUTSIDE_HOME_FACTOR = 4;

/** One candidate for the fixed part at an end of a route: from the port to where the search starts or stops. */
export interface EndPiece {
  /** At least two, the first on the border of the end's box. */
  readonly points: readonly Point[];
  /** What choosing it adds to the cost of the path. */
  readonly cost: number;
}

interface SearchSpace {
  /** The boxes that the path must not touch. */
  readonly walls: readonly Box[];
  /** How far from the walls the path runs. */
  readonly margin: number;
  /** The grid lines through these points are a little cheaper. */
  readonly preferred: readonly Point[];
  /** No grid line is drawn beside a wall outside this box. */
  readonly reach: Box;
  /** The path leaves this box only at a high cost. */
  readonly home?: Box;
}

/** A state of the search: a grid point, and the heading in which the path arrives there. */
interface SearchState extends Point {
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

/** The heading that is nearest to the direction from one point to another. */
export function headingOf(from: Point, to: Point): Heading {
  const { x, y } = stepBetween(from, to);
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 1 : 3;
  return y > 0 ? 0 : 2;
}

function opposite(heading: Heading): Heading {
  return (heading + 2) % 4;
}

/** The free end of a piece, and the heading of its last segment. */
function tipOf({ points }: EndPiece): Point & { heading: Heading } {
  return { ...points.at(-1)!, heading: headingOf(points.at(-2)!, points.at(-1)!) };
}

function turnCost(from: Heading, to: Heading): number {
  if (from === to) return 0;
  return from === opposite(to) ? Infinity : BEND_COST;
}

/** The grid lines that cross one axis, as a map from each line's coordinate to the cost of a pixel on it. */
function gridLines(
  axis: 'x' | 'y',
  tips: Point[],
  { walls, margin, preferred, reach }: SearchSpace,
): Map<number, number> {
  const size = axis === 'x' ? 'width' : 'height';
  const costs = new Map<number, number>();
  for (const tip of tips) costs.set(tip[axis], END_LINE_COST);
  for (const wall of walls) {
    for (const line of [wall[axis] - margin, wall[axis] + wall[size] + margin]) {
      if (line > reach[axis] && line < reach[axis] + reach[size]) costs.set(line, WALL_LINE_COST);
    }
  }
  for (const point of preferred) costs.set(point[axis], PREFERRED_LINE_COST);
  return costs;
}

/**
 * Weighted A* (Hart, Nilsson and Raphael 1968; Pohl 1970) on the grid of lines that run beside the walls.
 *
 * In: the candidates for each end, and the walls. Out: a short orthogonal path with few bends, from the port of a start
 * to the port of a goal; none if the walls close every way. Cost: w walls give O(w²) states, and each state that is
 * reached tests every wall, so callers pass few walls.
 */
export function searchPath(starts: EndPiece[], goals: EndPiece[], space: SearchSpace): Point[] | undefined {
  const { walls, home } = space;
  const tips = goals.map(tipOf);
  const allTips = starts.map(tipOf).concat(tips);
  const columnCosts = gridLines('x', allTips, space);
  const rowCosts = gridLines('y', allTips, space);
  const [xs, ys] = [columnCosts, rowCosts].map((costs) => [...costs.keys()].sort((a, b) => a - b));

  // The priority queue: a sorted list with the lowest estimate last, since most new states belong near that end.
  const open: SearchState[] = [];
  const cheapest = new Map<number, number>();
  const visit = (
    column: number,
    row: number,
    heading: Heading,
    cost: number,
    start: EndPiece,
    previous?: SearchState,
  ): void => {
    // The state's index in a table of columns × rows × headings, of which the search fills only a small part.
    const key = (column * ys.length + row) * 4 + heading;
    if (cost >= (cheapest.get(key) ?? Infinity)) return;
    cheapest.set(key, cost);
    const at = { x: xs[column], y: ys[row] };
    const estimate = tips.reduce(
      (min, tip, i) => Math.min(min, cost + HEURISTIC_WEIGHT * manhattanDistance(at, tip) + goals[i].cost),
      1e18,
    );
    const index = open.findLastIndex((other) => other.estimate >= estimate) + 1;
    open.splice(index, 0, { x: at.x, y: at.y, column, row, heading, cost, estimate, start, previous });
  };
  for (const start of starts) {
    const { x, y, heading } = tipOf(start);
    visit(xs.indexOf(x), ys.indexOf(y), heading, start.cost, start);
  }

  let best: { last: SearchState; goal: EndPiece } | undefined;
  let bestCost = Infinity;
  for (let at = open.pop(); at && at.estimate < bestCost; at = open.pop()) {
    for (const [i, tip] of tips.entries()) {
      if (!samePoint(at, tip)) continue;
      const cost = at.cost + goals[i].cost + turnCost(at.heading, opposite(tip.heading));
      if (cost < bestCost) {
        best = { last: at, goal: goals[i] };
        bestCost = cost;
      }
    }
    for (const [heading, unit] of HEADINGS.entries()) {
      const column = at.column + unit.x;
      const row = at.row + unit.y;
      if (heading === opposite(at.heading) || !(column in xs && row in ys)) continue;
      const step = boundsOf([at, { x: xs[column], y: ys[row] }]);
      if (walls.some((wall) => intersects(wall, step))) continue;
      const lineCost = unit.x ? rowCosts.get(at.y)! : columnCosts.get(at.x)!;
      const pixelCost = lineCost * (!home || contains(home, step) ? 1 : OUTSIDE_HOME_FACTOR);
      const cost = at.cost + turnCost(at.heading, heading) + (step.width + step.height) * pixelCost;
      visit(column, row, heading, cost, at.start, at);
    }
  }
  if (!best) return undefined;
  const path = [...best.goal.points];
  for (let at: SearchState | undefined = best.last; at; at = at.previous) path.push({ x: at.x, y: at.y });
  return best.last.start.points.concat(path.reverse());
}
