import { centerOf, inflate, ORIGIN, shifted, type Box, type Point } from '../../geometry';
import { GrowingBoxIndex, type BoxIndex } from '../routing/box-index';
import { manhattanDistance, EPSILON, HEADINGS } from '../routing/plane';

/** The room that a push leaves: enough for an arrowhead, and under the usual gap so that a cascade dies down. */
const PUSH_GAP = 20;

/** An item that may differ from the base drawing. Its boxes are as if its parent had not moved. */
export interface MovedItem {
  readonly id: string;
  /** Its box in the base. */
  readonly from: Box;
  box: Box;
  /** How far its members move with it. */
  shift: Point;
  /** The place, among the moves, of the last one at or in it. */
  priority: number;
  /** Whether a move at or in it pushes. */
  push: boolean;
  /** Whether it had to make room. */
  pushed?: boolean;
}

export function unmoved(id: string, from: Box): MovedItem {
  return { id, from, box: from, shift: ORIGIN, priority: -1, push: false };
}

/** Moves an item with all that is in it. */
export function shiftItem(item: MovedItem, step: Point): MovedItem {
  item.box = shifted(item.box, step);
  item.shift = shifted(item.shift, step);
  return item;
}

/** How far `box` has to go in each of the `WAYS` to be just past `other`. */
function penetrationDepths(box: Box, other: Box): number[] {
  return [
    other.y + other.height - box.y,
    other.x + other.width - box.x,
    box.y + box.height - other.y,
    box.x + box.width - other.x,
  ];
}

/** How far an item at `box` has to go in one way to make room for another; nothing if it is not in the way. */
function distanceToClear(item: MovedItem, box: Box, other: MovedItem, heading: number = 0): number {
  // Neighbours may stay as close as the base has them, and its own overlaps are left alone.
  const gap = Math.min(PUSH_GAP, -Math.min(...penetrationDepths(item.from, other.from)));
  const now = penetrationDepths(box, other.box);
  return gap > -EPSILON && Math.min(...now) + gap > EPSILON ? now[heading] + gap : 0;
}

/**
 * Pushes siblings out of the way of the placed ones, and adds them to `placed`. Each item settles once, the latest
 * move first, at the nearest place along an axis that is clear of those before it. So no overlap is left.
 */
export function pushAside(moved: Map<string, MovedItem>, siblings: BoxIndex): void {
  const fixed = new GrowingBoxIndex();
  const passive = new GrowingBoxIndex();
  const queue = new Set([...moved.values()].filter((item) => item.push).sort((a, b) => b.priority - a.priority));
  for (const item of moved.values()) if (!item.push) passive.add(item.id, item.box);

  for (const item of queue) {
    const distances = [0, 0, 0, 0];
    for (let heading = 0; ; heading = distances.indexOf(Math.min(...distances))) {
      const step = shifted(ORIGIN, HEADINGS[heading], distances[heading]);
      const box = shifted(item.box, step);
      const further = fixed
        .search(inflate(box, PUSH_GAP))
        .reduce((most, [id]) => Math.max(most, distanceToClear(item, box, moved.get(id)!, heading)), 0);
      distances[heading] += further;
      if (further) continue;
      shiftItem(item, step).pushed = distances[heading] > 0;
      break;
    }
    fixed.add(item.id, item.box);

    const near = inflate(item.box, PUSH_GAP);
    const offCenter = ({ box }: MovedItem): number => manhattanDistance(centerOf(box), centerOf(near));
    const inTheWay = siblings
      .search(near)
      .concat(passive.search(near))
      .map(([id, box]) => moved.get(id) ?? unmoved(id, box))
      .filter((other) => !queue.has(other) && other.priority < item.priority && distanceToClear(other, other.box, item))
      // The deepest goes first and lands nearest, which keeps their order.
      .sort((a, b) => offCenter(a) - offCenter(b));
    for (const other of inTheWay) {
      other.priority = item.priority;
      moved.set(other.id, other);
      queue.add(other);
    }
  }
}
