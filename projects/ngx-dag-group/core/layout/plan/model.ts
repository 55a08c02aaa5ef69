/**
 * The plan of a graph: its ranks and orders, which depend on structure alone. It is written as if edges ran from
 * left to right.
 */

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

  constructor(
    readonly owner: Item | undefined,
    readonly depth: number,
  ) {}
}

/** A node or a combo. */
export class Item {
  inside: Level | undefined = undefined;
  readonly pins: Pin[] = [];
  readonly block: Block = new Block(this, undefined);

  constructor(
    readonly id: string,
    readonly level: Level,
    readonly index: number,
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
  readonly ties: Tie[] = [];

  constructor(
    readonly item: Item,
    readonly side: Side,
    /** Tells apart the pins of one end: see `kindOf`. */
    readonly kind: number,
    /** Every edge at the common end, also those that stay further in. */
    readonly edges: Edge[],
    /** The same edges, one combo further in. None at the end itself. */
    readonly inner: Pin | undefined,
  ) {
    this.index = item.pins.push(this) - 1;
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
  /** Its place in the order that the layout starts from, or -1. */
  hint = -1;
  /** Its ties to the ranks before and after. */
  readonly ties: readonly [Tie[], Tie[]] = [[], []];
  /** How many edges run in a lane. */
  weight = 0;
  /** The pin that all edges of a lane share. */
  root: Pin | undefined = undefined;
  /** The first edge in a lane. */
  edge: Edge | undefined = undefined;
  /** Scratch values of the sweeps. */
  row = 0;
  key = 0;
  next: Block | undefined = undefined;

  constructor(
    readonly item: Item | undefined,
    /** The pin on the level's border where a lane ends. */
    readonly port: Pin | undefined,
  ) {}
}

/** One end's view of edges between blocks in neighbouring ranks. */
export interface Tie {
  readonly far: Block;
  readonly farPin: Pin | undefined;
  readonly pin: Pin | undefined;
  /** The rank on its left. */
  readonly channel: number;
  readonly weight: number;
}

/** Members of a level that are laid out together. Rank 0 and the last rank are the borders. */
export class Part {
  /** In their order. */
  blocks: Block[] = [];
  readonly items: Item[] = [];
  readonly edges: Edge[] = [];
  ranks = 0;
}
