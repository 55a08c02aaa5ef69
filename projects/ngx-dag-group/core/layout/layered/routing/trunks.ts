/**
 * The first step of orthogonal routing: bundles segments with an end in common into trunks, also called hyperedges, and
 * orders those by sorting and then sifting.
 *
 * - In: the bent segments of one channel.
 * - Out: their trunks, from left to right.
 * - Cost: a sort, plus a comparison of each fan with all segments, up to a limit.
 */

import { mapList, sort } from '../../lists';
import type { Segment, Terminal } from '../layered-graph';

/** The pairs of segments that one channel may compare. */
const MAX_COMPARISONS = 2_000_000;

/** A vertical stretch in a channel, shared by segments with a terminal in common. One with several is a fan. */
export class Trunk {
  top = Infinity;
  bottom = -Infinity;
  /** How far its segments go down, in all. */
  fall = 0;

  constructor(readonly segments: readonly Segment[]) {
    for (const { left, right } of segments) {
      this.top = Math.min(this.top, left.y, right.y);
      this.bottom = Math.max(this.bottom, left.y, right.y);
      this.fall += right.y - left.y;
    }
  }
}

/** The trunks of a channel's bent segments, from left to right, in an order with few crossings. */
export function trunksOf(segments: readonly Segment[], joints: boolean): Trunk[] {
  const trunks = bundle(segments, joints);
  if (trunks.length === 1) return trunks;
  // Rising trunks from the top down, then falling ones from the bottom up: the best order for single segments.
  const middle = (trunk: Trunk): number => (trunk.top + trunk.bottom) * (trunk.fall > 0 ? -1 : 1);
  sort(trunks, (a, b) => +(a.fall > 0) - +(b.fall > 0) || middle(a) - middle(b));
  // Edges to collapsed combos are bundled so much that pairs of edges say little about what is seen.
  const crossings = segments.some(({ left, right }) => left.folded || right.folded) ? crossingPoints : crossingPairs;
  let comparisonsLeft = MAX_COMPARISONS;
  for (const fan of trunks.filter((trunk) => trunk.segments.length > 1)) {
    comparisonsLeft -= fan.segments.length * segments.length;
    if (comparisonsLeft < 0) break;
    placeFan(trunks, fan, joints, crossings);
  }
  return trunks;
}

/** Each segment joins the trunk of the busier of its terminals, or with joints that of its target. */
function bundle(segments: readonly Segment[], joints: boolean): Trunk[] {
  for (const { left, right } of segments) {
    left.count = 0;
    right.count = 0;
    left.trunk = -1;
    right.trunk = -1;
  }
  for (const { left, right } of segments) {
    left.count++;
    right.count++;
  }
  const priorityOf = (terminal: Terminal): number =>
    joints && terminal.incoming && terminal.count > 1 ? Infinity : terminal.count;
  const groups: Segment[][] = [];
  for (const segment of segments) {
    const shared = priorityOf(segment.right) > priorityOf(segment.left) ? segment.right : segment.left;
    if (shared.trunk < 0) shared.trunk = groups.push([segment]) - 1;
    else groups[shared.trunk].push(segment);
  }
  return mapList(groups, (group) => new Trunk(group));
}

/** Moves a fan to its best place. It splits into a rising and a falling trunk if fewer edges then cross. */
function placeFan(trunks: Trunk[], fan: Trunk, joints: boolean, crossings: (a: Trunk, b: Trunk) => number): void {
  const [a, b] = fan.segments;
  const shared = a.left === b.left ? a.left : a.right;
  const keepWhole = joints && shared.incoming;
  const from = trunks.indexOf(fan);
  trunks.splice(from, 1);
  const rising = fan.segments.filter(({ left, right }) => right.y < left.y);
  const falling = fan.segments.filter(({ left, right }) => right.y > left.y);
  // For each place among the other trunks, the crossings there less those at the far left.
  const costsOf = (segments: readonly Segment[]): number[] => {
    const part = new Trunk(segments);
    const costs = [0];
    for (const other of trunks) {
      const meets = other.top <= fan.bottom && fan.top <= other.bottom;
      costs.push(costs[costs.length - 1] + (meets ? crossings(other, part) - crossings(part, other) : 0));
    }
    return costs;
  };
  // Of equally good places, the last that is not after the present one wins.
  const bestOf = (costs: readonly number[]): number =>
    costs.reduce((best, cost, i) => (cost < costs[best] || (cost === costs[best] && i <= from) ? i : best), 0);
  const ups = costsOf(rising);
  const downs = costsOf(falling);
  const up = bestOf(ups);
  const down = bestOf(downs);
  const both = bestOf(mapList(ups, (cost, i) => cost + downs[i]));
  if (keepWhole || ups[up] + downs[down] === ups[both] + downs[both]) {
    trunks.splice(both, 0, fan);
  } else {
    trunks.splice(up, 0, new Trunk(rising));
    trunks.splice(down >= up ? down + 1 : down, 0, new Trunk(falling));
  }
}

/** How many pairs of edges cross if trunk `a` is on the left of `b`. */
function crossingPairs(a: Trunk, b: Trunk): number {
  let count = 0;
  for (const first of a.segments) {
    const a0 = first.left.y;
    const a1 = first.right.y;
    for (const second of b.segments) {
      const b0 = second.left.y;
      const b1 = second.right.y;
      // A product is negative where one's horizontal line passes between the ends of the other's vertical one.
      if ((a1 - b0) * (a1 - b1) < 0 || (b0 - a0) * (b0 - a1) < 0) count += first.weight * second.weight;
    }
  }
  return count;
}

/** In how many places lines cross if trunk `a` is on the left of `b`. Segments at one terminal are one line there. */
function crossingPoints(a: Trunk, b: Trunk): number {
  const through = ({ segments }: Trunk, side: 'left' | 'right', { top, bottom }: Trunk): number =>
    new Set(segments.map((segment) => segment[side].y).filter((y) => y > top && y < bottom)).size;
  return through(a, 'right', b) + through(b, 'left', a);
}
