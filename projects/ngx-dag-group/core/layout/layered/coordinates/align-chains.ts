/**
 * Straightening and balancing: local moves after coordinate assignment, for what short edges alone do not give. They
 * save bends and centre parents on their children.
 *
 * - In: a layered graph whose slots have their `y`, and the neighbours above and below each slot.
 * - Out: new `y`s, in the same order and within the same height.
 * - Cost: about linear in the slots and segments.
 */

import { appended, mapList, maxOf, sort, sortNumbers } from '../../lists';
import { EPSILON } from '../../scope/scope-layout';
import {
  isStraight,
  roomBetween,
  startsFan,
  type LayeredGraph,
  type Neighbours,
  type Segment,
  type Slot,
  type Terminal,
} from '../layered-graph';

/** Slots in a straight line, joined by segments that share neither of their terminals. */
interface Chain {
  readonly slots: Slot[];
  /** The segments that join it to other chains. */
  segments: Segment[];
}

/** A chain with more segments than this to other chains, beside those to its children, stays where it is. */
const MAX_LINKS = 4;

/** Moves a chain down, or up for a negative distance, if there is room. Returns whether it moved. */
type MoveChain = (chain: Chain, by: number) => boolean;

/** Moves whole chains where there is room, so that no straight line gets a bend. */
export function alignChains({ slots, segments }: LayeredGraph, above: Neighbours, below: Neighbours): void {
  const chainOf = chainsOf(slots, segments);
  const top = slots.reduce((least, slot) => Math.min(least, slot.y), Infinity);
  const bottom = maxOf(slots, (slot) => slot.y + slot.height);
  const move: MoveChain = (chain, by) => {
    for (const slot of chain.slots) {
      if (slot.y + by < top - EPSILON || slot.y + by + slot.height > bottom + EPSILON) return false;
      for (const other of (by > 0 ? below : above)[slot.serial]) {
        const room = by > 0 ? roomBetween(slot, other) : roomBetween(other, slot);
        if (room < Math.abs(by) - EPSILON && chainOf[other.serial] !== chain) return false;
      }
    }
    for (const slot of chain.slots) slot.y += by;
    return true;
  };

  for (const slot of slots) {
    const chain = chainOf[slot.serial];
    if (chain.slots[0] === slot) saveBend(chain, chainOf, move);
  }
  const fanned = segments.filter(({ left, right }) => left.isParent || right.isParent);
  centreParents(fanned, 'left', chainOf, move);
  centreParents(fanned, 'right', chainOf, move);
}

/** The end of a segment that is on the chain. */
function endOn(chain: Chain, { left, right }: Segment, chainOf: readonly Chain[]): Terminal {
  return chainOf[left.slot.serial] === chain ? left : right;
}

/** If all segments to a chain are bent, makes the shortest move that straightens one. Parents are left to be centred. */
function saveBend(chain: Chain, chainOf: readonly Chain[], move: MoveChain): void {
  if (chain.segments.length > MAX_LINKS) return;
  let distances: number[] = [];
  for (const segment of chain.segments) {
    const own = endOn(chain, segment, chainOf);
    const far = farFrom(own, segment);
    const distance = far.y - own.y;
    if (own.isParent || Math.abs(distance) < EPSILON) return;
    if (!far.isParent) distances = appended(distances, distance);
  }
  for (const by of sort(distances, (a, b) => Math.abs(a) - Math.abs(b))) if (move(chain, by)) return;
}

/** Centres each parent at the `near` end of its segments, unless that bends a line or moves another off centre. */
function centreParents(
  segments: readonly Segment[],
  near: 'left' | 'right',
  chainOf: readonly Chain[],
  move: MoveChain,
): void {
  const firstOfFans = segments.filter((segment) => segment[near].isParent && startsFan(segment, segment[near]));
  // Children first, as they may be parents themselves.
  sort(firstOfFans, (a, b) => (near === 'left' ? b.column - a.column : a.column - b.column));
  for (const segment of firstOfFans) {
    const parent = segment[near];
    const chain = chainOf[parent.slot.serial];
    const by = offCentre(parent);
    if (Math.abs(by) < EPSILON || chain.segments.length > parent.segments.length + MAX_LINKS) continue;
    const holdsChain = (other: Segment): boolean => {
      if (other[near] === parent) return false;
      const own = endOn(chain, other, chainOf);
      return own.isParent ? Math.abs(offCentre(own)) < EPSILON : isStraight(other) && !other[near].isParent;
    };
    if (!chain.segments.some(holdsChain)) move(chain, by);
  }
}

/** Finds the chain of each slot, by `serial`, and sets `Terminal.isParent`. */
function chainsOf(slots: readonly Slot[], segments: readonly Segment[]): Chain[] {
  const chainOf = mapList(slots, (slot): Chain => ({ slots: [slot], segments: [] }));
  const others: Segment[] = [];
  for (const segment of segments) {
    const { left, right } = segment;
    if (left.segments.length > 1 || right.segments.length > 1 || !isStraight(segment)) {
      others.push(segment);
      continue;
    }
    const a = chainOf[left.slot.serial];
    const b = chainOf[right.slot.serial];
    if (a === b) continue;
    const long = a.slots.length < b.slots.length ? b : a;
    const short = long === a ? b : a;
    for (const slot of short.slots) {
      chainOf[slot.serial] = long;
      long.slots.push(slot);
    }
  }
  for (const segment of others) {
    const { left, right } = segment;
    if (startsFan(segment, left)) left.isParent = isParent(left, 'right');
    if (startsFan(segment, right)) right.isParent = isParent(right, 'left');
    const a = chainOf[left.slot.serial];
    const b = chainOf[right.slot.serial];
    if (a === b) continue;
    a.segments = appended(a.segments, segment);
    b.segments = appended(b.segments, segment);
  }
  return chainOf;
}

function isParent({ segments }: Terminal, far: 'left' | 'right'): boolean {
  return (
    segments.every(({ [far]: child }) => child.slot.isMember && child.segments.length === 1) &&
    segments.some(({ [far]: child }) => child.slot !== segments[0][far].slot)
  );
}

function farFrom(terminal: Terminal, { left, right }: Segment): Terminal {
  return left === terminal ? right : left;
}

/** How far a parent is above the median of its children. */
function offCentre(parent: Terminal): number {
  const heights = sortNumbers(mapList(parent.segments, (segment) => farFrom(parent, segment).y));
  const middle = (heights.length - 1) / 2;
  return (heights[Math.ceil(middle)] + heights[Math.floor(middle)]) / 2 - parent.y;
}
