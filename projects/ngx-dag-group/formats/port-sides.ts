import type { Direction, Point, Size } from 'ngx-dag-group/core';
import { clamp, type BoxSide } from 'ngx-dag-group/internal';

/** A place on a box, as fractions of its width and height. */
export type Placement = readonly [x: number, y: number];

const FLOW_SIDES: Readonly<Record<Direction, { upstream: BoxSide; downstream: BoxSide }>> = {
  LR: { upstream: 'left', downstream: 'right' },
  RL: { upstream: 'right', downstream: 'left' },
  TB: { upstream: 'top', downstream: 'bottom' },
  BT: { upstream: 'bottom', downstream: 'top' },
};

/** The side for a port that the file does not place: downstream if edges leave by it, else upstream. */
export function sideByUse(direction: Direction, { isOutput }: { isOutput: boolean }): BoxSide {
  return FLOW_SIDES[direction][isOutput ? 'downstream' : 'upstream'];
}

/** The place at `share` of a side's length, from its top or left end. */
function placeOnSide(side: BoxSide, share: number): Placement {
  if (side === 'top' || side === 'bottom') return [share, side === 'top' ? 0 : 1];
  return [side === 'left' ? 0 : 1, share];
}

/** Spreads ports evenly over their sides, in their order. On the left and right they start at the share `from`. */
export function spreadOverSides(sides: readonly BoxSide[], from = 0): Placement[] {
  const totals = { top: 0, right: 0, bottom: 0, left: 0 };
  const placed = { ...totals };
  for (const side of sides) totals[side]++;
  return sides.map((side) => {
    const share = (placed[side]++ + 0.5) / totals[side];
    const start = side === 'left' || side === 'right' ? from : 0;
    return placeOnSide(side, start + (1 - start) * share);
  });
}

/** The place on the border of a box that is nearest to a point, which is measured from its top left corner. */
export function onNearestSide({ x, y }: Point, { width, height }: Size): Placement {
  const gaps: [BoxSide, number][] = [
    ['left', x],
    ['right', width - x],
    ['top', y],
    ['bottom', height - y],
  ];
  const [side] = gaps.reduce((nearest, gap) => (gap[1] < nearest[1] ? gap : nearest));
  const share = side === 'left' || side === 'right' ? y / height : x / width;
  return placeOnSide(side, clamp(share || 0, 0, 1));
}
