import { addTo } from '../../collections';
import { clamp, type Size } from '../../geometry';
import { mapped, most, sort } from '../lists';
import { farPlaceOf, isIncoming, tiesOf, type Edge, type Item, type Pin, type Tie } from '../layered/topology';
import { Anchor, LINE_GAP, type Placed, type Port, type Run, type Slot } from '../layered/layered-graph';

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
  const anchors = mapped(item.pins, (pin) => {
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
    return { slot, anchors: mapped(pins, (pin) => newAnchor(pin, true)) };
  }

  const keyOf = (pin: Pin): number => (!pin.inner ? pin.kind : mergeEdges ? pin.kind % 4 : -1 - pin.index);
  const anchors = new Map<number, Anchor>();
  for (const side of [0, 1] as const) {
    const groups = new Map<number, Tie[]>();
    for (let tie = tiesOf(item.block, side); tie; tie = tie.next) addTo(groups, keyOf(tie.pin!), tie);
    const row = Array.from(groups, ([key, ties]) => ({
      key,
      pin: ties[0].pin!,
      lean: groups.size > 1 ? leanOf(ties) : 0,
    }));
    sort(row, (a, b) => a.lean - b.lean || a.pin.index - b.pin.index);
    const room = (slot.height * 2) / 3;
    const step = Math.min(LINE_GAP, room / (row.length - 1 || 1));
    const spare = (room - step * (row.length - 1)) / 2;
    const plain = row.findIndex(({ key }) => key === side);
    const middle = (row.length - 1) / 2;
    const shift = plain < 0 ? 0 : clamp((middle - plain) * step, -spare, spare);
    row.forEach(({ key, pin }, i) => {
      const anchor = newAnchor(pin, row.length === 1);
      anchor.offset += (i - middle) * step + shift;
      anchors.set(key, anchor);
    });
  }
  return { slot, anchors: mapped(pins, (pin) => anchors.get(keyOf(pin))!) };
}

/** The middle one of the places that ties lead to. */
function leanOf(ties: readonly Tie[]): number {
  return sort(mapped(ties, farPlaceOf), (a, b) => a - b)[ties.length >> 1];
}

/** How far each of a member's loops, one around the other, reaches from it. Takes the room that they need. */
export function reserveLoops(slot: Slot, labels: readonly (Size | undefined)[]): number[] {
  slot.loopWidth = most(labels, (label) => label?.width ?? 0);
  slot.loopHeight = LINE_GAP;
  return mapped(labels, (label) => {
    const half = (label?.height ?? 0) / 2;
    slot.loopHeight += LINE_GAP + 2 * half;
    return slot.loopHeight - half;
  });
}
