import type { Size } from '../../geometry';
import { emptyLists, most, sort } from '../lists';
import type { Level } from '../layered/topology';
import type { Flow } from '../types';
import { anchorOf, labelOf, type Wiring } from '../scope/members';
import {
  addLine,
  addWire,
  emptySheet,
  EPSILON,
  isReversed,
  isVertical,
  LINE_GAP,
  type Anchor,
  type Line,
  type Run,
  type Sheet,
  type Slot,
  type Wire,
} from '../layered/layered-graph';

/** A line in the gutter above a row, from one channel to another. */
interface Lane {
  readonly line: Line;
  readonly label?: Line;
  /** The wire to the anchor that its edges share. */
  feed?: Wire;
}

/** Lays members out in the data's order, in rows from the top left. Edges run in the gutters between them. */
export class Grid {
  private readonly sheet: Sheet;
  private readonly gutters: Lane[][];
  private readonly buses = new Map<Anchor, Lane>();
  /** Lines that go straight on from an anchor. */
  private readonly straight = new Map<Line, Anchor>();
  private readonly hasLineAfter = new Set<Slot>();
  /** With labels, every other column is kept for them. */
  private readonly stride: number;

  /** `columns` are those on screen, whatever the direction. */
  constructor(
    private readonly level: Level,
    private readonly wiring: Wiring,
    private readonly flow: Flow,
    columns: number | true,
  ) {
    const count = level.items.length;
    const wide = Math.min(count, columns === true ? Math.ceil(Math.sqrt(count)) : columns);
    const high = Math.ceil(count / wide);
    const vertical = isVertical(flow.direction);
    const [along, across] = vertical ? [high, wide] : [wide, high];
    this.stride = level.edges.some((edge) => edge.from !== edge.to && labelOf(wiring, edge)) ? 2 : 1;
    this.sheet = emptySheet(this.stride * (along - 1) + 3);
    this.gutters = emptyLists(across + 1);
    wiring.members.forEach(({ slot }, i) => {
      const cell = [i % wide, Math.floor(i / wide)];
      const [column, row] = vertical ? cell.reverse() : cell;
      slot.first = slot.last = 1 + this.stride * (isReversed(flow.direction) ? along - 1 - column : column);
      slot.place = row;
      this.sheet.slots.push(slot);
    });
  }

  /** The sheet, with its heights set. Notes each run in the wiring. */
  place(): Sheet {
    const { level, wiring } = this;
    for (const { inner } of level.owner!.pins) {
      const anchor = inner && anchorOf(wiring, inner);
      if (!anchor || anchor.port >= 0) continue;
      anchor.port = wiring.portRuns.push(this.portRun(anchor, inner.side === 1)) - 1;
    }
    const edges = level.edges.filter(({ from, to, index }) => from !== to && wiring.drawn[index]);
    for (const { left, right } of edges) for (const pin of [left, right]) if (pin) anchorOf(wiring, pin).count++;
    for (const edge of edges) {
      const { left, right, index } = edge;
      wiring.runs[index] = this.run(
        left && anchorOf(wiring, left),
        right && anchorOf(wiring, right),
        labelOf(wiring, edge),
      );
    }
    this.stackRows();
    return this.sheet;
  }

  private portRun(anchor: Anchor, leaves: boolean): Run {
    const [from, to] = leaves ? [anchor, undefined] : [undefined, anchor];
    const isOutermost = anchor.slot.first === (leaves ? this.sheet.columns - 2 : 1);
    return isOutermost ? this.straightRun(from, to) : this.run(from, to);
  }

  private straightRun(from: Anchor | undefined, to: Anchor | undefined, label?: Size): Run {
    const column = from ? from.slot.first + 1 : 0;
    const line = addLine(this.sheet, column, column, 0, label);
    this.straight.set(line, (from ?? to)!);
    const wires = from ? [addWire(this.sheet, from, line.left, column - 1, 1)] : [];
    if (to) wires.push(addWire(this.sheet, line.right, to, column, 1));
    wires[0].label = label;
    return { from, to, wires };
  }

