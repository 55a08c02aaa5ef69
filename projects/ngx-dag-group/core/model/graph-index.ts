import { addTo, cached } from '../collections';
import { DagError, quote } from '../problem';
import { forEachPausing, type Pauses } from '../steps';
import { diffGraphs, isSweeping, itemsOf, samePlace, sizeOfLists, type GraphDiff, type Lists } from './diff';
import type { EdgeModel, NodeModel } from './elements';
import { checkLimit, LIMITS } from './limits';
import { VersionedMap } from './versioned-map';

/** A combo's id, or none for the canvas. */
export type Parent = string | undefined;
type Ends = Pick<EdgeModel, 'source' | 'target'>;

export const NONE: readonly never[] = [];
/** The home of the edges with an unknown end. No id is empty. */
export const NOWHERE = '';

/** The look-up tables of one `Graph`. Those of its next version share what has not changed. */
export class GraphIndex implements Lists {
  readonly nodes: Lists['nodes'];
  readonly combos: Lists['combos'];
  readonly edges: Lists['edges'];
  edgeIndexes = new VersionedMap<number>();
  members = new Map<Parent, string[]>([[undefined, []]]);
  /** The edges by `homeOf`, in the data's order. */
  homes = new Map<Parent, EdgeModel[]>();

  private items = new VersionedMap<NodeModel>();
  private comboDepths = new Map<string, number>();
  /** The results of `edgesAround`, by the item's parent. */
  private readonly around = new Map<Parent, Map<string, EdgeModel[]>>();

  constructor({ nodes, combos, edges }: Lists) {
    checkLimit('items', nodes.length + combos.length);
    checkLimit('edges', edges.length);
    this.nodes = nodes;
    this.combos = combos;
    this.edges = edges;
  }

  /** Fills the tables, from those of an earlier version if few elements differ. Throws if the lists are no graph. */
  *fill(old?: GraphIndex): Pauses {
    // The shared tables keep the ids of removed elements, so now and then they start afresh.
    if (old && old.items.capacity + old.edgeIndexes.capacity < 2 * sizeOfLists(this) + 100) {
      const diff = diffGraphs(old, this);
      if (!isSweeping(diff, this)) return this.follow(old, diff);
    }
    yield* forEachPausing(this.combos, (combo) => this.members.set(combo.id, []));
    yield* forEachPausing(itemsOf(this), (item) => {
      this.addItem(item);
      this.addMember(item);
    });
    yield* forEachPausing(this.combos, (combo) => this.measureDepth(combo.id));
    yield* forEachPausing(this.edges, (edge, index) => {
      this.addEdge(edge, index);
      addTo(this.homes, this.homeOf(edge), edge);
    });
  }

  item(id: string): NodeModel | undefined {
    return this.items.get(id);
  }

  edge(id: string): EdgeModel | undefined {
    return this.edges[this.edgeIndexes.get(id) ?? -1];
  }

  depthOf(id: string): number {
    const parent = this.item(id)?.combo;
    return parent === undefined ? 0 : this.comboDepths.get(parent)! + 1;
  }

  /** The innermost combo that holds both ends of an edge, or is one of them and holds the other. */
  homeOf({ source, target }: Ends): Parent {
    const from = this.item(source);
    const to = this.item(target);
    if (!from || !to) return NOWHERE;
    if (from.combo === to.combo) return from.combo;
    let fromSource: Parent = source;
    let fromTarget: Parent = target;
    let depthDifference = this.depthOf(source) - this.depthOf(target);
    while (fromSource !== fromTarget) {
      if (depthDifference > 0) {
        fromSource = this.item(fromSource!)!.combo;
        depthDifference--;
      } else {
        fromTarget = this.item(fromTarget!)!.combo;
        depthDifference++;
      }
    }
    return fromSource;
  }

  /**
   * The edges with one end in or on an item and the other outside it, and its own loops, in the data's order. They are
   * found for all its siblings at once, among the edges in and around their parent.
   */
  edgesAround(id: string): readonly EdgeModel[] {
    const item = this.item(id);
    return (item && cached(this.around, item.combo, () => this.edgesByMember(item.combo)).get(id)) ?? NONE;
  }

  /** Sorts edges in place, into the data's order. */
  inOrder(edges: EdgeModel[]): EdgeModel[] {
    return edges.sort((a, b) => this.edgeIndexes.get(a.id)! - this.edgeIndexes.get(b.id)!);
  }

