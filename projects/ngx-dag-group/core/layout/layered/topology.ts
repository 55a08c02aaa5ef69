/**
 * The plan of a graph: its ranks and orders, which depend on structure alone. It is written as if edges ran from
 * left to right.
 */

import { grown } from '../lists';

/** The side where the flow enters (0) or leaves (1). */
export type Side = 0 | 1;

export interface Plan {
  /** The canvas, then the combos with members, each before those in it. */
  readonly levels: readonly Level[];
  readonly items: ReadonlyMap<string, Item>;
  /** By the edge's place in the graph. None for an edge with an unknown end. */
  readonly edges: readonly (Edge | undefined)[];
}

/** The inside of the canvas or of one combo. */
export class Level {
  readonly items: Item[] = [];
  /** The edges that have both ends in here or on its border, and are in no level further in. */
  readonly edges: Edge[] = [];
  parts: Part[] = [];
  /** The part that reaches the border. */
  main: Part | undefined = undefined;
  /** How many items are in it, at any depth. */
  count = 0;
  /** Whether edges would cross outside if a direction of its own reversed its ports. */
  mayMirror = false;

  constructor(
    readonly owner: Item | undefined,
    readonly depth: number,
  ) {}
}

/** A node or a combo. */
export class Item {
  inside: Level | undefined = undefined;
  part: Part | undefined = undefined;
  /** How many edges start and end on it. */
  outs = 0;
  ins = 0;
  pins: Pin[] = [];
  /** The pins for further copies of parallel edges, by kind. */
  copies: Map<number, Pin> | undefined = undefined;
  readonly block: Block = new Block(this, undefined, undefined);

  constructor(
    readonly id: string,
    readonly level: Level,
    /** Its number in its level, and in the graph. */
    readonly index: number,
    readonly serial: number,
  ) {}
}

/** Where edges with one end in common meet the border of an item: that end itself, or a combo around it. */
export class Pin {
  readonly index: number;
  /** The same edges, one combo further out. */
  outer: Pin | undefined = undefined;
  /** Its lane inside the item. */
  port: Block | undefined = undefined;
  /** Its place along the side, between -0.5 and 0.5. */
  at = 0;
  /** How many edges pass it. */
  weight = 0;
  /** Kept only for the pins of combos. */
  ties: Tie | undefined = undefined;

  constructor(
    readonly item: Item,
    readonly side: Side,
    /** Tells apart the pins of one end: see `kindOf`. */
    readonly kind: number,
    /** The edges at the common end that meet the border of any combo. Pins of one end share the list. */
    public edges: Edge[],
    /** The same edges, one combo further in. None at the end itself. */
    readonly inner: Pin | undefined,
  ) {
    this.index = item.pins.length;
    item.pins = grown(item.pins, this);
  }
}

/** Edges against the flow, and each further copy of a parallel edge, get pins of their own. */
export function kindOf(side: Side, back: boolean, copy: number): number {
  return side + (back ? 2 : 0) + 4 * copy;
}

/** Whether edges come in by this pin. */
export function isIncoming({ kind }: Pin): boolean {
  return kind % 4 === 0 || kind % 4 === 3;
}

export class Edge {
  readonly index: number;
  back = false;
  /** Its pins on members of the level, the left one first. None on the level's own border, and none for a loop. */
  left: Pin | undefined = undefined;
  right: Pin | undefined = undefined;
  lane: Block | undefined = undefined;

  constructor(
    readonly id: string,
    readonly source: Item,
    readonly target: Item,
    readonly level: Level,
    /** The members of the level that hold its ends; none for the level's own combo. */
    readonly from: Item | undefined,
    readonly to: Item | undefined,
  ) {
    this.index = level.edges.push(this) - 1;
  }
}

/** An item in its rank, or a lane: a straight line through any number of ranks. */
export class Block {
  /** Its place among the blocks as they were made, which never changes. */
  serial = 0;
  first = 0;
  last = 0;
  /** Its place in the order of its part, from which each rank takes its own. */
  place = 0;
  /** Whether it has to keep its order among the other fixed blocks. */
  isFixed = false;
  /** Its ties to the ranks before and after, and their number. */
  before: Tie | undefined = undefined;
  after: Tie | undefined = undefined;
  degree = 0;
  /** How many edges run in a lane. */
  weight = 0;
  /** The pin that all edges of a lane share. */
  root: Pin | undefined = undefined;
  /** Scratch values of the sweeps. */
  row = 0;
  key = NaN;
  next: Block | undefined = undefined;
  below: Block | undefined = undefined;

  constructor(
    readonly item: Item | undefined,
    /** The pin on the level's border where a lane ends. */
    readonly port: Pin | undefined,
    /** The first edge in any other lane. */
    readonly edge: Edge | undefined,
  ) {}
}

/** One end's view of edges between blocks in neighbouring ranks. Ties are linked, as most lists have just one. */
export class Tie {
  constructor(
    readonly far: Block,
    readonly farPin: Pin | undefined,
    readonly pin: Pin | undefined,
    /** The rank on its left. */
    readonly channel: number,
    readonly weight: number,
    readonly next: Tie | undefined,
  ) {}
}

export function tiesOf(block: Block, side: Side): Tie | undefined {
  return side ? block.after : block.before;
}

/** Where a tie ends in the order of its part. */
export function farPlaceOf({ far, farPin }: Tie): number {
  return far.place + (farPin?.at ?? 0);
}

/** Members of a level that are laid out together. Rank 0 and the last rank are the borders. */
export class Part {
  /** In their order. */
  blocks: Block[] = [];
  /** In the order of the flow. */
  readonly items: Item[] = [];
  readonly edges: Edge[] = [];
  ranks = 0;
  /** The combo whose border it reaches. */
  border: Item | undefined = undefined;
  /** How many blocks are in it and in the parts that its edges reach into. */
  weight = 0;
  /** Whether it starts from a given order, which sweeps leave alone. */
  isKept = false;
  /** Whether sifting has found nothing to move since it, or a part beyond its borders, last changed. */
  isSettled = false;
  /** What the sweeps from each side keep. */
  readonly starts: (Block[][] | undefined)[] = [undefined, undefined];
}
