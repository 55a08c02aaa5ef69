import type { Point } from 'ngx-dag-group/core';
import type { JudgedRoute } from './judge';

/** Lines closer than this count as one. */
const TOLERANCE = 0.01;

/** A step shorter than this looks like a mistake. */
const MIN_STEP = 8;

export interface Stretch<R> {
  readonly route: R;
  readonly from: Point;
  readonly to: Point;
}

export function stretchesOf<R extends JudgedRoute>(route: R): Stretch<R>[] {
  return route.points.slice(1).map((to, i) => ({ route, from: route.points[i], to }));
}

/** How many pairs of horizontal or vertical segments lie on each other, though their edges have no end in common. */
export function strangersOnOneLine(routes: readonly JudgedRoute[]): number {
  const stretches = routes.flatMap(stretchesOf);
  let count = 0;
  for (const [along, across] of [
    ['x', 'y'],
    ['y', 'x'],
  ] as const) {
    const lines = stretches
      .filter(({ from, to }) => from[across] === to[across])
      .map(({ route, from, to }) => ({
        ends: [route.source, route.target],
        at: Math.round(from[across] / TOLERANCE),
        start: Math.min(from[along], to[along]),
        end: Math.max(from[along], to[along]),
      }))
      .sort((a, b) => a.at - b.at || a.start - b.start);
    lines.forEach(({ ends, at, end }, i) => {
      for (let k = i + 1; k < lines.length && lines[k].at === at && lines[k].start < end - TOLERANCE; k++) {
        if (!ends.includes(lines[k].ends[0]) && !ends.includes(lines[k].ends[1])) count++;
      }
    });
  }
  return count;
}

/** How many jogs there are: steps of under 8 px, after which a line goes on as before. A shared one counts once. */
export function jogsIn(routes: readonly JudgedRoute[]): number {
  const jogs = new Set<string>();
  for (const { points } of routes) {
    for (let i = 3; i < points.length; i++) {
      const [before, from, to, after] = points.slice(i - 3, i + 1);
      const goesOn = (from.x - before.x) * (after.x - to.x) + (from.y - before.y) * (after.y - to.y) > 0;
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      if (goesOn && length < MIN_STEP - TOLERANCE) jogs.add(JSON.stringify([from, to]));
    }
  }
  return jogs.size;
}
