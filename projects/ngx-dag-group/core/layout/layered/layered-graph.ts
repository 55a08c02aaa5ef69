/**
 * The layered graph that gets coordinates: slots in columns, and segments across the channels between the columns. It
 * is made from the topology each time a scope is laid out, with the real sizes and only what is visible. As in the
 * topology, x runs along the flow and y across it.
 */

import type { Padding, Size } from '../../geometry';
import { appendAt, emptyLists } from '../lists';
import { EPSILON, LINE_GAP, type Path } from '../scope/scope-layout';
import type { PortRef } from './topology';

/** The room that a member, a lane or a label takes. */
export class Slot {
  x = 0;
  y = 0;
  /** The first and the last column that it takes. They differ only for a lane. */
  first = 0;
  last = 0;
  /** Its place in the order across the flow. */
  place = 0;
  /** The room that its loops take: above it, and along the flow. */
  loopHeight = 0;
  loopWidth = 0;
  /** How much of each side a member's outside label takes, with the lines that go round it to its ports. */
  overhang: Padding | undefined = undefined;
  /** The edges on its right less those on its left. */
  pull = 0;
  /** Its index in `LayeredGraph.slots`. */
  serial = 0;
  /** False for a lane or a label. */
  isMember = false;
  /** Whether it must stay in the middle of its column, in line with the others: it neither leans nor goes on a shelf. */
  isAligned = false;
  /** How many places for straight edges to the member before it in its rank are taken. */
  flatEdges = 0;

  constructor(
    public width: number,
    public height: number,
    /** The room that it keeps free above and below. */
    readonly margin: number,
  ) {}
}

/** The point where segments meet one side of a slot. On a member, it gives coordinates to one or more `PortRef`s. */
export class Terminal {
  /** Filled in by `assignCrossCoordinates`. Two or more make a fan. */
  segments: Segment[] = [];
  /** On a fixed port: the path from there to the terminal's height, relative to the corner of the slot's body. */
  lead: Path | undefined = undefined;
  /** Whether it may slide along its side, as it is the only one there. */
  isLoose = false;
  /** Whether its segments fan out to members that have no other on that side. */
  isParent = false;
  /** The index of its course to the border in `ScopeDraft.portCourses`, or -1. */
  port = -1;
  /** Scratch value: how many lanes or segments meet it, in the step that is running. */
  count = 0;
  /** Scratch value of wrapping: the last shelf that counted its bus. */
  shelf: object | undefined = undefined;
  /** Whether all its edges go to one target. */
  readonly incoming: boolean;
  /** Whether its edges end in a collapsed combo, so that they may be merged. */
  readonly folded: boolean;

  constructor(
    readonly slot: Slot,
    /** From the top of the slot. */
    public offset: number,
    /** On a member: the first port that it stands for, and whether that leads to a collapsed combo. */
    portRef?: Pick<PortRef, 'incoming'>,
    end?: { readonly folded: boolean },
  ) {
    this.incoming = !!portRef?.incoming;
    this.folded = !!end?.folded;
  }

  get y(): number {
    return this.slot.y + this.offset;
  }
}

/** The piece of an edge, or of several, that crosses the channel between two neighbouring columns. */
export class Segment {
  /** The x of its vertical stretch. NaN if it is straight. */
  x = NaN;
  /** For a dogleg, the x of a second vertical stretch, and the y of the step between the two. Else NaN. */
  secondX = NaN;
  stepY = NaN;
  /** Its other half, where a column of labels cuts it in two. */
  next: Segment | undefined = undefined;
  /** The size of the label that it carries. */
  label: Size | undefined = undefined;
  /** +1 for each fan whose highest segment it is, and -1 for each whose lowest. */
  lean = 0;

  constructor(
    public left: Terminal,
    public right: Terminal,
    /** The column on its left. */
    public column: number,
    /** How many edges it stands for. */
    public weight: number,
  ) {}
}

/** The segments that an edge, or the edges at a port, follow through one scope, from left to right. */
export interface Course {
  /** None on the border. */
  readonly from: Terminal | undefined;
  readonly to: Terminal | undefined;
  segments: readonly Segment[];
}

/** The slots and segments of one component, or of a grid. The first and the last column stand for the borders. */
export interface LayeredGraph {
  slots: Slot[];
  readonly segments: Segment[];
  columns: number;
  width: number;
  height: number;
  /** Whether a low graph counts for more than straight edges. */
  isCompact?: boolean;
}

/** For each slot, by `serial`, the slots next to it on one side. */
export type Neighbours = readonly (readonly Slot[])[];

/** The two sides of a slot that a line passes. */
export interface Line {
  readonly left: Terminal;
  readonly right: Terminal;
}

/** A graph with this many columns and nothing in them. */
export function emptyLayeredGraph(columns: number): LayeredGraph {
  return { slots: [], segments: [], columns, width: 0, height: 0 };
}

/** Adds a slot for a line, or for a label on it. */
export function addLine(layered: LayeredGraph, first: number, last: number, place: number, label?: Size): Line {
  const slot = new Slot(label?.width ?? 0, label?.height ?? 0, LINE_GAP / 2);
  slot.first = first;
  slot.last = last;
  slot.place = place;
  layered.slots.push(slot);
  return { left: new Terminal(slot, slot.height / 2), right: new Terminal(slot, slot.height / 2) };
}

/** Adds a segment across the channel on the right of `column`. */
export function addSegment(
  layered: LayeredGraph,
  left: Terminal,
  right: Terminal,
  column: number,
  weight: number,
): Segment {
  const segment = new Segment(left, right, column, weight);
  layered.segments.push(segment);
  return segment;
}

/** The segments of each channel, by the column on its left. */
export function channelsOf({ segments, columns }: LayeredGraph): Segment[][] {
  const channels = emptyLists<Segment>(columns - 1);
  for (const segment of segments) appendAt(channels, segment.column, segment);
  return channels;
}

/** Compares the terminals of one column from the top down. */
export function compareTerminals(a: Terminal, b: Terminal): number {
  return a.slot.place - b.slot.place || a.offset - b.offset;
}

/** Whether a segment's ends are at one height, so that it needs no bend. */
export function isStraight({ left, right }: Segment): boolean {
  return Math.abs(left.slot.y + left.offset - right.slot.y - right.offset) < EPSILON;
}

/** Whether a segment is the first of several at a member's terminal. It serves to visit each such fan once. */
export function startsFan(segment: Segment, { segments, slot }: Terminal): boolean {
  return segments.length > 1 && segments[0] === segment && slot.isMember;
}

/** The room that a slot takes above its y. */
export function roomAbove(slot: Slot): number {
  return slot.margin + slot.loopHeight;
}

/** The room that a slot takes below its y. */
export function roomBelow(slot: Slot): number {
  return slot.margin + slot.height;
}

/** The free room between two slots, beyond their margins. */
export function roomBetween(upper: Slot, lower: Slot): number {
  return lower.y - roomAbove(lower) - upper.y - roomBelow(upper);
}

/** Sets the `count` of each terminal of these segments to how many of them meet it. */
export function countSegments(segments: readonly Segment[]): void {
  for (const { left, right } of segments) {
    left.count = 0;
    right.count = 0;
  }
  for (const { left, right } of segments) {
    left.count++;
    right.count++;
  }
}
