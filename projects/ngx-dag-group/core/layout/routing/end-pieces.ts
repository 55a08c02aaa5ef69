/** The ways in which a route may leave one of its ends. */

import { between, boundsOf, centerOf, clamp, shifted, stepBetween, type Box, type Point } from '../../geometry';
import type { EndPiece } from './path-search';
import { HEADINGS, opposite, type Heading } from './plane';
import type { Line, RouteEnd } from './route-task';
import { ACROSS, LINE_SPACING, MARGIN, SIZE, tollFor } from './tolls';

/** The straight run at the source and at the target. The target's is longer, to hold the arrowhead. */
export const END_RUNS = [6, 12];
/** A shorter run, for where another line or a box is very near, and what it costs to make do with that. */
const SHORT_RUN = 5;
const SHORT_RUN_COST = 1000;
/** What it costs to leave by another side, and to slide one pixel along a side. */
const NEW_SIDE_COST = 50;
const SLIDE_COST = 2;
const MAX_SLIDE = 24;
/** The places along its side that an end tries when other lines are near, in `LINE_SPACING`s from its own. */
const SLIDES = [-0.5, 0.5, -1, 1, -2, 2];
/** Tolls are counted from this share of a run, where it has left its own box behind. */
const CLEAR_SHARE = 0.45;

/** The candidates for the source (`index` 0) or the target, each with the tolls of these barriers in its cost. */
export function piecesAt(ends: readonly RouteEnd[], index: number, barriers: readonly (Box | Line)[]): EndPiece[] {
  const { box, border, heading, freedom, inward } = ends[index];
  const other = ends[1 - index];
  const pieces: EndPiece[] = [];
  const add = (point: Point, way: Heading, cost: number, run: number = END_RUNS[index]): number => {
    const tip = shifted(point, HEADINGS[way], run);
    const toll = tollFor(boundsOf([between(point, tip, CLEAR_SHARE), tip]), barriers);
    return pieces.push({ points: [point, tip], cost: cost + toll });
  };

  // Ends that face each other across a narrow gap share it.
  const axis = heading % 2 ? 'x' : 'y';
  const gap = (other.border[axis] - border[axis]) * HEADINGS[heading][axis];
  const share =
    freedom !== 'any' && other.heading === opposite(heading) && gap > 1 ? gap / (END_RUNS[0] + END_RUNS[1]) : 1;
  const run = END_RUNS[index] * Math.min(1, share);
  // A longer run wins where it fits, so that a line that turns back does not hug its own box.
  const hasRoom = index === 0 && (share === 1 || gap > 2 * MARGIN);
  add(border, heading, hasRoom ? MARGIN : 0, run);
  if (hasRoom) add(border, heading, 0, MARGIN);
  if (freedom === 'fixed') {
    if (index && run > SHORT_RUN) add(border, heading, SHORT_RUN_COST, SHORT_RUN);
    return pieces;
  }

  const center = centerOf(box);
  const across = ACROSS[axis];
  const slides = barriers.some((barrier) => 'toll' in barrier) ? SLIDES.map((count) => count * LINE_SPACING) : [];
  // Level with the other end, the line needs no step.
  for (const slide of [other.border[across] - border[across], ...slides]) {
    const level = border[across] + slide;
    if (Math.abs(slide) > MAX_SLIDE || Math.abs(level - center[across]) > box[SIZE[across]] * 0.4) continue;
    add({ ...border, [across]: level }, heading, SLIDE_COST * Math.abs(slide) + 1, run);
  }
  if (freedom === 'side') return pieces;

  // On another side it is as far from the middle as it was, which keeps parallel edges apart.
  const offCenter = stepBetween(center, border)[across];
  const aim = inward ? centerOf(other.box) : shifted(center, { x: offCenter, y: offCenter });
  HEADINGS.forEach((unit, way) => {
    const [x, y] = (['x', 'y'] as const).map((each) => {
      const size = box[SIZE[each]];
      const toSide = ((inward ? -unit[each] : unit[each]) * size) / 2;
      return center[each] + (toSide || clamp(aim[each] - center[each], -size / 3, size / 3));
    });
    add({ x, y }, way, NEW_SIDE_COST);
  });
  return pieces;
}
