import { emptyLists } from '../lists';
import type { Pace } from '../pace';
import type { LayoutSettings, Steps } from '../types';
import { channelsOf, routeChannel } from './channel';
import { STUB, type Sheet, type Slot } from './model';

const TRACK_GAP = 8;

/** Routes the channels, and sets the x of each slot and wire, and the sheet's width. */
export function* placeAlong(
  sheet: Sheet,
  { rankGap, joints }: LayoutSettings,
  toBorder: boolean,
  pace: Pace,
): Steps<void> {
  const { slots, columns } = sheet;
  const channels = channelsOf(sheet.wires, columns);
  const widths = channels.map(() => 0);
  const hasMembers = channels.map(() => false);
  const lanes = emptyLists<Slot>(columns);
  for (const slot of slots) {
    if (slot.last > slot.first) lanes[slot.first].push(slot);
    if (slot.first === columns - 1) continue;
    widths[slot.first] = Math.max(widths[slot.first], slot.width, slot.loopWidth);
    hasMembers[slot.first] ||= slot.isMember;
  }

  const starts: number[] = [];
  let passing: Slot[] = [];
  let x = 0;
  for (let column = 0; column < columns - 1; column++) {
    const wires = channels[column];
    starts.push(x);
    x += widths[column];
    passing = passing.filter((lane) => lane.last > column).concat(lanes[column]);
    const tracks = routeChannel(wires, passing, joints);
    const span = (tracks - 1) * TRACK_GAP;
    const stub = joints ? STUB + TRACK_GAP : STUB;
    let width: number;
    let first: number;
    if (column === 0 || column === columns - 2) {
      // The padding gives the room on the side of the border.
      const outer = toBorder ? STUB : TRACK_GAP / 2;
      width = tracks > 0 ? span + stub + outer : toBorder && wires.length > 0 ? STUB : 0;
      first = column === 0 ? outer : stub;
    } else {
      const gap = hasMembers[column] && hasMembers[column + 1] ? rankGap : rankGap / 2;
      width = Math.max(gap, tracks > 0 ? span + 2 * stub : wires.length > 0 ? stub : 0);
      first = (width - span) / 2;
    }
    for (const wire of wires) {
      wire.x = x + first + wire.x * TRACK_GAP;
      wire.secondX = x + first + wire.secondX * TRACK_GAP;
      wire.left.slot.pull += wire.weight;
      wire.right.slot.pull -= wire.weight;
    }
    x += width;
    if (pace.due(30 * wires.length + passing.length + 5)) yield pace.share;
  }
  sheet.width = x;

  for (const slot of slots) {
    if (slot.first === columns - 1) continue;
    const room = widths[slot.first] - slot.width;
    // Beside a far wider neighbour, a member moves to the side that most of its edges are on.
    const leans = slot.isMember && slot.loopWidth === 0 && room > 2 * slot.width;
    slot.x = starts[slot.first] + (room * (1 + (leans ? Math.sign(slot.pull) : 0))) / 2;
  }
}
