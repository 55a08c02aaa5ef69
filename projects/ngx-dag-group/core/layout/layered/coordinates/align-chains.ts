import { appended, emptyLists, mapList, maxOf, sort } from '../../lists';
import { EPSILON } from '../../scope/scope-layout';
import {
  isStraight,
  roomAbove,
  roomBelow,
  type LayeredGraph,
  type Segment,
  type Slot,
  type Terminal,
} from '../layered-graph';

/** A step smaller than this looks like a mistake. */
const MIN_STEP = 8;

/** Slots in a straight line, joined by segments that share neither of their terminals. */
interface Chain {
  readonly slots: Slot[];
  /** Its other segments. */
  segments: Segment[];
}

/**
 * Moves whole chains where there is room, for what short lines alone do not give: no two bends where one will do, and
 * a parent in the middle of its children.
 */
export function alignChains({ slots, segments }: LayeredGraph, above: readonly (readonly Slot[])[]): void {
  const below = emptyLists<Slot>(slots.length);
  for (const slot of slots) for (const { serial } of above[slot.serial]) below[serial] = appended(below[serial], slot);
  const chainOf = chainsOf(slots, segments);
  const top = slots.reduce((least, slot) => Math.min(least, slot.y), Infinity);
  const bottom = maxOf(slots, (slot) => slot.y + slot.height);
  const move = (chain: Chain, by: number): boolean => {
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
    if (chain.slots[0] !== slot || chain.segments.length > 4 || chain.segments.some(isStraight)) continue;
    if (chain.segments.some(({ left, right }) => (chainOf[left.slot.serial] === chain ? left : right).isParent))
      continue;
    const steps = mapList(
      chain.segments.filter(({ left, right }) => !left.isParent && !right.isParent),
      ({ left, right }) => (chainOf[left.slot.serial] === chain ? right.y - left.y : left.y - right.y),
    );
    sort(steps, (a, b) => Math.abs(a) - Math.abs(b)).some((by) => move(chain, by));
  }

  for (const near of ['left', 'right'] as const) {
    const parents = segments.filter((segment) => segment[near].isParent && segment[near].segments[0] === segment);
    // Children first, as they may be parents themselves.
    for (const segment of sort(parents, (a, b) => (near === 'left' ? b.column - a.column : a.column - b.column))) {
      const parent = segment[near];
      const chain = chainOf[parent.slot.serial];
      const by = offCentre(parent);
      if (Math.abs(by) < EPSILON || chain.segments.length > parent.segments.length + 4) continue;
      const holds = (other: Segment): boolean => {
        if (other[near] === parent) return false;
        const own = chainOf[other.left.slot.serial] === chain ? other.left : other.right;
        return own.isParent ? Math.abs(offCentre(own)) < EPSILON : isStraight(other) && !other[near].isParent;
      };
      if (!chain.segments.some(holds)) move(chain, by);
    }
  }
  for (const segment of segments) removeJog(segment);
}

function roomBetween(upper: Slot, lower: Slot): number {
  return lower.y - roomAbove(lower) - upper.y - roomBelow(upper);
}

/** By slot. */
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
    const long = a.slots.length < b.slots.length ? b : a;
    if (a !== b) for (const slot of (long === a ? b : a).slots) (chainOf[slot.serial] = long).slots.push(slot);
  }
  for (const segment of others) {
    const { left, right } = segment;
    if (left.segments[0] === segment) left.isParent = isParent(left);
    if (right.segments[0] === segment) right.isParent = isParent(right);
    if (chainOf[left.slot.serial] === chainOf[right.slot.serial]) continue;
    const a = chainOf[left.slot.serial];
    const b = chainOf[right.slot.serial];
    a.segments = appended(a.segments, segment);
    b.segments = appended(b.segments, segment);
  }
  return chainOf;
}

function isParent(terminal: Terminal): boolean {
  if (terminal.segments.length < 2 || !terminal.slot.isMember) return false;
  const children = mapList(terminal.segments, (segment) => farFrom(terminal, segment));
  return (
    children.every(({ slot, segments }) => slot.isMember && segments.length === 1) &&
    children.some(({ slot }) => slot !== children[0].slot)
  );
}

function farFrom(terminal: Terminal, { left, right }: Segment): Terminal {
  return left === terminal ? right : left;
}

/** The way from a parent to its middle child, or to the middle between the middle two. */
function offCentre(parent: Terminal): number {
  const heights = sort(
    mapList(parent.segments, (segment) => farFrom(parent, segment).y),
    (a, b) => a - b,
  );
  return (heights[heights.length >> 1] + heights[(heights.length - 1) >> 1]) / 2 - parent.y;
}

/** Straightens a segment that is only just off by sliding a loose terminal that has no straight segment. */
function removeJog(segment: Segment): void {
  const { left, right } = segment;
  const step = right.y - left.y;
  if (isStraight(segment) || Math.abs(step) >= MIN_STEP) return;
  const slides = ({ isLoose, slot, segments }: Terminal): boolean =>
    isLoose && Math.abs(step) <= slot.height / 4 && !segments.some(isStraight);
  if (slides(left)) left.offset += step;
  else if (slides(right)) right.offset -= step;
}
