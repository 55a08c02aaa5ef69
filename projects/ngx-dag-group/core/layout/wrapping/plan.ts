/**
 * Chooses how to wrap a component, from estimates of its size: for a series of heights, it shelves the ranks that are
 * taller, and for a series of widths, it breaks the columns into rows by dynamic programming, as text is broken into
 * lines. The plan that needs the smallest screen wins.
 *
 * - In: a layered graph with no coordinates, and the shape to aim for.
 * - Out: the shelves, and the columns at which rows start. Nothing is changed.
 * - Cost: for each of a logarithmic number of tries, the columns times the columns in a row.
 */

import type { Size } from '../../geometry';
import type { Steps } from '../../steps';
import { channelsOf, countSegments, type LayeredGraph, type Segment, type Slot } from '../layered/layered-graph';
import { byPlace } from '../layered/neighbours';
import { emptyLists, mapList, maxOf, sort, sum, widestOf } from '../lists';
import { LINE_GAP, STUB } from '../scope/scope-layout';
import type { LayoutSettings } from '../types';
import type { WorkBudget } from '../work-budget';
import { rootOf } from './rewiring';
import { screenFor } from './shape';
import { cellsOf, fillShelves, widthOf, type Cell, type Shelf } from './shelves';

/** The factors from one try to the next: of a rank's height or width, and of a row's width. */
const RANK_STEP = 1.15;
const ROW_STEP = 1.04;
/** Shelves, and rows, must make the fit this many times better, as they make the flow less plain. */
const MIN_GAIN = 1.1;
const MIN_ROW_GAIN = 1.2;
/** Tries start at this many times the size that keeps the area, as wrapping takes room of its own. */
const MAX_GROWTH = 1.5;
/** Where shelves this many times as wide make a rank no lower, its buses take the room, and wider ones are not tried. */
const MAX_VAIN_WIDENING = 4;
/** A rank that is lower than this is never wrapped. */
const MIN_RANK_HEIGHT = 300;
/** More lines than this return as a band that is hard to follow, so such a break counts as this much more height. */
const FEW_LINES = 2;
const BAND_COST = 120;
/** On this screen, 1800 x 1010 at 16:9, a drawing is easily read. To get below it is not worth a band. */
const READABLE_SCREEN = 1350;
/** For the estimates: the share of a channel's trunks that need a track of their own. */
const TRACK_SHARE = 0.4;
/** And the share of a row's lines to the border that pass its tallest column. */
const PORT_SHARE = 0.3;

/** One way to set the members of a rank. */
interface Setting extends Size {
  /** The width that its shelves were allowed. */
  readonly room: number;
  /** None if they are not wrapped. */
  readonly shelves?: readonly Shelf[];
}

/** What is known of a column, and of the channel after it, before it has coordinates. */
export interface Column {
  /** From the top down. */
  readonly members: Slot[];
  /** The segments in the channels before it and after it. */
  readonly sides: readonly (readonly Segment[])[];
  /** Made when shelves are first tried, as most ranks never need them. */
  cells: Cell[] | undefined;
  /** From the narrowest to the lowest. */
  readonly settings: Setting[];
  /** The lanes that pass it, but for those to the border. */
  lanes: number;
  /** The lines between it and the border. */
  ports: number;
  /** The lines that a cut after it would cut. */
  cut: number;
  /** The width of the channel. */
  gap: number;
  /** How much of that is a guess: what its tracks add. */
  tracks: number;
}

export interface Plan extends Size {
  /** For each wrapped rank. */
  readonly shelves: readonly (readonly Shelf[])[];
  /** The first column of each row. */
  readonly starts: readonly number[];
  /** The most lines that return between two rows. */
  readonly lines: number;
}

/** The room between two rows, in which the lines return. */
export function rowGapOf({ nodeGap }: LayoutSettings): number {
  return 2 * Math.max(nodeGap, STUB);
}

