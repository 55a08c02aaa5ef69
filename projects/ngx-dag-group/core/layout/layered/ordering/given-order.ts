import { addTo } from '../../../collections';
import { finish, type Steps } from '../../../steps';
import { sort } from '../../lists';
import { neighboursAbove } from '../neighbours';
import { Pace } from '../../work-budget';
import type { SiblingOrder } from '../../types';
import { isIncoming, type Block, type Item, type Level, type Part, type Plan } from '../topology';
import { number } from './sweep';

/** Marks the list of a level that may be mirrored, so that no edit turns it over. No item has this id. */
const MIRROR = '';

/** One list of an order, by name, and the members of one level that it has. */
interface Hint {
  readonly places: ReadonlyMap<string, number>;
  readonly items: readonly Item[];
}

/** The lists that name two or more members of a level, or its only one. The longest comes first. */
type Hints = ReadonlyMap<Level, readonly Hint[]>;

/** An order names lanes too, after an edge in them, so that it brings back the very same picture. */
function nameOf({ item, port, edge }: Block): string {
  return item?.id ?? (port ? (isIncoming(port) ? '>' : '<') + port.edges[0].id : `~${edge!.id}`);
}

/**
 * The order of a level as a list. With `heightOf`, members of different ranks are listed as they are seen, from the top
 * down, so that they keep that order if an edit brings them into one rank.
 */
export function listOf(level: Level, plan: Plan, heightOf?: (item: Item) => number): string[] {
  const names = level.mayMirror ? [MIRROR] : [];
  for (const part of level.parts) {
    let { blocks } = part;
    if (heightOf && part.items.length > 1) {
      const above = finish(neighboursAbove(blocks, new Pace()));
      const heights = blocks.map(() => 0);
      for (const { item, serial } of blocks) {
        heights[serial] = above[serial].reduce(
          (low, other) => Math.max(low, heights[other.serial]),
          item ? heightOf(item) : 0,
        );
      }
      blocks = sort(blocks.slice(), (a, b) => heights[a.serial] - heights[b.serial]);
    }
    for (const block of blocks) {
      const name = nameOf(block);
      if (block.item || !plan.items.has(name)) names.push(name);
    }
  }
  return names;
}

export function* readHints(order: SiblingOrder, plan: Plan, pace: Pace): Steps<Hints> {
  const hints = new Map<Level, Hint[]>();
  for (const list of order) {
    const places = new Map<string, number>();
    const members = new Map<Level, Item[]>();
    for (const name of list) {
      if (places.has(String(name))) continue;
      places.set(String(name), places.size);
      const item = plan.items.get(String(name));
      if (item) addTo(members, item.level, item);
      if (pace.due(10)) yield pace.share;
    }
    for (const [level, items] of members) {
      if (items.length > 1 || level.items.length === 1) addTo(hints, level, { places, items });
    }
  }
  for (const lists of hints.values()) sort(lists, (a, b) => b.items.length - a.items.length);
  return hints;
}

/** Starts a level from a list that has most of its members. What is new goes beside its neighbours. */
export function keepOrder(level: Level, { places, items }: Hint): void {
  level.mayMirror = places.has(MIRROR);
  if (2 * items.length < level.items.length) return;
  const blocks = level.parts.flatMap((part) => part.blocks);
  for (const block of blocks) block.key = places.get(nameOf(block)) ?? NaN;
  const fresh = blocks.filter(({ key }) => Number.isNaN(key));
  // Lanes may find a better place once something in their level has changed.
  const isSame = fresh.length === 0 && blocks.length + +level.mayMirror === places.size;
  for (const block of blocks) block.isFixed = isSame || (!!block.item && !Number.isNaN(block.key));
  for (const part of level.parts) part.isKept = part.blocks.some((block) => block.isFixed);

  const reached = fresh.filter((block) => neighboursOf(block).some(({ key }) => !Number.isNaN(key)));
  for (const block of reached) {
    if (!Number.isNaN(block.key)) continue;
    const neighbours = neighboursOf(block);
    block.key = neighbours.find(({ key }) => !Number.isNaN(key))!.key + 1e-3;
    for (const other of neighbours) if (Number.isNaN(other.key)) reached.push(other);
  }
  for (const block of fresh) if (Number.isNaN(block.key)) block.key = places.size;
  for (const part of level.parts) {
    sort(part.blocks, (a, b) => a.key - b.key);
    number(part);
  }
}

function neighboursOf({ before, after }: Block): Block[] {
  const blocks: Block[] = [];
  for (const ties of [before, after]) for (let tie = ties; tie; tie = tie.next) blocks.push(tie.far);
  return blocks;
}

/** Puts a list's members, and their parts, in its order, in the places they have now. Returns the changed parts. */
export function enforce(level: Level, { items }: Hint): Part[] {
  const byPart = new Map<Part, Block[]>();
  for (const { part, block } of items) addTo(byPart, part!, block);
  const parts = [...byPart.keys()].reverse();
  level.parts = level.parts.map((part) => (byPart.has(part) ? parts.pop()! : part));

  const changed: Part[] = [];
  for (const [part, blocks] of byPart) {
    const places = sort(
      blocks.map((block) => block.place),
      (a, b) => a - b,
    );
    for (const block of blocks) block.isFixed = true;
    if (blocks.every((block, i) => block.place === places[i])) continue;
    blocks.forEach((block, i) => (part.blocks[places[i]] = block));
    number(part);
    changed.push(part);
  }
  return changed;
}
