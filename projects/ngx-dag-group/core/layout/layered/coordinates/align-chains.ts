import { emptyLists, grown, mapped, most, sort } from '../../lists';
import { EPSILON, isStraight, roomAbove, roomBelow, type Anchor, type Sheet, type Slot, type Wire } from '../layered-graph';

/** A step smaller than this looks like a mistake. */
const JOG = 8;

/** Slots in a straight line, joined by wires that share neither of their anchors. */
interface Chain {
  readonly slots: Slot[];
  /** Its other wires. */
  wires: Wire[];
}

/**
 * Moves whole chains where there is room, for what short lines alone do not give: no two bends where one will do, and
 * a parent in the middle of its children.
 */
export function tidy({ slots, wires }: Sheet, above: readonly (readonly Slot[])[]): void {
  const below = emptyLists<Slot>(slots.length);
  for (const slot of slots) for (const { serial } of above[slot.serial]) below[serial] = grown(below[serial], slot);
  const chainOf = chainsOf(slots, wires);
  const top = slots.reduce((least, slot) => Math.min(least, slot.y), Infinity);
  const bottom = most(slots, (slot) => slot.y + slot.height);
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
    if (chain.slots[0] !== slot || chain.wires.length > 4 || chain.wires.some(isStraight)) continue;
    if (chain.wires.some(({ left, right }) => (chainOf[left.slot.serial] === chain ? left : right).isParent)) continue;
    const steps = mapped(
      chain.wires.filter(({ left, right }) => !left.isParent && !right.isParent),
      ({ left, right }) => (chainOf[left.slot.serial] === chain ? right.y - left.y : left.y - right.y),
    );
    sort(steps, (a, b) => Math.abs(a) - Math.abs(b)).some((by) => move(chain, by));
  }

  for (const near of ['left', 'right'] as const) {
    const parents = wires.filter((wire) => wire[near].isParent && wire[near].wires[0] === wire);
    // Children first, as they may be parents themselves.
    for (const wire of sort(parents, (a, b) => (near === 'left' ? b.column - a.column : a.column - b.column))) {
      const parent = wire[near];
      const chain = chainOf[parent.slot.serial];
      const by = offCentre(parent);
      if (Math.abs(by) < EPSILON || chain.wires.length > parent.wires.length + 4) continue;
      const holds = (other: Wire): boolean => {
        if (other[near] === parent) return false;
        const own = chainOf[other.left.slot.serial] === chain ? other.left : other.right;
        return own.isParent ? Math.abs(offCentre(own)) < EPSILON : isStraight(other) && !other[near].isParent;
      };
      if (!chain.wires.some(holds)) move(chain, by);
    }
  }
  for (const wire of wires) removeJog(wire);
}

function roomBetween(upper: Slot, lower: Slot): number {
  return lower.y - roomAbove(lower) - upper.y - roomBelow(upper);
}

/** By slot. */
function chainsOf(slots: readonly Slot[], wires: readonly Wire[]): Chain[] {
  const chainOf = mapped(slots, (slot): Chain => ({ slots: [slot], wires: [] }));
  const others: Wire[] = [];
  for (const wire of wires) {
    const { left, right } = wire;
    if (left.wires.length > 1 || right.wires.length > 1 || !isStraight(wire)) {
      others.push(wire);
      continue;
    }
    const a = chainOf[left.slot.serial];
    const b = chainOf[right.slot.serial];
    const long = a.slots.length < b.slots.length ? b : a;
    if (a !== b) for (const slot of (long === a ? b : a).slots) (chainOf[slot.serial] = long).slots.push(slot);
  }
  for (const wire of others) {
    const { left, right } = wire;
    if (left.wires[0] === wire) left.isParent = isParent(left);
    if (right.wires[0] === wire) right.isParent = isParent(right);
    if (chainOf[left.slot.serial] === chainOf[right.slot.serial]) continue;
    const a = chainOf[left.slot.serial];
    const b = chainOf[right.slot.serial];
    a.wires = grown(a.wires, wire);
    b.wires = grown(b.wires, wire);
  }
  return chainOf;
}

function isParent(anchor: Anchor): boolean {
  if (anchor.wires.length < 2 || !anchor.slot.isMember) return false;
  const children = mapped(anchor.wires, (wire) => farFrom(anchor, wire));
  return (
    children.every(({ slot, wires }) => slot.isMember && wires.length === 1) &&
    children.some(({ slot }) => slot !== children[0].slot)
  );
}

function farFrom(anchor: Anchor, { left, right }: Wire): Anchor {
  return left === anchor ? right : left;
}

/** The way from a parent to its middle child, or to the middle between the middle two. */
function offCentre(parent: Anchor): number {
  const heights = sort(
    mapped(parent.wires, (wire) => farFrom(parent, wire).y),
    (a, b) => a - b,
  );
  return (heights[heights.length >> 1] + heights[(heights.length - 1) >> 1]) / 2 - parent.y;
}

/** Straightens a wire that is only just off by sliding a loose anchor that has no straight wire. */
function removeJog(wire: Wire): void {
  const { left, right } = wire;
  const step = right.y - left.y;
  if (isStraight(wire) || Math.abs(step) >= JOG) return;
  const slides = ({ isLoose, slot, wires }: Anchor): boolean =>
    isLoose && Math.abs(step) <= slot.height / 4 && !wires.some(isStraight);
  if (slides(left)) left.offset += step;
  else if (slides(right)) right.offset -= step;
}
