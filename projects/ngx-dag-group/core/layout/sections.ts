import { addTo } from '../collections';
import { countsOf } from '../model/counts';
import { diffGraphs, isSweeping, itemsOf, sameRole } from '../model/diff';
import type { NodeModel } from '../model/elements';
import { sameEntries, sameList } from '../model/equal';
import type { Graph } from '../model/graph';
import type { Parent } from '../model/graph-index';
import type { Steps } from '../steps';
import { buildTopology } from './layered/build-topology';
import { Scope } from './layered/topology';
import { sum } from './lists';
import { edgesWithOtherKeys, NO_PORTS, type EdgePorts } from './ports/edge-ports';
import type { ScopeFlow, ScopeLayout } from './scope/scope-layout';
import { parentsIn, writeOrder, type OrderList } from './section-order';
import type { LayoutInput, SiblingOrder } from './types';

/** When a graph is planned in sections. The counts are of items, at any depth. */
export interface SectionSizes {
  /** A smaller graph is one section. That crosses fewer edges, and is quick enough. */
  readonly graph: number;
  /** In any other graph, a combo with this many is large. */
  readonly combo: number;
}

const SIZES: SectionSizes = { graph: 4000, combo: 500 };

/** The canvas or a large combo, without the inside of the large combos in it: what is ranked and ordered together. */
export interface Section {
  /** The outermost comes first. */
  readonly scopes: readonly Scope[];
  /** The lists of the order that it started from. */
  readonly given: SiblingOrder;
  /** Lists that `order` has made of it, and from which it would come out the same too. */
  readonly written: WeakSet<OrderList>;
  readonly layouts: Map<Parent, ScopeLayout>;
  /** The flow around it for which the order of its ports is known to hold. None if an item has changed since. */
  portsOrderedFor?: ScopeFlow;
}

/**
 * Plans each section when it is first needed, and keeps it until an edit or another order touches it. A plan depends
 * only on what is in the section, on its part of the order, and on the `signature` that the section around it gives
 * it. So it makes no difference which were planned before, or for which version of the graph.
 */
export class Sections {
  /** By their combo. */
  readonly planned = new Map<Parent, Section>();
  ports = NO_PORTS;

  private graph?: Graph;
  private minLarge = Infinity;
  private order: SiblingOrder = [];
  /** The parents of the items that each list of the order names, and the reverse. */
  private parentsByList = new Map<OrderList, ReadonlySet<Parent>>();
  private listsByParent = new Map<Parent, OrderList[]>();
  /** A scope that a dropped run has left half planned. */
  private unfinished?: Scope;

  constructor(private readonly sizes = SIZES) {}

  /** Drops the sections that are out of date for this graph and order. Returns the items that have moved or gone. */
  follow(graph: Graph, order: SiblingOrder): NodeModel[] {
    const minLarge = graph.nodes.length + graph.combos.length < this.sizes.graph ? Infinity : this.sizes.combo;
    const old = this.graph ?? graph;
    const diff = diffGraphs(old, graph, sameRole);
    const { gone, come } = diff;
    const startsAfresh = minLarge !== this.minLarge || isSweeping(diff, graph);
    this.minLarge = minLarge;
    const moved = new Set(startsAfresh ? [] : [gone, come].flatMap(itemsOf).map(({ id }) => id));
    if (startsAfresh) {
      this.planned.clear();
      this.parentsByList = new Map();
    } else {
      const ends = gone.edges.concat(come.edges).flatMap(({ source, target }) => [source, target]);
      const touched = new Set([...moved, ...ends, ...(this.unfinished?.owner ? [this.unfinished.owner.id] : [])]);
      for (const version of [old, graph]) for (const id of touched) this.drop(id, version);
    }
    this.graph = graph;
    this.unfinished = undefined;
    if (startsAfresh || moved.size > 0 || !sameList(order, this.order)) this.followOrder(order, moved);
    return itemsOf(gone);
  }

  /** Drops the sections at the ends of the edges that name other ports than before. */
  followPorts(ports: EdgePorts): void {
    for (const id of edgesWithOtherKeys(this.ports, ports)) {
      const edge = this.graph!.edge(id);
      for (const end of edge ? [edge.source, edge.target] : []) this.drop(end);
    }
    this.ports = ports;
  }

  /** Drops an item's own section and all around it, as only those can make the scope from which it is planned anew. */
  drop(id: Parent, graph: Graph = this.graph!): void {
    for (let at = id; at !== undefined; at = graph.parentOf(at)) this.planned.delete(at);
    this.planned.delete(undefined);
  }

  /** The section of a large combo's scope, or with none that of the canvas. An earlier one has scopes of its own. */
  known(scope: Scope | undefined): Section | undefined {
    const section = this.planned.get(scope?.owner!.id);
    return section?.scopes[0].signature === scope?.signature ? section : undefined;
  }

  /** How many items are in a section. */
  sizeOf(scope: Scope | undefined): number {
    const graph = this.graph!;
    const combo = scope?.owner!.id;
    const inLarge = (id: string): number => {
      const count = graph.isCombo(id) ? countsOf(graph, id).all : 0;
      return count < this.minLarge ? 0 : count;
    };
    return countsOf(graph, combo).all - sum(graph.childrenOf(combo), inLarge);
  }

  /** Plans a section that is not `known`. */
  *plan(scope: Scope | undefined, outer: ScopeFlow, input: LayoutInput): Steps<Section> {
    const count = countsOf(this.graph!, undefined).all;
    const top = scope ?? new Scope({ items: new Map(), minLarge: this.minLarge }, undefined, count);
    this.unfinished = top;
    const scopes = yield* buildTopology(top, {
      input,
      outer,
      ports: this.ports,
      listsOf: (each) => this.listsOf(each),
    });
    this.unfinished = undefined;
    const given = scopes.flatMap((each) => this.listsOf(each));
    const section = { scopes, given, written: new WeakSet(), layouts: new Map(), portsOrderedFor: outer };
    this.planned.set(top.owner?.id, section);
    return section;
  }

  /** Makes the function behind `Drawing.order`, for the sections as they are now. */
  orderWriter(): (layoutOf: (combo: Parent) => ScopeLayout | undefined) => SiblingOrder {
    const { graph, parentsByList } = this;
    const sections = [...this.planned.values()];
    let order: SiblingOrder | undefined;
    return (layoutOf) => {
      order ??= writeOrder(sections, layoutOf, graph!, parentsByList);
      return order;
    };
  }

  private listsOf({ owner }: Scope): SiblingOrder {
    return this.listsByParent.get(owner?.id) ?? [];
  }

  private followOrder(order: SiblingOrder, moved: ReadonlySet<string>): void {
    const { graph, parentsByList: before } = this;
    this.order = order;
    this.parentsByList = new Map();
    this.listsByParent = new Map();
    for (const list of order) {
      let parents = before.get(list);
      if (!parents || (moved.size > 0 && list.some((name) => moved.has(String(name))))) {
        parents = parentsIn(list, graph!);
      }
      this.parentsByList.set(list, parents);
      for (const parent of parents) addTo(this.listsByParent, parent, list);
    }
    for (const [combo, { scopes, given, written }] of this.planned) {
      const lists = scopes.map((scope) => this.listsOf(scope));
      const isItsOwn = lists.every((own) => own.length === 1 && written.has(own[0]));
      if (!isItsOwn && !sameEntries(lists.flat(), given, sameList)) this.drop(combo);
    }
  }
}
