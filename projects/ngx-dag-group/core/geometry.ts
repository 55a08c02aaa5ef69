/** A point on the canvas, or a step between two, in pixels at zoom 1. `x` grows to the right, and `y` downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A width and a height, in pixels at zoom 1. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, by its top left corner. */
export interface Box extends Point, Size {}

/** The room between a combo's border and its members. */
export interface Padding {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export const EMPTY_BOX: Box = { x: 0, y: 0, width: 0, height: 0 };

export function centerOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Whether two boxes overlap or touch. */
export function intersects(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** Whether a box or a point is inside `outer`. Its border counts as inside. */
export function contains(outer: Box, inner: Point & Partial<Size>): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + (inner.width ?? 0) <= outer.x + outer.width &&
    inner.y + (inner.height ?? 0) <= outer.y + outer.height
  );
}

/** The box grown by `x` on the left and right, and by `y` at the top and bottom. Negative values shrink it. */
export function inflate(box: Box, x: number, y: number = x): Box {
  return { x: box.x - x, y: box.y - y, width: box.width + 2 * x, height: box.height + 2 * y };
}

/** The smallest box around boxes or points; the empty box around none. */
export function boundsOf(parts: Iterable<Point & Partial<Size>>): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, width = 0, height = 0 } of parts) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left > right ? EMPTY_BOX : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The nearest value from `min` to `max`. If they contradict each other, `min` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

export const ORIGIN: Point = { x: 0, y: 0 };

/** A point or a box, moved by `step` × `times`. It is the same object if the step is zero. */
export function shifted(part: Box, step: Point, times?: number): Box;
export function shifted(part: Point, step: Point, times?: number): Point;
export function shifted(part: Point | Box, step: Point, times: number = 1): Point | Box {
  if (!step.x && !step.y) return part;
  const x = part.x + step.x * times;
  const y = part.y + step.y * times;
  // Spelled out, because a spread here is several times slower.
  return 'width' in part ? { x, y, width: part.width, height: part.height } : { x, y };
}

/** The vector from one point to another. */
export function stepBetween(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/** Linear interpolation: `a` for a share of 0, and `b` for 1. */
export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/** The Euclidean distance. */
export function distance(a: Point, b: Point): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** The point in a box that is nearest to another. */
export function nearestIn({ x, y, width, height }: Box, point: Point): Point {
  return { x: clamp(point.x, x, x + width), y: clamp(point.y, y, y + height) };
}

/** A position such as `top-left` or `[x, y]`, as fractions of a box. */
export function fractionsOf(position: string | readonly number[]): Point {
  if (typeof position !== 'string') return { x: position[0], y: position[1] };
  const along = (start: string, end: string): number => {
    if (position.includes(start)) return 0;
    return position.includes(end) ? 1 : 0.5;
  };
  // The sides are matched without their first letters, to find both `top-left` and `leftTop`.
  return { x: along('eft', 'ight'), y: along('op', 'ottom') };
}
