import { cached } from '../../collections';
import { Segment, Slot, Terminal, type Course, type LayeredGraph } from '../layered/layered-graph';
import { widestOf } from '../lists';
import { LINE_GAP, STUB } from '../scope/scope-layout';
import type { LayoutSettings } from '../types';
import { rewire } from './rewiring';
import { stubOf, type Bus, type Shelf } from './shelves';

/** What is on a shelf, relative to the shelf's slot. */
export interface ShelfContent extends Pick<LayeredGraph, 'slots' | 'segments'> {
  readonly shelf: Slot;
}

/** By `Side` of the member: the tap of each segment, which joins the member to a bus. */
type Taps = readonly Map<Segment, Segment>[];

/** Replaces the members of some ranks by their shelves, and leads their segments along the buses. */
export function addShelves(
  layered: LayeredGraph,
  ranks: readonly (readonly Shelf[])[],
  courses: readonly Course[],
  flow: LayoutSettings,
): ShelfContent[] {
  if (ranks.length === 0) return [];
  const taps: Taps = [new Map(), new Map()];
  const contents = ranks.flatMap((shelves) => {
    // With one width, the shelves of a rank line up.
    const width = widestOf(shelves);
    return shelves.map((shelf) => arrange(shelf, width, taps, flow));
  });
  const shelved = new Set(contents.flatMap(({ slots }) => slots));
  layered.slots = layered.slots.filter((slot) => !shelved.has(slot)).concat(contents.map(({ shelf }) => shelf));
  rewire(layered, courses, (segment, link) => {
    const entry = taps[0].get(segment);
    const exit = taps[1].get(segment);
    if (!entry && !exit) return undefined;
    const between = link(exit?.right ?? segment.left, entry?.left ?? segment.right, segment.label);
    if (!exit) return [between, entry!];
    return entry ? [exit, between, entry] : [exit, between];
  });
  return contents;
}

/** Places the members and the buses of one shelf, and makes the taps. */
function arrange(
  { rank, start: from, end: to, above, below, height }: Shelf,
  width: number,
  taps: Taps,
  flow: LayoutSettings,
): ShelfContent {
  const cells = rank.slice(from, to);
  const { first, last, place, margin } = cells[0].slot;
  const shelf = Object.assign(new Slot(width, height, margin), { first, last, place, isMember: true });
  const content: ShelfContent = { shelf, slots: [], segments: [] };
  const top = above * LINE_GAP;
  const bottom = height - below * LINE_GAP;
  // By side: where each bus meets the shelf, from the top down, and where each line that needs none does.
  const buses = [new Map<Bus, Terminal>(), new Map<Bus, Terminal>()];
  const direct = new Map<Terminal, Terminal>();
  let start = 0;
  cells.forEach((cell, i) => {
    const { slot, faces } = cell;
    if (i > 0) start += cells[i - 1].width + cell.gap;
    slot.x = start + (cell.width - slot.width) / 2;
    slot.y = (top + bottom + slot.loopHeight - slot.height) / 2;
    content.slots.push(slot);
    faces.forEach((face, side) => {
      // Nothing stands between the first member and the shelf's left side, or the last and its right.
      const isDirect = i === side * (cells.length - 1);
      let x = side ? start + cell.width + STUB : start - stubOf(flow) - (face.tracks - 1) * LINE_GAP;
      const end = side ? 'left' : 'right';
      face.segments.forEach((segment, k) => {
        const own = segment[end];
        if (k > 0 && own !== face.segments[k - 1][end]) x += LINE_GAP;
        const nextBusY = (side ? 0 : bottom + LINE_GAP) + buses[side].size * LINE_GAP;
        const outer = isDirect
          ? cached(direct, own, () => new Terminal(shelf, own.y, own))
          : cached(buses[side], face.buses[k], () => new Terminal(shelf, nextBusY));
        const tap = side ? new Segment(own, outer, 0, 0) : new Segment(outer, own, 0, 0);
        if (!isDirect) tap.x = x;
        taps[side].set(segment, tap);
        content.segments.push(tap);
      });
    });
  });
  return content;
}
