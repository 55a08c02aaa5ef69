import type { Size } from '../../geometry';
import { emptyLists } from '../lists';
import { EPSILON, LINE_GAP } from '../scope/scope-layout';

/** The room of a member, a lane or a label. Until a scope is framed, x runs along its flow and y across it. */
export class Slot {
  x = 0;
  y = 0;
  /** Its columns. */
  first = 0;
  last = 0;
  /** Its place in the order across the flow. */
  place = 0;
  /** The room that its loops take: above it, and along the flow. */
  loopHeight = 0;
  loopWidth = 0;
  /** Edges out less edges in. */
  pull = 0;
  serial = 0;

  constructor(
    readonly width: number,
    readonly height: number,
    /** The room that it keeps free on both sides. */
    readonly margin: number,
    readonly isMember: boolean,
  ) {}
}

/** Where segments meet one side of a slot. */
export class Terminal {
  segments: Segment[] = [];
  /** Whether it may slide along its side. */
  isLoose = false;
  /** Whether its segments fan out to members that have no other on that side. */
  isParent = false;
  /** The number of its run to the border, or -1. */
  port = -1;
  /** Scratch values, for one step at a time. */
  count = 0;
  trunk = -1;

  constructor(
    readonly slot: Slot,
    public offset: number,
    readonly folded: boolean = false,
    /** Whether all its edges go to one target. */
    readonly incoming: boolean = false,
  ) {}

  get y(): number {
    return this.slot.y + this.offset;
  }
}

/** A line across the channel between two columns. */
export class Segment {
  /** Where it runs across the flow; NaN if it is straight. */
  x = NaN;
  /** A second such stretch, and the height of the step between them; NaN for none. */
  secondX = NaN;
  stepY = NaN;
  /** Its other half, where a column of labels cuts it in two. */
  next: Segment | undefined = undefined;
  label: Size | undefined = undefined;
  /** +1 for each fan whose highest segment it is, and -1 for each whose lowest. */
  lean = 0;

  constructor(
    readonly left: Terminal,
    public right: Terminal,
    /** The column on its left. */
    public column: number,
    public weight: number,
  ) {}
}

/** The way of an edge, or of the edges at a port, through a scope. */
export interface Course {
  /** None on the border. */
  readonly from: Terminal | undefined;
  readonly to: Terminal | undefined;
  readonly segments: readonly Segment[];
}

/** Slots and segments that are laid out together. */
export interface LayeredGraph {
  readonly slots: Slot[];
  readonly segments: Segment[];
  columns: number;
  width: number;
  height: number;
  /** Its place in the scope. */
  x: number;
  y: number;
}

/** The two sides of a slot that a line passes. */
export interface Line {
  readonly left: Terminal;
  readonly right: Terminal;
}

export function emptyLayeredGraph(columns: number): LayeredGraph {
  return { slots: [], segments: [], columns, width: 0, height: 0, x: 0, y: 0 };
}

/** Adds a slot for a line, or for a label on it. */
export function addLine(layered: LayeredGraph, first: number, last: number, place: number, label?: Size): Line {
  const slot = new Slot(label?.width ?? 0, label?.height ?? 0, LINE_GAP / 2, false);
  slot.first = first;
  slot.last = last;
  slot.place = place;
  layered.slots.push(slot);
  return { left: new Terminal(slot, slot.height / 2), right: new Terminal(slot, slot.height / 2) };
}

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
  for (const segment of segments) channels[segment.column].push(segment);
  return channels;
}

/** From the top down. */
export function compareTerminals(a: Terminal, b: Terminal): number {
  return a.slot.place - b.slot.place || a.offset - b.offset;
}

export function isStraight({ left, right }: Segment): boolean {
  return Math.abs(left.y - right.y) < EPSILON;
}

/** The room that a slot takes above its y. */
export function roomAbove(slot: Slot): number {
  return slot.margin + slot.loopHeight;
}

export function roomBelow(slot: Slot): number {
  return slot.margin + slot.height;
}
