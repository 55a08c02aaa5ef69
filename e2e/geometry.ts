import type { Box, Point } from 'ngx-dag-group/core';

export function plus(point: Point, x: number, y: number): Point {
  return { x: point.x + x, y: point.y + y };
}

export function middle({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function holds(outer: Box, inner: Box): boolean {
  const fits = (start: 'x' | 'y', length: 'width' | 'height') =>
    inner[start] >= outer[start] - 0.5 && inner[start] + inner[length] <= outer[start] + outer[length] + 0.5;
  return fits('x', 'width') && fits('y', 'height');
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** How far something has moved, to a tenth of a pixel. */
export function shift(before: Point, after: Point): number[] {
  return [after.x - before.x, after.y - before.y].map((length) => Math.round(length * 10) / 10 + 0);
}
