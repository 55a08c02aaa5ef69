import { quote, type DagWarning } from '../problem';
import { finish, type Pauses } from '../steps';
import { applyChanges, type ElementChange } from './changes';
import type { ComboModel, EdgeModel, ElementKind, ElementModel, Fields, GraphData, NodeModel } from './elements';
import { GraphIndex, NONE, NOWHERE } from './graph-index';

const EDGE_PREFIX = 'edge:';

/**
 * A checked graph that never changes; `readGraph` makes one. An *item* is a node or a combo. Items share one set of
 * ids, and edges have another.
 *
 * @example
 * ```ts
 * const graph = readGraph({ nodes: [{ id: 'a', combo: 'G' }], combos: [{ id: 'G' }] });
 * graph.parentOf('a'); // 'G'
 * graph.childrenOf('G'); // ['a']
 * ```
 */
export class Graph {
  /** Every node, in the data's order. */
  readonly nodes: readonly NodeModel[];
  /** Every combo, in the data's order. */
  readonly combos: readonly ComboModel[];
  /** Every edge, also those with an unknown end. */
  readonly edges: readonly EdgeModel[];

  /** @internal */
  readonly index: GraphIndex;

  private readonly faults: DagWarning[];

  /** Takes elements already in our shape, with string ids, and with every parent among the combos. */
  constructor(
    /** The lists of elements, with the top-level fields that the library does not know. */
    readonly data: GraphData,
    warnings: readonly DagWarning[] = NONE,
    /** Only `buildInSteps` passes false. */
    indexNow = true,
  ) {
    this.nodes = data.nodes;
    this.combos = data.combos;
    this.edges = data.edges;
    this.faults = [...warnings];
    this.index = new GraphIndex(data);
    if (indexNow) finish(this.fill());
  }

  /**
   * Does what the constructor does, with pauses. It is quick if most elements are the very objects of `old`.
   * @internal
   */
  static *buildInSteps(data: GraphData, warnings: readonly DagWarning[], old?: Graph): Pauses<Graph> {
    const graph = new Graph(data, warnings, false);
    yield* graph.fill(old);
    return graph;
  }

  /** The faults in the data that were worked around. */
  get warnings(): readonly DagWarning[] {
    return this.faults;
  }

  /** Whether it has no node and no combo. */
  get isEmpty(): boolean {
    return this.nodes.length + this.combos.length === 0;
  }

  /** The node or combo with this id. `D` names its payload, and is not checked. */
  item<D = Fields>(id: string): NodeModel<NoInfer<D>> | undefined {
    return this.index.item(id) as NodeModel<D> | undefined;
  }

  /** The edge with this id. `D` names its payload, and is not checked. */
  edge<D = Fields>(id: string): EdgeModel<NoInfer<D>> | undefined {
    return this.index.edge(id) as EdgeModel<D> | undefined;
  }

  /** The edge's index in `edges`, or -1. */
  edgeIndex(id: string): number {
    return this.index.edgeIndexes.get(id) ?? -1;
  }

  /** Whether there is a combo with this id. */
  isCombo(id: string): boolean {
    return this.index.members.has(id);
  }

  /** The item with this id, else the edge. `edge:<id>` names an edge whose id an item has too. */
  element(reference: string): ElementModel | undefined {
    const found = this.item(reference) ?? this.edge(reference);
    return found ?? (reference.startsWith(EDGE_PREFIX) ? this.edge(reference.slice(EDGE_PREFIX.length)) : undefined);
  }

  /** The kind of what `element` finds. */
  kindOf(reference: string): ElementKind | undefined {
    if (this.item(reference)) return this.isCombo(reference) ? 'combo' : 'node';
    return this.element(reference) && 'edge';
  }

  /** The name of an edge in lists that mix items and edges, such as the selection. */
  edgeReference(id: string): string {
    return this.item(id) ? EDGE_PREFIX + id : id;
  }

  /** The id of the combo that directly holds an item. None for an item on the canvas, or an unknown id. */
  parentOf(id: string): string | undefined {
    return this.index.item(id)?.combo;
  }

  /** The direct members of a combo, or of the canvas: nodes, then combos, each in the data's order. */
  childrenOf(id?: string): readonly string[] {
    return this.index.members.get(id) ?? NONE;
  }

  /** The combos around an item, the nearest first. */
  ancestorsOf(id: string): string[] {
    const ancestors: string[] = [];
    for (let at = this.parentOf(id); at !== undefined; at = this.parentOf(at)) ancestors.push(at);
    return ancestors;
  }

  /** Everything in a combo, or on the canvas, with each combo before its members. */
  descendantsOf(id?: string): string[] {
    const found = [...this.childrenOf(id)];
    for (const item of found) for (const child of this.childrenOf(item)) found.push(child);
    return found;
  }

  /** Whether `id` is `ancestor` or lies in it. */
  isWithin(id: string, ancestor: string): boolean {
    let at: string | undefined = id;
    while (at !== undefined && at !== ancestor) at = this.parentOf(at);
    return at !== undefined;
  }

  /** How many combos are around an item. */
  depthOf(id: string): number {
    return this.index.depthOf(id);
  }

  /** Whether both ends of the edge exist. */
  isAttached(edge: EdgeModel): boolean {
    return !!this.item(edge.source) && !!this.item(edge.target);
  }

  /** The attached edges that start or end on this item itself. Those of a combo's members are not included. */
  edgesOf(id: string): readonly EdgeModel[] {
    const { index } = this;
    const around = index.edgesAround(id);
    if (!this.isCombo(id)) return around;
    const touching = around.concat(index.homes.get(id) ?? []);
    return index.inOrder(touching.filter(({ source, target }) => source === id || target === id));
  }

  private *fill(old?: Graph): Pauses {
    yield* this.index.fill(old?.index);
    for (const { id, source, target } of this.index.homes.get(NOWHERE) ?? NONE) {
      const missing = [...new Set([source, target])].filter((end) => !this.item(end));
      const message = `Edge ${quote(id)} is not drawn: there is no ${missing.map(quote).join(' and no ')}.`;
      this.faults.push({ code: 'unknown-end', message, ids: [id, ...missing] });
    }
  }
}

/**
 * A graph with other lists of elements, and with the reader's warnings. It finds its unknown ends again by itself, and
 * shares what it can with the graph that it is most `like`.
 */
export function withLists(
  graph: Graph,
  lists: Partial<GraphData>,
  warnings: readonly DagWarning[] = graph.warnings,
  like: Graph = graph,
): Graph {
  const fromReader = warnings.filter(({ code }) => code !== 'unknown-end');
  return finish(Graph.buildInSteps({ ...graph.data, ...lists }, fromReader, like));
}

/** The graph after some changes. The reader's warnings were about the data before them, and are dropped. */
export function withChanges(graph: Graph, changes: readonly ElementChange[]): Graph {
  return withLists(graph, applyChanges(graph.data, changes), NONE);
}
