/**
 * Edge label placement: each label becomes a slot in a column of its own, so the later phases keep room for it as for a
 * node.
 *
 * - In: a layered graph in which some segments have labels.
 * - Out: the same graph with one more column in each channel that has labels, and that channel's segments cut in two.
 * - Cost: a sort of each such channel.
 */

import { sort } from '../../lists';
import { addLine, addSegment, channelsOf, compareTerminals, type LayeredGraph } from '../layered-graph';

/** Puts a column into each channel that has labels. It keeps the order of the one before it, so no more edges cross. */
export function addLabelColumns(layered: LayeredGraph): void {
  const channels = channelsOf(layered);
  const labelled = channels.map((segments) => segments.some((segment) => segment.label));
  let added = 0;
  // The new number of each old column.
  const columns = labelled.map((hasLabels, column) => {
    const shifted = column + added;
    if (hasLabels) added++;
    return shifted;
  });
  layered.columns += added;
  columns.push(layered.columns - 1);
  for (const slot of layered.slots) {
    slot.first = columns[slot.first];
    slot.last = columns[slot.last];
  }

  channels.forEach((segments, channel) => {
    const column = columns[channel];
    for (const segment of segments) segment.column = column;
    if (!labelled[channel]) return;
    sort(segments, (a, b) => compareTerminals(a.left, b.left) || compareTerminals(a.right, b.right));
    segments.forEach((segment, i) => {
      const { left, right, label } = segment;
      // The new slot goes just after the one on its left, or just before if that is a lane that it rises from.
      const isAbove = left.slot.last > column && right.slot.place < left.slot.place;
      const place = left.slot.place + (isAbove ? -0.4 : 0.1) + (0.3 * i) / segments.length;
      const line = addLine(layered, column + 1, column + 1, place, label);
      segment.right = line.left;
      segment.next = addSegment(layered, line.right, right, column + 1, segment.weight);
    });
  });
}
