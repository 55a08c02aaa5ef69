/**
 * The topology of a graph: its ranks and orders, which depend on structure alone. It is written as if edges ran from
 * left to right.
 */

import { appended } from '../lists';

/** The side where the flow enters (0) or leaves (1). */
export type Side = 0 | 1;

export interface Topology {
  /** The canvas, then the combos with members, each before those in it. */
  readonly scopes: readonly Scope[];
  readonly items: ReadonlyMap<string, Item>;
  /** By the edge's place in the graph. None for an edge with an unknown end. */
  readonly edges: readonly (Edge | undefined)[];
}

/** The inside of the canvas or of one combo. */
export class Scope {
  readonly items: Item[] = [];
  /** The edges that have both ends in here or on its border, and are in no scope further in. */
  readonly edges: Edge[] = [];
  components: ConnectedComponent[] = [];
  /** The component that reaches the border. */
  main: ConnectedComponent | undefined = undefined;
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
  inside: Scope | undefined = undefined;
  component: ConnectedComponent | undefined = undefined;
  /** How many edges start and end on it. */
  outs = 0;
  ins = 0;
  portRefs: PortRef[] = [];
  /** The portRefs for further copies of parallel edges, by kind. */
  copies: Map<number, PortRef> | undefined = undefined;
  readonly vertex: Vertex = new Vertex(this, undefined, undefined);

  constructor(
    readonly id: string,
    readonly scope: Scope,
    /** Its number in its scope, and in the graph. */
    readonly index: number,
    readonly serial: number,
  ) {}
}

/** Where edges with one end in common meet the border of an item: that end itself, or a combo around it. */
export class PortRef {
  readonly index: number;
  /** The same edges, one combo further out. */
  outer: PortRef | undefined = undefined;
  /** Its lane inside the item. */
  port: Vertex | undefined = undefined;
  /** Its place along the side, between -0.5 and 0.5. */
  at = 0;
  /** How many edges pass it. */
  weight = 0;
  /** Kept only for the portRefs of combos. */
  adjacent: Adjacency | undefined = undefined;

  constructor(
    readonly item: Item,
    readonly side: Side,
    /** Tells apart the portRefs of one end: see `kindOf`. */
    readonly kind: number,
    /** The edges at the common end that meet the border of any combo. PortRefs of one end share the list. */
    public edges: Edge[],
    /** The same edges, one combo further in. None at the end itself. */
    readonly inner: PortRef | undefined,
  ) {
    this.index = item.portRefs.length;
    item.portRefs = appended(item.portRefs, this);
  }
}

/** Edges against the flow, and each further copy of a parallel edge, get portRefs of their own. */
export function kindOf(side: Side, back: boolean, copy: number): number {
  return side + (back ? 2 : 0) + 4 * copy;
}

/** Whether edges come in by this portRef. */
export function isIncoming({ kind }: PortRef): boolean {
  return kind % 4 === 0 || kind % 4 === 3;
}

export class Edge {
  readonly index: number;
  back = false;
  /** Its portRefs on members of the scope, the left one first. None on the scope's own border, and none for a loop. */
  left: PortRef | undefined = undefined;
  right: PortRef | undefined = undefined;
  lane: Vertex | undefined = undefined;

  constructor(
    readonly id: string,
    readonly source: Item,
    readonly target: Item,
    readonly scope: Scope,
    /** The members of the scope that hold its ends; none for the scope's own combo. */
    readonly from: Item | undefined,
    readonly to: Item | undefined,
  ) {
    this.index = scope.edges.push(this) - 1;
  }
}

/** An item in its rank, or a lane: a straight line through any number of ranks. */
export class Vertex {
  /** Its place among the vertices as they were made, which never changes. */
  serial = 0;
  first = 0;
  last = 0;
  /** Its place in the order of its component, from which each rank takes its own. */
  place = 0;
  /** Whether it has to keep its order among the other fixed vertices. */
  isFixed = false;
  /** Its adjacent to the ranks before and after, and their number. */
  before: Adjacency | undefined = undefined;
  after: Adjacency | undefined = undefined;
  degree = 0;
  /** How many edges run in a lane. */
  weight = 0;
  /** The portRef that all edges of a lane share. */
  root: PortRef | undefined = undefined;
  /** Scratch values of the sweeps. */
  row = 0;
  key = NaN;
  next: Vertex | undefined = undefined;
  below: Vertex | undefined = undefined;

  constructor(
    readonly item: Item | undefined,
    /** The portRef on the scope's border where a lane ends. */
    readonly port: PortRef | undefined,
    /** The first edge in any other lane. */
    readonly edge: Edge | undefined,
  ) {}
}

/** One end's view of edges between vertices in neighbouring ranks. Adjacencies are linked, as most lists have just one. */
export class Adjacency {
  constructor(
    readonly far: Vertex,
    readonly farRef: PortRef | undefined,
    readonly portRef: PortRef | undefined,
    /** The rank on its left. */
    readonly channel: number,
    readonly weight: number,
    readonly next: Adjacency | undefined,
  ) {}
}

export function adjacenciesOf(vertex: Vertex, side: Side): Adjacency | undefined {
  return side ? vertex.after : vertex.before;
}

/** Where an adjacency ends in the order of its component. */
export function farPlaceOf({ far, farRef }: Adjacency): number {
  return far.place + (farRef?.at ?? 0);
}

/** Members of a scope that are laid out together. Rank 0 and the last rank are the borders. */
export class ConnectedComponent {
  /** In their order. */
  vertices: Vertex[] = [];
  /** In the order of the flow. */
  readonly items: Item[] = [];
  readonly edges: Edge[] = [];
  ranks = 0;
  /** The combo whose border it reaches. */
  border: Item | undefined = undefined;
  /** How many vertices are in it and in the components that its edges reach into. */
  weight = 0;
  /** Whether it starts from a given order, which sweeps leave alone. */
  isKept = false;
  /** Whether sifting has found nothing to move since it, or a component beyond its borders, last changed. */
  isSettled = false;
  /** What the sweeps from each side keep. */
  readonly starts: (Vertex[][] | undefined)[] = [undefined, undefined];
}

/** Writes the order of a component to its vertices, and to the portRefs on its border. */
export function writePlaces({ vertices }: ConnectedComponent): void {
  for (let place = 0; place < vertices.length; place++) vertices[place].place = place;
  let entries = 0;
  let exits = 0;
  for (const { port } of vertices) if (port) port.at = port.side ? ++exits : ++entries;
  for (const { port } of vertices) if (port) port.at = port.at / ((port.side ? exits : entries) + 1) - 0.5;
}
