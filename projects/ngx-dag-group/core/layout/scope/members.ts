import { addTo, cached } from '../../collections';
import { clamp, type Size } from '../../geometry';
import { Terminal, type Course, type Slot } from '../layered/layered-graph';
import {
  adjacenciesOf,
  farPlaceOf,
  kindOf,
  type Adjacency,
  type Edge,
  type Item,
  type PortRef,
} from '../layered/topology';
import { mapList, middleOf, sort, sortNumbers } from '../lists';
import type { LayoutInput } from '../types';
import { LINE_GAP, type BorderPort, type ScopeLayout } from './scope-layout';

/** A member of a scope, seen from outside: a box with terminals on its sides. */
export interface Member {
  readonly slot: Slot;
  /** By `PortRef.index`. Several ports may share one. */
  readonly terminals: Terminal[];
  readonly isOpen?: boolean;
}

/** A scope while it is being laid out. A `MemberLayout` reads the members and edges, and fills in the courses. */
export interface ScopeDraft {
  /** By `Item.index`. */
  readonly members: readonly Member[];
  /** By `Edge.index`: false if it is merged into another, else the size of its label, or true if it has none. */
  readonly drawn: readonly (Size | boolean)[];
  /** By `Edge.index`. None for a loop, or for an edge that is not drawn. */
  readonly courses: (Course | undefined)[];
  /** The courses from members to the ports on the border, by `Terminal.port`. */
  readonly portCourses: Course[];
  /** Set by a layout that has moved members for an aspect ratio. */
  isWrapped?: boolean;
}

/** Where the edges of a port meet their member. */
export function terminalOf({ members }: ScopeDraft, portRef: PortRef): Terminal {
  return members[portRef.item.index].terminals[portRef.index];
}

/** The room that an edge's label needs, if it has one. */
export function labelOf({ drawn }: ScopeDraft, { index }: Edge): Size | undefined {
  const label = drawn[index];
  return typeof label === 'object' ? label : undefined;
}

/** An open combo: edges meet it at the ports that its own layout has made. */
export function openMember(item: Item, inside: ScopeLayout, slot: Slot): Member {
  const made = new Map<BorderPort, Terminal>();
  const terminals = mapList(item.portRefs, (portRef) => {
    const port = inside.ports[portRef.index];
    return cached(made, port, () => new Terminal(slot, port.offset, portRef, port));
  });
  return { slot, terminals, isOpen: true };
}

/**
 * A node or a collapsed combo: edges with the flow meet the middle of a side, and the others lie beside them.
 * `attachPorts` then replaces the terminals of fixed ports.
 */
export function closedMember(item: Item, slot: Slot, fold: LayoutInput['fold']): Member {
  const { portRefs } = item;
  const folded = fold.collapsed.has(item.id);
  const newTerminal = (portRef: PortRef, countOnSide: number): Terminal => {
    const terminal = new Terminal(slot, slot.height / 2, portRef, { folded });
    terminal.isLoose = countOnSide === 1;
    return terminal;
  };
  if (portRefs.length < 2 || (portRefs.length === 2 && portRefs[0].side !== portRefs[1].side)) {
    return { slot, terminals: mapList(portRefs, (portRef) => newTerminal(portRef, 1)) };
  }

  // Ports on one side with the same key share a terminal.
  const keyOf = ({ inner, kind, incoming, index }: PortRef): TerminalKey => {
    if (!inner) return kind;
    return fold.mergeEdges ? kindOf(incoming, 0) : index;
  };
  const terminalsOnSide = mapList([0, 1] as const, (side) => {
    const groups = new Map<TerminalKey, Adjacency[]>();
    for (let adjacency = adjacenciesOf(item.vertex, side); adjacency; adjacency = adjacency.next) {
      if (!adjacency.portRef!.isFixed) addTo(groups, keyOf(adjacency.portRef!), adjacency);
    }
    // Terminals are in the order of where their edges lead, so that those do not cross.
    const row = Array.from(groups, ([key, group]) => ({
      key,
      portRef: group[0].portRef!,
      median: groups.size > 1 ? middleOf(sortNumbers(mapList(group, farPlaceOf))) : 0,
    }));
    sort(row, (a, b) => a.median - b.median || a.portRef.index - b.portRef.index);

    // They take at most two thirds of the side, with the one for ordinary edges as near the middle as that allows.
    const gaps = row.length - 1;
    const room = (slot.height * 2) / 3;
    const step = Math.min(LINE_GAP, room / (gaps || 1));
    const spare = (room - step * gaps) / 2;
    const ordinary = row.findIndex(({ key }) => key === kindOf(side === 0, 0));
    const middle = gaps / 2;
    const shift = ordinary < 0 ? 0 : clamp((middle - ordinary) * step, -spare, spare);
    return new Map(
      mapList(row, ({ key, portRef }, i) => {
        const terminal = newTerminal(portRef, row.length);
        terminal.offset += (i - middle) * step + shift;
        return [key, terminal];
      }),
    );
  });
  return {
    slot,
    terminals: mapList(
      portRefs,
      (portRef) => terminalsOnSide[portRef.side].get(keyOf(portRef)) ?? newTerminal(portRef, 0),
    ),
  };
}

/** A `PortRef.kind`, or the `PortRef.index` of a port that shares with no other. */
type TerminalKey = string | number;

/** Those of the edges that a `MemberLayout` must give a course: the drawn ones, but for loops. */
export function edgesToRoute({ drawn }: ScopeDraft, edges: readonly Edge[]): Edge[] {
  return edges.filter(({ from, to, index }) => from !== to && drawn[index]);
}
