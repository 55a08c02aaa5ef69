import type { Size } from '../../geometry';
import { addTo, most, sort } from '../lists';
import { farPlaceOf, isIncoming, tiesOf, type Edge, type Item, type Pin } from '../plan/model';
import { Anchor, LINE_GAP, Slot, type Placed, type Port, type Run } from './model';

/** A member of a level, as that level sees it. */
export interface Member {
  readonly slot: Slot;
  /** By pin. */
  readonly anchors: readonly Anchor[];
}

/** What is drawn in a level, and the ways that it takes. */
export interface Wiring {
  readonly members: readonly Member[];
  /** By edge: false for one that is merged into another, else the room for its label, if it has one. */
  readonly drawn: readonly (Size | boolean)[];
  /** By edge. */
  readonly runs: (Run | undefined)[];
  /** By `Anchor.port`. */
  readonly portRuns: Run[];
}

export function anchorOf({ members }: Wiring, pin: Pin): Anchor {
  return members[pin.item.index].anchors[pin.index];
}

export function labelOf({ drawn }: Wiring, { index }: Edge): Size | undefined {
  const label = drawn[index];
  return typeof label === 'object' ? label : undefined;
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
  const newAnchor = (pin: Pin, isLoose: boolean): Anchor => {
    const anchor = new Anchor(slot, slot.height / 2, collapsed, isIncoming(pin));
    anchor.isLoose = isLoose;
    return anchor;
  };
  if (pins.length < 2 || (pins.length === 2 && pins[0].side !== pins[1].side)) {
    return { slot, anchors: pins.map((pin) => newAnchor(pin, true)) };
  }

  const groups = new Map<number, Pin[]>();
  for (const pin of pins) addTo(groups, !pin.inner ? pin.kind : mergeEdges ? pin.kind % 4 : -1 - pin.index, pin);
  const anchors: Anchor[] = [];
  for (const side of [0, 1]) {
    const entries = [...groups].filter(([, group]) => group[0].side === side);
    const row = entries.map(([key, group]) => ({ key, group, lean: entries.length > 1 ? leanOf(group) : 0 }));
    sort(row, (a, b) => a.lean - b.lean);
    const plain = row.findIndex(({ key }) => key === side);
    const middle = plain < 0 ? (row.length - 1) / 2 : plain;
    const step = Math.min(LINE_GAP, slot.height / 2 / (Math.max(middle, row.length - 1 - middle) + 0.5));
    row.forEach(({ group }, i) => {
      const anchor = newAnchor(group[0], row.length === 1);
      anchor.offset += (i - middle) * step;
      for (const pin of group) anchors[pin.index] = anchor;
    });
  }
  return { slot, anchors };
}

/** The middle one of the places that pins are tied to. */
function leanOf(pins: readonly Pin[]): number {
  const places: number[] = [];
  for (const pin of pins) {
    for (let tie = pin.ties ?? tiesOf(pin.item.block, pin.side); tie; tie = tie.next) if (tie.pin === pin) places.push(farPlaceOf(tie));
  }
  return sort(places, (a, b) => a - b)[places.length >> 1];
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
