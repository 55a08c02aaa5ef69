/** What it costs a route to pass boxes and other lines. Costs are in pixels of length. */

import type { Box } from '../../geometry';
import type { Line } from './route-task';

/** One bend is as bad as a detour this long. */
export const BEND_COST = 24;
const CROSSING_COST = 20;
/** A route that comes this near a box counts as hitting it. */
export const CLEARANCE = 2;
/** How far routes keep from boxes, and from each other, where there is room. */
export const MARGIN = 16;
export const LINE_SPACING = 8;
/** Lines closer than this are drawn as one. */
export const SAME_LINE = 2;

// What a pixel costs inside a box, on the line of an edge with no end in common, and on any other line.
export const BOX_TOLL = 1e4;
export const STRANGER_TOLL = 200;
export const LINE_TOLL = 10;
/** What a pixel costs right beside a box or a line. It falls to nothing at `MARGIN` or `LINE_SPACING`. */
const NEAR_BOX_TOLL = 2;
const NEAR_LINE_TOLL = 1;

export type Axis = 'x' | 'y';
export const ACROSS = { x: 'y', y: 'x' } as const;
export const SIZE = { x: 'width', y: 'height' } as const;

/** A part of an endless horizontal or vertical line, and what each pixel of it costs. */
export type Toll = readonly [from: number, to: number, rate: number];

/** The axis that a segment runs along. */
export function axisOf({ width, height }: Box): Axis {
  return width < height ? 'y' : 'x';
}

/** The tolls on the endless line along `axis` that lies at `level` on the other axis. */
export function tollsOn(axis: Axis, level: number, barriers: readonly (Box | Line)[]): Toll[] {
  const across = ACROSS[axis];
  const tolls: Toll[] = [];
  for (const barrier of barriers) {
    const distance = Math.max(barrier[across] - level, level - barrier[across] - barrier[SIZE[across]]);
    if (distance >= MARGIN) continue;
    let rate = NEAR_BOX_TOLL * (1 - distance / MARGIN);
    if (!('toll' in barrier)) rate = distance < CLEARANCE ? BOX_TOLL : rate;
    else if (axisOf(barrier) !== axis) rate = distance < 0 ? CROSSING_COST / (2 * CLEARANCE) : 0;
    else rate = distance < SAME_LINE ? barrier.toll : NEAR_LINE_TOLL * (1 - distance / LINE_SPACING);
    if (rate > 0) tolls.push([barrier[axis] - CLEARANCE, barrier[axis] + barrier[SIZE[axis]] + CLEARANCE, rate]);
  }
  return tolls;
}

/** The sum of the tolls from `low` to `high`. */
export function tollBetween(tolls: readonly Toll[], low: number, high: number): number {
  let sum = 0;
  for (const toll of tolls) sum += Math.max(0, Math.min(high, toll[1]) - Math.max(low, toll[0])) * toll[2];
  return sum;
}

export function tollFor(segment: Box, barriers: readonly (Box | Line)[]): number {
  const axis = axisOf(segment);
  const tolls = tollsOn(axis, segment[ACROSS[axis]], barriers);
  return tollBetween(tolls, segment[axis], segment[axis] + segment[SIZE[axis]]);
}

/** Whether two segments are parallel, nearer than `distance`, and side by side for a while. */
export function runsBeside(a: Box, b: Box, distance: number): boolean {
  const axis = axisOf(a);
  const size = SIZE[axis];
  return (
    Math.abs(a[ACROSS[axis]] - b[ACROSS[axis]]) < distance &&
    axisOf(b) === axis &&
    Math.min(a[axis] + a[size], b[axis] + b[size]) > Math.max(a[axis], b[axis])
  );
}
