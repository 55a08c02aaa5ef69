/**
 * Wraps a long chain: cuts the columns into rows that read like text (compare Rüegg and von Hanxleden 2018, "Wrapping
 * layered graphs"). Each row is a layered graph of its own. A line that crosses a cut leaves its row at the end, returns
 * under it, and enters the next row that needs it at the start. A line to the scope's border goes straight there.
 *
 * - In: a layered graph with no coordinates, and the column at which each row starts.
 * - Out: the rows, and once they have coordinates, one graph with them all.
 * - Cost: linear in the slots and segments, plus the rows that each line passes.
 */

import { cached } from '../../collections';
import { clamp } from '../../geometry';
import type { Steps } from '../../steps';
import {
  addLine,
  countSegments,
  emptyLayeredGraph,
  Segment,
  type Course,
  type LayeredGraph,
  type Line,
  type Slot,
  type Terminal,
} from '../layered/layered-graph';
import { byPlace, neighboursAbove } from '../layered/neighbours';
import { translate } from '../layered/packing/pack-components';
import { emptyLists, mapList, maxOf, sort } from '../lists';
import { LINE_GAP, STUB } from '../scope/scope-layout';
import type { WorkBudget } from '../work-budget';
import { rewire, rootOf } from './rewiring';

/** A line from the end of one row to the start of a later one. */
interface Return {
  readonly segment: Segment;
  readonly from: number;
  readonly to: number;
}

export interface Rows {
  readonly graphs: readonly LayeredGraph[];
  readonly returns: readonly Return[];
}

/** Whether a slot is a line that is in several rows, or that goes past a whole row, or to the border. */
function isLongLane({ first, last }: Slot, rowOf: readonly number[]): boolean {
  if (first === 0 || last === rowOf.length) return true;
  return first !== last && (rowOf[first] !== rowOf[last] || rowOf[last + 1] - rowOf[first - 1] > 1);
}

/** Deals the slots and segments over the rows, and leads the courses from row to row. */
export function* cutIntoRows(
  layered: LayeredGraph,
  starts: readonly number[],
  courses: readonly Course[],
  budget: WorkBudget,
): Steps<Rows> {
  if (starts.length === 1) return { graphs: [layered], returns: [] };
  const rowOf = [0];
  const graphs = starts.map((start, row) => {
    const end = starts[row + 1] ?? layered.columns - 1;
    while (rowOf.length < end) rowOf.push(row);
    return emptyLayeredGraph(end - start + 2);
  });
  const columnIn = (row: number, column: number): number => clamp(column - starts[row] + 1, 0, graphs[row].columns - 1);
  yield* normalizePlaces(layered, budget);
  addLanesAtCuts(layered, rowOf, courses);

  // A lane gets a piece in each row where a segment meets it.
  const pieces = new Map<Slot, Map<number, Line>>();
  for (const segment of sort(layered.segments, (a, b) => a.column - b.column)) {
    const row = rowOf[segment.column + +isLongLane(segment.left.slot, rowOf)];
    const inRow = (terminal: Terminal, side: keyof Line): Terminal => {
      const { slot } = terminal;
      if (!isLongLane(slot, rowOf)) return terminal;
      // A lane that starts or ends at a cut goes on beyond it, so its piece must reach the side of the row.
      const end = graphs[row].columns - 1;
      const first = columnIn(row, slot.first - 1) === 0 ? 0 : columnIn(row, slot.first);
      const last = columnIn(row, slot.last + 1) === end ? end : columnIn(row, slot.last);
      const add = (): Line => addLine(graphs[row], first, last, slot.place);
      const byRow = cached(pieces, slot, () => new Map<number, Line>());
      return cached(byRow, row, add)[side];
    };
    segment.left = inRow(segment.left, 'right');
    segment.right = inRow(segment.right, 'left');
    segment.column = columnIn(row, segment.column);
    graphs[row].segments.push(segment);
  }
  for (const slot of layered.slots) {
    if (isLongLane(slot, rowOf)) continue;
    const row = rowOf[slot.first];
    slot.first = columnIn(row, slot.first);
    slot.last = columnIn(row, slot.last);
    graphs[row].slots.push(slot);
  }
  return { graphs, returns: joinPieces(pieces.values(), courses) };
}

/**
 * Numbers the slots from the order within each column alone. A cut brings lines of two columns together, and that order
 * is all that a given one restores.
 */
