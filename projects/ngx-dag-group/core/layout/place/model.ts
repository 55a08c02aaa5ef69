import type { Box, Point, Size } from '../../geometry';
import type { Level } from '../plan/model';
import type { Direction, Flow } from '../types';

/** The room between lines that run side by side. */
export const LINE_GAP = 10;
/** The straight stretch at each end of an edge: an arrowhead and a rounded corner fit on it. */
export const STUB = 16;
/** Coordinates closer than this are the same. */
export const EPSILON = 1e-6;

/** A polyline as x, y, x, y… */
export type Path = number[];

/** Where edges meet the border of an open combo. Pins that folding has brought to one end share one. */
export interface Port {
  /** From the start of its side. */
  offset: number;
  /** Whether the end is a collapsed combo, so that the edges may be merged. */
  readonly folded: boolean;
  /** From the member to the border. None where the edges end on the combo itself. */
  readonly path: Path | undefined;
}

/** The finished inside of the canvas or of an open combo, relative to its top left corner. It never changes. */
export interface Placed extends Size {
  readonly level: Level;
  /** The flow of the level around it, which it was made for. */
  readonly outer: Flow;
  /** By member. */
  readonly boxes: readonly Box[];
  readonly insides: readonly (Placed | undefined)[];
  /** By edge of the level, along the flow. None for an edge that is merged into another. */
  readonly paths: readonly (Path | undefined)[];
  readonly labels: readonly (Point | undefined)[];
  /** By pin of the combo. */
  readonly ports: readonly Port[];
}

export function isVertical(direction: Direction): boolean {
  return direction === 'TB' || direction === 'BT';
}

export function isReversed(direction: Direction): boolean {
  return direction === 'RL' || direction === 'BT';
}

/** The room of a member, a lane or a label. Until a level is framed, x runs along its flow and y across it. */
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
  index = 0;

  constructor(
    readonly width: number,
    readonly height: number,
    /** The room that it keeps free on both sides. */
    readonly margin: number,
    readonly isMember: boolean,
  ) {}
}

/** Where wires meet one side of a slot. */
export class Anchor {
  /** Scratch values, for one channel at a time. */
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
export class Wire {
  /** Where it runs across the flow; NaN if it is straight. */
  x = NaN;
  /** A second such stretch, and the height of the step between them; NaN for none. */
  secondX = NaN;
  stepY = NaN;
  /** Its other half, where a column of labels cuts it in two. */
  next: Wire | undefined = undefined;
  label: Size | undefined = undefined;

  constructor(
    readonly left: Anchor,
    public right: Anchor,
    /** The column on its left. */
    public column: number,
    public weight: number,
  ) {}
}

/** The way of an edge, or of the edges at a port, through a level. */
export interface Run {
  /** None on the border. */
  readonly from: Anchor | undefined;
  readonly to: Anchor | undefined;
  readonly wires: readonly Wire[];
}

/** Slots and wires that are laid out together. */
export interface Sheet {
  readonly slots: Slot[];
  readonly wires: Wire[];
  columns: number;
  width: number;
  height: number;
  /** Its place in the level. */
  x: number;
  y: number;
}
