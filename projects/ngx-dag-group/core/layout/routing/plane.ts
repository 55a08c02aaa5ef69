import { boundsOf, intersects, stepBetween, type Box, type Padding, type Point, type Size } from '../../geometry';

/** An index into `HEADINGS`. Odd ones are horizontal. */
export type Heading = number;

/** The unit steps down, right, up and left. */
export const HEADINGS: readonly Point[] = [
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: -1, y: 0 },
];
/** Lengths that differ by less than this are equal. */
export const EPSILON = 1e-3;
/** Further than any drawing reaches. It stands in for infinity, which would give NaN in sums. */
const FAR = 1e12;

export function boxAt({ x, y }: Point, { width, height }: Size): Box {
  return { x, y, width, height };
}

/** The box grown by a padding on each side. */
export function padded({ x, y, width, height }: Box, { top, right, bottom, left }: Padding): Box {
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
}

/** Whether both sides are under `minSize`. A query does not look inside such a combo. */
export function isSmallerThan({ width, height }: Size, minSize: number = 0): boolean {
  return width < minSize && height < minSize;
}

/** Four boxes that cover everything outside this one. */
export function outsideOf({ x, y, width, height }: Box): Box[] {
  const all = { x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR };
  return [
    { ...all, width: FAR + x - EPSILON },
    { ...all, height: FAR + y - EPSILON },
    { ...all, x: x + width + EPSILON },
    { ...all, y: y + height + EPSILON },
  ];
}

/** A separating axis test, on the segment's normal and on the two axes of the box. */
function segmentIntersects(a: Point, b: Point, box: Box): boolean {
  const { x, y } = stepBetween(a, b);
  // Along the normal: the distance of the box's centre from the line, and then the box's half extent. Both are
  // multiplied by twice the segment's length, which saves a division.
  const distance = x * (2 * (box.y - a.y) + box.height) - y * (2 * (box.x - a.x) + box.width);
  return Math.abs(distance) <= Math.abs(x) * box.height + Math.abs(y) * box.width && intersects(boundsOf([a, b]), box);
}

export function polylineIntersects(points: readonly Point[], box: Box): boolean {
  return points.some((point, i) => i > 0 && segmentIntersects(points[i - 1], point, box));
}

/** Whether two points are equal but for rounding. */
export function samePoint(a: Point, b: Point): boolean {
  return manhattanDistance(a, b) < EPSILON;
}

/** Whether two boxes are equal but for rounding. */
export function sameBox(a: Box, b: Box): boolean {
  return samePoint(a, b) && Math.abs(a.width - b.width) + Math.abs(a.height - b.height) < EPSILON;
}

/** The length of the shortest path that runs only horizontally and vertically. */
export function manhattanDistance(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

export function opposite(heading: Heading): Heading {
  return (heading + 2) % 4;
}

/** The heading that is nearest to the direction from one point to another. */
export function headingOf(from: Point, to: Point): Heading {
  const { x, y } = stepBetween(from, to);
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 1 : 3;
  return y > 0 ? 0 : 2;
}

/** The box around each segment of a polyline. That of a horizontal or vertical one has no height or no width. */
export function segmentsOf(points: readonly Point[]): Box[] {
  return points.slice(1).map((point, i) => boundsOf([points[i], point]));
}

/** The point at some fractions of a box. */
export function pointIn(box: Box, { x, y }: Point): Point {
  return { x: box.x + x * box.width, y: box.y + y * box.height };
}
