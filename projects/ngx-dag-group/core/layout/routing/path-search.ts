import { boundsOf, contains, intersects, stepBetween, type Box, type Point } from '../../geometry';
import { manhattanDistance, samePoint, HEADINGS } from './plane';

export const BEND_COST = 24;
/** Overrating the way ahead gives up a little length, and saves most of the search. */
const GREED = 1.2;

/** The fixed part at one end of a route, from the border to where the search takes over. */
export interface EndPiece {
  readonly points: readonly Point[];
  readonly cost: number;
}

interface SearchSpace {
  readonly walls: readonly Box[];
  /** How far from the walls the path runs. */
  readonly margin: number;
  /** The lines through these points are a little cheaper. */
  readonly favourites: readonly Point[];
  readonly reach: Box;
  /** Outside of this, the way is dear. */
  readonly home?: Box;
}

interface Visit extends Point {
  readonly column: number;
  readonly row: number;
  readonly heading: number;
  readonly cost: number;
  /** The cost, and a guess at what is still to come. */
  readonly estimate: number;
  readonly start: EndPiece;
  readonly previous?: Visit;
}

/** The index in `WAYS` of the way from one point to another. */
export function headingOf(from: Point, to: Point): number {
  const { x, y } = stepBetween(from, to);
  return Math.abs(x) > Math.abs(y) ? (x > 0 ? 1 : 3) : y > 0 ? 0 : 2;
}

function tipOf({ points }: EndPiece): Point & { heading: number } {
  return { ...points.at(-1)!, heading: headingOf(points.at(-2)!, points.at(-1)!) };
}

function turnCost(from: number, to: number): number {
  return from === to ? 0 : (from + to) % 2 ? BEND_COST : Infinity;
}

/** The cheapest orthogonal path from a start to a goal: A* on the lines that run beside the walls. */
export function searchPath(starts: EndPiece[], goals: EndPiece[], space: SearchSpace): Point[] | undefined {
  const { walls, margin, favourites, reach, home } = space;
  const tips = goals.map(tipOf);
  const [xTolls, yTolls] = (['x', 'y'] as const).map((axis) => {
    const size = axis === 'x' ? 'width' : 'height';
    const tolls = new Map<number, number>();
    for (const tip of starts.map(tipOf).concat(tips)) tolls.set(tip[axis], 1.2);
    for (const wall of walls) {
      for (const at of [wall[axis] - margin, wall[axis] + wall[size] + margin]) {
        if (at > reach[axis] && at < reach[axis] + reach[size]) tolls.set(at, 1.1);
      }
    }
    for (const point of favourites) tolls.set(point[axis], 1);
    return tolls;
  });
  const [xs, ys] = [xTolls, yTolls].map((tolls) => [...tolls.keys()].sort((a, b) => a - b));

  // Sorted with the most promising last. A new visit mostly belongs near that end.
  const open: Visit[] = [];
  const cheapest = new Map<number, number>();
  const visit = (
    column: number,
    row: number,
    heading: number,
    cost: number,
    start: EndPiece,
    previous?: Visit,
  ): void => {
    const key = (column * ys.length + row) * 4 + heading;
    if (cost >= (cheapest.get(key) ?? Infinity)) return;
    cheapest.set(key, cost);
    const at = { x: xs[column], y: ys[row] };
    const estimate = tips.reduce(
      (least, tip, i) => Math.min(least, cost + GREED * manhattanDistance(at, tip) + goals[i].cost),
      1e18,
    );
    const place = open.findLastIndex((other) => other.estimate >= estimate) + 1;
    open.splice(place, 0, { x: at.x, y: at.y, column, row, heading, cost, estimate, start, previous });
  };
  for (const start of starts) {
    const { x, y, heading } = tipOf(start);
    visit(xs.indexOf(x), ys.indexOf(y), heading, start.cost, start);
  }

  let best: { last: Visit; goal: EndPiece } | undefined;
  let bestCost = Infinity;
  for (let at = open.pop(); at && at.estimate < bestCost; at = open.pop()) {
    for (const [i, tip] of tips.entries()) {
      const cost = samePoint(at, tip) ? at.cost + goals[i].cost + turnCost(at.heading, tip.heading ^ 2) : Infinity;
      if (cost < bestCost) {
        best = { last: at, goal: goals[i] };
        bestCost = cost;
      }
    }
    for (const [heading, way] of HEADINGS.entries()) {
      const column = at.column + way.x;
      const row = at.row + way.y;
      if (heading === (at.heading ^ 2) || !(column in xs && row in ys)) continue;
      const step = boundsOf([at, { x: xs[column], y: ys[row] }]);
      if (walls.some((wall) => intersects(wall, step))) continue;
      const toll = (way.x ? yTolls.get(at.y)! : xTolls.get(at.x)!) * (!home || contains(home, step) ? 1 : 4);
      const cost = at.cost + turnCost(at.heading, heading) + (step.width + step.height) * toll;
      visit(column, row, heading, cost, at.start, at);
    }
  }
  if (!best) return undefined;
  const path = [...best.goal.points];
  for (let at: Visit | undefined = best.last; at; at = at.previous) path.push({ x: at.x, y: at.y });
  return best.last.start.points.concat(path.reverse());
}
