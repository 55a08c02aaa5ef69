/**
 * Coordinate assignment across the flow, by network simplex (Gansner, Koutsofios, North and Vo 1993, "A technique for
 * drawing directed graphs"). A lane is one variable, so a long edge is always straight.
 *
 * - In: a layered graph whose slots have sizes and an order.
 * - Out: the `y` of each slot, from 0, and the graph's `height`.
 * - Cost: up to two solutions by `NetworkSimplex`, with a variable for each slot.
 */

import type { Steps } from '../../../steps';
import { appendAt, appended, emptyLists, mapList, maxOf, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import {
  compareTerminals,
  isStraight,
  roomAbove,
  roomBelow,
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
    slots.forEach((slot, serial) => (slot.serial = serial));
    for (const segment of segments) {
      const { left, right } = segment;
      left.segments = appended(left.segments, segment);
      right.segments = appended(right.segments, segment);
    }
    if (budget.spend(5 * slots.length)) yield budget.share;
    const above = yield* neighboursAbove(slots, budget);
    yield* minimizeSlant(layered, above, budget);
    if (budget.spend(5 * slots.length)) yield budget.share;
    if (!segments.every(isStraight)) {
      const below = emptyLists<Slot>(slots.length);
      for (const slot of slots) for (const { serial } of above[slot.serial]) appendAt(below, serial, slot);
      alignChains(layered, above, below);
      removeJogs(layered, above, below);
    }
  }
  let least = Infinity;
  for (const slot of slots) least = Math.min(least, slot.y - slot.loopHeight);
  for (const slot of slots) slot.y -= least;
  layered.height = maxOf(slots, (slot) => slot.y + slot.height);
}

/**
 * Minimises the weighted difference in height between the ends of the segments, and keeps neighbours apart. A member
 * with a fan often has a range of equally good places, so this solves twice, once favouring the top segment of each fan
 * and once the bottom one. The mean of the two makes fans symmetric.
 */
function* minimizeSlant(
  { slots, segments, isCompact }: LayeredGraph,
  above: Neighbours,
  budget: WorkBudget,
): Steps<void> {
  const height = stackSlots(slots, above);
  if (budget.spend(5 * slots.length)) yield budget.share;
  const simplex = new NetworkSimplex();
  const variables = mapList(slots, (slot) => simplex.variable(slot.y));
  const top = simplex.variable(0);
  const bottom = simplex.variable(height);
  simplex.atLeast(top, bottom, 0, (HEIGHT_COST + Math.floor(slots.length / 10)) * (isCompact ? COMPACT_FACTOR : 1));
  const isLowest = mapList(slots, () => true);
  for (const slot of slots) {
    const variable = variables[slot.serial];
    if (above[slot.serial].length === 0) simplex.atLeast(top, variable, roomAbove(slot), 0);
    for (const other of above[slot.serial]) {
      isLowest[other.serial] = false;
      simplex.atLeast(variables[other.serial], variable, roomBelow(other) + roomAbove(slot), 0);
    }
    if (budget.spend(10)) yield budget.share;
  }
  for (const slot of slots) {
    if (isLowest[slot.serial]) simplex.atLeast(variables[slot.serial], bottom, roomBelow(slot), 0);
  }
  for (const segment of segments) {
    setLean(segment.left, segment, 'right');
    setLean(segment.right, segment, 'left');
  }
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
  for (const slot of slots) slot.y = variables[slot.serial].value - top.value;
  if (!solved || segments.every((segment) => segment.lean === 0)) return;
  simplex.reprice(arcs, (i) => costOf(segments[i]) - segments[i].lean);
  yield* simplex.solve(budget);
  for (const slot of slots) slot.y = (slot.y + variables[slot.serial].value - top.value) / 2;
}

function costOf({ left, right, weight }: Segment): number {
  const cost = weight * (left.slot.isMember && right.slot.isMember ? MEMBER_COST : LANE_COST);
  return left.segments.length === 1 && right.segments.length === 1 ? cost + CHAIN_COST : cost;
}

/** The solver's start: each slot midway between its highest and lowest place in the least height, which is returned. */
function stackSlots(slots: readonly Slot[], above: Neighbours): number {
  const ordered = sort(slots.slice(), byPlace);
  for (const slot of ordered) {
    slot.y = roomAbove(slot) + maxOf(above[slot.serial], (other) => other.y + roomBelow(other));
  }
  const height = maxOf(slots, (slot) => slot.y + roomBelow(slot));
  const floors = mapList(slots, () => height);
  for (const slot of ordered.reverse()) {
    const lowest = floors[slot.serial] - roomBelow(slot);
    for (const { serial } of above[slot.serial]) floors[serial] = Math.min(floors[serial], lowest - roomAbove(slot));
    slot.y = (slot.y + lowest) / 2;
  }
  return height;
}

/** Sets `lean` on the top and the bottom segment of a member's fan. It acts once, when `segment` is the fan's first. */
function setLean({ slot, segments }: Terminal, segment: Segment, far: 'left' | 'right'): void {
  if (segments.length < 2 || segments[0] !== segment || !slot.isMember) return;
  const compare = (a: Segment, b: Segment): number => compareTerminals(a[far], b[far]);
  segments.reduce((a, b) => (compare(b, a) < 0 ? b : a)).lean++;
  segments.reduce((a, b) => (compare(b, a) > 0 ? b : a)).lean--;
}
