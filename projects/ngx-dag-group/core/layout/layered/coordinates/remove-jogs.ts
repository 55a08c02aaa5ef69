/**
 * Jog removal. A jog is a step of a few pixels in an edge, which looks like a mistake. Coordinate assignment leaves
 * them, as it weighs a step by its length and so hardly minds a short one.
 *
 * - In: a layered graph whose slots have their `y`, and the neighbours above and below each slot.
 * - Out: new `y`s and terminal offsets, in the same order. No straight segment gets a bend.
 * - Cost: linear, plus a bounded search for each jog.
 */

import { appendAt, emptyLists } from '../../lists';
import { EPSILON } from '../../scope/scope-layout';
import {
  isStraight,
  roomBetween,
  type LayeredGraph,
  type Neighbours,
  type Segment,
  type Terminal,
} from '../layered-graph';

/** A step smaller than this is a jog. */
const MIN_STEP = 8;
/** How many slots may move to remove one. */
const MAX_MOVED = 200;

function isJog(step: number): boolean {
  return Math.abs(step) > EPSILON && Math.abs(step) < MIN_STEP;
}

function stepOf({ left, right }: Segment): number {
  return right.y - left.y;
}

/** Straightens each jog by moving the slot at one of its ends, or else by sliding a terminal. */
export function removeJogs({ slots, segments }: LayeredGraph, above: Neighbours, below: Neighbours): void {
  const jogs = segments.filter((segment) => isJog(stepOf(segment)));
  if (jogs.length === 0) return;
  const segmentsAt = emptyLists<Segment>(slots.length);
  for (const segment of segments) {
    for (const { slot } of [segment.left, segment.right]) appendAt(segmentsAt, slot.serial, segment);
  }

  /** Moves an end with all that it pushes, or that would get a bend or a jog, unless the `fixed` end is among those. */
  const shift = (end: Terminal, by: number, fixed: Terminal): boolean => {
    const moved = new Set([end.slot]);
    for (const slot of moved) {
      if (slot === fixed.slot || moved.size > MAX_MOVED) return false;
      for (const other of (by > 0 ? below : above)[slot.serial]) {
        const room = by > 0 ? roomBetween(slot, other) : roomBetween(other, slot);
        if (room < Math.abs(by) - EPSILON) moved.add(other);
      }
      for (const segment of segmentsAt[slot.serial]) {
        const { left, right } = segment;
        const step = stepOf(segment);
        const getsJog = !isJog(step) && isJog(left.slot === slot ? step - by : step + by);
        if (!getsJog) continue;
        // A shelf may have hundreds of segments, so this gives up as soon as it can.
        if (moved.add(left.slot).add(right.slot).has(fixed.slot)) return false;
      }
    }
    for (const slot of moved) slot.y += by;
    return true;
  };

  for (const jog of jogs) {
    const { left, right } = jog;
    const step = stepOf(jog);
    if (!isJog(step) || shift(left, step, right) || shift(right, -step, left)) continue;
    if (!slide(left, step)) slide(right, -step);
  }
}

/** Slides a terminal along its side, if it is the only one there and has no straight segment. */
function slide(terminal: Terminal, by: number): boolean {
  const slides = terminal.isLoose && Math.abs(by) <= terminal.slot.height / 4 && !terminal.segments.some(isStraight);
  if (slides) terminal.offset += by;
  return slides;
}
