/**
 * The topology of a drawing: the rank of each item and the order within each rank, with no coordinates. It depends on
 * the graph's structure and the order of its ports, not on sizes or what is collapsed, so a toggle changes no order.
 *
 * All of the layered layout is written as if edges ran from left to right: a rank is a column, "before" is left and
 * "above" is earlier in the order. `Frame` turns the result to the real direction.
 */

import type { ByEnd, End, Port } from '../../model/ports';
import { appended } from '../lists';

/** A side of an item or a scope: 0 is the left, where the flow enters, and 1 the right. It is used as an index. */
export type Side = 0 | 1;

/** What the scopes under one scope of the canvas share. They get their items, and their plans, as those are needed. */
export interface Topology {
  /** The nodes and combos so far, by id. */
  readonly items: Map<string, Item>;
  /** The least `count` of a large combo. */
  readonly minLarge: number;
}

/** The inside of the canvas or of one combo: the unit that is laid out, and cached, by itself. */
export class Scope {
  /** Its members: the direct children, in the data's order. */
  readonly items: Item[] = [];
  /** The edges that have both ends in here or on its border, and are in no scope further in. */
  readonly edges: Edge[] = [];
  /** Its connected components, in the order in which they are packed. */
  components: ConnectedComponent[] = [];
  /** The component that holds all edges to and through the border, if there are any. */
  main: ConnectedComponent | undefined = undefined;
  /** How many combos are around its members. */
  readonly depth: number;
  /** Whether it is that of a large combo, which starts a section of its own. */
  readonly isLarge: boolean;
  /** For a large combo: all that its plan takes from the section around it, as text to compare. */
  signature: string | undefined = undefined;
  /**
   * Whether to mirror the members when a direction of the combo's own reverses its ports, so that the edges outside
   * do not cross.
   */
  mayMirror = false;
  /** Whether a given order has made one of several components. Its own order may part them again. */
  isJoinedByOrder = false;

  constructor(
    readonly topology: Topology,
    /** The combo. None for the canvas. */
    readonly owner: Item | undefined,
    /** How many items are in it, at any depth. */
    readonly count: number,
  ) {
    this.depth = owner ? owner.scope.depth + 1 : 0;
    this.isLarge = !!owner && count >= topology.minLarge;
  }
}

/** An end of an edge that is on a *fixed* port: one that the item itself has, at a place of its own. */
export interface PortUse {
  readonly edge: Edge;
  readonly end: End;
  /** None for a loop. */
  readonly portRef?: PortRef;
}

/** A node or a combo, as a member of the scope around it. */
export class Item {
  /** The scope of its own members. None for a node or an empty combo. */
  inside: Scope | undefined = undefined;
  component: ConnectedComponent | undefined = undefined;
  /** Its out-degree and in-degree in the whole graph. */
  outs = 0;
  ins = 0;
  portRefs: PortRef[] = [];
  /** The ends of edges, loops too, that are on its fixed ports: one for each `PortRef` or end of a loop. */
  portUses: PortUse[] | undefined = undefined;
  /** Those of `portRefs` that are on fixed ports, or for the later copies of parallel edges, by side and kind. */
  copies: Map<string, PortRef> | undefined = undefined;
  readonly vertex: Vertex = new Vertex(this);
  /** Its `style.rank`, and the first of the siblings that have the same, which stands for them all in ranking. */
  rank: string | undefined = undefined;
  leader: Item = this;

  constructor(
    readonly id: string,
    readonly scope: Scope,
    /** Its index in `scope.items`. */
    readonly index: number,
  ) {}
}

/**
 * A port before it has coordinates: where edges with one end in common meet the border of an item. That item is the end
 * itself or a combo around it, so an edge that leaves nested combos passes a chain of these, linked by `outer`.
 */
export class PortRef {
  /** Its index in `item.portRefs`. */
  readonly index: number;
  /** The same edges, one combo further out. */
  outer: PortRef | undefined = undefined;
  /** The lane that leads to it inside the combo. */
  lane: Vertex | undefined = undefined;
  /** Its order along the side, between -0.5 and 0.5. Added to its vertex's `place`, it orders ports in a whole rank. */
  at = 0;
  /** Whether it is on a fixed port, which decides its `at`. */
  isFixed = false;
  /** How many edges pass it. */
  weight = 0;
  /** Where its edges lead outside the item. Kept only for combos, whose inside is ordered by it. */
  adjacent: Adjacency | undefined = undefined;

  constructor(
    readonly item: Item,
    readonly side: Side,
    /** Whether its edges point at the common end. On the right side, that makes them back edges. */
    readonly incoming: boolean,
    /** Edges at one end share a port if they are of one kind: see `kindOf`. */
    readonly kind: string,
    /** The edges at the common end that meet the border of any combo. The whole chain shares this list. */
    public edges: Edge[],
    /** The same edges, one combo further in. None at the end itself. */
    readonly inner: PortRef | undefined,
  ) {
    this.index = item.portRefs.length;
    item.portRefs = appended(item.portRefs, this);
  }
}

/**
 * Names a kind of port on one side of an item. Incoming and outgoing edges get separate ports, and so does each
 * further `copy` of a parallel edge.
 */
export function kindOf(incoming: boolean, copy: number): string {
  const way = incoming ? 'in' : 'out';
  return copy > 0 ? way + copy : way;
}

