import { centerOf, inflate, ORIGIN, shifted, type Box, type Point } from '../../geometry';
import { GrowingIndex, type BoxIndex } from '../routing/box-index';
import { blocksBetween, EPSILON, WAYS } from '../routing/plane';

/** The room that a push leaves: enough for an arrowhead, and under the usual gap so that a cascade dies down. */
const PUSH_GAP = 20;

/** An item that may differ from the base drawing. Its boxes are as if its parent had not moved. */
export interface Placed {
  readonly id: string;
  /** Its box in the base. */
  readonly from: Box;
  box: Box;
  /** How far its members move with it. */
  shift: Point;
  /** The place, among the moves, of the last one at or in it. */
  rank: number;
  /** Whether a move at or in it pushes. */
  push: boolean;
  /** Whether it had to make room. */
  pushed?: boolean;
}

export function unmoved(id: string, from: Box): Placed {
  return { id, from, box: from, shift: ORIGIN, rank: -1, push: false };
}

/** Moves an item with all that is in it. */
export function carry(item: Placed, step: Point): Placed {
  item.box = shifted(item.box, step);
  item.shift = shifted(item.shift, step);
  return item;
}

/** How far `box` has to go in each of the `WAYS` to be just past `other`. */
function depths(box: Box, other: Box): number[] {
  return [
    other.y + other.height - box.y,
    other.x + other.width - box.x,
    box.y + box.height - other.y,
    box.x + box.width - other.x,
  ];
}

/** How far an item at `box` has to go in one way to make room for another; nothing if it is not in the way. */
function clash(item: Placed, box: Box, other: Placed, way: number = 0): number {
  // Neighbours may stay as close as the base has them, and its own overlaps are left alone.
  const gap = Math.min(PUSH_GAP, -Math.min(...depths(item.from, other.from)));
  const now = depths(box, other.box);
  return gap > -EPSILON && Math.min(...now) + gap > EPSILON ? now[way] + gap : 0;
}

/**
 * Pushes siblings out of the way of the placed ones, and adds them to `placed`. Each item settles once, the latest
 * move first, at the nearest place along an axis that is clear of those before it. So no overlap is left.
 */
export function pushAside(placed: Map<string, Placed>, siblings: BoxIndex): void {
  const settled = new GrowingIndex();
  const passive = new GrowingIndex();
  const queue = new Set([...placed.values()].filter((item) => item.push).sort((a, b) => b.rank - a.rank));
  for (const item of placed.values()) if (!item.push) passive.add(item.id, item.box);

  for (const item of queue) {
    const distances = [0, 0, 0, 0];
    for (let way = 0; ; way = distances.indexOf(Math.min(...distances))) {
      const step = shifted(ORIGIN, WAYS[way], distances[way]);
      const box = shifted(item.box, step);
      const further = settled
        .search(inflate(box, PUSH_GAP))
        .reduce((most, [id]) => Math.max(most, clash(item, box, placed.get(id)!, way)), 0);
      distances[way] += further;
      if (further) continue;
      carry(item, step).pushed = distances[way] > 0;
      break;
    }
    settled.add(item.id, item.box);

    const near = inflate(item.box, PUSH_GAP);
    const offCenter = ({ box }: Placed): number => blocksBetween(centerOf(box), centerOf(near));
    const inTheWay = siblings
      .search(near)
      .concat(passive.search(near))
      .map(([id, box]) => placed.get(id) ?? unmoved(id, box))
      .filter((other) => !queue.has(other) && other.rank < item.rank && clash(other, other.box, item))
      // The deepest goes first and lands nearest, which keeps their order.
      .sort((a, b) => offCenter(a) - offCenter(b));
    for (const other of inTheWay) {
      other.rank = item.rank;
      placed.set(other.id, other);
      queue.add(other);
    }
  }
}
