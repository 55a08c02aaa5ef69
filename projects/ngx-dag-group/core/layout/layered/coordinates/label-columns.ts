import { sort } from '../../lists';
import { addLine, addSegment, channelsOf, compareTerminals, type LayeredGraph } from '../layered-graph';

/** Puts a column into each channel that has labels. It keeps the order of the one before it, so no more edges cross. */
export function addLabelColumns(layered: LayeredGraph): void {
  const channels = channelsOf(layered);
  const labelled = channels.map((segments) => segments.some((segment) => segment.label));
  let added = 0;
  const columns = labelled.map((has, column) => column + (has ? added++ : added));
  columns.push((layered.columns += added) - 1);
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
      const isAbove = left.slot.last > column && right.slot.place < left.slot.place;
      const place = left.slot.place + (isAbove ? -0.4 : 0.1) + (0.3 * i) / segments.length;
      const line = addLine(layered, column + 1, column + 1, place, label);
      segment.right = line.left;
      segment.next = addSegment(layered, line.right, right, column + 1, segment.weight);
    });
  });
}
