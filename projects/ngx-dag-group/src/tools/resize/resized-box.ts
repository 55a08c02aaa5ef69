import type { Box, Point, Size } from 'ngx-dag-group/core';

/** Which sides move: along each axis -1 for the left or top one, 1 for the right or bottom one, and 0 for neither. */
export type Sides = Point;

/** What a resized box must keep to. */
export interface ResizeLimits {
  readonly least: Size;
  /** A box that no side may cross, such as a combo's members with their padding. */
  readonly holds?: Box;
  /** Whether it keeps its width over its height, as a circle does. */
  readonly keepsRatio?: boolean;
  /** Whether opposite sides move alike, so that its middle stays. */
  readonly isCentered?: boolean;
  /** The sides that move go to multiples of this. */
  readonly gridSize?: number;
}

const AXES = [
  ['x', 'width'],
  ['y', 'height'],
] as const;

/** A box after some of its sides have moved by a step. Lengths that change become whole pixels, unless a limit stops them. */
export function resizedBox(from: Box, sides: Sides, step: Point, limits: ResizeLimits): Box {
  const { least, holds, keepsRatio, isCentered, gridSize } = limits;
  const box = { ...from };
  for (const [axis, length] of AXES) {
    const sign = sides[axis];
    if (!sign || !step[axis]) continue;
    const [fixed, side] = sign > 0 ? [from[axis], from[axis] + from[length]] : [from[axis] + from[length], from[axis]];
    const wanted = gridSize ? Math.round((side + step[axis]) / gridSize) * gridSize : side + step[axis];
    const grown = from[length] + sign * (wanted - side) * (isCentered ? 2 : 1);
    const toHold = holds ? sign * (holds[axis] + (sign > 0 ? holds[length] : 0) - fixed) : 0;
    box[length] = Math.max(gridSize ? grown : Math.round(grown), toHold, Math.min(least[length], from[length]));
  }
  if (keepsRatio) {
    const x = box.width / from.width;
    const y = box.height / from.height;
    const scale = Math.abs(x - 1) > Math.abs(y - 1) ? x : y;
    box.width = from.width * scale;
    box.height = from.height * scale;
  }
  for (const [axis, length] of AXES) {
    const share = isCentered ? 0.5 : Number(sides[axis] < 0);
    box[axis] -= share * (box[length] - from[length]);
  }
  return box;
}
