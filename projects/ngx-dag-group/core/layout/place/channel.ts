import { emptyLists, most, sort } from '../lists';
import { EPSILON, LINE_GAP, type Anchor, type Slot, type Wire } from './model';

/** Lines from opposite sides that are closer than this would read as one. */
const NEAR = 4;

/** A stretch across the flow, shared by wires with an anchor in common. */
class Trunk {
  readonly wires: Wire[] = [];
  top = Infinity;
  bottom = -Infinity;
  /** How far its wires go down, in all. */
  fall = 0;
  /** The trunks that have to be on its left. */
  readonly after: Trunk[] = [];
  /** Its place from the left: -1 before it has one, and -2 while those on its left get theirs. */
  turn = -1;

  constructor(readonly isSecond: boolean) {}

  cover(y: number): void {
    this.top = Math.min(this.top, y);
    this.bottom = Math.max(this.bottom, y);
  }
}

/** Where a wire meets a side of the channel. */
interface End {
  readonly y: number;
  readonly wire: Wire;
  readonly trunk: Trunk;
}

/**
 * Gives each wire that is not straight a track across the channel, and returns how many tracks there are. A wire's x
 * is the number of its track. Wires share a line only where they share an anchor.
 */
export function routeChannel(wires: readonly Wire[], passing: readonly Slot[], joints: boolean): number {
  const bent = wires.filter(({ left, right }) => Math.abs(left.y - right.y) > EPSILON);
  if (bent.length < 2) {
    for (const wire of bent) wire.x = 0;
    return bent.length;
  }
  const trunks = bundle(bent, joints);
  if (trunks.length === 1) return assignTracks(trunks);
  const clashes = clashesOf(trunks);
  for (const [left, right] of clashes) right.trunk.after.push(left.trunk);
  const ordered = keepLimits(untangle(trunks));
  const stuck = clashes.filter(([left, right]) => left.trunk.turn > right.trunk.turn).map(([, right]) => right);
  return assignTracks(stuck.length > 0 ? ordered.concat(addSteps(stuck, wires, passing)) : ordered);
}

/** Each wire joins the trunk of the busier of its anchors. */
function bundle(wires: readonly Wire[], joints: boolean): Trunk[] {
  for (const { left, right } of wires) {
    left.count = right.count = 0;
    left.trunk = right.trunk = -1;
  }
  for (const { left, right } of wires) {
    left.count++;
    right.count++;
  }
  const claim = (anchor: Anchor): number => (joints && anchor.incoming && anchor.count > 1 ? Infinity : anchor.count);
  const trunks: Trunk[] = [];
  for (const wire of wires) {
    const { left, right } = wire;
    const shared = claim(right) > claim(left) ? right : left;
    if (shared.trunk < 0) shared.trunk = trunks.push(new Trunk(false)) - 1;
    const trunk = trunks[shared.trunk];
    trunk.wires.push(wire);
    trunk.cover(left.y);
    trunk.cover(right.y);
    trunk.fall += right.y - left.y;
  }
  return trunks;
}

