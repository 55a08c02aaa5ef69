import type { Size } from '../../geometry';
import {
  addLine,
  addSegment,
  emptyLayeredGraph,
  type Course,
  type LayeredGraph,
  type Line,
  type Segment,
  type Slot,
  type Terminal,
} from '../layered/layered-graph';
import type { Scope } from '../layered/topology';
import { emptyLists, maxOf, sort } from '../lists';
import { labelOf, terminalOf, type ScopeDraft } from '../scope/members';
import { EPSILON, isReversed, isVertical, LINE_GAP } from '../scope/scope-layout';
import type { Flow } from '../types';

/** A line in the gutter above a row, from one channel to another. */
interface GutterLane {
  readonly line: Line;
  readonly label?: Line;
  /** The segment to the terminal that its edges share. */
  feed?: Segment;
}

/** Lays members out in the data's order, in rows from the top left. Edges course in the gutters between them. */
export class Grid {
  private readonly layered: LayeredGraph;
  private readonly gutters: GutterLane[][];
  private readonly buses = new Map<Terminal, GutterLane>();
  /** Lines that go straight on from a terminal. */
  private readonly straight = new Map<Line, Terminal>();
  private readonly hasLineAfter = new Set<Slot>();
  /** With labels, every other column is kept for them. */
  private readonly stride: number;

  /** `columns` are those on screen, whatever the direction. */
  constructor(
    private readonly scope: Scope,
    private readonly draft: ScopeDraft,
    private readonly flow: Flow,
    columns: number | true,
  ) {
    const count = scope.items.length;
    const wide = Math.min(count, columns === true ? Math.ceil(Math.sqrt(count)) : columns);
    const high = Math.ceil(count / wide);
    const vertical = isVertical(flow.direction);
    const [along, across] = vertical ? [high, wide] : [wide, high];
    this.stride = scope.edges.some((edge) => edge.from !== edge.to && labelOf(draft, edge)) ? 2 : 1;
    this.layered = emptyLayeredGraph(this.stride * (along - 1) + 3);
    this.gutters = emptyLists(across + 1);
    draft.members.forEach(({ slot }, i) => {
      const cell = [i % wide, Math.floor(i / wide)];
      const [column, row] = vertical ? cell.reverse() : cell;
      slot.first = slot.last = 1 + this.stride * (isReversed(flow.direction) ? along - 1 - column : column);
      slot.place = row;
      this.layered.slots.push(slot);
    });
  }

  /** The layered, with its heights set. Notes each course in the draft. */
  place(): LayeredGraph {
    const { scope, draft } = this;
    for (const { inner } of scope.owner!.portRefs) {
      const terminal = inner && terminalOf(draft, inner);
      if (!terminal || terminal.port >= 0) continue;
      terminal.port = draft.portCourses.push(this.portCourse(terminal, inner.side === 1)) - 1;
    }
    const edges = scope.edges.filter(({ from, to, index }) => from !== to && draft.drawn[index]);
    for (const { left, right } of edges)
      for (const portRef of [left, right]) if (portRef) terminalOf(draft, portRef).count++;
    for (const edge of edges) {
      const { left, right, index } = edge;
      draft.courses[index] = this.course(
        left && terminalOf(draft, left),
        right && terminalOf(draft, right),
        labelOf(draft, edge),
      );
    }
    this.stackRows();
    return this.layered;
  }

  private portCourse(terminal: Terminal, leaves: boolean): Course {
    const [from, to] = leaves ? [terminal, undefined] : [undefined, terminal];
    const isOutermost = terminal.slot.first === (leaves ? this.layered.columns - 2 : 1);
    return isOutermost ? this.straightCourse(from, to) : this.course(from, to);
  }

  private straightCourse(from: Terminal | undefined, to: Terminal | undefined, label?: Size): Course {
    const column = from ? from.slot.first + 1 : 0;
    const line = addLine(this.layered, column, column, 0, label);
    this.straight.set(line, (from ?? to)!);
    const segments = from ? [addSegment(this.layered, from, line.left, column - 1, 1)] : [];
    if (to) segments.push(addSegment(this.layered, line.right, to, column, 1));
    segments[0].label = label;
    return { from, to, segments };
  }

