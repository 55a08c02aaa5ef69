/**
 * Coordinate assignment across the flow, by network simplex (Gansner, Koutsofios, North and Vo 1993, "A technique for
 * drawing directed graphs"). A lane is one variable, so a long edge is always straight.
 *
 * - In: a layered graph whose slots have sizes and an order.
 * - Out: the `y` of each slot, from 0, and the graph's `height`.
 * - Cost: up to two solutions by `NetworkSimplex`, with a variable for each slot. A chain needs none.
 */

import type { Steps } from '../../../steps';
import { appendAt, appended, emptyLists, mapList, maxOf, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import {
  compareTerminals,
  isStraight,
  roomAbove,
  roomBelow,
  startsFan,
  type LayeredGraph,
  type Neighbours,
  type Segment,
  type Slot,
  type Terminal,
} from '../layered-graph';
import { byPlace, neighboursAbove } from '../neighbours';
import { NetworkSimplex } from '../network-simplex';
import { alignChains } from './align-chains';
import { removeJogs } from './remove-jogs';

/** The cost of a pixel of slant between two members, and beside a lane: chains are straightened first. */
const MEMBER_COST = 24;
const LANE_COST = 16;
/** Added for a segment that is in no fan, so that `Segment.lean` never bends a chain. */
const CHAIN_COST = 3;
/** The cost of a pixel of the graph's height. It grows with the graph, or a long one would drift to one side. */
const HEIGHT_COST = 4;
/** Enough to outweigh several straight edges, or combos that are entered at the top and left at the bottom form stairs. */
const COMPACT_FACTOR = 25;
/** The solver starts at the least height, which is what a compact graph needs most, so a huge one may stop sooner. */
const COMPACT_WORK = 2_000_000;

/** Sets each slot's y so that segments are as straight and short as the order allows, and the graph's height. */
export function* assignCrossCoordinates(layered: LayeredGraph, budget: WorkBudget): Steps<void> {
  const { slots, segments } = layered;
  if (slots.length > 1) {
    const ordered = sort(slots.slice(), byPlace);
    linkTerminals(layered);
    if (budget.spend(5 * slots.length)) yield budget.share;
    const above = yield* neighboursAbove(ordered, budget);
    const below = emptyLists<Slot>(slots.length);
    const height = stackSlots(ordered, above, below);
    // The start has the least height, so if it is straight too, as a chain is, nothing can be gained.
    if (!segments.every(isStraight)) {
      yield* minimizeSlant(layered, above, below, height, budget);
      if (budget.spend(5 * slots.length)) yield budget.share;
      alignChains(layered, above, below);
      removeJogs(layered, above, below);
    }
  }
  moveToTop(layered);
}

/** Numbers the slots, and gives each terminal its segments. */
function linkTerminals({ slots, segments }: LayeredGraph): void {
  slots.forEach((slot, serial) => (slot.serial = serial));
  for (const segment of segments) {
    const { left, right } = segment;
    left.segments = appended(left.segments, segment);
    right.segments = appended(right.segments, segment);
  }
}

/** Moves the slots so that the highest is at 0, and sets the graph's height. */
function moveToTop(layered: LayeredGraph): void {
  let least = Infinity;
  for (const slot of layered.slots) least = Math.min(least, slot.y - slot.loopHeight);
  for (const slot of layered.slots) slot.y -= least;
  layered.height = maxOf(layered.slots, (slot) => slot.y + slot.height);
}

/**
 * Minimises the weighted difference in height between the ends of the segments, and keeps neighbours apart. A member
 * with a fan often has a range of equally good places, so this solves twice, once favouring the top segment of each fan
 * and once the bottom one. The mean of the two makes fans symmetric.
 */
function* minimizeSlant(
  layered: LayeredGraph,
  above: Neighbours,
  below: Neighbours,
  height: number,
  budget: WorkBudget,
): Steps<void> {
  const { slots, segments, isCompact } = layered;
  const simplex = new NetworkSimplex();
  const variables = mapList(slots, (slot) => simplex.variable(slot.y));
  const top = simplex.variable(0);
  const bottom = simplex.variable(height);
  simplex.atLeast(top, bottom, 0, (HEIGHT_COST + Math.floor(slots.length / 10)) * (isCompact ? COMPACT_FACTOR : 1));
  slots.forEach((slot, serial) => {
    const uppers = above[serial];
    if (uppers.length === 0) simplex.atLeast(top, variables[serial], roomAbove(slot), 0);
    for (let i = 0; i < uppers.length; i++) {
      simplex.atLeast(variables[uppers[i].serial], variables[serial], roomBelow(uppers[i]) + roomAbove(slot), 0);
    }
  });
  slots.forEach((slot, serial) => {
    if (below[serial].length === 0) simplex.atLeast(variables[serial], bottom, roomBelow(slot), 0);
  });
  if (budget.spend(15 * slots.length)) yield budget.share;
  segments.forEach((segment) => {
    if (startsFan(segment, segment.left)) setLean(segment.left, 'right');
    if (startsFan(segment, segment.right)) setLean(segment.right, 'left');
  });
  const arcs = mapList(segments, (segment) => {
    const { left, right } = segment;
    const cost = costOf(segment) + segment.lean;
    return simplex.arc(
      variables[left.slot.serial],
      variables[right.slot.serial],
      left.offset - right.offset,
      cost,
      cost,
    );
  });

  const solved = yield* simplex.solve(budget, isCompact ? COMPACT_WORK : undefined);
  slots.forEach((slot, serial) => (slot.y = variables[serial].value - top.value));
  if (!solved) return;
  for (let i = 0; i < arcs.length; i++) {
    const { lean } = segments[i];
    if (lean !== 0 && budget.spend(simplex.reprice(arcs[i], arcs[i].over - 2 * lean))) yield budget.share;
  }
  yield* simplex.solve(budget);
  slots.forEach((slot, serial) => (slot.y = (slot.y + variables[serial].value - top.value) / 2));
}

function costOf({ left, right, weight }: Segment): number {
  const cost = weight * (left.slot.isMember && right.slot.isMember ? MEMBER_COST : LANE_COST);
  return left.segments.length === 1 && right.segments.length === 1 ? cost + CHAIN_COST : cost;
}

/**
 * The solver's start: each slot midway between its highest and lowest place in the least height, which is returned. It
 * fills in `below` on the way.
 */
function stackSlots(ordered: readonly Slot[], above: Neighbours, below: Slot[][]): number {
  let height = 0;
  for (const slot of ordered) {
    const uppers = above[slot.serial];
    let ceiling = 0;
    for (let i = 0; i < uppers.length; i++) {
      ceiling = Math.max(ceiling, uppers[i].y + roomBelow(uppers[i]));
      appendAt(below, uppers[i].serial, slot);
    }
    slot.y = roomAbove(slot) + ceiling;
    height = Math.max(height, slot.y + roomBelow(slot));
  }
  // By `serial`, the lowest that the room above each slot can start.
  const floors = new Array<number>(ordered.length);
  for (let at = ordered.length - 1; at >= 0; at--) {
    const slot = ordered[at];
    const lowers = below[slot.serial];
    let floor = height;
    for (let i = 0; i < lowers.length; i++) floor = Math.min(floor, floors[lowers[i].serial]);
    const lowest = floor - roomBelow(slot);
    floors[slot.serial] = lowest - roomAbove(slot);
    slot.y = (slot.y + lowest) / 2;
  }
  return height;
}

/** Sets `lean` on the top and the bottom segment of a member's fan. */
function setLean({ segments }: Terminal, far: 'left' | 'right'): void {
  const compare = (a: Segment, b: Segment): number => compareTerminals(a[far], b[far]);
  segments.reduce((a, b) => (compare(b, a) < 0 ? b : a)).lean++;
  segments.reduce((a, b) => (compare(b, a) > 0 ? b : a)).lean--;
}
