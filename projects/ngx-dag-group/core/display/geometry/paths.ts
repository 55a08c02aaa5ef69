import { between, distance, type Box, type Point } from '../../geometry';
import type { Curve } from '../display';

// SVG path data.

/** Rounds to hundredths of a pixel, which keeps path data short. */
export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** A point as path data writes it. */
export function xy({ x, y }: Point): string {
  return `${round(x)} ${round(y)}`;
}

export function polygonPath(points: readonly Point[]): string {
  return `M${points.map(xy).join('L')}Z`;
}

export function ellipsePath({ x, y }: Point, rx: number, ry: number = rx): string {
  const arc = `A${xy({ x: rx, y: ry })} 0 1 0 `;
  return `M${xy({ x: x - rx, y })}${arc}${xy({ x: x + rx, y })}${arc}${xy({ x: x - rx, y })}Z`;
}

export function rectPath({ x, y, width, height }: Box, radius = 0): string {
  const r = round(Math.min(radius, width / 2, height / 2));
  const across = round(width - 2 * r);
  const down = round(height - 2 * r);
  const arc = (dx: number, dy: number): string => (r ? `a${r} ${r} 0 0 1 ${dx} ${dy}` : '');
  return `M${xy({ x: x + r, y })}h${across}${arc(r, r)}v${down}${arc(-r, r)}h${-across}${arc(-r, -r)}v${-down}${arc(r, -r)}Z`;
}

/** How far before a corner a smooth edge may start to bend, in pixels. */
const MAX_SMOOTH_RADIUS = 36;

/** A line through points, with its corners rounded as `curve` says. `radius` is for the curve `rounded`. */
export function pathThrough(points: readonly Point[], curve: Curve, radius = 0): string {
  let path = `M${xy(points[0])}`;
  for (let i = 1; i < points.length - 1; i++) {
    const corner = points[i];
    const sides = [points[i - 1], points[i + 1]];
    // A bend may use half of a segment that it shares with the next. On an end segment it leaves room for the arrowhead.
    const free = sides.map((side, j) => {
      const length = distance(corner, side);
      const isEndSegment = i === (j ? points.length - 2 : 1);
      return isEndSegment ? Math.max(length / 3, length - 9) : length / 2;
    });
    const [from, to] = sides.map((side, j) => {
      const cut = curve === 'smooth' ? Math.min(MAX_SMOOTH_RADIUS, free[j]) : Math.min(radius, ...free);
      return xy(between(corner, side, cut / (distance(corner, side) || 1)));
    });
    path += curve === 'straight' ? `L${xy(corner)}` : `L${from}Q${xy(corner)} ${to}`;
  }
  return `${path}L${xy(points.at(-1)!)}`;
}

/** The length of a polyline. */
export function lengthOf(points: readonly Point[]): number {
  return points.slice(1).reduce((sum, point, i) => sum + distance(points[i], point), 0);
}

/** The point that is a share of the way along a polyline. */
export function pointAlong(points: readonly Point[], share: number): Point {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  let remaining = share * lengthOf(points);
  for (const [i, length] of lengths.entries()) {
    if (remaining < length) return between(points[i], points[i + 1], remaining / length);
    remaining -= length;
  }
  return points.at(-1)!;
}
