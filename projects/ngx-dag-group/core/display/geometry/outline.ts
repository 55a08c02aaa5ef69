import { between, type Point, type Size } from '../../geometry';
import type { ItemDisplay } from '../display';
import { ellipsePath, polygonPath, rectPath } from './paths';
import type { Position } from '../shapes';

/** The edge of a key shape, from its box's top left corner. */
interface Outline {
  readonly path: string;
  contains(point: Point): boolean;
}

/** A position as fractions of a box. */
export function fractionsOf(position: Position | string): Point {
  if (typeof position !== 'string') return { x: position[0], y: position[1] };
  const along = (low: string, high: string): number => (position.includes(low) ? 0 : position.includes(high) ? 1 : 0.5);
  // Without their first letters, which may be capitals.
  return { x: along('eft', 'ight'), y: along('op', 'ottom') };
}

export function pointAt(position: Position, { width, height }: Size): Point {
  const { x, y } = fractionsOf(position);
  return { x: x * width, y: y * height };
}

export function isRect({ outline, definition }: ItemDisplay): boolean {
  return (outline === 'rect' || outline === 'image') && !definition?.outline;
}

export function isOpen(display: ItemDisplay): boolean {
  return display.kind === 'combo' && !display.collapsed;
}

function isRound({ outline }: ItemDisplay): boolean {
  return outline === 'circle' || outline === 'donut';
}

function cornersOf({ outline, definition }: ItemDisplay, size: Size): readonly Point[] | undefined {
  const custom = definition?.outline?.(size);
  if (custom) return custom;
  const slant = Math.min(0.25, (0.29 * size.height) / size.width);
  // prettier-ignore
  const fractions =
    outline === 'diamond' ? [0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5] :
    outline === 'triangle' ? [0.5, 0, 1, 1, 0, 1] :
    outline === 'hexagon' ? [slant, 0, 1 - slant, 0, 1, 0.5, 1 - slant, 1, slant, 1, 0, 0.5] :
    outline === 'star' ? [0.5, 0, 0.655, 0.33, 1, 0.382, 0.75, 0.638, 0.809, 1, 0.5, 0.83, 0.191, 1, 0.25, 0.638, 0, 0.382, 0.345, 0.33] :
    undefined;
  return fractions?.flatMap((x, i) => (i % 2 ? [] : pointAt([x, fractions[i + 1]], size)));
}

export function outlineOf(display: ItemDisplay, size: Size): Outline {
  const { width, height } = size;
  const corners = cornersOf(display, size);
  if (corners) return { path: polygonPath(corners), contains: (point) => inPolygon(corners, point) };

  const middle = { x: width / 2, y: height / 2 };
  const least = Math.min(middle.x, middle.y);
  if (isRound(display) || display.outline === 'ellipse') {
    // An open combo's box is square but for the frames of an animation, in which it must still hold its members.
    const [rx, ry] = isRound(display) && !isOpen(display) ? [least, least] : [middle.x, middle.y];
    return {
      path: ellipsePath(middle, rx, ry),
      contains: ({ x, y }) => Math.hypot((x - middle.x) / rx, (y - middle.y) / ry) <= 1,
    };
  }
  const radius = Math.min(display.keyShape.radius ?? 0, least);
  const beyond = (at: number, half: number): number => Math.max(0, Math.abs(at - half) - half + radius);
  return {
    path: rectPath({ x: 0, y: 0, width, height }, radius),
    contains: ({ x, y }) => Math.hypot(beyond(x, middle.x), beyond(y, middle.y)) <= radius,
  };
}

function inPolygon(corners: readonly Point[], { x, y }: Point): boolean {
  let inside = false;
  corners.forEach((a, i) => {
    const b = corners.at(i - 1)!;
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
  });
  return inside;
}

/** Where the outline lies between a point outside it and a point inside. */
export function outlineCrossing(contains: Outline['contains'], outside: Point, inside: Point): Point {
  for (let step = 0; step < 20; step++) {
    const middle = between(outside, inside, 0.5);
    if (contains(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The size at which the outline holds content of this size in its middle. */
export function fitAround(display: ItemDisplay, content: Size): Size {
  const custom = display.definition?.fit?.(content);
  if (custom) return { width: Math.max(custom.width, content.width), height: Math.max(custom.height, content.height) };
  if (isRect(display)) return content;
  const diagonal = Math.hypot(content.width, content.height);
  if (isRound(display) && !display.definition?.outline) return { width: diagonal, height: diagonal };

  let size = content;
  for (let step = 0; step < 60 && !holds(display, size, content); step++) size = scaled(size, 1.04);
  return size;
}

export function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}

function holds(display: ItemDisplay, size: Size, content: Size): boolean {
  const { contains } = outlineOf(display, size);
  const dx = content.width / 2;
  const dy = content.height / 2;
  const x = size.width / 2;
  const y = size.height / 2;
  return (
    [-1, 1].every((across) => [-1, 1].every((down) => contains({ x: x + across * dx, y: y + down * dy }))) &&
    // A corner that points inwards can cut the content while all four of its corners are inside.
    !cornersOf(display, size)?.some((corner) => Math.abs(corner.x - x) < dx && Math.abs(corner.y - y) < dy)
  );
}

/** A named position is on the outline, and fractions are of the box. */
export function pointOnOutline(display: ItemDisplay, size: Size, position: Position = 'right'): Point {
  const point = pointAt(position, size);
  if (typeof position !== 'string' || isRect(display)) return point;
  return outlineCrossing(outlineOf(display, size).contains, point, pointAt('center', size));
}
