import Flatbush from 'flatbush';
import { boundsOf, intersects, type Box } from '../../geometry';

/** Up to this many boxes, testing each one is quicker than building a tree. */
const MAX_SCANNED_BOXES = 32;

/** An id and its box. */
export type BoxEntry = readonly [id: string, box: Box];

/**
 * A spatial index of boxes that never change: a packed Hilbert R-tree (Flatbush). The first search builds the tree, in
 * O(n log n).
 */
export class BoxIndex {
  private tree?: Flatbush;
  private extent?: Box;

  constructor(readonly entries: readonly BoxEntry[]) {}

  /** The box around all entries. */
  get bounds(): Box {
    this.extent ??= boundsOf(this.entries.map((entry) => entry[1]));
    return this.extent;
  }

  /** The entries that touch the area, in the order of `entries`. */
  search(area: Box): BoxEntry[] {
    const { entries } = this;
    if (entries.length <= MAX_SCANNED_BOXES) return entries.filter((entry) => intersects(entry[1], area));
    if (!this.tree) {
      this.tree = new Flatbush(entries.length);
      for (const [, { x, y, width, height }] of entries) this.tree.add(x, y, x + width, y + height);
      this.tree.finish();
    }
    return this.tree
      .search(area.x, area.y, area.x + area.width, area.y + area.height)
      .sort((a, b) => a - b)
      .map((index) => entries[index]);
  }
}

/**
 * A spatial index that takes one box at a time, by the logarithmic method (Bentley and Saxe 1980): it keeps static
 * indexes whose sizes are powers of two, and merges two of equal size. So each box is indexed O(log n) times.
 */
export class GrowingBoxIndex {
  private readonly parts: BoxIndex[] = [];

  add(id: string, box: Box): void {
    let entries: readonly BoxEntry[] = [[id, box]];
    while (this.parts.at(-1)?.entries.length === entries.length) entries = this.parts.pop()!.entries.concat(entries);
    this.parts.push(new BoxIndex(entries));
  }

  search(area: Box): BoxEntry[] {
    return this.parts.flatMap((part) => part.search(area));
  }
}