/** Pairs of a left and a right end at one height. They overlap unless the left one turns off first. */
function clashesOf(trunks: readonly Trunk[]): [End, End][] {
  const endsAt = (side: 'left' | 'right'): End[] => {
    const ends: End[] = [];
    for (const trunk of trunks) {
      let last: Anchor | undefined;
      for (const wire of trunk.wires) {
        if (wire[side] !== last) ends.push({ y: wire[side].y, wire, trunk });
        last = wire[side];
      }
    }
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

/** The order from left to right with the fewest crossings: exact for single wires, and improved for fans. */
function untangle(trunks: Trunk[]): Trunk[] {
  const middle = (trunk: Trunk): number => (trunk.top + trunk.bottom) * (trunk.fall > 0 ? -1 : 1);
  sort(trunks, (a, b) => +(a.fall > 0) - +(b.fall > 0) || middle(a) - middle(b));
  if (trunks.length > 400) return trunks;
  for (const trunk of trunks.filter(({ wires }) => wires.length > 1)) {
    const from = trunks.indexOf(trunk);
    trunks.splice(from, 1);
    let [best, least, cost] = [0, 0, 0];
    trunks.forEach((other, i) => {
      if (other.top <= trunk.bottom && trunk.top <= other.bottom)
        cost += crossings(other, trunk) - crossings(trunk, other);
      if (cost < least || (cost === least && i < from)) [best, least] = [i + 1, cost];
    });
    trunks.splice(best, 0, trunk);
  }
  return trunks;
}

/** How many pairs of edges cross if `a` is on the left of `b`. */
function crossings(a: Trunk, b: Trunk): number {
  if (a.wires.length * b.wires.length > 2500) return 0;
  let count = 0;
  for (const first of a.wires) {
    const a0 = first.left.y;
    const a1 = first.right.y;
    for (const second of b.wires) {
      const b0 = second.left.y;
      const b1 = second.right.y;
      if ((a1 - b0) * (a1 - b1) < 0 || (b0 - a0) * (b0 - a1) < 0) count += first.weight * second.weight;
    }
  }
  return count;
}

/** Moves ahead of each trunk those that have to be on its left, as far as cycles allow. */
function keepLimits(trunks: readonly Trunk[]): Trunk[] {
  const ordered: Trunk[] = [];
  const path = trunks.slice().reverse();
  while (path.length > 0) {
    const trunk = path[path.length - 1];
    if (trunk.turn === -1) trunk.turn = -2;
    const before = trunk.after.pop();
    if (before?.turn === -1) path.push(before);
    if (before) continue;
    path.pop();
    if (trunk.turn < 0) trunk.turn = ordered.push(trunk) - 1;
  }
  return ordered;
}

/** Takes wires out of a cycle: they step across at a free height, to a second trunk on the right of all others. */
function addSteps(stuck: readonly End[], wires: readonly Wire[], passing: readonly Slot[]): Trunk[] {
  const heights = wires.flatMap(({ left, right }) => [left.y, right.y]).concat(passing.map((lane) => lane.y));
  const used = [...new Set(heights)].sort((a, b) => a - b);
  const seconds: Trunk[] = [];
  for (const { y, wire, trunk } of stuck) {
    if (!Number.isNaN(wire.stepY)) continue;
    const way = wire.left.y > y ? 1 : -1;
    let [best, widest] = [0, 0];
    for (let i = used.indexOf(y); used[i] !== wire.left.y && widest < LINE_GAP; i += way) {
      const gap = Math.abs(used[i + way] - used[i]);
      if (gap > widest) [best, widest] = [i, gap];
    }
    const stepY = used[best] + (way * widest) / 2;
    used.splice(way > 0 ? best + 1 : best, 0, stepY);
    const second = new Trunk(true);
    second.cover(y);
    second.cover(stepY);
    for (const other of trunk.wires) {
      if (other.right !== wire.right) continue;
      other.stepY = stepY;
      second.wires.push(other);
    }
    seconds.push(second);
  }
  return seconds;
}

/** Puts each trunk midway between the first and the last track that its order leaves it. */
function assignTracks(trunks: readonly Trunk[]): number {
  const starts = sort(
    trunks.map((trunk) => trunk.top),
    (a, b) => a - b,
  );
  const countUpTo = (y: number): number => {
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= y) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const pack = (order: readonly Trunk[]): number[] => {
    const skyline = starts.map(() => 0);
    return order.map(({ top, bottom }) => {
      const from = countUpTo(top) - 1;
      const to = countUpTo(bottom + LINE_GAP - 1);
      let track = 0;
      for (let i = from; i < to; i++) track = Math.max(track, skyline[i]);
      for (let i = from; i < to; i++) skyline[i] = track + 1;
      return track;
    });
  };
  const fromLeft = pack(trunks);
  const fromRight = pack(trunks.slice().reverse()).reverse();
  const last = most(fromLeft, (track) => track);
  trunks.forEach(({ wires, isSecond }, i) => {
    for (const wire of wires) wire[isSecond ? 'secondX' : 'x'] = (fromLeft[i] + last - fromRight[i]) / 2;
  });
  return last + 1;
}

/** The wires of each channel, by the column on its left. */
export function channelsOf(wires: readonly Wire[], columns: number): Wire[][] {
  const channels = emptyLists<Wire>(columns - 1);
  for (const wire of wires) channels[wire.column].push(wire);
  return channels;
}
