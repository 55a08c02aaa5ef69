import { cached } from '../collections';
import type { Point } from '../geometry';
import { quote, type DagProblem } from '../problem';
import { forEachPausing, type Pauses } from '../steps';
import { diffGraphs, isSweeping } from './diff';
import type { EdgeModel } from './elements';
import { sameValue } from './equal';
import { positionOf } from './fields';
import type { Graph } from './graph';
import { NOWHERE } from './graph-index';
import { textOf } from './values';

export const BOX_SIDES = ['left', 'right', 'top', 'bottom'] as const;
export type BoxSide = (typeof BOX_SIDES)[number];

export const ENDS = ['source', 'target'] as const;
export type End = (typeof ENDS)[number];

/** A place on an item where edges attach. `x` and `y` are fractions of the item's box, from 0 to 1. */
export interface Port extends Point {
  readonly key: string;
  /** What else an edge may call it, if no port has that key: its index, or the name of its position. */
  readonly aliases?: readonly unknown[];
  /** The side that it faces. With none it serves both ways: edges enter upstream and leave downstream, on the border. */
  readonly side?: BoxSide;
  /** Whether it spans its item's width. With no `side`, it then uses the left and the right in a vertical flow too. */
  readonly isRow?: boolean;
  /** Whether it is out of sight. It keeps its place in the order, but its edges end on the item, and merge. */
  readonly isHidden?: boolean;
  /** Whether people can only end edges on it, or only start them. */
  readonly role?: 'input' | 'output';
  /** How many edges people can bring to it, and how many they can start from it. */
  readonly maxEdges?: number;
}

/** Something for each end of an edge. */
export type ByEnd<T> = { readonly [K in End]?: T };

/** Where ports come from: the data alone, or the display models. */
export interface PortSource {
  /** What an edge calls its ports. It may be asked about an edge with an unknown end. */
  namesOf(edge: EdgeModel): ByEnd<string> | undefined;
  portsOf(id: string): readonly Port[];
}

/**
 * The ports of a graph, and the edges that end on them. Its answers never change, so other ports take a new one. They
 * are worked out on demand, and only the items at which an edge names a port are asked for theirs.
 */
export class Ports {
  private readonly byItem = new Map<string, readonly Port[]>();
  private readonly byEdge = new Map<string, ByEnd<Port>>();
  private readonly handles = { source: new Map<string, Port[]>(), target: new Map<string, Port[]>() };
  /** A sentence about each edge that names a port that is not there, by its id. */
  private readonly unknown = new Map<string, string>();
  /** Whether `byEdge` holds every edge that has a port. */
  private isComplete = false;

  /** The edges that are known to name a port, and those that did in the last version that was looked at whole. */
  private readonly naming = new Set<EdgeModel>();
  private before?: { readonly graph: Graph; readonly naming: ReadonlySet<EdgeModel> };

  /** `earlier` are the ports of another version of the graph, whose source gave each edge the same names. */
  constructor(
    readonly graph: Graph,
    private readonly source: PortSource,
    earlier?: Ports,
  ) {
    this.before = earlier?.isComplete ? { graph: earlier.graph, naming: earlier.naming } : earlier?.before;
  }

  /** The same ports, for a part of the graph. */
  in(part: Graph): Ports {
    return part === this.graph ? this : new Ports(part, this.source);
  }

  /** The ports that an item has. */
  of(id: string): readonly Port[] {
    return cached(this.byItem, id, () => this.source.portsOf(id));
  }

  /** An item's port, by its key or by another of its names. */
  named(id: string, name: string): Port | undefined {
    return portNamed(this.of(id), name);
  }

  /** The ports of an edge, hidden ones too, whatever is collapsed. */
  at(edge: EdgeModel): ByEnd<Port> | undefined {
    const known = this.byEdge.get(edge.id);
    if (known || this.isComplete) return known;
    const names = this.source.namesOf(edge);
    if ((!names && !edge['sourceHandle'] && !edge['targetHandle']) || !this.graph.isAttached(edge)) return undefined;
    this.naming.add(edge);
    const [source, target] = ENDS.map((end) => this.find(edge, end, names?.[end]));
    if (!source && !target) return undefined;
    const ports = { source, target };
    this.byEdge.set(edge.id, ports);
    return ports;
  }

