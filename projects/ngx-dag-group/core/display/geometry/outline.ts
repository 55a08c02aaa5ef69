import { between, fractionsOf, type Point, type Size } from '../../geometry';
import type { ComboDisplay, ItemDisplay } from '../display';
import type { Position } from '../shapes';
import { ellipsePath, polygonPath, rectPath, round, xy } from './paths';

/** The edge of a key shape, from its box's top left corner. */
interface Outline {
  readonly path: string;
  contains(point: Point): boolean;
}

/** A position on a box, in pixels from its top left corner. */
export function pointAt(position: Position, { width, height }: Size): Point {
  const { x, y } = fractionsOf(position);
  return { x: x * width, y: y * height };
}

/** Whether its outline is its box, but for rounded corners. */
export function isRect({ outline, definition }: ItemDisplay): boolean {
  return (outline === 'rect' || outline === 'image') && !definition?.outline;
}

/** Whether it is a combo that shows its members. */
export function isOpen(display: ItemDisplay): boolean {
  return display.kind === 'combo' && !display.collapsed;
}

/** Whether it is a combo that hides its members. */
export function isCollapsed(display: ItemDisplay): display is ComboDisplay & { readonly collapsed: true } {
  return display.kind === 'combo' && display.collapsed;
}

function isRound({ outline }: ItemDisplay): boolean {
  return outline === 'circle' || outline === 'donut';
}

const TRIANGLES = {
  up: [0.5, 0, 1, 1, 0, 1],
  down: [0.5, 1, 0, 0, 1, 0],
  left: [0, 0.5, 1, 0, 1, 1],
  right: [1, 0.5, 0, 1, 0, 0],
};

/** The corners of a built-in polygon as fractions of its box: x, y, x, y and so on. */
function polygonFractions({ outline, keyShape }: ItemDisplay, { width, height }: Size): number[] | undefined {
  switch (outline) {
    case 'polygon':
      return keyShape.points?.flatMap(([x, y]) => [x, y]);
    case 'diamond':
      return [0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5];
    case 'triangle':
      return TRIANGLES[keyShape.pointing ?? 'up'];
    case 'hexagon': {
      const slant = Math.min(0.25, (0.29 * height) / width);
      return [slant, 0, 1 - slant, 0, 1, 0.5, 1 - slant, 1, slant, 1, 0, 0.5];
    }
    case 'star':
      return [
        0.5, 0, 0.655, 0.33, 1, 0.382, 0.75, 0.638, 0.809, 1, 0.5, 0.83, 0.191, 1, 0.25, 0.638, 0, 0.382, 0.345, 0.33,
      ];
    default:
      return undefined;
  }
}

/** The corners of an outline that is a polygon, custom or built in. */
function cornersOf(display: ItemDisplay, size: Size): readonly Point[] | undefined {
  const custom = display.definition?.outline?.(size);
  if (custom) return custom;
  const fractions = polygonFractions(display, size);
  return fractions?.flatMap((x, i) => (i % 2 ? [] : pointAt([x, fractions[i + 1]], size)));
}

/** An item's outline at a size. Drawing, hit testing, sizing and the ends of edges all go by it. */
export function outlineOf(display: ItemDisplay, size: Size): Outline {
  const { width, height } = size;
  const corners = cornersOf(display, size);
  if (corners) return { path: polygonPath(corners), contains: (point) => inPolygon(corners, point) };

  if (display.outline === 'cylinder') return cylinderOutline(size);

  const middle = { x: width / 2, y: height / 2 };
  const maxRadius = Math.min(middle.x, middle.y);
  if (isRound(display) || display.outline === 'ellipse') {
    // An open circular combo's box is square at rest. In mid-animation it is not, and only an ellipse holds the members.
    const isCircle = isRound(display) && !isOpen(display);
    const rx = isCircle ? maxRadius : middle.x;
    const ry = isCircle ? maxRadius : middle.y;
    return {
      path: ellipsePath(middle, rx, ry),
      contains: ({ x, y }) => Math.hypot((x - middle.x) / rx, (y - middle.y) / ry) <= 1,
    };
  }
  const radius = Math.min(display.keyShape.radius ?? 0, maxRadius);
  const beyond = (at: number, half: number): number => Math.max(0, Math.abs(at - half) - half + radius);
  return {
    path: rectPath({ x: 0, y: 0, width, height }, radius),
    contains: ({ x, y }) => Math.hypot(beyond(x, middle.x), beyond(y, middle.y)) <= radius,
  };
}

/** Half the height of the ellipses that end a cylinder, in pixels. */
const CYLINDER_CAP = 6;

/** An upright cylinder. Its path has the near rim of the top too, drawn there and back so that it adds no area. */
function cylinderOutline({ width, height }: Size): Outline {
  const rx = width / 2;
  const ry = Math.min(CYLINDER_CAP, height / 6);
  const arcTo = (x: number, y: number, sweep: number): string =>
    `A${xy({ x: rx, y: ry })} 0 0 ${sweep} ${xy({ x, y })}`;
  const body = `${arcTo(width, ry, 1)}V${round(height - ry)}${arcTo(0, height - ry, 1)}`;
  return {
    path: `M${xy({ x: 0, y: ry })}${arcTo(width, ry, 0)}${arcTo(0, ry, 1)}${body}Z`,
    contains: ({ x, y }) => Math.hypot(x / rx - 1, Math.max(0, ry - y, y - height + ry) / ry) <= 1,
  };
}

/** The even-odd rule: a point is inside if a ray from it crosses an odd number of sides. */
function inPolygon(corners: readonly Point[], { x, y }: Point): boolean {
  let inside = false;
  corners.forEach((a, i) => {
    const b = corners.at(i - 1)!;
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
  });
  return inside;
}

/** Finds by bisection where the line from a point outside an outline to a point inside crosses it. */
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
  if (display.outline === 'cylinder') return { width: content.width + 12, height: content.height + 4 * CYLINDER_CAP };
  const diagonal = Math.hypot(content.width, content.height);
  if (isRound(display) && !display.definition?.outline) return { width: diagonal, height: diagonal };

  let size = content;
  for (let step = 0; step < 60 && !holds(display, size, content); step++) size = scaled(size, 1.04);
  return size;
}

export function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}

/** Whether the outline at `size` encloses a centred box of the size `content`. */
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

/**
 * Where a port or badge goes. A named position such as `top` is moved in to the outline; `[x, y]` fractions are of the
 * box, and are not moved.
 */
export function pointOnOutline(display: ItemDisplay, size: Size, position: Position = 'right'): Point {
  const point = pointAt(position, size);
  if (typeof position !== 'string' || isRect(display)) return point;
  return outlineCrossing(outlineOf(display, size).contains, point, pointAt('center', size));
}
