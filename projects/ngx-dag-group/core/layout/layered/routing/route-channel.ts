/**
 * Orthogonal routing between two columns, as channel routing: trunks are ordered and put on vertical tracks (compare
 * Sander 2004, "Layout of directed hypergraphs with orthogonal hyperedges"). Where no order keeps two horizontal lines
 * from overlapping, a dogleg does.
 *
 * - In: the segments of one channel, with their ends at their final heights.
 * - Out: the track of each bent segment, and the number of tracks.
 * - Cost: a few sorts of the segments, plus that of `trunksOf`. A channel with doglegs also reads every slot.
 */

import { addTo } from '../../../collections';
import { emptyLists, mapList, maxOf, sort, sortNumbers } from '../../lists';
import { LINE_GAP } from '../../scope/scope-layout';
import { placesOf, searchDepthFirst } from '../cycles/break-cycles';
import { isStraight, type Segment, type Slot, type Terminal } from '../layered-graph';
import { Trunk, trunksOf } from './trunks';

/** Lines from opposite sides that are closer than this would read as one. */
const MIN_LINE_DISTANCE = 4;

/** Where a segment meets a side of the channel. */
interface SegmentEnd {
  readonly y: number;
  readonly segment: Segment;
  /** The number of its trunk. */
  readonly trunk: number;
}

/**
 * Sets the `x` of each bent segment to the number of its track, and returns how many tracks there are. Segments share a
 * line only where they share a terminal.
 *
 * @param slots Those of the whole graph. A dogleg must avoid the lanes among them that run through the channel.
 * @param joints Whether the edges into one target must share a trunk.
 */
export function routeChannel(segments: readonly Segment[], slots: readonly Slot[], joints: boolean): number {
  const bent = segments.filter((segment) => !isStraight(segment));
  if (bent.length === 0) return 0;
  const trunks = bent.length > 1 && trunksOf(bent, joints);
  if (!trunks || trunks.length === 1) {
    for (const segment of bent) segment.x = 0;
    return 1;
  }
  const conflicts = conflictsOf(trunks);
  if (conflicts.every(([left, right]) => left.trunk < right.trunk)) return assignTracks(trunks, []);

  const order = topologicalOrder(trunks.length, conflicts);
  const places = placesOf(order);
  const unresolved = mapList(
    conflicts.filter(([left, right]) => places[left.trunk] > places[right.trunk]),
    ([, right]) => right,
  );
  return assignTracks(
    mapList(order, (trunk) => trunks[trunk]),
    unresolved.length > 0 ? addDoglegs(unresolved, trunks, heightsOf(segments, slots)) : [],
  );
}

/** Pairs of a left and a right end at one height. Their lines overlap unless the left one's trunk comes first. */
function conflictsOf(trunks: readonly Trunk[]): [SegmentEnd, SegmentEnd][] {
  const endsAt = (side: 'left' | 'right'): SegmentEnd[] => {
    const ends: SegmentEnd[] = [];
    trunks.forEach(({ segments }, trunk) => {
      let last: Terminal | undefined;
      for (const segment of segments) {
        if (segment[side] !== last) ends.push({ y: segment[side].y, segment, trunk });
        last = segment[side];
      }
    });
    return sort(ends, (a, b) => a.y - b.y);
  };
  const rights = endsAt('right');
  const conflicts: [SegmentEnd, SegmentEnd][] = [];
  let from = 0;
  for (const left of endsAt('left')) {
    while (from < rights.length && rights[from].y <= left.y - MIN_LINE_DISTANCE) from++;
    for (let i = from; i < rights.length && rights[i].y < left.y + MIN_LINE_DISTANCE; i++) {
      if (rights[i].trunk !== left.trunk) conflicts.push([left, rights[i]]);
    }
  }
  return conflicts;
}

