/**
 * Cross counting between neighbouring ranks, as counting inversions with a merge sort (see Barth, Mutzel and Jünger
 * 2004, "Simple and efficient bilayer cross counting").
 *
 * - In: an ordered component.
 * - Out: how many pairs of edges cross.
 * - Cost: n log n for each channel that n lines cross.
 */

import type { Steps } from '../../../steps';
import { emptyLists, sort, sum } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { farPlaceOf, type ConnectedComponent, type Vertex } from '../topology';

/** A line across a channel, by its places on the two sides. */
interface ChannelLine {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/** How many pairs of edges cross in a component, not counting the inside of its combos. */
export function* countCrossings(component: ConnectedComponent, budget: WorkBudget): Steps<number> {
  if (component.vertices.length < 2) return 0;
  const channels = emptyLists<ChannelLine>(component.ranks);
  const starts = emptyLists<Vertex>(component.ranks);
  for (const vertex of component.vertices) {
    if (vertex.last > vertex.first) starts[vertex.first].push(vertex);
    for (let adjacency = vertex.after; adjacency; adjacency = adjacency.next) {
      channels[adjacency.channel].push({
        from: vertex.place + (adjacency.portRef?.at ?? 0),
        to: farPlaceOf(adjacency),
        weight: adjacency.weight,
      });
    }
  }
  let count = 0;
  let passing: Vertex[] = [];
  for (let channel = 0; channel < component.ranks - 1; channel++) {
    const lines = channels[channel];
    passing = passing.filter((lane) => lane.last > channel).concat(starts[channel]);
    for (const { place, weight } of passing) lines.push({ from: place, to: place, weight });
    count += crossingsOf(lines);
    if (budget.spend(10 * lines.length)) yield budget.share;
    lines.length = 0;
  }
  return count;
}

/** How many pairs of edges cross on their way to the ports of a component. */
export function countOutside({ border }: ConnectedComponent): number {
  const sides = emptyLists<ChannelLine>(2);
  for (const { adjacent, side, at } of border?.portRefs ?? []) {
    for (let adjacency = adjacent; adjacency; adjacency = adjacency.next) {
      sides[side].push({ from: at, to: farPlaceOf(adjacency), weight: adjacency.weight });
    }
  }
  return sum(sides, crossingsOf);
}

/** The crossings in one channel. For a few lines, comparing all pairs is faster than sorting. */
function crossingsOf(lines: ChannelLine[]): number {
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
function inversions(lines: ChannelLine[], spare: ChannelLine[], start: number, end: number): number {
  if (end - start < 2) return 0;
  const middle = Math.floor((start + end) / 2);
  let count = inversions(spare, lines, start, middle) + inversions(spare, lines, middle, end);
  for (let at = start, left = start, right = middle, passed = 0; at < end; at++) {
    if (left < middle && (right === end || spare[left].to <= spare[right].to)) {
      lines[at] = spare[left++];
      count += passed * lines[at].weight;
    } else {
      lines[at] = spare[right++];
      passed += lines[at].weight;
    }
  }
  return count;
}
