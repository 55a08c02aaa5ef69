import { addTo } from '../../collections';
import { clamp, type Size } from '../../geometry';
import { Terminal, type Course, type Slot } from '../layered/layered-graph';
import {
  adjacenciesOf,
  farPlaceOf,
  isIncoming,
  type Adjacency,
  type Edge,
  type Item,
  type PortRef,
} from '../layered/topology';
import { mapList, sort } from '../lists';
import { LINE_GAP, type BorderPort, type ScopeLayout } from './scope-layout';

/** A member of a scope, as that scope sees it. */
export interface Member {
  readonly slot: Slot;
  /** By portRef. */
  readonly terminals: readonly Terminal[];
}

/** What is drawn in a scope, and the ways that it takes. */
export interface ScopeDraft {
  readonly members: readonly Member[];
  /** By edge: false for one that is merged into another, else the room for its label, if it has one. */
  readonly drawn: readonly (Size | boolean)[];
  /** By edge. */
  readonly courses: (Course | undefined)[];
  /** By `Terminal.port`. */
  readonly portCourses: Course[];
}

export function terminalOf({ members }: ScopeDraft, portRef: PortRef): Terminal {
  return members[portRef.item.index].terminals[portRef.index];
}

export function labelOf({ drawn }: ScopeDraft, { index }: Edge): Size | undefined {
  const label = drawn[index];
  return typeof label === 'object' ? label : undefined;
}

/** An open combo: edges meet it at the ports that its own layout has made. */
export function openMember(item: Item, inside: ScopeLayout, slot: Slot): Member {
  const made = new Map<BorderPort, Terminal>();
  const terminals = mapList(item.portRefs, (portRef) => {
    const port = inside.ports[portRef.index];
    let terminal = made.get(port);
    if (!terminal) made.set(port, (terminal = new Terminal(slot, port.offset, port.folded, isIncoming(portRef))));
    return terminal;
  });
  return { slot, terminals };
}

/** A node or a collapsed combo: edges with the flow meet the middle of a side, and the others lie beside them. */
export function closedMember(item: Item, slot: Slot, collapsed: boolean, mergeEdges: boolean): Member {
  const { portRefs } = item;
  const newTerminal = (portRef: PortRef, isLoose: boolean): Terminal => {
    const terminal = new Terminal(slot, slot.height / 2, collapsed, isIncoming(portRef));
    terminal.isLoose = isLoose;
    return terminal;
  };
  if (portRefs.length < 2 || (portRefs.length === 2 && portRefs[0].side !== portRefs[1].side)) {
    return { slot, terminals: mapList(portRefs, (portRef) => newTerminal(portRef, true)) };
  }

  const keyOf = (portRef: PortRef): number =>
    !portRef.inner ? portRef.kind : mergeEdges ? portRef.kind % 4 : -1 - portRef.index;
  const terminals = new Map<number, Terminal>();
  for (const side of [0, 1] as const) {
    const groups = new Map<number, Adjacency[]>();
    for (let adjacency = adjacenciesOf(item.vertex, side); adjacency; adjacency = adjacency.next)
      addTo(groups, keyOf(adjacency.portRef!), adjacency);
    const row = Array.from(groups, ([key, adjacent]) => ({
      key,
      portRef: adjacent[0].portRef!,
      lean: groups.size > 1 ? medianFarPlace(adjacent) : 0,
    }));
    sort(row, (a, b) => a.lean - b.lean || a.portRef.index - b.portRef.index);
    const room = (slot.height * 2) / 3;
    const step = Math.min(LINE_GAP, room / (row.length - 1 || 1));
    const spare = (room - step * (row.length - 1)) / 2;
    const plain = row.findIndex(({ key }) => key === side);
    const middle = (row.length - 1) / 2;
    const shift = plain < 0 ? 0 : clamp((middle - plain) * step, -spare, spare);
    row.forEach(({ key, portRef }, i) => {
      const terminal = newTerminal(portRef, row.length === 1);
      terminal.offset += (i - middle) * step + shift;
      terminals.set(key, terminal);
    });
  }
  return { slot, terminals: mapList(portRefs, (portRef) => terminals.get(keyOf(portRef))!) };
}

/** The middle one of the places that adjacent lead to. */
function medianFarPlace(adjacent: readonly Adjacency[]): number {
  return sort(mapList(adjacent, farPlaceOf), (a, b) => a - b)[adjacent.length >> 1];
}
