import type { Size } from '../../geometry';
import { addTo, emptyLists, sort } from '../lists';
import type { Block, Edge, Part, Pin } from '../plan/model';
import type { Member } from './members';
import { Anchor, LINE_GAP, Slot, Wire, type Run, type Sheet } from './model';

/** What is drawn in a level, and where its ways through the level go. */
export interface Wiring {
  /** By member. */
  readonly members: readonly Member[];
  /** By edge: false for one that is merged into another, else the room for its label. */
  readonly drawn: readonly (Size | boolean)[];
  /** By edge. */
  readonly runs: (Run | undefined)[];
  /** By the anchor on the member. */
  readonly portRuns: Map<Anchor, Run>;
}

interface Lane {
  readonly left: Anchor;
  readonly right: Anchor;
  /** The wire to the pin that its edges share. */
  feed?: Wire;
}

export function anchorOf({ members }: Wiring, pin: Pin): Anchor {
  return members[pin.item.index].anchors[pin.index];
}

export function emptySheet(columns: number): Sheet {
  return { slots: [], wires: [], columns, width: 0, height: 0, x: 0, y: 0 };
}

/** Adds a slot for a line, or for a label on it. */
export function addLine(sheet: Sheet, first: number, last: number, place: number, label?: Size): Lane {
  const slot = new Slot(label?.width ?? 0, label?.height ?? 0, LINE_GAP / 2, false);
  slot.first = first;
  slot.last = last;
  slot.place = place;
  sheet.slots.push(slot);
  return { left: new Anchor(slot, slot.height / 2), right: new Anchor(slot, slot.height / 2), feed: undefined };
}

export function addWire(sheet: Sheet, left: Anchor, right: Anchor, column: number, weight: number): Wire {
  const wire = new Wire(left, right, column, weight);
  sheet.wires.push(wire);
  return wire;
}

/** The slots and wires of a part, without the lanes that folding has emptied. */
export function sheetOf(part: Part, wiring: Wiring): Sheet {
  const sheet = emptySheet(part.ranks);
  for (const { index, block } of part.items) {
    const { slot } = wiring.members[index];
    slot.first = slot.last = block.first;
    slot.place = block.place;
    sheet.slots.push(slot);
  }

  const lanes = new Map<Block, Lane>();
  const join = (block: Block, pin: Pin, weight: number): Wire => {
    let lane = lanes.get(block);
    if (!lane) lanes.set(block, (lane = addLine(sheet, block.first, block.last, block.place)));
    const anchor = anchorOf(wiring, pin);
    if (pin === block.root && lane.feed) {
      lane.feed.weight += weight;
      return lane.feed;
    }
    const wire = pin.side
      ? addWire(sheet, anchor, lane.left, anchor.slot.last, weight)
      : addWire(sheet, lane.right, anchor, anchor.slot.first - 1, weight);
    if (pin === block.root) lane.feed = wire;
    return wire;
  };

  const ports = new Map<Anchor, Block[]>();
  for (const item of part.items) {
    for (const pin of item.pins) if (pin.outer) addTo(ports, anchorOf(wiring, pin), pin.outer.port!);
  }
  for (const [anchor, blocks] of ports) {
    const block = sort(blocks, (a, b) => a.place - b.place)[blocks.length >> 1];
    const wires = [join(block, block.root!, anchor.folded ? 1 : block.weight)];
    wiring.portRuns.set(
      anchor,
      block.root!.side ? { from: anchor, to: undefined, wires } : { from: undefined, to: anchor, wires },
    );
  }

  let labelled = false;
  const runOf = ({ left, right, lane, index }: Edge): Run => {
    const from = left && anchorOf(wiring, left);
    const to = right && anchorOf(wiring, right);
    const wires = lane ? [] : [addWire(sheet, from!, to!, from!.slot.last, 1)];
    if (lane && left) wires.push(join(lane, left, 1));
    if (lane && right) wires.push(join(lane, right, 1));
    const label = wiring.drawn[index];
    if (typeof label === 'object') {
      labelled = true;
      wires[lane?.root === left ? wires.length - 1 : 0].label = label;
    }
    return { from, to, wires };
  };
  for (const edge of part.edges)
    if (edge.from !== edge.to && wiring.drawn[edge.index]) wiring.runs[edge.index] = runOf(edge);
  if (labelled) addLabelColumns(sheet);
  return sheet;
}

/** Puts a column into each channel that has labels. It has the order of the column before it, so nothing more crosses. */
function addLabelColumns(sheet: Sheet): void {
  const channels = emptyLists<Wire>(sheet.columns);
  for (const wire of sheet.wires) channels[wire.column].push(wire);
  let added = 0;
  const columns = channels.map((wires, column) => column + (wires.some((wire) => wire.label) ? added++ : added));
  sheet.columns += added;
  for (const slot of sheet.slots) [slot.first, slot.last] = [columns[slot.first], columns[slot.last]];

  channels.forEach((wires, channel) => {
    const column = columns[channel];
    for (const wire of wires) wire.column = column;
    if (!wires.some((wire) => wire.label)) return;
    const compare = (a: Anchor, b: Anchor): number => a.slot.place - b.slot.place || a.offset - b.offset;
    sort(wires, (a, b) => compare(a.left, b.left) || compare(a.right, b.right));
    wires.forEach((wire, i) => {
      const { left, right, label } = wire;
      const { place } = left.slot;
      const isAbove = left.slot.last > column && right.slot.place < place;
      const line = addLine(
        sheet,
        column + 1,
        column + 1,
        place + (isAbove ? -0.4 : 0.1) + (0.3 * i) / wires.length,
        label,
      );
      wire.right = line.left;
      wire.next = addWire(sheet, line.right, right, column + 1, wire.weight);
    });
  });
}
