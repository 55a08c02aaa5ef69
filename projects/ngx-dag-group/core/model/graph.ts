import { addTo } from '../collections';
import { DagError, quote, type DagWarning } from '../problem';
import { finish, forEachPausing, type Pauses } from '../steps';
import type { ComboModel, EdgeModel, ElementKind, ElementModel, Fields, GraphData, NodeModel } from './elements';
import { sameEntries } from './equal';
import { checkLimit, LIMITS } from './limits';

const NONE: readonly never[] = [];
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

  private readonly faults: DagWarning[];
  private readonly items = new Map<string, NodeModel>();
  private readonly edgeIndexes = new Map<string, number>();
  private readonly members = new Map<string | undefined, string[]>([[undefined, []]]);
  private readonly comboDepths = new Map<string, number>();
  private incident?: Map<string, EdgeModel[]>;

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
    if (indexNow) finish(this.index());
  }

  /**
   * Does what the constructor does, with pauses.
   * @internal
   */
  static *buildInSteps(data: GraphData, warnings: readonly DagWarning[]): Pauses<Graph> {
    const graph = new Graph(data, warnings, false);
    yield* graph.index();
    return graph;
  }

  /** The faults in the data that were worked around. */
  get warnings(): readonly DagWarning[] {
    return this.faults;
  }

  /** Whether it has no node and no combo. */
  get isEmpty(): boolean {
    return this.items.size === 0;
  }

  /** The node or combo with this id. `D` names its payload, and is not checked. */
  item<D = Fields>(id: string): NodeModel<NoInfer<D>> | undefined {
    return this.items.get(id) as NodeModel<D> | undefined;
  }

  /** The edge with this id. `D` names its payload, and is not checked. */
  edge<D = Fields>(id: string): EdgeModel<NoInfer<D>> | undefined {
    return this.edges[this.edgeIndex(id)] as EdgeModel<D> | undefined;
  }

  /** The edge's index in `edges`, or -1. */
  edgeIndex(id: string): number {
    return this.edgeIndexes.get(id) ?? -1;
  }

  /** Whether there is a combo with this id. */
  isCombo(id: string): boolean {
    return this.members.has(id);
  }

  /** The item with this id, else the edge. `edge:<id>` names an edge whose id an item has too. */
  element(reference: string): ElementModel | undefined {
    const found = this.item(reference) ?? this.edge(reference);
    return found ?? (reference.startsWith(EDGE_PREFIX) ? this.edge(reference.slice(EDGE_PREFIX.length)) : undefined);
  }

  /** The kind of what `element` finds. */
  kindOf(reference: string): ElementKind | undefined {
    if (this.items.has(reference)) return this.isCombo(reference) ? 'combo' : 'node';
    return this.element(reference) && 'edge';
  }

  /** The name of an edge in lists that mix items and edges, such as the selection. */
  edgeReference(id: string): string {
    return this.items.has(id) ? EDGE_PREFIX + id : id;
  }

  /** The id of the combo that directly holds an item. None for an item on the canvas, or an unknown id. */
  parentOf(id: string): string | undefined {
    return this.items.get(id)?.combo;
  }

  /** The direct members of a combo, or of the canvas: nodes, then combos, each in the data's order. */
  childrenOf(id?: string): readonly string[] {
    return this.members.get(id) ?? NONE;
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
    const parent = this.parentOf(id);
    return parent === undefined ? 0 : this.comboDepths.get(parent)! + 1;
  }

  /** Whether both ends of the edge exist. */
  isAttached(edge: EdgeModel): boolean {
    return this.items.has(edge.source) && this.items.has(edge.target);
  }

  /** The attached edges that start or end on this item itself. Those of a combo's members are not included. */
  edgesOf(id: string): readonly EdgeModel[] {
    this.incident ??= this.indexIncidence();
    return this.incident.get(id) ?? NONE;
  }

  private *index(): Pauses {
    checkLimit('items', this.nodes.length + this.combos.length);
    checkLimit('edges', this.edges.length);
    yield* forEachPausing(this.combos, (combo) => this.members.set(combo.id, []));
    yield* forEachPausing(this.nodes.concat(this.combos), (item) => this.indexItem(item));
    yield* forEachPausing(this.combos, (combo) => this.measureDepth(combo.id));
    yield* forEachPausing(this.edges, (edge, index) => this.indexEdge(edge, index));
  }

  private indexItem(item: NodeModel): void {
    if (this.items.has(item.id)) throw duplicate('nodes or combos', item.id);
    this.items.set(item.id, item);
    const siblings = this.members.get(item.combo);
    if (!siblings) {
      const parent = String(item.combo);
      const message = `The parent of ${quote(item.id)}, ${quote(parent)}, is not a combo.`;
      throw new DagError('unknown-parent', message, [item.id, parent]);
    }
    siblings.push(item.id);
  }

  /**
   * Walks up to a combo of known depth, and records the depth of each combo on the way. Throws if the walk is a cycle.
   */
  private measureDepth(id: string): void {
    const path = new Set<string>();
    let at: string | undefined = id;
    for (; at !== undefined && !this.comboDepths.has(at); at = this.parentOf(at)) {
      if (path.has(at)) throw containsItself([...path].slice([...path].indexOf(at)));
      path.add(at);
    }
    let depth = (at === undefined ? -1 : this.comboDepths.get(at)!) + path.size;
    if (depth >= LIMITS.depth) checkLimit('depth', depth + 1, [id]);
    for (const combo of path) this.comboDepths.set(combo, depth--);
  }

  private indexEdge(edge: EdgeModel, index: number): void {
    if (this.edgeIndexes.has(edge.id)) throw duplicate('edges', edge.id);
    this.edgeIndexes.set(edge.id, index);
    if (this.isAttached(edge)) return;
    const missing = [...new Set([edge.source, edge.target])].filter((end) => !this.items.has(end));
    const message = `Edge ${quote(edge.id)} is not drawn: there is no ${missing.map(quote).join(' and no ')}.`;
    this.faults.push({ code: 'unknown-end', message, ids: [edge.id, ...missing] });
  }

  private indexIncidence(): Map<string, EdgeModel[]> {
    const incident = new Map<string, EdgeModel[]>();

    for (const edge of this.edges) {
      if (!this.isAttached(edge)) continue;
      addTo(incident, edge.source, edge);
      if (edge.target !== edge.source) addTo(incident, edge.target, edge);
    }
    return incident;
  }
}

