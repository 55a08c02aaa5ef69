import {
  Graph,
  readGraph,
  type ComboModel,
  type Fields,
  type GraphData,
  type GraphInput,
  type NodeModel,
} from 'ngx-dag-group/core';
import { changedSet, filteredSet, isVersionOf, quote } from 'ngx-dag-group/internal';
import { defer, Subscription, take, throwIfEmpty, type Observable } from 'rxjs';
import { WHOLE_GRAPH } from '../state';
import type { Store } from '../store';
import { carryViewState } from './carry-view-state';

/** Fetches the members of a combo, in any supported format. `signal` aborts when they are no longer wanted. */
export type ChildLoader<D = Fields> = (
  combo: ComboModel<D>,
  signal: AbortSignal,
) => Observable<GraphInput> | PromiseLike<GraphInput>;

/** Loads the members of each empty combo while it is open, and remembers them. */
export class LazyCombos {
  private loader?: ChildLoader;
  private readonly running = new Map<string, Subscription>();

  constructor(private readonly store: Store) {
    // After subscribers have heard of the expansion, and outside Angular's check.
    store.select((state) => state).subscribe({ next: () => this.syncLoads(), complete: () => this.stop(() => true) });
  }

  setLoader(loader: ChildLoader | undefined): void {
    const had = this.loader !== undefined;
    this.loader = loader;
    if (had === (loader !== undefined)) return;
    this.store.run(() => {
      if (!loader) return this.store.update({ unloaded: new Set() });
      const graph = this.withLoadedMembers(this.store.state.graph);
      if (graph !== this.store.state.graph) carryViewState(this.store, graph);
      this.noteNewCombos();
    });
  }

  /** New data, with the members that were already loaded for its empty combos. */
  withLoadedMembers(fresh: Graph): Graph {
    if (!this.loader) return fresh;
    const { graph: shown, loaded } = this.store.state;
    let graph = promoteLazyNodes(fresh);
    for (const [id, members] of isVersionOf(shown, graph) ? loaded : []) {
      const fits = isEmptyCombo(graph, id) && !members.nodes.concat(members.combos).some((item) => graph.item(item.id));
      if (fits) graph = joined(graph, members);
    }
    return graph;
  }

  /** Closes the empty combos that `old` did not have, to be loaded when they open. */
  noteNewCombos(old?: Graph): void {
    if (!this.loader) return;
    const { graph, unloaded, loaded, collapsed } = this.store.state;
    const fresh = graph.combos
      .filter(({ id, lazy }) => lazy !== false && isEmptyCombo(graph, id) && !loaded.has(id))
      .map(({ id }) => id)
      .filter((id) => !old || !isEmptyCombo(old, id));
    this.store.update({
      unloaded: changedSet(
        filteredSet(unloaded, (id) => isEmptyCombo(graph, id)),
        fresh,
      ),
      collapsed: changedSet(collapsed, fresh),
    });
  }

  /** Starts the loads that the state calls for, and cancels those that it no longer does. */
  private syncLoads(): void {
    const { graph, unloaded, collapsed, root, flags } = this.store.state;
    if (unloaded.size + this.running.size === 0) return;
    const wanted = filteredSet(unloaded, (id) => graph.isCombo(id) && (id === root || !collapsed.has(id)));
    this.stop((id) => !wanted.has(id));
    this.store.run(() => {
      this.store.flag('loading', wanted);
      this.store.flag(
        'load-error',
        [...(flags.get('load-error') ?? [])].filter((id) => !wanted.has(id)),
      );
    });
    for (const id of wanted) if (!this.running.has(id)) this.start(graph.item(id)!);
  }

  private stop(unwanted: (id: string) => boolean): void {
    for (const [id, subscription] of this.running) {
      if (!unwanted(id)) continue;
      this.running.delete(id);
      subscription.unsubscribe();
    }
  }

  private start(combo: ComboModel): void {
    const abort = new AbortController();
    let settled = false;
    const subscription = new Subscription(() => {
      if (!settled) abort.abort();
    });
    this.running.set(combo.id, subscription);
    const source = defer(() => this.loader!(combo, abort.signal)).pipe(take(1), throwIfEmpty());
    subscription.add(
      source.subscribe({
        next: (input) => {
          settled = true;
          try {
            this.receive(combo.id, membersOf(combo.id, readGraph(input)));
          } catch (error) {
            this.fail(combo.id, error);
          }
        },
        error: (error: unknown) => {
          settled = true;
          this.fail(combo.id, error);
        },
      }),
    );
  }

  private receive(id: string, members: GraphData): void {
    const { graph, unloaded, loaded } = this.store.state;
    const whole = joined(graph, members);
    this.store.run(() => {
      carryViewState(this.store, whole);
      this.store.update({ unloaded: changedSet(unloaded, [], [id]), loaded: new Map(loaded).set(id, members) });
      this.noteNewCombos(graph);
    });
  }

  /** The combo closes again, so that opening it is the way to retry. */
  private fail(id: string, cause: unknown): void {
    const { graph, collapsed, flags, root } = this.store.state;
    const message = `The members of ${quote(id)} did not load: ${cause instanceof Error ? cause.message : String(cause)}`;
    this.store.run(() => {
      this.store.update({
        collapsed: changedSet(collapsed, [id]),
        root: root === id ? (graph.parentOf(id) ?? WHOLE_GRAPH) : root,
      });
      this.store.flag('load-error', [...(flags.get('load-error') ?? []), id]);
      this.store.report({ severity: 'error', code: 'load-failed', message, ids: [id], cause });
    });
  }
}

function isEmptyCombo(graph: Graph, id: string): boolean {
  return graph.isCombo(id) && graph.childrenOf(id).length === 0;
}

/** Formats with no list of combos mark a node instead; `lazyLoadingChildren` is Nice-DAG's name for it. */
function promoteLazyNodes(graph: Graph): Graph {
  const isLazy = (node: NodeModel): boolean => node['lazy'] === true || node.data?.['lazyLoadingChildren'] === true;
  const lazy = graph.nodes.filter(isLazy);
  if (lazy.length === 0) return graph;
  return new Graph({
    ...graph.data,
    nodes: graph.nodes.filter((node) => !isLazy(node)),
    combos: graph.combos.concat(lazy),
  });
}

/** What a loader gave, with its top level put into the combo. */
function membersOf(combo: string, part: Graph): GraphData {
  const { nodes, combos, edges } = promoteLazyNodes(part);
  const inside = (items: readonly NodeModel[]): NodeModel[] =>
    items.filter(({ id }) => id !== combo).map((item) => (item.combo === undefined ? { ...item, combo } : item));
  return { nodes: inside(nodes), combos: inside(combos), edges };
}

/** The graph with these members added. The combos at both ends of an edge may each bring it, and it is added once. */
function joined(graph: Graph, members: GraphData): Graph {
  const isNew = ({ id, source, target }: GraphData['edges'][number]): boolean =>
    graph.edge(id)?.source !== source || graph.edge(id)?.target !== target;
  return new Graph({
    ...graph.data,
    nodes: graph.nodes.concat(members.nodes),
    combos: graph.combos.concat(members.combos),
    edges: graph.edges.concat(members.edges.filter(isNew)),
  });
}
