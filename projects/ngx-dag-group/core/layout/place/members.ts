import type { Size } from '../../geometry';
import { addTo, most, sort, sum } from '../lists';
import { isIncoming, type Item, type Pin } from '../plan/model';
import { Anchor, LINE_GAP, Slot, type Placed, type Port } from './model';

/** A member of a level, as that level sees it. */
export interface Member {
  readonly slot: Slot;
  /** By pin. */
  readonly anchors: readonly Anchor[];
}

/** An open combo: edges meet it at the ports that its own layout has made. */
export function openMember(item: Item, inside: Placed, slot: Slot): Member {
  const made = new Map<Port, Anchor>();
  const anchors = item.pins.map((pin) => {
    const port = inside.ports[pin.index];
    let anchor = made.get(port);
    if (!anchor) made.set(port, (anchor = new Anchor(slot, port.offset, port.folded, isIncoming(pin))));
    return anchor;
  });
  return { slot, anchors };
}

/** A node or a collapsed combo: edges with the flow meet the middle of a side, and the others lie beside them. */
export function closedMember(item: Item, slot: Slot, collapsed: boolean, mergeEdges: boolean): Member {
  const { pins } = item;
  const anchorOf = (pin: Pin): Anchor => new Anchor(slot, slot.height / 2, collapsed, isIncoming(pin));
  if (pins.length < 2 || (pins.length === 2 && pins[0].side !== pins[1].side)) {
    return { slot, anchors: pins.map(anchorOf) };
  }

  const groups = new Map<number, Pin[]>();
  for (const pin of pins) addTo(groups, !pin.inner ? pin.kind : mergeEdges ? pin.kind % 4 : -1 - pin.index, pin);
  const anchors: Anchor[] = [];
  for (const side of [0, 1]) {
    const entries = [...groups].filter(([, group]) => group[0].side === side);
    const row = entries.map(([key, group]) => ({ key, group, lean: sum(group, leanOf) / group.length }));
    sort(row, (a, b) => a.lean - b.lean);
    const plain = row.findIndex(({ key }) => key === side);
    const middle = plain < 0 ? (row.length - 1) / 2 : plain;
    const step = Math.min(LINE_GAP, slot.height / 2 / (Math.max(middle, row.length - 1 - middle) + 0.5));
    row.forEach(({ group }, i) => {
      const anchor = anchorOf(group[0]);
      anchor.offset += (i - middle) * step;
      for (const pin of group) anchors[pin.index] = anchor;
    });
  }
  return { slot, anchors };
}

/** The mean place of the blocks that a pin is tied to. */
function leanOf(pin: Pin): number {
  const ties = pin.item.inside ? pin.ties : pin.item.block.ties[pin.side].filter((tie) => tie.pin === pin);
  return sum(ties, ({ far, farPin }) => far.place + (farPin?.at ?? 0)) / ties.length;
}

/** How far each of a member's loops, one around the other, reaches from it. Takes the room that they need. */
export function reserveLoops(slot: Slot, labels: readonly (Size | undefined)[]): number[] {
  slot.loopWidth = most(labels, (label) => label?.width ?? 0);
  slot.loopHeight = LINE_GAP;
  return labels.map((label) => {
    const half = (label?.height ?? 0) / 2;
    slot.loopHeight += LINE_GAP + 2 * half;
    return slot.loopHeight - half;
  });
}
