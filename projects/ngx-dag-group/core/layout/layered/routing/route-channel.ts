import { addTo } from '../../../collections';
import { emptyLists, mapped, most, sort } from '../../lists';
import { isStraight, LINE_GAP, type Anchor, type Slot, type Wire } from '../layered-graph';
import { Trunk, trunksOf } from './trunks';

/** Lines from opposite sides that are closer than this would read as one. */
const NEAR = 4;

/** Where a wire meets a side of the channel. */
interface End {
  readonly y: number;
  readonly wire: Wire;
  /** The number of its trunk. */
  readonly trunk: number;
}

/**
 * Gives each wire that is not straight a track across the channel, and returns how many tracks there are. A wire's x
 * is the number of its track. Wires share a line only where they share an anchor.
 */
export function routeChannel(wires: readonly Wire[], passing: readonly Slot[], joints: boolean): number {
  if (wires.every(isStraight)) return 0;
  const trunks = trunksOf(
    wires.filter((wire) => !isStraight(wire)),
    joints,
  );
  if (trunks.length === 1) {
    for (const wire of trunks[0].wires) wire.x = 0;
    return 1;
  }
  const clashes = clashesOf(trunks);
  if (clashes.every(([left, right]) => left.trunk < right.trunk)) return assignTracks(trunks, []);

  const turns = turnsOf(trunks.length, clashes);
  const ordered = trunks.slice();
  trunks.forEach((trunk, i) => (ordered[turns[i]] = trunk));
  const stuck = mapped(
    clashes.filter(([left, right]) => turns[left.trunk] > turns[right.trunk]),
    ([, right]) => right,
  );
  return assignTracks(ordered, stuck.length > 0 ? addSteps(stuck, trunks, heightsOf(wires, passing)) : []);
}

/** Pairs of a left and a right end at one height. They overlap unless the left one turns off first. */
function clashesOf(trunks: readonly Trunk[]): [End, End][] {
  const endsAt = (side: 'left' | 'right'): End[] => {
    const ends: End[] = [];
    trunks.forEach(({ wires }, trunk) => {
      let last: Anchor | undefined;
      for (const wire of wires) {
        if (wire[side] !== last) ends.push({ y: wire[side].y, wire, trunk });
        last = wire[side];
      }
    });
    return sort(ends, (a, b) => a.y - b.y);
  };
  const rights = endsAt('right');
  const clashes: [End, End][] = [];
  let from = 0;
  for (const left of endsAt('left')) {
    while (from < rights.length && rights[from].y <= left.y - NEAR) from++;
    for (let i = from; i < rights.length && rights[i].y < left.y + NEAR; i++) {
      if (rights[i].trunk !== left.trunk) clashes.push([left, rights[i]]);
    }
  }
  return clashes;
}

/** Each trunk's place from the left, after those that have to come before it, as far as cycles allow. */
function turnsOf(count: number, clashes: readonly [End, End][]): number[] {
  const UNSEEN = -1;
  const WAITING = -2;
  const earlier = emptyLists<number>(count);
  for (const [left, right] of clashes) earlier[right.trunk].push(left.trunk);
  const turns = mapped(earlier, () => UNSEEN);
  const path = mapped(earlier, (_, i) => count - 1 - i);
  for (let turn = 0; path.length > 0;) {
    const trunk = path[path.length - 1];
    if (turns[trunk] === UNSEEN) turns[trunk] = WAITING;
    const before = earlier[trunk].pop();
    if (before === undefined) {
      path.pop();
      if (turns[trunk] === WAITING) turns[trunk] = turn++;
    } else if (turns[before] === UNSEEN) {
      path.push(before);
    }
  }
  return turns;
}

/** The heights of the lines that run along the flow in a channel, in order. */
function heightsOf(wires: readonly Wire[], passing: readonly Slot[]): number[] {
  const heights = wires.flatMap(({ left, right }) => [left.y, right.y]).concat(mapped(passing, (lane) => lane.y));
  return [...new Set(heights)].sort((a, b) => a - b);
}

/** Takes wires out of a cycle: they step across at a free height, to a second trunk on the right of all first ones. */
function addSteps(stuck: readonly End[], trunks: readonly Trunk[], used: number[]): Trunk[] {
  const fromAbove = new Map<Anchor, End[]>();
  const fromBelow = new Map<Anchor, End[]>();
  for (const end of new Set(stuck)) addTo(end.wire.left.y > end.y ? fromBelow : fromAbove, end.wire.right, end);
  return mapped([...fromAbove, ...fromBelow], ([anchor, ends]) => {
    const { y } = anchor;
    const way = ends[0].wire.left.y > y ? 1 : -1;
    const starts = new Set(mapped(ends, ({ wire }) => wire.left.y));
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
    const second = new Trunk(ends.flatMap(({ trunk }) => trunks[trunk].wires.filter(({ right }) => right === anchor)));
    [second.top, second.bottom] = [Math.min(y, stepY), Math.max(y, stepY)];
    for (const wire of second.wires) wire.stepY = stepY;
    return second;
  });
}

/** Puts each trunk midway between the first and the last track that the order leaves it. */
function assignTracks(firsts: readonly Trunk[], seconds: readonly Trunk[]): number {
  const trunks = firsts.concat(seconds);
  const fromLeft = firstTracksOf(trunks);
  const fromRight = firstTracksOf(trunks.slice().reverse()).reverse();
  const last = most(fromLeft, (track) => track);
  trunks.forEach(({ wires }, i) => {
    const x = (fromLeft[i] + last - fromRight[i]) / 2;
    for (const wire of wires) {
      if (i < firsts.length) wire.x = x;
      else wire.secondX = x;
    }
  });
  return last + 1;
}

/** The track of each trunk if it lies right after all earlier ones that it meets. */
function firstTracksOf(trunks: readonly Trunk[]): number[] {
  // From each height down to the next, the first track that is free.
  const heights = [-Infinity];
  const free = [0];
  return mapped(trunks, ({ top, bottom }) => {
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
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
