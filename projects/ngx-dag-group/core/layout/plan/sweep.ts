import { emptyLists, sort } from '../lists';
import type { Pace } from '../pace';
import type { Steps } from '../types';
import type { Block, Level, Part, Side, Tie } from './model';

const byKey = (a: Block, b: Block): number => a.key - b.key;

/**
 * Orders each rank by the one on its `side`, and goes through each combo on the way: the combo takes the order of the
 * ports on that side from outside, and hands on the order of those on the other.
 */
export function* sweep(level: Level, part: Part, side: Side, pace: Pace): Steps<void> {
  const starts = emptyLists<Block>(part.ranks);
  for (const block of part.blocks) starts[side ? block.last : block.first].push(block);
  const head = { next: undefined as Block | undefined };
  let row: Block[] = [];
  for (let step = 0; step < part.ranks; step++) {
    const rank = side ? part.ranks - 1 - step : step;
    const fresh = starts[rank];
    const passing = row.filter((block) => block.first <= rank && rank <= block.last);
    for (const block of passing) block.key = block.row;
    let loose = false;
    for (const block of fresh) {
      block.key = step === 0 ? meanOf(block.port?.ties ?? [], -1) : meanOf(block.ties[side], rank - 1 + side);
      loose ||= Number.isNaN(block.key);
    }
    if (loose) keepBeside(sort(passing.concat(fresh), (a, b) => a.place - b.place));
    sort(fresh, byKey);
    for (const { item } of fresh) if (item?.inside?.main) yield* sweep(item.inside, item.inside.main, side, pace);

    row = [];
    let passed = 0;
    for (const block of fresh) {
      while (passed < passing.length && passing[passed].key <= block.key) row.push(passing[passed++]);
      const before = row.length > 0 ? row[row.length - 1] : head;
      block.next = before.next;
      before.next = block;
      row.push(block);
    }
    while (passed < passing.length) row.push(passing[passed++]);
    for (let i = 0; i < row.length; i++) row[i].row = i;
    if (pace.due(row.length + 10 * fresh.length)) yield pace.share;
  }
  let place = 0;
  for (let block = head.next; block; block = block.next) part.blocks[place++] = block;
  number(level, part);
}

/** Writes the order of a part to its blocks, and to the pins on its border. */
export function number(level: Level, part: Part): void {
  const count = level.owner?.pins.length ?? 0;
  const seen = [0, 0];
  const total = [0, 0];
  if (part === level.main) for (let i = 0; i < count; i++) total[level.owner!.pins[i].side]++;
  part.blocks.forEach((block, place) => {
    block.place = place;
    const { port } = block;
    if (port) port.at = ++seen[port.side] / (total[port.side] + 1) - 0.5;
  });
}

/** The mean place of the far ends of the ties in a channel, or in any for -1. NaN for none. */
function meanOf(ties: readonly Tie[], channel: number): number {
  let total = 0;
  let weight = 0;
  for (const tie of ties) {
    if (channel >= 0 && tie.channel !== channel) continue;
    total += tie.weight * (tie.far.row + (tie.farPin?.at ?? 0));
    weight += tie.weight;
  }
  return total / weight;
}

/** Blocks with no tie on the swept side stay next to their neighbours. */
function keepBeside(blocks: readonly Block[]): void {
  let key = (blocks.find((block) => !Number.isNaN(block.key))?.key ?? 0) - 1e-6;
  for (const block of blocks) {
    if (Number.isNaN(block.key)) block.key = key;
    else key = block.key;
  }
}
