import { clamp, intersects, ORIGIN, type Box, type Point, type Size } from '../geometry';

/** The room that a floating box keeps to the view's border. */
const MARGIN = 4;

/**
 * The top left corner for a box that floats `gap` above an anchor, or below it if there is no room, and always within
 * the view. None if the anchor is out of view. All is in the view's coordinates.
 */
export function floatBeside(anchor: Box, size: Size, view: Size, gap: number): Point | undefined {
  if (!intersects(anchor, { ...ORIGIN, ...view })) return undefined;
  const left = Math.max(anchor.x, 0);
  const right = Math.min(anchor.x + anchor.width, view.width);
  const above = anchor.y - gap - size.height;
  const below = anchor.y + anchor.height + gap;
  const goesBelow = above < MARGIN && below + size.height <= view.height - MARGIN;
  return {
    x: clamp((left + right - size.width) / 2, MARGIN, view.width - size.width - MARGIN),
    y: goesBelow ? below : Math.max(above, MARGIN),
  };
}
