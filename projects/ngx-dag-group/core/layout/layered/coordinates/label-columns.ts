import { sort } from '../../lists';
import { addLine, addWire, channelsOf, compareAnchors, type Sheet } from '../layered-graph';

/** Puts a column into each channel that has labels. It keeps the order of the one before it, so no more edges cross. */
export function addLabelColumns(sheet: Sheet): void {
  const channels = channelsOf(sheet);
  const labelled = channels.map((wires) => wires.some((wire) => wire.label));
  let added = 0;
  const columns = labelled.map((has, column) => column + (has ? added++ : added));
  columns.push((sheet.columns += added) - 1);
  for (const slot of sheet.slots) {
    slot.first = columns[slot.first];
    slot.last = columns[slot.last];
  }

  channels.forEach((wires, channel) => {
    const column = columns[channel];
    for (const wire of wires) wire.column = column;
    if (!labelled[channel]) return;
    sort(wires, (a, b) => compareAnchors(a.left, b.left) || compareAnchors(a.right, b.right));
    wires.forEach((wire, i) => {
      const { left, right, label } = wire;
      const isAbove = left.slot.last > column && right.slot.place < left.slot.place;
      const place = left.slot.place + (isAbove ? -0.4 : 0.1) + (0.3 * i) / wires.length;
      const line = addLine(sheet, column + 1, column + 1, place, label);
      wire.right = line.left;
      wire.next = addWire(sheet, line.right, right, column + 1, wire.weight);
    });
  });
}
