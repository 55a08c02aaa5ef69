import type { Steps } from '../../../steps';
import { emptyLists, sort } from '../../lists';
import type { Pace } from '../../work-budget';
import { farPlaceOf, type Block, type Part } from '../topology';

/** A line across a channel, by its places on the two sides. */
interface Line {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/** How many pairs of edges cross in a part, not counting the inside of its combos. */
export function* countCrossings(part: Part, pace: Pace): Steps<number> {
  if (part.blocks.length < 2) return 0;
  const channels = emptyLists<Line>(part.ranks);
  const starts = emptyLists<Block>(part.ranks);
  for (const block of part.blocks) {
    if (block.last > block.first) starts[block.first].push(block);
    for (let tie = block.after; tie; tie = tie.next) {
      channels[tie.channel].push({ from: block.place + (tie.pin?.at ?? 0), to: farPlaceOf(tie), weight: tie.weight });
    }
  }
  let count = 0;
  let passing: Block[] = [];
  for (let channel = 0; channel < part.ranks - 1; channel++) {
    const lines = channels[channel];
    passing = passing.filter((lane) => lane.last > channel).concat(starts[channel]);
    for (const { place, weight } of passing) lines.push({ from: place, to: place, weight });
    count += crossingsOf(lines);
    if (pace.due(10 * lines.length)) yield pace.share;
    lines.length = 0;
  }
  return count;
}

/** How many pairs of edges cross on their way to the ports of a part. */
export function countOutside({ border }: Part): number {
  const sides = emptyLists<Line>(2);
  for (const { ties, side, at } of border?.pins ?? []) {
    for (let tie = ties; tie; tie = tie.next) sides[side].push({ from: at, to: farPlaceOf(tie), weight: tie.weight });
  }
  return crossingsOf(sides[0]) + crossingsOf(sides[1]);
}

function crossingsOf(lines: Line[]): number {
  if (lines.length > 24) {
    sort(lines, (a, b) => a.from - b.from || a.to - b.to);
    return inversions(lines, lines.slice(), 0, lines.length);
  }
  let count = 0;
  for (let i = 1; i < lines.length; i++) {
    const a = lines[i];
    for (let k = 0; k < i; k++) {
      const b = lines[k];
      if ((a.from - b.from) * (a.to - b.to) < 0) count += a.weight * b.weight;
    }
  }
  return count;
}

/** Merge-sorts a range of `lines` by `to`, and weighs the pairs that were out of order. `spare` starts as a copy. */
function inversions(lines: Line[], spare: Line[], start: number, end: number): number {
  if (end - start < 2) return 0;
  const middle = (start + end) >> 1;
  let count = inversions(spare, lines, start, middle) + inversions(spare, lines, middle, end);
  for (let at = start, left = start, right = middle, passed = 0; at < end; at++) {
    if (left < middle && (right === end || spare[left].to <= spare[right].to)) {
      count += passed * (lines[at] = spare[left++]).weight;
    } else {
      passed += (lines[at] = spare[right++]).weight;
    }
  }
  return count;
}