  /** The ports of all edges that have any, by the edge's id. */
  *all(): Pauses<ReadonlyMap<string, ByEnd<Port>>> {
    if (!this.isComplete) yield* forEachPausing(this.candidates(), (edge) => this.at(edge));
    this.isComplete = true;
    this.before = undefined;
    return this.byEdge;
  }

  /** After `all` of both: the items at either end of each edge whose ports differ from those in `old`. */
  changesSince(old: Ports): string[] {
    return [old, this].flatMap(({ byEdge, graph }) =>
      [...byEdge.keys()].flatMap((id) => {
        const { source, target } = graph.edge(id)!;
        return sameValue(old.byEdge.get(id), this.byEdge.get(id)) ? [] : [source, target];
      }),
    );
  }

  /** After `all`: one warning for the edges that name a port that is not there. */
  get problem(): DagProblem | undefined {
    const ids = [...this.unknown.keys()];
    if (ids.length === 0) return undefined;
    const more = ids.length > 1 ? ` In all, ${ids.length} edges name unknown ports.` : '';
    return { severity: 'warning', code: 'unknown-port', message: this.unknown.get(ids[0]) + more, ids };
  }

  /** The edges that may name a port: those that did, the new ones, and those that were waiting for an end. */
  private candidates(): readonly EdgeModel[] {
    const { graph, before } = this;
    const diff = before && diffGraphs(before.graph, graph);
    if (!diff || isSweeping(diff, graph)) return graph.edges;
    const known = [...before.naming, ...(before.graph.index.homes.get(NOWHERE) ?? [])];
    return graph.index.inOrder(known.filter((edge) => edge === graph.edge(edge.id)).concat(diff.come.edges));
  }

  private find(edge: EdgeModel, end: End, name: string | undefined): Port | undefined {
    const id = edge[end];
    const key = name ?? handleOf(edge, end);
    const other = end === 'source' ? edge.target : edge.source;
    if (key === undefined) return undefined;
    const port = portNamed(this.of(id), key);
    // An edge between a combo and its own member meets the border from within, so it can use only a port on a side.
    if (other !== id && this.graph.isWithin(other, id)) return port?.side && port;
    if (port) return port;
    if (name === undefined) return portNamed(this.handlesAt(id, end), key);
    const fault = `names the port ${quote(key)}, which ${quote(id)} does not have, so it ends on the item itself.`;
    this.unknown.set(edge.id, `The edge ${quote(edge.id)} ${fault}`);
    return undefined;
  }

  /** Ports for the handles that nothing has placed, spread evenly. Among given positions they follow their far ends. */
  private handlesAt(id: string, end: End): Port[] {
    return cached(this.handles[end], id, () => {
      const { graph } = this;
      const farEnd = (edge: EdgeModel): Point =>
        positionOf(graph.item(end === 'source' ? edge.target : edge.source)!) ?? { x: 0, y: 0 };
      const edges = graph
        .edgesOf(id)
        .filter((edge) => edge[end] === id && graph.isAttached(edge))
        .sort((a, b) => farEnd(a).y - farEnd(b).y || farEnd(a).x - farEnd(b).x);
      const named = new Set(edges.flatMap((edge) => handleOf(edge, end) ?? []));
      const keys = [...named].filter((key) => !portNamed(this.of(id), key));
      const side = BOX_SIDES.find((each) => each === graph.item(id)![`${end}Position`]);
      return keys.map((key, i) => {
        const share = (i + 1) / (keys.length + 1);
        return { key, side, ...onSide({ x: share, y: share }, side) };
      });
    });
  }
}

/** React Flow's name for a port. Its place is often known only to that application's components. */
function handleOf(edge: EdgeModel, end: End): string | undefined {
  return textOf(edge[`${end}Handle`]) || undefined;
}

function portNamed(ports: readonly Port[], name: string): Port | undefined {
  return ports.find(({ key }) => key === name) ?? ports.find(({ aliases }) => aliases?.includes(name));
}

/** Fractions of a box, moved straight out to one of its sides. */
export function onSide({ x, y }: Point, side: BoxSide | undefined): Point {
  const index = BOX_SIDES.indexOf(side!);
  if (index < 0) return { x, y };
  return index < 2 ? { x: index, y } : { x, y: index - 2 };
}
