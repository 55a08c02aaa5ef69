import Flatbush from 'flatbush';
import { boundsOf, intersects, type Box } from '../../geometry';

/** Up to this many boxes, looking at each is quicker than a tree. */
const MAX_SCANNED_BOXES = 32;

/** An id and its box. */
export type BoxEntry = readonly [id: string, box: Box];

/** Boxes that never change, searchable by area. The tree is built by the first search. */
export class BoxIndex {
  private tree?: Flatbush;
  private extent?: Box;

  constructor(readonly entries: readonly BoxEntry[]) {}

  get bounds(): Box {
    return (this.extent ??= boundsOf(this.entries.map((entry) => entry[1])));
  }

  /** The entries that touch the area, in their own order. */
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

/** An index that takes one box at a time. Parts of equal size merge, so each box is indexed only a few times. */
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
