import type { Steps } from '../../../steps';
import { emptyLists, mapList } from '../../lists';
import { LINE_GAP, STUB } from '../../scope/scope-layout';
import type { LayoutSettings } from '../../types';
import type { WorkBudget } from '../../work-budget';
import { channelsOf, type LayeredGraph, type Slot } from '../layered-graph';
import { routeChannel } from '../routing/route-channel';

/** Routes the channels, and sets the x of each slot and segment, and the layered's width. */
export function* assignFlowCoordinates(
  layered: LayeredGraph,
  { rankGap, joints }: LayoutSettings,
  toBorder: boolean,
  budget: WorkBudget,
): Steps<void> {
  const { slots, columns } = layered;
  const channels = channelsOf(layered);
  const lanes = emptyLists<Slot>(columns);
  const widths = mapList(lanes, () => 0);
  const hasMembers = mapList(widths, () => false);
  for (const slot of slots) {
    if (slot.last > slot.first) lanes[slot.first].push(slot);
    widths[slot.first] = Math.max(widths[slot.first], slot.width, slot.loopWidth);
    hasMembers[slot.first] ||= slot.isMember;
  }

  const starts: number[] = [];
  let passing: Slot[] = [];
  let x = 0;
  for (let column = 0; column < columns - 1; column++) {
    const segments = channels[column];
    starts.push(x);
    x += widths[column];
    const before = passing;
    passing = lanes[column].slice();
    for (const lane of before) if (lane.last > column) passing.push(lane);
    const tracks = routeChannel(segments, passing, joints);
    const span = (tracks - 1) * LINE_GAP;
    const stub = joints ? STUB + LINE_GAP : STUB;
    let width: number;
    let first: number;
    if (column === 0 || column === columns - 2) {
      // The padding gives the room on the side of the border.
      const outer = toBorder ? STUB : LINE_GAP / 2;
      width = tracks > 0 ? span + stub + outer : toBorder && segments.length > 0 ? STUB : 0;
      first = column === 0 ? outer : stub;
    } else {
      const gap = hasMembers[column] && hasMembers[column + 1] ? rankGap : rankGap / 2;
      width = Math.max(gap, tracks > 0 ? span + 2 * stub : segments.length > 0 ? stub : 0);
      first = (width - span) / 2;
    }
    for (const segment of segments) {
      segment.x = x + first + segment.x * LINE_GAP;
      segment.secondX = x + first + segment.secondX * LINE_GAP;
      segment.left.slot.pull += segment.weight;
      segment.right.slot.pull -= segment.weight;
    }
    x += width;
    if (budget.due(30 * segments.length + passing.length + 5)) yield budget.share;
  }
  starts.push(x);
  layered.width = x + widths[columns - 1];

  for (const slot of slots) {
    const room = widths[slot.first] - slot.width;
    // Beside a far wider neighbour, a member moves to the side that most of its edges are on.
    const leans = slot.isMember && slot.loopWidth === 0 && room > 2 * slot.width;
    slot.x = starts[slot.first] + (room * (1 + (leans ? Math.sign(slot.pull) : 0))) / 2;
  }
}
