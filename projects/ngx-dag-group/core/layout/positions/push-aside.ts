import { centerOf, clamp, inflate, ORIGIN, shifted, type Box, type Point } from '../../geometry';
import { GrowingBoxIndex, type BoxIndex } from '../routing/box-index';
import type { BoxChange } from '../routing/context';
import { EPSILON, HEADINGS, manhattanDistance, opposite, type Heading } from '../routing/plane';

/**
 * The room that a push leaves. It holds an arrowhead, and is less than the layout's gap so that a chain of pushes ends
 * soon.
 */
const PUSH_GAP = 20;
/** That holds the lines to this many ports. Each further one, up to `MAX_LINES`, adds `LINE_ROOM`. */
const LINES_IN_GAP = 2;
const MAX_LINES = 40;
const LINE_ROOM = 6;

/** An item that may differ from the base drawing: it was moved or pushed, or is a combo around one that was. */
export interface MovedItem extends BoxChange {
  /** An item pushes only those of lower priority. Later moves at or in it give a higher one, and none gives -1. */
  priority: number;
  /** Whether a move at or in it pushes. */
  push: boolean;
  /** Whether it had to make room. */
  pushed?: boolean;
  /** Neighbours may stay as close as they were to this box, by default `from`. With `null`, all must keep clear. */
  earlier?: Box | null;
}

/** The entry of an item that is still at its box in the base drawing. */
export function unmoved(id: string, from: Box): MovedItem {
  return { id, from, box: from, shift: ORIGIN, priority: -1, push: false };
}

/** Moves an item with all that is in it. */
export function shiftItem(item: MovedItem, step: Point): MovedItem {
  item.box = shifted(item.box, step);
  item.shift = shifted(item.shift, step);
  return item;
}

/** How far `box` has to go in each of the `HEADINGS` to be just past `other`. A negative depth is a gap. */
function penetrationDepths(box: Box, other: Box): number[] {
  return [
    other.y + other.height - box.y,
    other.x + other.width - box.x,
    box.y + box.height - other.y,
    box.x + box.width - other.x,
  ];
}

/** How many lines run along the side of an item that faces a heading, on their way to its ports. */
export type LinesAt = (id: string, heading: Heading) => number;

/**
 * How far `item`, if it were at `box`, has to go in one heading to make room for `other`; 0 if it is not in the way.
 * Siblings may stay as close as they were, and those that overlapped are left alone.
 */
function distanceToClear(item: MovedItem, box: Box, other: MovedItem, heading: Heading, linesAt?: LinesAt): number {
  const isNew = item.earlier === null || other.earlier === null;
  const before = isNew ? [] : penetrationDepths(item.earlier ?? item.from, other.earlier ?? other.from);
  const gap = isNew ? PUSH_GAP : Math.min(PUSH_GAP, -Math.min(...before));
  const distances = penetrationDepths(box, other.box).map((depth, way) => {
    const lines = linesAt ? linesAt(other.id, way) + linesAt(item.id, opposite(way)) : 0;
    const wanted = gap + clamp(lines - LINES_IN_GAP, 0, MAX_LINES) * LINE_ROOM;
    return depth + (-before[way] >= gap ? Math.min(wanted, -before[way]) : wanted);
  });
  return gap > -EPSILON && Math.min(...distances) > EPSILON ? distances[heading] : 0;
}

/**
 * Greedy overlap removal among the members of one combo. Each item is fixed once, the latest move first, at the nearest
 * spot along an axis that is clear of those fixed before it. Then the siblings that it covers join the queue.
 *
 * In: the moved members, and the base boxes of all members. Out: `moved` is updated, and gains the pushed siblings.
 * Cost: a few spatial queries for each item that pushes or is pushed; the others are never visited.
 */
export function pushAside(moved: Map<string, MovedItem>, siblings: BoxIndex, linesAt?: LinesAt): void {
  const reach = PUSH_GAP + (linesAt ? MAX_LINES * LINE_ROOM : 0);
  const fixed = new GrowingBoxIndex();
  // Moved items that do not push. They can still be pushed, and `siblings` has only their old boxes.
  const passive = new GrowingBoxIndex();
  const queue = new Set([...moved.values()].filter((item) => item.push).sort((a, b) => b.priority - a.priority));
  for (const item of moved.values()) if (!item.push) passive.add(item.id, item.box);

  for (const item of queue) {
    // How far the item must go at least, in each heading. The shortest is tried, and grows until one is clear.
    const distances = [0, 0, 0, 0];
    for (let heading = 0; ; heading = distances.indexOf(Math.min(...distances))) {
      const step = shifted(ORIGIN, HEADINGS[heading], distances[heading]);
      const box = shifted(item.box, step);
      const further = fixed
        .search(inflate(box, reach))
        .reduce((max, [id]) => Math.max(max, distanceToClear(item, box, moved.get(id)!, heading, linesAt)), 0);
      distances[heading] += further;
      if (further) continue;
      shiftItem(item, step);
      item.pushed = distances[heading] > 0;
      break;
    }
    fixed.add(item.id, item.box);

    const near = inflate(item.box, reach);
    const offCenter = ({ box }: MovedItem): number => manhattanDistance(centerOf(box), centerOf(near));
    const inTheWay = siblings
      .search(near)
      .concat(passive.search(near))
      .map(([id, box]) => moved.get(id) ?? unmoved(id, box))
      .filter(
        (other) =>
          !queue.has(other) && other.priority < item.priority && distanceToClear(other, other.box, item, 0, linesAt),
      )
      // The sibling that is covered most goes first and lands nearest, which keeps their order.
      .sort((a, b) => offCenter(a) - offCenter(b));
    for (const other of inTheWay) {
      other.priority = item.priority;
      moved.set(other.id, other);
      queue.add(other);
    }
  }
}