function duplicate(what: string, id: string): DagError {
  return new DagError('duplicate-id', `Two ${what} have the id ${quote(id)}. Give each its own.`, [id]);
}

function containsItself(cycle: string[]): DagError {
  const chain = [...cycle.slice(0, 10), cycle[0]].map(quote).join(' is in ');
  return new DagError('combo-cycle', `A combo contains itself: ${chain}.`, cycle);
}

/** A graph with other lists of elements, and with the reader's warnings. It finds its unknown ends again by itself. */
export function withLists(
  graph: Graph,
  lists: Partial<GraphData>,
  warnings: readonly DagWarning[] = graph.warnings,
): Graph {
  const fromReader = warnings.filter(({ code }) => code !== 'unknown-end');
  return new Graph({ ...graph.data, ...lists }, fromReader);
}

/** Whether two graphs have the same items, nesting, edges and constraints on ranks, in the same order. */
export function sameStructure(a: Graph, b: Graph): boolean {
  const sameItem = (x: NodeModel, y: NodeModel): boolean =>
    x.id === y.id && x.combo === y.combo && x.style?.['rank'] === y.style?.['rank'];
  const sameEdge = (x: EdgeModel, y: EdgeModel): boolean =>
    x.id === y.id &&
    x.source === y.source &&
    x.target === y.target &&
    x.style?.['minLength'] === y.style?.['minLength'];
  return (
    sameEntries(a.nodes, b.nodes, sameItem) &&
    sameEntries(a.combos, b.combos, sameItem) &&
    sameEntries(a.edges, b.edges, sameEdge)
  );
}