/** Sorts the trunks topologically by their conflicts. A conflict that closes a cycle is left unresolved. */
function topologicalOrder(count: number, conflicts: readonly [SegmentEnd, SegmentEnd][]): number[] {
  const earlier = emptyLists<number>(count);
  for (const [left, right] of conflicts) earlier[right.trunk].unshift(left.trunk);
  return searchDepthFirst(earlier).postorder;
}

/** The heights of the lines that run along the flow in a channel, in order. */
function heightsOf(segments: readonly Segment[], slots: readonly Slot[]): number[] {
  const { column } = segments[0];
  const passing = slots.filter(({ first, last }) => first <= column && column < last);
  const heights = segments.flatMap(({ left, right }) => [left.y, right.y]).concat(mapList(passing, (lane) => lane.y));
  return sortNumbers([...new Set(heights)]);
}

/**
 * Resolves the remaining conflicts: their segments step across at a free height, to a second trunk on the right of all
 * first ones. Returns those trunks. `used` holds the sorted heights that are taken, and gets the new ones.
 */
function addDoglegs(unresolved: readonly SegmentEnd[], trunks: readonly Trunk[], used: number[]): Trunk[] {
  const fromAbove = new Map<Terminal, SegmentEnd[]>();
  const fromBelow = new Map<Terminal, SegmentEnd[]>();
  for (const end of new Set(unresolved)) {
    addTo(end.segment.left.y > end.y ? fromBelow : fromAbove, end.segment.right, end);
  }
  return mapList([...fromAbove, ...fromBelow], ([terminal, ends]) => {
    const { y } = terminal;
    const way = ends[0].segment.left.y > y ? 1 : -1;
    const starts = new Set(mapList(ends, ({ segment }) => segment.left.y));
    // Looks for the widest gap between lines, from the right end towards the left ends, until one is wide enough.
    let best = 0;
    let widest = 0;
    for (let i = countUpTo(used, y) - 1; !starts.has(used[i]) && widest < LINE_GAP; i += way) {
      const gap = Math.abs(used[i + way] - used[i]);
      if (gap > widest) {
        best = i;
        widest = gap;
      }
    }
    const stepY = used[best] + (way * widest) / 2;
    used.splice(way > 0 ? best + 1 : best, 0, stepY);
    const second = new Trunk(
      ends.flatMap(({ trunk }) => trunks[trunk].segments.filter(({ right }) => right === terminal)),
    );
    second.top = Math.min(y, stepY);
    second.bottom = Math.max(y, stepY);
    for (const segment of second.segments) segment.stepY = stepY;
    return second;
  });
}

/** Puts each trunk midway between the first and the last track that the order leaves it. */
function assignTracks(firsts: readonly Trunk[], seconds: readonly Trunk[]): number {
  const trunks = firsts.concat(seconds);
  const fromLeft = firstTracksOf(trunks);
  const fromRight = firstTracksOf(trunks.slice().reverse()).reverse();
  const last = maxOf(fromLeft, (track) => track);
  trunks.forEach(({ segments }, i) => {
    const x = (fromLeft[i] + last - fromRight[i]) / 2;
    for (const segment of segments) {
      if (i < firsts.length) segment.x = x;
      else segment.secondX = x;
    }
  });
  return last + 1;
}

/** The track of each trunk if it lies right after all earlier ones that it meets. */
function firstTracksOf(trunks: readonly Trunk[]): number[] {
  // A skyline: from `heights[i]` down to the next height, `free[i]` is the first free track.
  const heights = [-Infinity];
  const free = [0];
  return mapList(trunks, ({ top, bottom }) => {
    const end = bottom + LINE_GAP - 1;
    const from = countUpTo(heights, top);
    const to = countUpTo(heights, end);
    let track = 0;
    for (let i = from - 1; i < to; i++) track = Math.max(track, free[i]);
    heights.splice(from, to - from, top, end);
    free.splice(from, to - from, track + 1, free[to - 1]);
    return track;
  });
}

/** How many of the sorted values are at most `limit`. */
function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