/** Measures the columns of a graph, but for the two of the borders. */
export function columnsOf(layered: LayeredGraph, flow: LayoutSettings): Column[] {
  const channels = channelsOf(layered);
  const columns = mapList(emptyLists<Slot>(layered.columns), (members, i): Column => ({
    members,
    sides: [channels[i - 1] ?? [], channels[i] ?? []],
    cells: undefined,
    settings: [],
    lanes: 0,
    ports: 0,
    cut: 0,
    gap: 0,
    tracks: 0,
  }));
  countSegments(layered.segments);
  for (const slot of layered.slots) if (slot.isMember) columns[slot.first].members.push(slot);
  // At first, `lanes` counts the lanes that start in a column, and `cut` takes off those that end there.
  for (const { first, last, isMember } of layered.slots) {
    // Only the lane of a flat edge can reach both borders.
    if (first === 0) (columns[last + 1] ?? columns[1]).ports++;
    else if (last === layered.columns - 1) columns[first - 1].ports++;
    else if (!isMember) {
      columns[first].lanes++;
      columns[last].cut--;
    }
  }
  let passing = 0;
  columns.forEach((column, i) => {
    const { members, sides } = column;
    const after = sides[1];
    const trunks = after.length > 1 ? new Set(mapList(after, rootOf)).size : after.length;
    column.lanes += passing;
    passing = column.lanes + column.cut;
    column.cut = passing + trunks;
    if (i < columns.length - 2) {
      column.tracks = Math.max(0, 2 * STUB + trunks * LINE_GAP * TRACK_SHARE - flow.rankGap);
    }
    column.gap = maxOf(after, ({ label }) => label?.width ?? 0) + flow.rankGap + column.tracks;
    sort(members, byPlace);
    const height = sum(members, (slot) => slot.height + slot.loopHeight + flow.nodeGap) - flow.nodeGap;
    const width = maxOf(members, widthOf);
    column.settings.push({ room: width, width, height });
  });
  return columns.slice(1, -1);
}

/** The area that the members take with their gaps. */
export function areaOf(columns: readonly Column[], { nodeGap, rankGap }: LayoutSettings): number {
  return sum(columns, ({ members }) => sum(members, (slot) => (slot.width + rankGap) * (slot.height + nodeGap)));
}

/**
 * The best way to wrap some columns.
 *
 * @param aspectRatio In the axes of the flow.
 * @param enough The screen that other components need anyway. To get below it gains nothing.
 */
export function* planWrapping(
  columns: readonly Column[],
  flow: LayoutSettings,
  aspectRatio: number,
  enough: number,
  budget: WorkBudget,
): Steps<Plan> {
  const costOf = (plan: Plan): number =>
    Math.max(enough, screenFor(plan, aspectRatio), plan.lines > FEW_LINES ? READABLE_SCREEN : 0) *
    (plan.shelves.length > 0 ? MIN_GAIN : 1) *
    (plan.starts.length > 1 ? MIN_ROW_GAIN : 1);
  /** The height that a plan would have in the right shape, if its area, with a gap below, stayed the same. */
  const evenHeightOf = ({ width, height }: Size): number =>
    Math.sqrt((width * (height + rowGapOf(flow))) / aspectRatio);
  let best: Plan | undefined;
  let toBeat = 0;
  for (let maxHeight = Infinity; maxHeight >= MIN_RANK_HEIGHT;) {
    const settings = mapList(columns, (column) => settingWithin(column, maxHeight, flow));
    // Rows get narrower for as long as the width is what limits the fit.
    for (let maxWidth = Infinity; ;) {
      const plan = breakRows(columns, settings, maxWidth, rowGapOf(flow));
      if (!plan) break;
      const screen = screenFor(plan, aspectRatio);
      if (!best) {
        // The first plan wraps nothing. Its room for tracks is a guess, so a later plan must beat it with no tracks at
        // all, even if it turns out larger by the share that they add.
        const width = plan.width - sum(columns, ({ tracks }) => tracks);
        toBeat = screenFor({ ...plan, width }, aspectRatio) ** 2 / screen;
      }
      if (!best || (costOf(plan) < costOf(best) && screen < toBeat)) best = plan;
      if (costOf(best) <= enough * MIN_GAIN) return best;
      if (budget.spend(columns.length * (5 + columns.length / plan.starts.length / 20))) yield budget.share;
      if (plan.width <= plan.height * aspectRatio) break;
      maxWidth = Math.min(
        Math.min(maxWidth, plan.width) / ROW_STEP,
        MAX_GROWTH * evenHeightOf(plan) * aspectRatio,
        // Wider rows could not beat the best plan.
        (costOf(best) * Math.sqrt(aspectRatio)) / MIN_ROW_GAIN,
      );
    }
    const tallest = maxOf(settings, ({ height }) => (height <= maxHeight ? height : 0));
    maxHeight = Math.min(tallest / RANK_STEP, MAX_GROWTH * evenHeightOf(best!));
  }
  return best!;
}

