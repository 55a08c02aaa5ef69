import { readGraph, type ComboModel, type Fields, type Graph, type GraphInput } from 'ngx-dag-group/core';
import { changedSet, filteredSet, quote, sameList, withChanges } from 'ngx-dag-group/internal';
import { defer, Subscription, take, throwIfEmpty, type Observable } from 'rxjs';
import { WHOLE_GRAPH } from '../state';
import type { Store } from '../store';
import { carryViewState } from './carry-view-state';
import { additionsTo, bringsMembers, isEmptyCombo, promoteLazyNodes, withLoadedMembers } from './lazy-members';
import { reportNewWarnings } from './warnings';

/** Fetches the members of a combo, in any supported format. `signal` aborts when they are no longer wanted. */
export type ChildLoader<D = Fields> = (
  combo: ComboModel<D>,
  signal: AbortSignal,
) => Observable<GraphInput> | PromiseLike<GraphInput>;

/** Loads the members of each empty combo while it is open, and remembers them. */
export class LazyCombos {
  private loader?: ChildLoader;
  private readonly running = new Map<string, Subscription>();
  /** The document that the running loads are for. */
  private document = 0;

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
      const graph = promoteLazyNodes(this.store.state.graph);
      if (graph !== this.store.state.graph) carryViewState(this.store, graph);
      this.noteNewCombos();
    });
  }

  /** A later version of the graph, with the loaded members that it lacks. Call it inside the command that shows that. */
  completeVersion(fresh: Graph): Graph {
    if (!this.loader) return fresh;
    const { graph, loaded } = withLoadedMembers(fresh, this.store.state.graph, this.store.state.loaded);
    if (!sameList([...loaded.values()], [...this.store.state.loaded.values()])) this.store.update({ loaded });
    return graph;
  }

  /** New data, with a combo in place of each node that says that it is lazy. */
  promote(fresh: Graph): Graph {
    return this.loader ? promoteLazyNodes(fresh) : fresh;
  }

  /** Closes the empty combos that `old` did not have, to be loaded when they open. */
  noteNewCombos(old?: Graph): void {
    if (!this.loader) return;
    const { graph, unloaded, loaded, collapsed } = this.store.state;
    const fresh = graph.combos
      .filter(({ id, lazy }) => lazy !== false && isEmptyCombo(graph, id) && !loaded.has(id))
      .map(({ id }) => id)
      .filter((id) => !old || !isEmptyCombo(old, id));
    // A combo still has to load if its only members came from edits, and if an undo may bring it back.
    const stillLazy = (id: string): boolean => !bringsMembers(graph, old ?? graph, id);
    this.store.update({
      unloaded: changedSet(filteredSet(unloaded, stillLazy), fresh),
      collapsed: changedSet(collapsed, fresh),
    });
  }

  /** Starts the loads that the state calls for, and cancels those that it no longer does. */
  private syncLoads(): void {
    const { graph, unloaded, collapsed, root, flags, document } = this.store.state;
    if (document !== this.document) this.stop(() => true);
    this.document = document;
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
            this.receive(combo.id, readGraph(input));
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

  /** The members go out on `changes$`, so that a host's copy has them too. They are no undo step. */
  private receive(id: string, part: Graph): void {
    const { store } = this;
    const before = store.state;
    const changes = additionsTo(before.graph, id, part);
    const items = new Set(changes.filter(({ kind }) => kind !== 'edge').map((change) => change.id));
    const edges = new Set(changes.filter(({ kind }) => kind === 'edge').map((change) => change.id));
    // Outside the command, so that a bad answer is reported only as a load that failed.
    const whole = withChanges(before.graph, changes);
    store.run(() => {
      carryViewState(store, whole);
      if (changes.length > 0) store.noteEdit('load', changes);
      store.update({
        unloaded: changedSet(before.unloaded, [], [id]),
        loaded: new Map(before.loaded).set(id, { items, edges }),
      });
      this.noteNewCombos(before.graph);
      for (const warning of part.warnings) {
        // The answer need not list the combo itself, nor the far ends of its edges.
        const expected = warning.code === 'unknown-end' || (warning.code === 'unknown-parent' && warning.ids[0] === id);
        if (!expected) store.report({ ...warning, severity: 'warning' });
      }
      reportNewWarnings(store, before);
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
