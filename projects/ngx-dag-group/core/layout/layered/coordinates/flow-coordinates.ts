import type { Steps } from '../../../steps';
import { emptyLists, mapped } from '../../lists';
import type { Pace } from '../../work-budget';
import type { LayoutSettings } from '../../types';
import { routeChannel } from '../routing/route-channel';
import { channelsOf, LINE_GAP, STUB, type Sheet, type Slot } from '../layered-graph';

/** Routes the channels, and sets the x of each slot and wire, and the sheet's width. */
export function* placeAlong(
  sheet: Sheet,
  { rankGap, joints }: LayoutSettings,
  toBorder: boolean,
  pace: Pace,
): Steps<void> {
  const { slots, columns } = sheet;
  const channels = channelsOf(sheet);
  const lanes = emptyLists<Slot>(columns);
  const widths = mapped(lanes, () => 0);
  const hasMembers = mapped(widths, () => false);
  for (const slot of slots) {
    if (slot.last > slot.first) lanes[slot.first].push(slot);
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
    const before = passing;
    passing = lanes[column].slice();
    for (const lane of before) if (lane.last > column) passing.push(lane);
    const tracks = routeChannel(wires, passing, joints);
    const span = (tracks - 1) * LINE_GAP;
    const stub = joints ? STUB + LINE_GAP : STUB;
    let width: number;
    let first: number;
    if (column === 0 || column === columns - 2) {
      // The padding gives the room on the side of the border.
      const outer = toBorder ? STUB : LINE_GAP / 2;
      width = tracks > 0 ? span + stub + outer : toBorder && wires.length > 0 ? STUB : 0;
      first = column === 0 ? outer : stub;
    } else {
      const gap = hasMembers[column] && hasMembers[column + 1] ? rankGap : rankGap / 2;
      width = Math.max(gap, tracks > 0 ? span + 2 * stub : wires.length > 0 ? stub : 0);
      first = (width - span) / 2;
    }
    for (const wire of wires) {
      wire.x = x + first + wire.x * LINE_GAP;
      wire.secondX = x + first + wire.secondX * LINE_GAP;
      wire.left.slot.pull += wire.weight;
      wire.right.slot.pull -= wire.weight;
    }
    x += width;
    if (pace.due(30 * wires.length + passing.length + 5)) yield pace.share;
  }
  starts.push(x);
  sheet.width = x + widths[columns - 1];

  for (const slot of slots) {
    const room = widths[slot.first] - slot.width;
    // Beside a far wider neighbour, a member moves to the side that most of its edges are on.
    const leans = slot.isMember && slot.loopWidth === 0 && room > 2 * slot.width;
    slot.x = starts[slot.first] + (room * (1 + (leans ? Math.sign(slot.pull) : 0))) / 2;
  }
}
