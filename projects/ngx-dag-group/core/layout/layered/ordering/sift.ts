import type { Steps } from '../../../steps';
import type { Pace } from '../../work-budget';
import type { Block, Part, Tie } from '../topology';
import { number } from './sweep';

/** How much work a block may spend on looking for a better place in one direction. */
const REACH = 4000;
/** The blocks of a huge part share this much. */
const TOTAL_REACH = 8_000_000;
/** It also gives up when each of its edges would cross this many more than now. */
const PATIENCE = 8;

/**
 * Moves each block that is not fixed to the place where its edges cross the fewest others, in all its ranks at once.
 * Crossings just outside the level's ports count `outside` times.
 */
export function* sift(part: Part, outside: number, pace: Pace): Steps<void> {
  const { blocks } = part;
  const reach = Math.min(REACH, TOTAL_REACH / blocks.length);
  part.isSettled = true;
  for (const block of blocks.slice()) {
    if (block.isFixed) continue;
    const { place, first, last } = block;
    let best = place;
    let most = 1e-6;
    let work = 0;
    for (let way = -1; way <= 1; way += 2) {
      const limit = work + reach;
      let gain = 0;
      let passed = 0;
      for (let at = place + way; at >= 0 && at < blocks.length && work < limit; at += way) {
        const other = blocks[at];
        work++;
        if (other.first > last || other.last < first) continue;
        work += 4 + ((block.degree * other.degree) >> 2);
        gain += way * gainOfSwap(block, other, outside);
        if (gain > most) {
          most = gain;
          best = at;
        } else if (++passed > 2 && gain < -PATIENCE * (block.weight || block.degree)) {
          break;
        }
      }
    }
    if (best !== place) move(part, block, best);
    if (pace.due(work)) yield pace.share;
  }
  if (!part.isSettled) number(part);
}

/** A move also changes what is best beyond the borders that the block's edges cross. */
function move(part: Part, block: Block, to: number): void {
  const { blocks } = part;
  const way = Math.sign(to - block.place);
  for (let at = block.place; at !== to; at += way) (blocks[at] = blocks[at + way]).place = at;
  (blocks[to] = block).place = to;
  part.isSettled = false;
  if (block.port) block.port.item.part!.isSettled = false;
  for (const ties of [block.before, block.after]) {
    for (let tie = ties; tie; tie = tie.next) {
      const inner = tie.far.item?.inside?.main;
      if (inner) inner.isSettled = false;
    }
  }
}

/** How many fewer edges cross if `a` goes from just above `b` to just below it. */
function gainOfSwap(a: Block, b: Block, outside: number): number {
  let gain = gainOfTies(a.before, b.before) + gainOfTies(a.after, b.after);
  if (b.last > b.first) gain += gainAtLane(a.before, b, b.place) + gainAtLane(a.after, b, b.place);
  if (a.last > a.first) gain -= gainAtLane(b.before, a, b.place) + gainAtLane(b.after, a, b.place);
  if (a.port && b.port?.side === a.port.side) gain += outside * gainOfTies(a.port.ties, b.port.ties);
  return gain;
}

function gainOfTies(upper: Tie | undefined, lower: Tie | undefined): number {
  let gain = 0;
  for (let a = upper; a; a = a.next) {
    for (let b = lower; b; b = b.next) {
      if (a.channel !== b.channel) continue;
      const order = a.far !== b.far ? a.far.place - b.far.place : (a.farPin?.at ?? 0) - (b.farPin?.at ?? 0);
      if (order > 0) gain += a.weight * b.weight;
      else if (order < 0) gain -= a.weight * b.weight;
    }
  }
  return gain;
}

/** The same between a block's ties and a lane at `place` that passes below it. */
function gainAtLane(ties: Tie | undefined, lane: Block, place: number): number {
  let gain = 0;
  for (let tie = ties; tie; tie = tie.next) {
    const { far, channel, weight } = tie;
    if (far !== lane && channel >= lane.first && channel < lane.last) gain += far.place > place ? weight : -weight;
  }
  return gain * lane.weight;
}
