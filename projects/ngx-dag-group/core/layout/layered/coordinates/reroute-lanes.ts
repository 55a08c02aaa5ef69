/**
 * Rip-up and reroute, for a component with collapsed combos. The topology has placed its lanes for the ports of open
 * combos. Here each in turn goes where it crosses the fewest of the lines that are drawn, or joins a lane with an end
 * in common. A trunk counts as one line, as it does for the eye. Members keep their order.
 *
 * - In: the slots of the members, and the passages between them.
 * - Out: a new `place` for each slot and lane, and a new `host` and `root` for lanes.
 * - Cost: lanes times links for each round, up to a limit.
 */

import { cached } from '../../../collections';
import type { Steps } from '../../../steps';
import { sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import type { Slot, Terminal } from '../layered-graph';
import { byPlace } from '../neighbours';
import { hostOf, type DrawnLane } from './drawn-lane';

const ROUNDS = 3;
/** How many links and places one component may visit. In a large one, only the longest lanes get a turn. */
const MAX_WORK = 500_000;

/** A drawn edge, or the edges to a port: its terminals, with none on the border, and its lane if it has one. */
export type Passage = readonly [from: Terminal | undefined, to: Terminal | undefined, lane: DrawnLane | undefined];

/** What will be a segment. */
interface Link {
  /** By `Side`: the terminal on that side of the channel. None where it is in its lane. */
  readonly ends: readonly (Terminal | undefined)[];
  readonly channel: number;
  /** The terminal whose trunk it will be part of. */
  readonly trunk: Terminal;
  readonly lane?: DrawnLane;
}

/** The places strictly between two others. */
type Range = [above: number, below: number];

/** Moves and merges the `movable` lanes, the longest first, so that lines cross in fewer places. */
export function* rerouteLanes(
  movable: ReadonlySet<DrawnLane>,
  slots: readonly Slot[],
  passages: readonly Passage[],
  budget: WorkBudget,
): Steps<void> {
  for (const [from, to, lane] of passages) {
    // `count` has the long edges at each terminal already.
    if (!lane) for (const terminal of [from!, to!]) terminal.count++;
  }
  const links: Link[] = [];
  const inUse = new Set<DrawnLane>();
  for (const [from, to, lane] of passages) {
    if (!lane) {
      const trunk = to!.count > from!.count ? to! : from!;
      links.push({ ends: [from, to], channel: from!.slot.last, trunk });
      continue;
    }
    inUse.add(lane);
    lane.host = hostOf(lane);
    lane.host.load++;
    if (from) links.push({ ends: [from], channel: from.slot.last, trunk: from, lane });
    if (to) links.push({ ends: [undefined, to], channel: to.slot.first - 1, trunk: to, lane });
  }
  const lanes = [...inUse];
  const order = [...slots, ...lanes];
  // Slots and lanes get the odd places. The even ones are the gaps that a lane may move to.
  const renumber = (): void => sort(order, byPlace).forEach((entry, i) => (entry.place = 2 * i + 1));
  const places = 2 * order.length + 1;
  const queue = sort([...movable], (a, b) => b.last - b.first - (a.last - a.first));
  let workLeft = MAX_WORK;
  for (let round = 0; round < ROUNDS; round++) {
    // Stacked the other way, the same order offers a lane other ways between the members.
    stack(order, round % 2 ? -1 : 1);
    renumber();
    for (const lane of queue) {
      const ends = lane.host === lane ? lane.load + 1 : lane.vertex.degree;
      const work = ends * (links.length + places);
      if (work > workLeft) continue;
      workLeft -= work;
      reroute(lane, lanes, links, places);
      renumber();
      if (budget.spend(work)) yield budget.share;
    }
  }
}

/**
 * Stacks slots and lanes in rows, from the top for a `way` of 1 and from the bottom for -1, and makes the row their
 * place. That forgets all but the order within each rank, which is all that a given order restores.
 */
function stack(entries: readonly (Slot | DrawnLane)[], way: 1 | -1): void {
  const rows: number[] = [];
  for (const entry of sort(entries.slice(), (a, b) => way * byPlace(a, b))) {
    entry.place = 0;
    for (let rank = entry.first; rank <= entry.last; rank++) entry.place = Math.max(entry.place, rows[rank] ?? 0);
    for (let rank = entry.first; rank <= entry.last; rank++) rows[rank] = entry.place + 1;
    entry.place *= way;
  }
}

/** Takes a lane out, with those that run in it, and puts it back where it crosses least. */
function reroute(lane: DrawnLane, lanes: readonly DrawnLane[], links: readonly Link[], places: number): void {
  const { first, last } = lane;
  const isOwn = (link: Link): boolean => link.lane === lane || link.lane?.host === lane;
  const own = links.filter(isOwn);
  const others = links.filter((link) => link.channel >= first - 1 && link.channel <= last && !isOwn(link));
  const hosts = lanes.filter((other) => other.host === other && other !== lane);
  const ends = own.filter((link, i) => own.findIndex(({ trunk }) => trunk === link.trunk) === i);
  const atEnds = ends.map((end) => blockedFrom(end, others, hosts, places));
  const crossings = coverOf([trunksAlong(lane, others), ...atEnds], places);

  const from = lane.host.place;
  let least = Infinity;
  for (let place = 0; place < places; place += 2) {
    // Of equally good places, the nearest wins.
    const cost = crossings[place] + Math.abs(place - from) / places;
    if (cost >= least) continue;
    least = cost;
    lane.place = place;
  }
  if (own.length > 2) return;

  // In another's lane, an edge pays only for the link at the end that they do not share.
  lane.host.load--;
  lane.host = lane;
  for (const { trunk, lane: other } of others) {
    const shared = ends.findIndex((end) => end.trunk === trunk);
    if (shared < 0 || !other || other.host !== other) continue;
    const mayShare = other.root === trunk || (other.load === 1 && typeof other.root !== 'number');
    if (!mayShare || other.first > first || other.last < last) continue;
    const cost = atEnds[1 - shared].filter((range) => range[0] < other.place && other.place < range[1]).length;
    if (cost >= least) continue;
    least = cost;
    lane.host = other;
    lane.root = trunk;
  }
  lane.host.root = lane.root;
  lane.host.load++;
}

/** The place of a link's end on one side of its channel. */
function placeOf({ ends, lane }: Link, side: number): number {
  return (ends[side]?.slot ?? lane!.host).place;
}

/** The span of each trunk in the channels that a lane runs through. */
function trunksAlong({ first, last }: DrawnLane, links: readonly Link[]): Range[] {
  const spans = new Map<Terminal, Range>();
  for (const link of links) {
    if (link.channel < first || link.channel >= last) continue;
    const span = cached(spans, link.trunk, (): Range => [Infinity, 0]);
    span[0] = Math.min(span[0], placeOf(link, 0), placeOf(link, 1));
    span[1] = Math.max(span[1], placeOf(link, 0), placeOf(link, 1));
  }
  return [...spans.values()];
}

/** For each trunk and passing lane in a link's channel, the places that the link cannot reach without crossing it. */
function blockedFrom(end: Link, links: readonly Link[], lanes: readonly DrawnLane[], places: number): Range[] {
  const { channel, trunk: terminal } = end;
  const near = end.ends[0] ? 0 : 1;
  const blocked = new Map<Terminal, Range[]>();
  const ranges: Range[] = [];
  const addRanges = (): Range[] => {
    ranges.push([-1, -1], [places, places]);
    return ranges.slice(-2);
  };
  // The span of the terminal's own trunk.
  let top = terminal.slot.place;
  let bottom = top;
  for (const link of links) {
    if (link.channel !== channel) continue;
    const far = placeOf(link, 1 - near);
    const below = placeOf(link, near) - terminal.slot.place || link.ends[near]!.offset - terminal.offset;
    const [upper, lower] = cached(blocked, link.trunk, addRanges);
    if (below < 0) {
      upper[1] = Math.max(upper[1], far);
    } else if (below > 0) {
      lower[0] = Math.min(lower[0], far);
    } else if (link.trunk === terminal) {
      top = Math.min(top, far);
      bottom = Math.max(bottom, far);
    }
  }
  for (const { first, last, place } of lanes) {
    if (first > channel || last <= channel) continue;
    // A lane that the trunk crosses already costs nothing more.
    if (place <= top) ranges.push([-1, place]);
    if (place >= bottom) ranges.push([place, places]);
  }
  return ranges;
}

/** For each place, how many of the ranges hold it. */
function coverOf(lists: readonly Range[][], places: number): number[] {
  const counts = new Array<number>(places + 1).fill(0);
  for (const ranges of lists) {
    for (const range of ranges) {
      if (range[1] <= range[0]) continue;
      counts[range[0] + 1]++;
      counts[range[1]]--;
    }
  }
  for (let place = 1; place < places; place++) counts[place] += counts[place - 1];
  return counts;
}