  private edgesByMember(parent: Parent): Map<string, EdgeModel[]> {
    const inside = this.homes.get(parent) ?? [];
    const crossing = parent === undefined ? NONE : this.edgesAround(parent);
    const byMember = new Map<string, EdgeModel[]>();
    const add = (end: string, edge: EdgeModel): void => {
      let item = this.item(end)!;
      while (item.combo !== parent && item.combo !== undefined) item = this.item(item.combo)!;
      if (item.combo === parent) addTo(byMember, item.id, edge);
    };
    for (const edge of crossing.length > 0 ? this.inOrder(inside.concat(crossing)) : inside) {
      add(edge.source, edge);
      if (edge.target !== edge.source) add(edge.target, edge);
    }
    return byMember;
  }

  private follow(old: GraphIndex, { gone, come }: GraphDiff): void {
    this.items = old.items.copy();
    for (const { id } of itemsOf(gone)) this.items.set(id, undefined);
    for (const item of itemsOf(come)) this.addItem(item);

    const moves = diffGraphs(old, this, samePlace);
    this.followMembers(old, moves);
    if (moves.gone.combos.length + moves.come.combos.length === 0) this.comboDepths = old.comboDepths;
    else for (const { id } of this.combos) this.measureDepth(id);

    this.edgeIndexes = old.edgeIndexes.copy();
    for (const { id } of gone.edges) this.edgeIndexes.set(id, undefined);
    for (const edge of come.edges) this.addEdge(edge, 0);
    const added = new Set(come.edges);
    if (this.edges !== old.edges) {
      this.edges.forEach((edge, index) => {
        if (edge !== old.edges[index] || added.has(edge)) this.edgeIndexes.set(edge.id, index);
      });
    }

    const displaced = itemsOf(moves.gone).flatMap(({ id }) => old.edgesAround(id));
    this.followHomes(old, new Set(gone.edges.concat(displaced, old.homes.get(NOWHERE) ?? [])), added);
  }

  /** Lists the members anew for each combo that an item has left or entered. */
  private followMembers(old: GraphIndex, { gone, come }: GraphDiff): void {
    const parents = new Set([...itemsOf(gone), ...itemsOf(come)].map(({ combo }) => combo));
    this.members = parents.size > 0 ? new Map(old.members) : old.members;
    if (parents.size === 0) return;
    for (const { id } of gone.combos) this.members.delete(id);
    for (const { id } of come.combos) this.members.set(id, []);
    for (const parent of parents) if (this.members.has(parent)) this.members.set(parent, []);
    for (const { id } of gone.combos) parents.add(id);
    for (const item of itemsOf(this)) if (parents.has(item.combo)) this.addMember(item);
  }

  /** Takes some edges out of their homes. Those that the graph still has find a home again, as do the `added` ones. */
  private followHomes(old: GraphIndex, leaving: ReadonlySet<EdgeModel>, added: ReadonlySet<EdgeModel>): void {
    const changed = new Map<Parent, EdgeModel[]>();
    const listOf = (home: Parent): EdgeModel[] =>
      cached(changed, home, () => old.homes.get(home)?.filter((edge) => !leaving.has(edge)) ?? []);
    for (const edge of leaving) listOf(old.homeOf(edge));
    for (const edge of new Set([...leaving, ...added])) {
      if (this.edge(edge.id) === edge) listOf(this.homeOf(edge)).push(edge);
    }
    this.homes = changed.size > 0 ? new Map(old.homes) : old.homes;
    for (const [home, edges] of changed) {
      if (edges.length > 0) this.homes.set(home, this.inOrder(edges));
      else this.homes.delete(home);
    }
  }

  private addItem(item: NodeModel): void {
    if (this.items.set(item.id, item)) throw duplicate('nodes or combos', item.id);
  }

  private addEdge({ id }: EdgeModel, index: number): void {
    if (this.edgeIndexes.set(id, index) !== undefined) throw duplicate('edges', id);
  }

  private addMember(item: NodeModel): void {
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
    let at: Parent = id;
    for (; at !== undefined && !this.comboDepths.has(at); at = this.item(at)!.combo) {
      if (path.has(at)) throw containsItself([...path].slice([...path].indexOf(at)));
      path.add(at);
    }
    let depth = (at === undefined ? -1 : this.comboDepths.get(at)!) + path.size;
    if (depth >= LIMITS.depth) checkLimit('depth', depth + 1, [id]);
    for (const combo of path) this.comboDepths.set(combo, depth--);
  }
}

function duplicate(what: string, id: string): DagError {
  return new DagError('duplicate-id', `Two ${what} have the id ${quote(id)}. Give each its own.`, [id]);
}

function containsItself(cycle: string[]): DagError {
  const chain = [...cycle.slice(0, 10), cycle[0]].map(quote).join(' is in ');
  return new DagError('combo-cycle', `A combo contains itself: ${chain}.`, cycle);
}
