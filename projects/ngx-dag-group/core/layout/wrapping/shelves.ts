/**
 * Wraps a crowded rank. Neighbours in its order stand side by side on a *shelf*, which the later phases treat as one
 * slot. Edges reach them on lines below the shelf and leave on lines above it, which keeps their order, and edges with
 * an end in common share such a line: a bus.
 *
 * - In: the members of one rank, with their segments, and a width.
 * - Out: their shelves, with sizes. Nothing is changed, so several widths can be tried: `addShelves` applies one.
 * - Cost: linear in the members and their segments.
 */

import type { Size } from '../../geometry';
import type { LayeredGraph, Segment, Slot, Terminal } from '../layered/layered-graph';
import { appendAt, emptyLists, mapList, maxOf, sort } from '../lists';
import { LINE_GAP, STUB } from '../scope/scope-layout';
import type { LayoutSettings } from '../types';
import type { RootOf } from './rewiring';

/** What a bus is for: the root of its segments, or one segment that needs a line of its own for its label. */
type Bus = Terminal | Segment;

/** One side of a member. */
interface Face {
  /** From the top down. Each gets a vertical track beside the member. */
  readonly terminals: Terminal[];
  /** In the order of their terminals. */
  readonly segments: Segment[];
  /** The bus of each segment. */
  readonly buses: Bus[];
}

/** A member with its edges, by `Side`. */
export interface Cell {
  readonly slot: Slot;
  readonly faces: readonly Face[];
}

/** Members side by side. */
export interface Shelf extends Size {
  readonly cells: readonly Cell[];
  /** Where each cell starts. */
  readonly starts: readonly number[];
  /** The buses below it and above it, each from the top down. */
  readonly buses: readonly Set<Bus>[];
}

/** The cells of a graph's members. */
export function cellsOf({ slots, segments }: LayeredGraph, rootOf: RootOf): Cell[] {
  slots.forEach((slot, serial) => (slot.serial = serial));
  const arriving = emptyLists<Segment>(slots.length);
  const leaving = emptyLists<Segment>(slots.length);
  for (const segment of segments) {
    appendAt(arriving, segment.right.slot.serial, segment);
    appendAt(leaving, segment.left.slot.serial, segment);
  }
  const faceOf = (own: Segment[], end: 'left' | 'right'): Face => {
    sort(own, (a, b) => a[end].offset - b[end].offset);
    return {
      terminals: mapList(own, (segment) => segment[end]).filter(
        (terminal, i) => i === 0 || terminal !== own[i - 1][end],
      ),
      segments: own,
      buses: mapList(own, (segment) => (segment.label ? segment : rootOf(segment))),
    };
  };
  return mapList(
    slots.filter(({ isMember }) => isMember),
    (slot) => ({ slot, faces: [faceOf(arriving[slot.serial], 'right'), faceOf(leaving[slot.serial], 'left')] }),
  );
}

/** The room that a cell takes along the flow. */
export function widthOf({ slot }: Cell): number {
  return Math.max(slot.width, slot.loopWidth);
}

/** Puts the cells of a rank on shelves in their order, each as full as `limit` allows. */
export function fillShelves(cells: readonly Cell[], limit: number, flow: LayoutSettings): Shelf[] {
  const shelves: Shelf[] = [];
  for (let next = 0; next < cells.length;) {
    const first = next;
    const starts = [0];
    const buses = [new Set<Bus>(), new Set<Bus>()];
    let width = widthOf(cells[next]);
    while (++next < cells.length) {
      const entry = cells[next].faces[0];
      const exit = cells[next - 1].faces[1];
      const tracks = entry.terminals.length + exit.terminals.length;
      const start = width + Math.max(flow.rankGap, stubOf(flow) + STUB + tracks * LINE_GAP - LINE_GAP / 2);
      if (start + widthOf(cells[next]) > limit) break;
      starts.push(start);
      width = start + widthOf(cells[next]);
      for (const bus of entry.buses) buses[0].add(bus);
      for (const bus of exit.buses) buses[1].add(bus);
    }
    const own = cells.slice(first, next);
    const height = maxOf(own, ({ slot }) => slot.height + slot.loopHeight) + (buses[0].size + buses[1].size) * LINE_GAP;
    shelves.push({ cells: own, starts, buses, width, height });
  }
  return shelves;
}

/** The straight stretch before a member. */
export function stubOf({ joints }: LayoutSettings): number {
  return joints ? STUB + LINE_GAP : STUB;
}