/** An edge of the graph, in the innermost scope that holds both its ends. It adds itself to that scope. */
export class Edge {
  /** Its index in `scope.edges`. */
  readonly index: number;
  /** Whether it was reversed to break a cycle, so that its source is on the right. */
  back = false;
  /** The fewest ranks that it spans, unless its ends are told to share one. */
  minLength = 1;
  /** Its ports on members of the scope, the left one first. None on the scope's own border, and none for a loop. */
  left: PortRef | undefined = undefined;
  right: PortRef | undefined = undefined;
  /** The fixed ports that it names. Their places may change while the topology lasts, but not their keys or order. */
  ports: ByEnd<Port> | undefined = undefined;
  /** The lane that carries it, unless it joins members of neighbouring ranks. */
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

/**
 * What is ordered within the ranks: an item, or a lane. A lane is a straight line through any number of ranks. It
 * stands for the chain of dummy vertices that the textbook method gives a long edge, so memory does not grow with
 * length.
 */
export class Vertex {
  /** Its number within its component, which never changes. It indexes arrays of values by vertex. */
  serial = 0;
  /** The first and the last rank that it takes. They are equal for an item. */
  first = 0;
  last = 0;
  /** Its index in `component.vertices`. That is one order for all ranks, from which each rank takes its own. */
  place = 0;
  /** Whether a given order holds it, so that sifting must not move it. */
  isFixed = false;
  /** The heads of its adjacency lists to the left and to the right. */
  before: Adjacency | undefined = undefined;
  after: Adjacency | undefined = undefined;
  /** The length of both lists together. */
  degree = 0;
  /** How many edges run in a lane. */
  weight = 0;
  /** The port that all edges of a lane share. */
  root: PortRef | undefined = undefined;
  /** Scratch value of a sweep: its index within the current rank. */
  row = 0;
  /** Scratch value: what it is sorted by, such as its barycentre. NaN for none. */
  key = NaN;
  /** Scratch links of a sweep: the next vertex in the whole order, and the next in the current rank. */
  next: Vertex | undefined = undefined;
  below: Vertex | undefined = undefined;

  constructor(
    /** None for a lane. */
    readonly item?: Item,
    /** For a lane that leads to a port on the scope's border, that port. */
    readonly port?: PortRef,
    /** For any other lane, the first edge in it. */
    readonly edge?: Edge,
  ) {}
}

/**
 * An entry in a vertex's adjacency list: edges to one vertex in a neighbouring rank. The lists are linked through
 * `next`, as most have one entry and an array for each would cost more.
 */
export class Adjacency {
  constructor(
    /** The vertex at the other end. */
    readonly far: Vertex,
    /** The ports at the other end and at this one. None on a lane. */
    readonly farRef: PortRef | undefined,
    readonly portRef: PortRef | undefined,
    /** The gap between ranks that it crosses, numbered by the rank on its left. */
    readonly channel: number,
    /** How many edges it stands for. */
    readonly weight: number,
    readonly next: Adjacency | undefined,
  ) {}
}

/** The head of a vertex's adjacency list on one side. */
export function adjacenciesOf(vertex: Vertex, side: Side): Adjacency | undefined {
  return side ? vertex.after : vertex.before;
}

/** Where an adjacency ends in the order of its component. */
export function farPlaceOf({ far, farRef }: Adjacency): number {
  return far.place + (farRef?.at ?? 0);
}

/**
 * Members of a scope that edges connect, which are ranked and ordered together. Rank 0 and the last rank hold no
 * members: they stand for the left and the right border.
 */
export class ConnectedComponent {
  /** From the top down. */
  vertices: Vertex[] = [];
  /** In topological order, with back edges reversed. */
  readonly items: Item[] = [];
  readonly edges: Edge[] = [];
  /** The number of ranks, with the two of the borders. */
  ranks = 0;
  /** The combo whose border it reaches. */
  border: Item | undefined = undefined;
  /** How many vertices are in it and in the components that its edges reach into. */
  weight = 0;
  /** Whether it starts from a given order, which sweeps leave alone. */
  isKept = false;
  /** Whether sifting has found nothing to move since it, or a component beyond its borders, last changed. */
  isSettled = false;
  /** A cache of the sweeps, by `Side`: for each step from that side, the vertices that it meets first. */
  readonly starts: (Vertex[][] | undefined)[] = [undefined, undefined];
}

/** Call after reordering `vertices`: updates each `place`, and spreads the ports on the border evenly in that order. */
export function writePlaces({ vertices, border }: ConnectedComponent): void {
  const portsOnSide = [0, 0];
  const ports: PortRef[] = [];
  // The ports of a large combo belong to the section around it.
  const isSettled = border !== undefined && border.inside!.isLarge;
  for (let place = 0; place < vertices.length; place++) {
    const vertex = vertices[place];
    const { port } = vertex;
    vertex.place = place;
    if (port === undefined || port.isFixed || isSettled) continue;
    port.at = ++portsOnSide[port.side];
    ports.push(port);
  }
  for (const port of ports) port.at = port.at / (portsOnSide[port.side] + 1) - 0.5;
}

/** Whether an edge runs between a member and the combo around it. */
export function endsOnBorder({ from, to }: Edge): boolean {
  return !from || !to;
}

/** -1 for an item that asks for the first rank, 1 for the last, and else 0. */
export function endOf({ rank }: Item): number {
  return +(rank === 'last') - +(rank === 'first');
}

/** Whether an edge joins two members of one rank. Only constraints make such a *flat* edge. */
export function isFlat({ from, to }: Edge): boolean {
  return from !== to && from?.vertex.first === to?.vertex.first;
}

/** The vertices that a vertex is adjacent to, those on its left first. */
export function neighboursOf({ before, after }: Vertex): Vertex[] {
  const neighbours: Vertex[] = [];
  for (const head of [before, after]) {
    for (let adjacency = head; adjacency; adjacency = adjacency.next) neighbours.push(adjacency.far);
  }
  return neighbours;
}

/** Whether a vertex has been given a `key` to sort by. */
export function hasKey({ key }: Vertex): boolean {
  return !Number.isNaN(key);
}
