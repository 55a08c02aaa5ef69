import { addTo, cached } from '../collections';
import type { EdgeModel } from './elements';
import type { Graph } from './graph';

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
  ) {}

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
    return { id: edge.id, source, target, edges: [edge.id] };
  }

  /** The drawn edges at a visible collapsed combo, by the id of each edge that they stand for. */
  private standInsAt(combo: string): Map<string, VisibleEdge> {
    return cached(this.standIns, combo, () => {
      const byOriginal = new Map<string, VisibleEdge>();
      // The edges are grouped by direction and by the visible item at their other end.
      const pairs = new Map<string, EdgeModel[]>();
      for (const edge of borderEdges(this.graph, combo)) {
        const source = this.visibleOf(edge.source);
        const key = source === combo ? `>${this.visibleOf(edge.target)}` : `<${source}`;
        addTo(pairs, key, edge);
      }
      for (const pair of pairs.values()) {
        const source = this.visibleOf(pair[0].source);
        const target = this.visibleOf(pair[0].target);
        const merge = this.mergeEdges && pair.some((edge) => edge.source !== source || edge.target !== target);
        const ids = pair.map((edge) => edge.id);
        for (const edges of merge ? [ids] : ids.map((id) => [id])) {
          const visible = { id: edges[0], source, target, edges };
          for (const id of edges) byOriginal.set(id, visible);
        }
      }
      return byOriginal;
    });
  }
}

const borderCache = new WeakMap<Graph, Map<string, readonly EdgeModel[]>>();

/** The edges with one end in or on a combo and the other outside it, and its own loops, in the data's order. */
export function borderEdges(graph: Graph, combo: string): readonly EdgeModel[] {
  const known = cached(borderCache, graph, () => new Map<string, readonly EdgeModel[]>());
  return cached(known, combo, () => {
    const inside = new Set([combo, ...graph.descendantsOf(combo)]);
    const crosses = ({ source, target }: EdgeModel): boolean =>
      inside.has(source) !== inside.has(target) || (source === combo && target === combo);
    return [...inside]
      .flatMap((id) => graph.edgesOf(id).filter(crosses))
      .sort((a, b) => graph.edgeIndex(a.id) - graph.edgeIndex(b.id));
  });
}
