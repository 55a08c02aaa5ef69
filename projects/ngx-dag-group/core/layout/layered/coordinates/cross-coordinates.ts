import type { Steps } from '../../../steps';
import { grown, mapped, most, sort } from '../../lists';
import { byPlace, neighboursAbove } from '../neighbours';
import type { Pace } from '../../work-budget';
import { Simplex } from '../network-simplex';
import {
  compareAnchors,
  isStraight,
  roomAbove,
  roomBelow,
  type Anchor,
  type Sheet,
  type Slot,
  type Wire,
} from '../layered-graph';
import { tidy } from './align-chains';

/** The cost of a pixel of slant between two members, and beside a lane: chains are straightened first. */
const MEMBER_COST = 24;
const LANE_COST = 16;
/** On top of that for a wire that is in no fan, to outweigh the leaning. */
const CHAIN_COST = 3;
/** The cost of a pixel of the sheet's height. It grows with the sheet, or a long one would drift to one side. */
const HEIGHT_COST = 4;

/** Sets each slot's y so that wires are as straight and short as the order allows, and the sheet's height. */
export function* placeAcross(sheet: Sheet, pace: Pace): Steps<void> {
  const { slots, wires } = sheet;
  if (slots.length > 1) {
    slots.forEach((slot, serial) => (slot.serial = serial));
    for (const wire of wires) {
      wire.left.wires = grown(wire.left.wires, wire);
      wire.right.wires = grown(wire.right.wires, wire);
    }
    if (pace.due(5 * slots.length)) yield pace.share;
    const above = yield* neighboursAbove(slots, pace);
    yield* shorten(sheet, above, pace);
    if (pace.due(5 * slots.length)) yield pace.share;
    if (!wires.every(isStraight)) tidy(sheet, above);
  }
  let least = Infinity;
  for (const slot of slots) least = Math.min(least, slot.y - slot.loopHeight);
  for (const slot of slots) slot.y -= least;
  sheet.height = most(slots, (slot) => slot.y + slot.height);
}

/** Leaning once to the upper and once to the lower side of each fan, and taking the mean, makes fans symmetric. */
function* shorten({ slots, wires }: Sheet, above: readonly (readonly Slot[])[], pace: Pace): Steps<void> {
  const height = stack(slots, above);
  if (pace.due(5 * slots.length)) yield pace.share;
  const simplex = new Simplex();
  const variables = mapped(slots, (slot) => simplex.variable(slot.y));
  const top = simplex.variable(0);
  const bottom = simplex.variable(height);
  simplex.arc(top, bottom, 0, Infinity, HEIGHT_COST + Math.floor(slots.length / 10));
  const isLowest = mapped(slots, () => true);
  for (const slot of slots) {
    const variable = variables[slot.serial];
    if (above[slot.serial].length === 0) simplex.arc(top, variable, roomAbove(slot), Infinity, 0);
    for (const other of above[slot.serial]) {
      isLowest[other.serial] = false;
      simplex.arc(variables[other.serial], variable, roomBelow(other) + roomAbove(slot), Infinity, 0);
    }
    if (pace.due(10)) yield pace.share;
  }
  for (const slot of slots) {
    if (isLowest[slot.serial]) simplex.arc(variables[slot.serial], bottom, roomBelow(slot), Infinity, 0);
  }
  for (const wire of wires) {
    lean(wire.left, wire, 'right');
    lean(wire.right, wire, 'left');
  }
  const arcs = mapped(wires, (wire) => {
    const { left, right } = wire;
    const cost = costOf(wire) + wire.lean;
    return simplex.arc(
      variables[left.slot.serial],
      variables[right.slot.serial],
      left.offset - right.offset,
      cost,
      cost,
    );
  });

  const solved = yield* simplex.solve(pace);
  for (const slot of slots) slot.y = variables[slot.serial].value - top.value;
  if (!solved || wires.every((wire) => wire.lean === 0)) return;
  simplex.reprice(arcs, (i) => costOf(wires[i]) - wires[i].lean);
  yield* simplex.solve(pace);
  for (const slot of slots) slot.y = (slot.y + variables[slot.serial].value - top.value) / 2;
}

function costOf({ left, right, weight }: Wire): number {
  const cost = weight * (left.slot.isMember && right.slot.isMember ? MEMBER_COST : LANE_COST);
  return left.wires.length === 1 && right.wires.length === 1 ? cost + CHAIN_COST : cost;
}

/** Puts each slot midway between its highest and its lowest place in the least height, which it returns. */
function stack(slots: readonly Slot[], above: readonly (readonly Slot[])[]): number {
  const ordered = sort(slots.slice(), byPlace);
  for (const slot of ordered) {
    slot.y = roomAbove(slot) + most(above[slot.serial], (other) => other.y + roomBelow(other));
  }
  const height = most(slots, (slot) => slot.y + roomBelow(slot));
  const floors = mapped(slots, () => height);
  for (const slot of ordered.reverse()) {
    const lowest = floors[slot.serial] - roomBelow(slot);
    for (const { serial } of above[slot.serial]) floors[serial] = Math.min(floors[serial], lowest - roomAbove(slot));
    slot.y = (slot.y + lowest) / 2;
  }
  return height;
}

/** Marks the highest and the lowest wire of a member's fan, when it comes to the first. */
function lean({ slot, wires }: Anchor, wire: Wire, far: 'left' | 'right'): void {
  if (wires.length < 2 || wires[0] !== wire || !slot.isMember) return;
  const compare = (a: Wire, b: Wire): number => compareAnchors(a[far], b[far]);
  wires.reduce((a, b) => (compare(b, a) < 0 ? b : a)).lean++;
  wires.reduce((a, b) => (compare(b, a) > 0 ? b : a)).lean--;
}
