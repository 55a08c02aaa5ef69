/**
 * Wraps a crowded rank. Neighbours in its order stand side by side on a *shelf*, which the later phases treat as one
 * slot. Edges reach them on lines below the shelf and leave on lines above it, which keeps their order, and edges with
 * an end in common share such a line: a bus.
 *
 * - In: the members of one rank, with their segments, and a width.
 * - Out: their shelves, with sizes. Nothing is changed, so several widths can be tried: `addShelves` applies one.
 * - Cost: linear in the members and their segments.
 */

import type { Segment, Slot, Terminal } from '../layered/layered-graph';
import { appendAt, emptyLists, mapList, sort } from '../lists';
import { LINE_GAP, STUB } from '../scope/scope-layout';
import type { LayoutSettings } from '../types';
import { rootOf } from './rewiring';

/** What a bus is for: the root of its segments, or a stand-in for one that needs a line of its own for its label. */
export type Bus = Partial<Pick<Terminal, 'shelf'>>;

/** One side of a member. */
interface Face {
  /** How many terminals it has. Each gets a vertical track beside the member. */
  readonly tracks: number;
  /** By their terminals, from the top down. */
  readonly segments: Segment[];
  /** The bus of each segment. */
  readonly buses: Bus[];
}

/** A member with its edges, by `Side`. */
export interface Cell {
  readonly slot: Slot;
  readonly faces: readonly Face[];
  /** The room that it takes along the flow, and that between it and the one before it on a shelf. */
  readonly width: number;
  gap: number;
}

/** Members side by side. */
export interface Shelf {
  /** Its part of its rank's cells: from `start` up to, and without, `end`. */
  readonly rank: readonly Cell[];
  readonly start: number;
  end: number;
  width: number;
  height: number;
  /** How many buses are below it, and above it. */
  below: number;
  above: number;
}

/** The room that a member takes along the flow. */
export function widthOf({ width, loopWidth }: Slot): number {
  return Math.max(width, loopWidth);
}

/** The cells of a rank's members, which are in order. The segments are those on its two sides, and have been counted. */
export function cellsOf(
  members: readonly Slot[],
  sides: readonly (readonly Segment[])[],
  flow: LayoutSettings,
): Cell[] {
  members.forEach((slot, serial) => (slot.serial = serial));
  const [arriving, leaving] = mapList(['right', 'left'] as const, (end, side) => {
    const lists = emptyLists<Segment>(members.length);
    for (const segment of sides[side]) {
      const { slot } = segment[end];
      if (slot.isMember) appendAt(lists, slot.serial, segment);
    }
    return lists;
  });
  const cells = mapList(members, (slot, i) => ({
    slot,
    faces: [faceOf(arriving[i], 'right'), faceOf(leaving[i], 'left')],
    width: widthOf(slot),
    gap: 0,
  }));
  for (let i = 1; i < cells.length; i++) cells[i].gap = gapBetween(cells[i - 1], cells[i], flow);
  return cells;
}

function faceOf(segments: Segment[], end: 'left' | 'right'): Face {
  sort(segments, (a, b) => a[end].offset - b[end].offset);
  let tracks = 0;
  for (let i = 0; i < segments.length; i++) if (i === 0 || segments[i][end] !== segments[i - 1][end]) tracks++;
  return { tracks, segments, buses: mapList(segments, (segment) => (segment.label ? {} : rootOf(segment))) };
}

/** The room between two neighbours on a shelf, with a track for each terminal that faces it. */
function gapBetween(before: Cell, after: Cell, flow: LayoutSettings): number {
  const tracks = before.faces[1].tracks + after.faces[0].tracks;
  return Math.max(flow.rankGap, stubOf(flow) + STUB + tracks * LINE_GAP - LINE_GAP / 2);
}

/** Puts the cells of a rank on shelves in their order, each as full as `limit` allows. */
export function fillShelves(cells: readonly Cell[], limit: number): Shelf[] {
  const shelves: Shelf[] = [];
  let shelf!: Shelf;
  cells.forEach((cell, i) => {
    const width = i > 0 ? shelf.width + cell.gap + cell.width : 0;
    if (i === 0 || width > limit) {
      shelf = { rank: cells, start: i, end: i + 1, below: 0, above: 0, width: cell.width, height: 0 };
      shelves.push(shelf);
    } else {
      shelf.end++;
      shelf.width = width;
      shelf.below += countNew(cell.faces[0], shelf);
      shelf.above += countNew(cells[i - 1].faces[1], shelf);
    }
    shelf.height = Math.max(shelf.height, cell.slot.height + cell.slot.loopHeight);
  });
  for (shelf of shelves) shelf.height += (shelf.below + shelf.above) * LINE_GAP;
  return shelves;
}

/** How many buses a face adds to a shelf. Many widths are tried, and a set for each shelf would take most of the time. */
function countNew({ buses }: Face, shelf: Shelf): number {
  let count = 0;
  for (const bus of buses) {
    if (bus.shelf !== shelf) count++;
    bus.shelf = shelf;
  }
  return count;
}

/** The straight stretch before a member. */
export function stubOf({ joints }: LayoutSettings): number {
  return joints ? STUB + LINE_GAP : STUB;
}
