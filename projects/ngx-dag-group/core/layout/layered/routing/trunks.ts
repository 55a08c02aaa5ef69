/**
 * The first step of orthogonal routing: bundles segments with an end in common into trunks, also called hyperedges, and
 * orders those by sorting and then sifting.
 *
 * - In: the bent segments of one channel.
 * - Out: their trunks, from left to right.
 * - Cost: a sort, plus a comparison of each fan with all segments, up to a limit.
 */

import { addTo } from '../../../collections';
import { clamp } from '../../../geometry';
import { mapList, sort } from '../../lists';
import { countSegments, type Segment, type Terminal } from '../layered-graph';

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
      const from = left.y;
      const to = right.y;
      this.top = Math.min(this.top, from, to);
      this.bottom = Math.max(this.bottom, from, to);
      this.fall += to - from;
    }
  }
}

/** Trunks from left to right. Their extents are in lists of plain numbers too, as each fan looks through them all. */
class TrunkOrder {
  private readonly tops: number[];
  private readonly bottoms: number[];

  constructor(readonly trunks: Trunk[]) {
    this.tops = mapList(trunks, ({ top }) => top);
    this.bottoms = mapList(trunks, ({ bottom }) => bottom);
  }

  /** Takes a trunk out, and returns the place that it had. */
  remove(trunk: Trunk): number {
    const place = this.trunks.indexOf(trunk);
    for (const list of [this.trunks, this.tops, this.bottoms]) list.splice(place, 1);
    return place;
  }

  insert(trunk: Trunk, place: number): void {
    this.trunks.splice(place, 0, trunk);
    this.tops.splice(place, 0, trunk.top);
    this.bottoms.splice(place, 0, trunk.bottom);
  }

  /** The first place from `start` on whose trunk shares a height with this one, or else the number of trunks. */
  nextBeside({ top, bottom }: Trunk, start: number): number {
    const { tops, bottoms } = this;
    let place = start;
    while (place < tops.length && (tops[place] > bottom || bottoms[place] < top)) place++;
    return place;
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
  const order = new TrunkOrder(trunks);
  for (const fan of trunks.filter((trunk) => trunk.segments.length > 1)) {
    comparisonsLeft -= fan.segments.length * segments.length;
    if (comparisonsLeft < 0) break;
    placeFan(order, fan, joints, crossings);
  }
  return trunks;
}

/** Each segment joins the trunk of the busier of its terminals, or with joints that of its target. */
function bundle(segments: readonly Segment[], joints: boolean): Trunk[] {
  countSegments(segments);
  const priorityOf = (terminal: Terminal): number =>
    joints && terminal.incoming && terminal.count > 1 ? Infinity : terminal.count;
  const groups = new Map<Terminal, Segment[]>();
  for (const segment of segments) {
    const shared = priorityOf(segment.right) > priorityOf(segment.left) ? segment.right : segment.left;
    addTo(groups, shared, segment);
  }
  return mapList([...groups.values()], (group) => new Trunk(group));
}

/** Moves a fan to its best place. It splits into a rising and a falling trunk if fewer edges then cross. */
function placeFan(order: TrunkOrder, fan: Trunk, joints: boolean, crossings: (a: Trunk, b: Trunk) => number): void {
  const [a, b] = fan.segments;
  const shared = a.left === b.left ? a.left : a.right;
  const keepWhole = joints && shared.incoming;
  const from = order.remove(fan);
  const rising = new Trunk(fan.segments.filter(({ left, right }) => right.y < left.y));
  const falling = new Trunk(fan.segments.filter(({ left, right }) => right.y > left.y));
  const costOfPassing = (other: Trunk, part: Trunk): number =>
    other.top <= part.bottom && part.top <= other.bottom ? crossings(other, part) - crossings(part, other) : 0;
  // For each part and for the whole: the best place so far, and its crossings less those at the far left.
  const up = { place: 0, cost: 0 };
  const down = { place: 0, cost: 0 };
  const both = { place: 0, cost: 0 };
  // Most trunks are not beside the fan, so the places come in runs of equal cost.
  let runStart = 0;
  const consider = (best: typeof up, cost: number, runEnd: number): void => {
    // Of equally good places, the last that is not after the present one wins.
    if (cost < best.cost || (cost === best.cost && runStart <= from)) {
      best.place = clamp(from, runStart, runEnd);
      best.cost = cost;
    }
  };
  let upCost = 0;
  let downCost = 0;
  for (;;) {
    const place = order.nextBeside(fan, runStart);
    consider(up, upCost, place);
    consider(down, downCost, place);
    consider(both, upCost + downCost, place);
    if (place === order.trunks.length) break;
    const other = order.trunks[place];
    runStart = place + 1;
    upCost += costOfPassing(other, rising);
    downCost += costOfPassing(other, falling);
  }
  if (keepWhole || up.cost + down.cost === both.cost) {
    order.insert(fan, both.place);
  } else {
    order.insert(falling, down.place);
    order.insert(rising, up.place + +(up.place > down.place));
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
