import { addTo, cached } from '../collections';
import type { EdgeModel } from './elements';
import type { Graph } from './graph';
import type { Ports } from './ports';

/** An edge as it is drawn, between the nearest visible ancestors of its ends. */
export interface VisibleEdge {
  /** The id of the first edge that it stands for. */
  readonly id: string;
  /** The id of the visible item that it starts on. */
  readonly source: string;
  /** The id of the visible item that it ends on. */
  readonly target: string;
  /** The ids of the edges that it stands for, in the data's order. */
  readonly edges: readonly string[];
  /** The key of the source's port that it starts on, if it names one that is in sight. */
  readonly sourcePort?: string;
  /** The key of the target's port that it ends on, if it names one that is in sight. */
  readonly targetPort?: string;
}

/**
 * What is visible of a graph when some combos are collapsed. Answers are worked out on demand, so a fold of a huge
 * graph costs only what is asked of it.
 */
export class Fold {
  /** The results of `coverOf`. */
  private readonly covers = new Map<string, string | undefined>();
  /** The results of `standInsAt`. */
  private readonly standIns = new Map<string, Map<string, VisibleEdge>>();

  constructor(
    readonly graph: Graph,
    readonly collapsed: ReadonlySet<string>,
    /** Whether edges that collapsing brings onto the same directed pair become one. */
    readonly mergeEdges: boolean = true,
    /** Without them, every edge ends on its items. Edges merge only where they have the same ports in sight. */
    readonly ports?: Ports,
  ) {}

  /** Whether another fold differs from this one in nothing but, perhaps, its ports. */
  isLike({ graph, collapsed, mergeEdges }: Fold): boolean {
    return graph === this.graph && collapsed === this.collapsed && mergeEdges === this.mergeEdges;
  }

  /** The item itself if it is visible, else the collapsed combo that shows in its place. */
  visibleOf(id: string): string {
    return this.collapsed.size === 0 ? id : (this.coverOf(this.graph.parentOf(id)) ?? id);
  }

  /** Whether the item exists, and no combo around it is collapsed. */
  isVisible(id: string): boolean {
    return this.graph.item(id) !== undefined && this.visibleOf(id) === id;
  }

  /** Whether the item is a combo that is not collapsed. */
  isOpen(id: string): boolean {
    return this.graph.isCombo(id) && !this.collapsed.has(id);
  }

  /** The visible items on the canvas or in one open combo, with each combo before its members. */
  items(within?: string): string[] {
    const found = [...this.graph.childrenOf(within)];
    for (const id of found) if (this.isOpen(id)) for (const child of this.graph.childrenOf(id)) found.push(child);
    return found;
  }

  /** Every drawn edge. */
  edges(): VisibleEdge[] {
    const found: VisibleEdge[] = [];
    for (const edge of this.graph.edges) {
      const visible = this.project(edge);
      if (visible?.id === edge.id) found.push(visible);
    }
    return found;
  }

  /** The drawn edge that stands for an edge of the data; none if that is hidden or has an unknown end. */
  edgeFor(id: string): VisibleEdge | undefined {
    const edge = this.graph.edge(id);
    return edge && this.project(edge);
  }

  /** The drawn edge with this id; none for an edge that is hidden, or merged into another. */
  drawnEdge(id: string): VisibleEdge | undefined {
    const visible = this.edgeFor(id);
    return visible?.id === id ? visible : undefined;
  }

  /** The drawn edges that start or end on a visible item. */
  edgesAt(id: string): VisibleEdge[] {
    if (this.collapsed.has(id)) return [...new Set(this.standInsAt(id).values())];
    return this.graph.edgesOf(id).flatMap((edge) => {
      const visible = this.project(edge);
      return visible?.id === edge.id ? [visible] : [];
    });
  }

  /** The outermost collapsed combo at or around `combo`. */
  private coverOf(combo: string | undefined): string | undefined {
    if (combo === undefined) return undefined;
    if (!this.covers.has(combo)) {
      const outer = this.coverOf(this.graph.parentOf(combo));
      this.covers.set(combo, outer ?? (this.collapsed.has(combo) ? combo : undefined));
    }
    return this.covers.get(combo);
  }

  /** The drawn edge that stands for this one. None if it has an unknown end, or lies inside one collapsed combo. */
  private project(edge: EdgeModel): VisibleEdge | undefined {
    if (!this.graph.isAttached(edge)) return undefined;
    const source = this.visibleOf(edge.source);
    const target = this.visibleOf(edge.target);
    if (source === target && (edge.source !== source || edge.target !== target)) return undefined;
    if (this.collapsed.has(source)) return this.standInsAt(source).get(edge.id);
    if (this.collapsed.has(target)) return this.standInsAt(target).get(edge.id);
    if (this.hasHiddenPort(edge)) return this.standInsAt(source).get(edge.id);
    return this.withPorts({ id: edge.id, source, target, edges: [edge.id] }, edge);
  }

  /** Whether an edge, other than a loop, has a port that is out of sight. */
  private hasHiddenPort(edge: EdgeModel): boolean {
    const ports = this.ports?.at(edge);
    return !!(ports?.source?.isHidden || ports?.target?.isHidden) && edge.source !== edge.target;
  }

  /** A drawn edge with the ports of `edge` that are in sight. */
  private withPorts(visible: VisibleEdge, edge: EdgeModel): VisibleEdge {
    const ports = this.ports?.at(edge);
    if (!ports) return visible;
    const { source, target } = ports;
    return {
      ...visible,
      ...(source && !source.isHidden && visible.source === edge.source && { sourcePort: source.key }),
      ...(target && !target.isHidden && visible.target === edge.target && { targetPort: target.key }),
    };
  }

  /**
   * The drawn edges at a visible collapsed combo, by the id of each edge that they stand for. For any other item, those
   * with a hidden port.
   */
  private standInsAt(item: string): Map<string, VisibleEdge> {
    return cached(this.standIns, item, () => {
      const byOriginal = new Map<string, VisibleEdge>();
      const candidates = this.collapsed.has(item)
        ? borderEdges(this.graph, item)
        : this.graph.edgesOf(item).filter((edge) => this.hasHiddenPort(edge));
      // The edges are grouped by direction, by the visible item at their other end, and by their ports.
      const pairs = new Map<string, EdgeModel[]>();
      for (const edge of candidates) {
        const source = this.visibleOf(edge.source);
        const target = this.visibleOf(edge.target);
        const key = source === item ? `>${target}` : `<${source}`;
        const { sourcePort, targetPort } = this.withPorts({ id: '', source, target, edges: [] }, edge);
        addTo(
          pairs,
          (sourcePort ?? targetPort) === undefined ? key : JSON.stringify([key, sourcePort, targetPort]),
          edge,
        );
      }
      for (const pair of pairs.values()) {
        const source = this.visibleOf(pair[0].source);
        const target = this.visibleOf(pair[0].target);
        const isDisplaced = (edge: EdgeModel): boolean =>
          edge.source !== source || edge.target !== target || this.hasHiddenPort(edge);
        const merge = this.mergeEdges && pair.some(isDisplaced);
        const ids = pair.map((edge) => edge.id);
        for (const edges of merge ? [ids] : ids.map((id) => [id])) {
          const visible = this.withPorts({ id: edges[0], source, target, edges }, pair[0]);
          for (const id of edges) byOriginal.set(id, visible);
        }
      }
      return byOriginal;
    });
  }
}

/** The edges with one end in or on a combo and the other outside it, and its own loops, in the data's order. */
export function borderEdges(graph: Graph, combo: string): readonly EdgeModel[] {
  return graph.index.edgesAround(combo);
}
