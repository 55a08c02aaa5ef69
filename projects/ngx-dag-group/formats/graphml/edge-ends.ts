import type { Box, Point } from 'ngx-dag-group/core';
import { centerOf, shifted } from 'ngx-dag-group/internal';
import type { Placement } from '../port-sides';

/** yEd aims an edge at a point of a node, as an offset from its middle. Any offset up to this is the middle. */
const MIDDLE_TOLERANCE = 0.5;

export function isOffCenter(aim: Point): boolean {
  return Math.hypot(aim.x, aim.y) > MIDDLE_TOLERANCE;
}

/** The point of a box that an edge aims at. */
export function aimedAt(box: Box, aim: Point): Point {
  return shifted(centerOf(box), aim);
}

/** Where the line from a point of a box towards the next point of its edge leaves the box. */
export function exitFrom(box: Box, from: Point, towards: Point): Placement {
  const start = fractionsOf(box, from);
  const end = fractionsOf(box, towards);
  const steps = [end[0] - start[0], end[1] - start[1]];
  const shares = steps.map((step, axis) => (step === 0 ? Infinity : ((step > 0 ? 1 : 0) - start[axis]) / step));
  const share = Math.max(0, Math.min(...shares, 1));
  const along = (axis: number): number => Math.min(1, Math.max(0, start[axis] + steps[axis] * share));
  return [along(0), along(1)];
}

function fractionsOf(box: Box, { x, y }: Point): Placement {
  return [(x - box.x) / (box.width || 1), (y - box.y) / (box.height || 1)];
}
