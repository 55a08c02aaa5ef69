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
import { maxOf, sort } from '../lists';
import { LINE_GAP, STUB } from '../scope/scope-layout';
import type { LayoutSettings } from '../types';
import type { RootOf } from './rewiring';

/** One side of a member. */
interface Face {
  /** From the top down. Each gets a vertical track beside the member. */
  readonly terminals: Terminal[];
  /** What each segment's bus is for: its root, or itself if it needs a line of its own for a label. */
  readonly buses: Map<Segment, Terminal | Segment>;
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
  readonly buses: readonly Set<Terminal | Segment>[];
}

/** The cells of a graph's members. */
export function cellsOf({ slots, segments }: LayeredGraph, rootOf: RootOf): Cell[] {
  const cells = new Map<Slot, Cell>();
  const newFace = (): Face => ({ terminals: [], buses: new Map() });
  for (const slot of slots) if (slot.isMember) cells.set(slot, { slot, faces: [newFace(), newFace()] });
  (['right', 'left'] as const).forEach((end, side) => {
    for (const segment of sort(segments.slice(), (a, b) => a[end].offset - b[end].offset)) {
      const face = cells.get(segment[end].slot)?.faces[side];
      face?.buses.set(segment, segment.label ? segment : rootOf(segment));
      if (face && face.terminals.at(-1) !== segment[end]) face.terminals.push(segment[end]);
    }
  });
  return [...cells.values()];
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
    const buses = [new Set<Terminal | Segment>(), new Set<Terminal | Segment>()];
    let width = widthOf(cells[next]);
    while (++next < cells.length) {
      const facing = [cells[next].faces[0], cells[next - 1].faces[1]];
      const tracks = facing[0].terminals.length + facing[1].terminals.length;
      const start = width + Math.max(flow.rankGap, stubOf(flow) + STUB + tracks * LINE_GAP - LINE_GAP / 2);
      if (start + widthOf(cells[next]) > limit) break;
      starts.push(start);
      width = start + widthOf(cells[next]);
      facing.forEach((face, side) => face.buses.forEach((bus) => buses[side].add(bus)));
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