/** The narrowest setting of a column that is no taller than `maxHeight`, or else its lowest. */
function settingWithin(column: Column, maxHeight: number, flow: LayoutSettings): Setting {
  const { members, sides, settings } = column;
  let lowest = settings[0];
  for (let i = 1; lowest.height > maxHeight; i++) {
    const before = settings[i - 1];
    if ((before.shelves ?? members).length < 2 || before.room > MAX_VAIN_WIDENING * lowest.room) break;
    if (!settings[i]) {
      if (members.some(({ isAligned }) => isAligned)) break;
      column.cells ??= cellsOf(members, sides, flow);
      const room = before.room * Math.max(RANK_STEP, before.height / maxHeight / MAX_GROWTH) + flow.rankGap + 1;
      const shelves = fillShelves(column.cells, room);
      const height = sum(shelves, (shelf) => shelf.height + flow.nodeGap + crowdingOf(shelf)) - flow.nodeGap;
      settings.push({ room, shelves, height, width: widestOf(shelves) });
    }
    if (settings[i].height * MIN_GAIN < lowest.height) lowest = settings[i];
  }
  return lowest;
}

/** A shelf's buses, but for one on each side, count extra: they are hard to follow, and need tracks beside the rank. */
function crowdingOf({ below, above }: Shelf): number {
  return ((Math.max(1, below) + Math.max(1, above) - 2) * LINE_GAP) / 2;
}

/** The lowest way to break columns into rows of at most this width. None if a column is wider. */
function breakRows(
  columns: readonly Column[],
  settings: readonly Setting[],
  limit: number,
  rowGap: number,
): Plan | undefined {
  /** By the number of columns, the best way to set the first so many: its size, and where its last row starts. */
  const ways = [{ width: 0, height: -rowGap, start: 0, lines: 0 }];
  for (let end = limit < Infinity ? 1 : columns.length; end <= columns.length; end++) {
    let width = -columns[end - 1].gap;
    let tallest = 0;
    let ports = 0;
    const way = { width: 0, height: Infinity, start: 0, lines: 0 };
    for (let start = end - 1; start >= 0; start--) {
      const column = columns[start];
      width += settings[start].width + column.gap;
      if (width > limit) break;
      tallest = Math.max(tallest, settings[start].height + column.lanes * LINE_GAP);
      ports += column.ports;
      const before = ways[start];
      if (!before) continue;
      const lines = start > 0 ? columns[start - 1].cut : 0;
      const height =
        before.height +
        rowGap +
        tallest +
        (lines + ports * PORT_SHARE) * LINE_GAP +
        (lines > FEW_LINES ? BAND_COST : 0);
      if (height >= way.height) continue;
      way.width = Math.max(before.width, width);
      way.height = height;
      way.start = start;
      way.lines = Math.max(before.lines, lines);
    }
    if (way.height === Infinity) return undefined;
    ways[end] = way;
  }
  const starts: number[] = [];
  for (let end = columns.length; end > 0; end = ways[end].start) starts.push(ways[end].start + 1);
  const { width, height, lines } = ways[columns.length];
  const shelves = mapList(settings, (setting) => setting.shelves).filter((rank) => !!rank);
  return { width: width + 2 * lines * LINE_GAP, height, shelves, starts: starts.reverse(), lines };
}
