import type { Steps } from '../../../steps';
import { grown, sort } from '../../lists';
import { byPlace } from '../neighbours';
import type { Pace } from '../../work-budget';
import { tiesOf, type Block, type Part, type Side, type Tie } from '../topology';

function byKey(a: Block, b: Block): number {
  return a.key - b.key || a.place - b.place;
}

/**
 * Orders each rank by the one on its `side`, and goes through each combo on the way: the combo takes the order of the
 * ports on that side from outside, and hands on the order of those on the other. Lanes keep their order as they pass.
 */
export function* sweep(part: Part, side: Side, pace: Pace): Steps<void> {
  const starts = (part.starts[side] ??= startsOf(part, side));
  const front = new Front();
  for (let step = 0; step < part.ranks; step++) {
    const rank = side ? part.ranks - 1 - step : step;
    const fresh = starts[step];
    front.sortNext(fresh, rank, side, step === 0);
    for (let i = 0; i < fresh.length; i++) {
      const inner = fresh[i].item?.inside?.main;
      if (inner && !inner.isKept) yield* sweep(inner, side, pace);
    }
    if (pace.due(front.advance(fresh, rank) + 8 * fresh.length)) yield pace.share;
  }
  front.writeTo(part);
}

/** How far a sweep has come. Its loops are kept out of the generator, which V8 is slow to compile. */
class Front {
  /** The head of the whole order, linked by `next`, and that of the current rank, linked by `below`. */
  private head: Block | undefined = undefined;
  private top: Block | undefined = undefined;

  /** Sorts the blocks that start in the next rank by where their ties come from. */
  sortNext(fresh: Block[], rank: number, side: Side, isFirst: boolean): void {
    let loose = false;
    for (let i = 0; i < fresh.length; i++) {
      const block = fresh[i];
      block.key = isFirst ? meanOf(block.port?.ties, -1) : meanOf(tiesOf(block, side), rank - 1 + side);
      if (Number.isNaN(block.key)) loose = true;
    }
    if (loose) keepBeside(fresh, this.top, rank);
    sort(fresh, byKey);
  }

  /** Merges them with the lanes that pass, and returns how many blocks the rank has. */
  advance(fresh: readonly Block[], rank: number): number {
    let old = this.top;
    let upper: Block | undefined = (this.top = undefined);
    let row = 0;
    for (let taken = 0; ; upper.row = row++) {
      while (old && (old.last < rank || old.first > rank)) old = old.below;
      let block = old;
      if (taken < fresh.length && (!old || fresh[taken].key < old.row)) {
        block = fresh[taken++];
        block.next = upper ? upper.next : this.head;
        if (upper) upper.next = block;
        else this.head = block;
      } else {
        old = old?.below;
      }
      if (upper) upper.below = block;
      else this.top = block;
      if (!block) return row;
      upper = block;
    }
  }

  writeTo(part: Part): void {
    for (let place = 0, block = this.head; block; block = block.next) part.blocks[place++] = block;
    number(part);
  }
}

/** The blocks that each step of a sweep is the first to meet. */
function startsOf({ blocks, ranks }: Part, side: Side): Block[][] {
  const starts: Block[][] = new Array<Block[]>(ranks).fill([]);
  for (const block of blocks) {
    const step = side ? ranks - 1 - block.last : block.first;
    starts[step] = grown(starts[step], block);
  }
  return starts;
}

/** Writes the order of a part to its blocks, and to the pins on its border. */
export function number({ blocks }: Part): void {
  for (let place = 0; place < blocks.length; place++) blocks[place].place = place;
  let entries = 0;
  let exits = 0;
  for (const { port } of blocks) if (port) port.at = port.side ? ++exits : ++entries;
  for (const { port } of blocks) if (port) port.at = port.at / ((port.side ? exits : entries) + 1) - 0.5;
}

/** The mean place of the far ends of the ties in a channel, or in any for -1. NaN for none. */
function meanOf(ties: Tie | undefined, channel: number): number {
  let total = 0;
  let weight = 0;
  for (let tie = ties; tie; tie = tie.next) {
    if (channel >= 0 && tie.channel !== channel) continue;
    total += tie.weight * (tie.far.row + (tie.farPin?.at ?? 0));
    weight += tie.weight;
  }
  return total / weight;
}

/** Blocks with no tie on the swept side stay next to their neighbours. */
function keepBeside(fresh: readonly Block[], top: Block | undefined, rank: number): void {
  const blocks = fresh.slice();
  for (let lane = top; lane; lane = lane.below) {
    if (lane.last < rank || lane.first > rank) continue;
    lane.key = lane.row;
    blocks.push(lane);
  }
  sort(blocks, byPlace);
  let key = (blocks.find((block) => !Number.isNaN(block.key))?.key ?? 0) - 1e-6;
  for (const block of blocks) {
    if (Number.isNaN(block.key)) block.key = key;
    else key = block.key;
  }
}