  private run(from: Anchor | undefined, to: Anchor | undefined, label?: Size): Run {
    const { sheet } = this;
    const start = from ? from.slot.first : 0;
    const end = to ? to.slot.first - 1 : sheet.columns - 2;
    if (from && to && start === end) return { from, to, wires: [addWire(sheet, from, to, start, 1)] };
    if (from && to && this.stride === 2 && end === start + 1 && this.fitsStraight(from, to, label)) {
      this.hasLineAfter.add(from.slot);
      return this.straightRun(from, to, label);
    }

    const root = from && to && !label ? (to.count > from.count ? to : from) : undefined;
    const lane = (root && this.buses.get(root)) ?? this.addLane(from, to, label);
    if (root) this.buses.set(root, lane);
    const { slot } = lane.line.left;
    slot.first = Math.min(slot.first, start, end);
    slot.last = Math.max(slot.last, start + 1, end + 1);

    const { left, right } = lane.label ?? lane.line;
    const wires: Wire[] = [];
    if (from) wires.push((root === from && lane.feed) || addWire(sheet, from, left, start, 1));
    if (to) wires.push((root === to && lane.feed) || addWire(sheet, right, to, end, 1));
    lane.feed = wires[root === from ? 0 : 1];
    wires[0].label = label;
    return { from, to, wires };
  }

  private fitsStraight(from: Anchor, to: Anchor, label: Size | undefined): boolean {
    const fromMiddle = ({ offset, slot }: Anchor): number => offset - slot.height / 2;
    return (
      from.slot.place === to.slot.place &&
      !this.hasLineAfter.has(from.slot) &&
      Math.abs(fromMiddle(from) - fromMiddle(to)) < EPSILON &&
      2 * Math.abs(fromMiddle(from)) + (label?.height ?? 0) <= from.slot.height
    );
  }

  private addLane(from: Anchor | undefined, to: Anchor | undefined, label: Size | undefined): Lane {
    const { sheet } = this;
    const [start, end] = [from ?? to!, to ?? from!].map(({ slot }) => slot);
    // The label lies over a column that the lane passes. At the border, that is the column of the border itself.
    const column = !from ? 0 : start.first + (!to || end.first > start.first ? 1 : 0);
    const lane = {
      line: addLine(sheet, sheet.columns, 0, 0),
      label: label && addLine(sheet, column, column, 0, label),
    };
    this.gutters[end.place < start.place ? start.place : start.place + 1].push(lane);
    return lane;
  }

  private stackRows(): void {
    const { sheet, flow } = this;
    const rows = emptyLists<Slot>(this.gutters.length);
    for (const { slot } of this.wiring.members) rows[slot.place].push(slot);
    let y = 0;
    rows.forEach((row, i) => {
      const lanes = this.gutters[i];
      const gap = i > 0 && row.length > 0 ? flow.nodeGap : 0;
      const margin = lanes.length > 0 ? LINE_GAP / 2 : 0;
      const needed = stackLanes(lanes, 0) + 2 * margin;
      stackLanes(lanes, y + margin + Math.max(0, gap - needed) / 2);
      y += Math.max(gap, needed);
      const upper = most(row, (slot) => slot.height / 2 + slot.loopHeight);
      const lower = most(row, (slot) => slot.height / 2);
      for (const slot of row) slot.y = y + upper - slot.height / 2;
      y += upper + lower;
    });
    sheet.height = y;
    for (const [{ left }, anchor] of this.straight) left.slot.y = anchor.y - left.offset;
  }
}

/** Puts the lanes of a gutter on tracks from `top` down. Those that never meet share one. Returns the height. */
function stackLanes(lanes: Lane[], top: number): number {
  const tracks: { end: number; height: number; lanes: Lane[] }[] = [];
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