  private course(from: Terminal | undefined, to: Terminal | undefined, label?: Size): Course {
    const { layered } = this;
    const start = from ? from.slot.first : 0;
    const end = to ? to.slot.first - 1 : layered.columns - 2;
    if (from && to && start === end) return { from, to, segments: [addSegment(layered, from, to, start, 1)] };
    if (from && to && this.stride === 2 && end === start + 1 && this.fitsStraight(from, to, label)) {
      this.hasLineAfter.add(from.slot);
      return this.straightCourse(from, to, label);
    }

    const root = from && to && !label ? (to.count > from.count ? to : from) : undefined;
    const lane = (root && this.buses.get(root)) ?? this.addLane(from, to, label);
    if (root) this.buses.set(root, lane);
    const { slot } = lane.line.left;
    slot.first = Math.min(slot.first, start, end);
    slot.last = Math.max(slot.last, start + 1, end + 1);

    const { left, right } = lane.label ?? lane.line;
    const segments: Segment[] = [];
    if (from) segments.push((root === from && lane.feed) || addSegment(layered, from, left, start, 1));
    if (to) segments.push((root === to && lane.feed) || addSegment(layered, right, to, end, 1));
    lane.feed = segments[root === from ? 0 : 1];
    segments[0].label = label;
    return { from, to, segments };
  }

  private fitsStraight(from: Terminal, to: Terminal, label: Size | undefined): boolean {
    const fromMiddle = ({ offset, slot }: Terminal): number => offset - slot.height / 2;
    return (
      from.slot.place === to.slot.place &&
      !this.hasLineAfter.has(from.slot) &&
      Math.abs(fromMiddle(from) - fromMiddle(to)) < EPSILON &&
      2 * Math.abs(fromMiddle(from)) + (label?.height ?? 0) <= from.slot.height
    );
  }

  private addLane(from: Terminal | undefined, to: Terminal | undefined, label: Size | undefined): GutterLane {
    const { layered } = this;
    const [start, end] = [from ?? to!, to ?? from!].map(({ slot }) => slot);
    // The label lies over a column that the lane passes. At the border, that is the column of the border itself.
    const column = !from ? 0 : start.first + (!to || end.first > start.first ? 1 : 0);
    const lane = {
      line: addLine(layered, layered.columns, 0, 0),
      label: label && addLine(layered, column, column, 0, label),
    };
    this.gutters[end.place < start.place ? start.place : start.place + 1].push(lane);
    return lane;
  }

  private stackRows(): void {
    const { layered, flow } = this;
    const rows = emptyLists<Slot>(this.gutters.length);
    for (const { slot } of this.draft.members) rows[slot.place].push(slot);
    let y = 0;
    rows.forEach((row, i) => {
      const lanes = this.gutters[i];
      const gap = i > 0 && row.length > 0 ? flow.nodeGap : 0;
      const margin = lanes.length > 0 ? LINE_GAP / 2 : 0;
      const needed = stackLanes(lanes, 0) + 2 * margin;
      stackLanes(lanes, y + margin + Math.max(0, gap - needed) / 2);
      y += Math.max(gap, needed);
      const upper = maxOf(row, (slot) => slot.height / 2 + slot.loopHeight);
      const lower = maxOf(row, (slot) => slot.height / 2);
      for (const slot of row) slot.y = y + upper - slot.height / 2;
      y += upper + lower;
    });
    layered.height = y;
    for (const [{ left }, terminal] of this.straight) left.slot.y = terminal.y - left.offset;
  }
}

/** Puts the lanes of a gutter on tracks from `top` down. Those that never meet share one. Returns the height. */
function stackLanes(lanes: GutterLane[], top: number): number {
  const tracks: { end: number; height: number; lanes: GutterLane[] }[] = [];
  for (const lane of sort(lanes, (a, b) => a.line.left.slot.first - b.line.left.slot.first)) {
    const { first, last } = lane.line.left.slot;
    const track = tracks.find(({ end }) => end <= first) ?? tracks[tracks.push({ end: 0, height: 0, lanes: [] }) - 1];
    track.end = last;
    track.height = Math.max(track.height, LINE_GAP + (lane.label?.left.slot.height ?? 0));
    track.lanes.push(lane);
  }
  let y = top;
  for (const track of tracks) {
    for (const { line, label } of track.lanes) {
      for (const { left } of label ? [line, label] : [line]) left.slot.y = y + track.height / 2 - left.offset;
    }
    y += track.height;
  }
  return y - top;
}
