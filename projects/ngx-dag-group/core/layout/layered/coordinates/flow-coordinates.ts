/**
 * Coordinate assignment along the flow. A column is as wide as its widest slot, and a channel as wide as its tracks
 * need, so each channel is routed on the way.
 *
 * - In: a layered graph whose slots have their `y`.
 * - Out: the `x` of each slot and segment, and the graph's `width`.
 * - Cost: that of `routeChannel` for each channel.
 */

import { clamp } from '../../../geometry';
import type { Steps } from '../../../steps';
import { mapList } from '../../lists';
import { LINE_GAP, STUB } from '../../scope/scope-layout';
import type { LayoutSettings } from '../../types';
import type { WorkBudget } from '../../work-budget';
import { channelsOf, type LayeredGraph } from '../layered-graph';
import { routeChannel } from '../routing/route-channel';
import { endsOnBorder, type Edge } from '../topology';

/** Between a count and the nearest track: room for a round corner, as no arrowhead is there. */
const COUNT_STUB = 6;
/**
 * Lines to ports fork and join a lot. With tracks this far apart, no round corner touches the next track. They close up
 * again in a channel that would get wider than `PORT_CHANNEL_WIDTH`.
 */
const PORT_TRACK_GAP = 20;
const PORT_CHANNEL_WIDTH = 160;

/**
 * Routes the channels and sets every x. `edges` are those that the graph draws: any that end on the combo itself need
 * room for an arrowhead there.
 */
export function* assignFlowCoordinates(
  layered: LayeredGraph,
  { rankGap, joints }: LayoutSettings,
  edges: readonly Edge[],
  budget: WorkBudget,
): Steps<void> {
  const { slots, columns } = layered;
  const toBorder = edges.some(endsOnBorder);
  const hasPorts = edges.some(({ ports }) => ports);
  const stub = joints ? STUB + LINE_GAP : STUB;
  const channels = channelsOf(layered);
  const widths = new Array<number>(columns).fill(0);
  const hasMembers = mapList(widths, () => false);
  // Collapsing puts counts into most channels, so there the columns of labels stand closer to their neighbours.
  const isFolded = layered.segments.some(({ left, right }) => left.folded || right.folded);
  const isTight = (column: number): boolean => isFolded && !hasMembers[column] && widths[column] > 0;
  for (const slot of slots) {
    widths[slot.first] = Math.max(widths[slot.first], slot.width, slot.loopWidth);
    hasMembers[slot.first] ||= slot.isMember;
  }
  // A rank that a stretched edge leaves empty has whole gaps, unlike a column of labels.
  if (edges.some(({ minLength }) => minLength > 1)) widths.forEach((width, column) => (hasMembers[column] ||= !width));

  const starts: number[] = [];
  let x = 0;
  for (let column = 0; column < columns - 1; column++) {
    const segments = channels[column];
    starts.push(x);
    x += widths[column];
    const tracks = routeChannel(segments, slots, joints);
    const trackGap = hasPorts ? clamp(PORT_CHANNEL_WIDTH / tracks, LINE_GAP, PORT_TRACK_GAP) : LINE_GAP;
    const span = (tracks - 1) * trackGap;
    let width = 0;
    // From the left of the channel to its first track.
    let inset: number;
    if (column === 0 || column === columns - 2) {
      // A channel at the border needs no gap, as the combo's padding gives one.
      const outer = toBorder ? STUB : LINE_GAP / 2;
      if (tracks > 0) width = span + stub + outer;
      else if (toBorder && segments.length > 0) width = STUB;
      inset = column === 0 ? outer : stub;
    } else {
      const left = isTight(column) ? COUNT_STUB : stub;
      const right = isTight(column + 1) ? COUNT_STUB : stub;
      if (tracks > 0) width = left + span + right;
      else if (segments.length > 0) width = stub;
      // A column of labels has half a gap on each side. A tight one lies within the gap.
      const gap = hasMembers[column] && hasMembers[column + 1] ? rankGap : rankGap / 2;
      const taken = isFolded && [column, column + 1].find(isTight);
      width = Math.max(gap - (taken ? widths[taken] / 2 : 0), width);
      inset = (width - span + left - right) / 2;
    }
    for (const segment of segments) {
      segment.x = x + inset + segment.x * trackGap;
      segment.secondX = x + inset + segment.secondX * trackGap;
      segment.left.slot.pull += segment.weight;
      segment.right.slot.pull -= segment.weight;
    }
    x += width;
    if (budget.spend(30 * segments.length + 5)) yield budget.share;
  }
  starts.push(x);
  layered.width = x + widths[columns - 1];

  for (const slot of slots) {
    const room = widths[slot.first] - slot.width;
    // Beside a far wider neighbour, a member moves to the side that most of its edges are on.
    const leans = slot.isMember && !slot.isAligned && slot.loopWidth === 0 && room > 2 * slot.width;
    slot.x = starts[slot.first] + (room * (1 + (leans ? Math.sign(slot.pull) : 0))) / 2;
  }
}