function* normalizePlaces({ slots }: LayeredGraph, budget: WorkBudget): Steps<void> {
  sort(slots, byPlace).forEach((slot, serial) => (slot.serial = serial));
  const above = yield* neighboursAbove(slots, budget);
  for (const slot of slots) slot.place = maxOf(above[slot.serial], (other) => other.place + 1);
  sort(slots, (a, b) => byPlace(a, b) || a.first - b.first).forEach((slot, place) => (slot.place = place));
}

/** Gives each segment that is cut, and has no long lane at either end, a lane of no length. Those of one root share it. */
function addLanesAtCuts(layered: LayeredGraph, rowOf: readonly number[], courses: readonly Course[]): void {
  countSegments(layered.segments);
  const lanes = new Map<Terminal, Line>();
  rewire(layered, courses, (segment, link) => {
    const { left, right, column, label } = segment;
    const isCut = rowOf[column] !== rowOf[column + 1];
    if (!isCut || isLongLane(left.slot, rowOf) || isLongLane(right.slot, rowOf)) return undefined;
    const root = rootOf(segment);
    // Just after its root in the order, and before any slot that a label adds there.
    const place = root.slot.place + (root.offset + 1) / (root.slot.height + 2) / 20;
    const lane = cached(lanes, root, () => addLine(layered, column + 1, column, place));
    // The half at the root carries other edges too, so the label goes on the other one.
    return root === left
      ? [link(left, lane.left), link(lane.right, right, label)]
      : [link(left, lane.left, label), link(lane.right, right)];
  });
}

/** Makes a return from each piece of a lane to the next, and adds them to the courses that pass. */
function joinPieces(lanes: Iterable<Map<number, Line>>, courses: readonly Course[]): Return[] {
  const returns: Return[] = [];
  const onwards = new Map<Slot, Segment>();
  const firstPieces = new Map<Slot, Slot>();
  for (const lane of lanes) {
    sort([...lane], (a, b) => a[0] - b[0]).forEach(([to, { left }], i, all) => {
      firstPieces.set(left.slot, all[0][1].left.slot);
      if (i === 0) return;
      const [from, { right }] = all[i - 1];
      const segment = new Segment(right, left, 0, 0);
      onwards.set(right.slot, segment);
      returns.push({ segment, from, to });
    });
  }
  for (const course of courses) {
    const segments: Segment[] = [];
    let at = course.from ? undefined : firstPieces.get(course.segments[0].left.slot);
    const goOnTo = (slot?: Slot): void => {
      while (at && at !== slot && onwards.has(at)) {
        segments.push(onwards.get(at)!);
        at = onwards.get(at)!.right.slot;
      }
    };
    for (const segment of course.segments) {
      goOnTo(segment.left.slot);
      segments.push(segment);
      at = segment.right.slot;
    }
    goOnTo();
    course.segments = segments;
  }
  return returns;
}

/** Puts rows that have coordinates below each other, and routes the returns so that those of one cut do not cross. */
export function stackRows({ graphs, returns }: Rows, rowGap: number): LayeredGraph {
  if (graphs.length === 1) return graphs[0];
  const leaving = emptyLists<Segment>(graphs.length);
  // The next free track in the margin before each row. Short returns take the inner ones.
  const free = mapList(graphs, () => 0);
  const ordered = sort(
    returns.slice(),
    (a, b) => a.to - b.to || b.from - a.from || a.segment.left.y - b.segment.left.y,
  );
  for (const { segment, from, to } of ordered) {
    const track = maxOf(free.slice(from + 1, to + 1), (next) => next);
    free.fill(track + 1, from + 1, to + 1);
    segment.secondX = -STUB - track * LINE_GAP;
    leaving[from].push(segment);
  }
  const margin = maxOf(returns, ({ segment }) => -segment.secondX);
  const whole = emptyLayeredGraph(0);
  let y = 0;
  graphs.forEach((row, i) => {
    const segments = sort(leaving[i], (a, b) => b.left.y - a.left.y);
    const span = Math.max(0, segments.length - 1) * LINE_GAP;
    segments.forEach((segment, track) => {
      segment.x = row.width + STUB + track * LINE_GAP;
      segment.stepY = row.height + rowGap / 2 + track * LINE_GAP;
      row.segments.push(segment);
    });
    translate(row, margin, y);
    whole.width = Math.max(whole.width, margin + row.width, segments.at(-1)?.x ?? 0);
    whole.height = y + row.height;
    y = whole.height + rowGap + span;
    for (const slot of row.slots) whole.slots.push(slot);
    for (const segment of row.segments) whole.segments.push(segment);
  });
  return whole;
}
