import { emptyLists, most, sort } from '../lists';
import type { Pace } from '../pace';
import { Simplex } from '../simplex';
import type { Steps } from '../types';
import type { Anchor, Sheet, Slot, Wire } from './model';

/** The cost of a pixel of slant between two members, and beside a lane: chains are straightened first. */
const MEMBER_COST = 24;
const LANE_COST = 16;
/** The cost of a pixel of the sheet's height. */
const HEIGHT_COST = 4;

const roomAbove = (slot: Slot): number => slot.margin + slot.loopHeight;
const roomBelow = (slot: Slot): number => slot.margin + slot.height;

/** Sets each slot's y so that wires are as straight and short as the order allows, and the sheet's height. */
export function* placeAcross(sheet: Sheet, pace: Pace): Steps<void> {
  const { slots, wires } = sheet;
  if (slots.length > 1) {
    slots.forEach((slot, index) => (slot.index = index));
    const above = yield* neighboursAbove(sheet, pace);
    const height = stack(slots, above);

    const simplex = new Simplex();
    const variables = slots.map((slot) => simplex.variable(slot.y));
    const top = simplex.variable(0);
    const bottom = simplex.variable(height);
    simplex.arc(top, bottom, 0, Infinity, HEIGHT_COST);
    const covered = slots.map(() => false);
    for (const slot of slots) {
      const variable = variables[slot.index];
      if (above[slot.index].length === 0) simplex.arc(top, variable, roomAbove(slot), Infinity, 0);
      for (const other of above[slot.index]) {
        covered[other.index] = true;
        simplex.arc(variables[other.index], variable, roomBelow(other) + roomAbove(slot), Infinity, 0);
      }
    }
    for (const slot of slots)
      if (!covered[slot.index]) simplex.arc(variables[slot.index], bottom, roomBelow(slot), Infinity, 0);

    // Leaning once to the upper and once to the lower side of each fan, and taking the mean, centres a parent.
    const leans = leansOf(wires);
    const costOf = ({ left, right, weight }: Wire): number =>
      weight * (left.slot.isMember && right.slot.isMember ? MEMBER_COST : LANE_COST);
    const arcs = wires.map((wire, i) => {
      const { left, right } = wire;
      const cost = costOf(wire) + leans[i];
      return simplex.arc(
        variables[left.slot.index],
        variables[right.slot.index],
        left.offset - right.offset,
        cost,
        cost,
      );
    });
    const solved = yield* simplex.solve(pace);
    for (const slot of slots) slot.y = variables[slot.index].value - top.value;
    if (solved && leans.some((lean) => lean !== 0)) {
      wires.forEach((wire, i) => leans[i] !== 0 && simplex.reprice(arcs[i], costOf(wire) - leans[i]));
      yield* simplex.solve(pace);
      for (const slot of slots) slot.y = (slot.y + variables[slot.index].value - top.value) / 2;
    }
  }

  let least = Infinity;
  for (const slot of slots) least = Math.min(least, slot.y - slot.loopHeight);
  for (const slot of slots) slot.y -= least;
  sheet.height = most(slots, (slot) => slot.y + slot.height);
}

/** For each slot, those directly above it in some column. A lane is looked at only where it or a neighbour starts. */
function* neighboursAbove({ slots, columns }: Sheet, pace: Pace): Steps<Slot[][]> {
  const above = emptyLists<Slot>(slots.length);
  const starts = emptyLists<Slot>(columns);
  for (const slot of slots) starts[slot.first].push(slot);
  let row: Slot[] = [];
  for (let column = 0; column < columns; column++) {
    if (starts[column].length === 0) continue;
    row = sort(row.filter((slot) => slot.last >= column).concat(starts[column]), byPlace);
    for (let i = 1; i < row.length; i++) {
      if (row[i].first === column || row[i - 1].first === column) above[row[i].index].push(row[i - 1]);
    }
    if (pace.due(3 * row.length)) yield pace.share;
  }
  return above;
}

function byPlace(a: Slot, b: Slot): number {
  return a.place - b.place;
}

/** Puts each slot midway between its highest and its lowest place in the least height, which it returns. */
function stack(slots: readonly Slot[], above: readonly (readonly Slot[])[]): number {
  const ordered = sort(slots.slice(), byPlace);
  for (const slot of ordered) slot.y = roomAbove(slot) + most(above[slot.index], (other) => other.y + roomBelow(other));
  const height = most(slots, (slot) => slot.y + roomBelow(slot));
  const floors = slots.map(() => height);
  for (const slot of ordered.reverse()) {
    const lowest = floors[slot.index] - roomBelow(slot);
    for (const { index } of above[slot.index]) floors[index] = Math.min(floors[index], lowest - roomAbove(slot));
    slot.y = (slot.y + lowest) / 2;
  }
  return height;
}

/** For each wire, +1 for each fan whose highest wire it is, and -1 for each whose lowest. */
function leansOf(wires: readonly Wire[]): number[] {
  const leans = wires.map(() => 0);
  const fans = new Map<Anchor, { high: number; low: number; highY: number; lowY: number }>();
  const note = (near: Anchor, far: Anchor, i: number): void => {
    if (!near.slot.isMember) return;
    const y = far.slot.place + far.offset / (far.slot.height + 1);
    const fan = fans.get(near);
    if (!fan) fans.set(near, { high: i, low: i, highY: y, lowY: y });
    else if (y < fan.highY) [fan.high, fan.highY] = [i, y];
    else if (y > fan.lowY) [fan.low, fan.lowY] = [i, y];
  };
  wires.forEach(({ left, right }, i) => {
    note(left, right, i);
    note(right, left, i);
  });
  for (const { high, low } of fans.values()) {
    leans[high]++;
    leans[low]--;
  }
  return leans;
}
