import type { PendingTasks } from '@angular/core';
import type { Graph, GraphInput } from 'ngx-dag-group/core';
import { hasPositions, isVersionOf, sameList } from 'ngx-dag-group/internal';
import { distinctUntilChanged, filter, map, skip, tap, type Observable } from 'rxjs';
import { changedSet } from '../state/collections';
import type { Engine } from '../state/engine';
import { toIds, type Id } from '../state/ids';
import type { ChildLoader } from '../state/data/lazy-combos';
import { problemOf } from '../state/problems';
import type { SavedState } from '../state/saved/saved-format';
import { restoreState, saveState } from '../state/saved/saved-state';
import { plainLook, type Look } from '../state/state';
import { fold, select } from '../state/commands/view-state-commands';

/** The inputs that are commands to the service. */
interface BoundInputs {
  readonly data?: GraphInput | null;
  readonly collapsed?: readonly Id[] | null;
  readonly selection?: readonly Id[] | null;
  readonly state?: SavedState | string | null;
  readonly loadChildren?: ChildLoader;
  readonly look?: Look;
}

type Waiting = Pick<BoundInputs, 'collapsed' | 'selection' | 'state'>;

/** Carries inputs to the service, so that data and the view state that comes with it show in the same frame. */
export class Bindings {
  private last: BoundInputs = {};
  /** View state waits for the graph that it is about, which may come later. */
  private waiting: Waiting = {};
  private started = false;
  /** The view state from before `data` went `null`, which it often does between two loads of one graph. */
  private paused?: { readonly graph: Graph; readonly state: SavedState };
  /** What the host is known to hold, so that it is not told its own values. */
  private readonly held = { collapsed: [] as readonly string[], selection: [] as readonly string[] };

  constructor(
    private readonly engine: Engine,
    private readonly tasks: PendingTasks,
  ) {}

  apply(inputs: BoundInputs): void {
    const { store, lazy, feed, problems } = this.engine;
    const { last } = this;
    this.last = inputs;
    store.quietly(() => {
      const switched =
        last.look && last.look.ignorePositions !== inputs.look!.ignorePositions && hasPositions(store.state.graph);
      // Manual positions, and the steps that hold them, are relative to the layout that they were given in.
      store.update({ look: inputs.look!, ...(switched && { moves: new Map(), past: [], future: [] }) });
      if (inputs.loadChildren !== last.loadChildren) lazy.setLoader(inputs.loadChildren);
      // Only now, or the commands above would apply it to the graph that is about to be replaced.
      this.hold(inputs, last);
      const data = inputs.data ?? (inputs.data === null && last.data ? { nodes: [] } : undefined);
      if (inputs.data === last.data || data === undefined) return this.applyWaiting();
      if (inputs.data === null && !store.state.graph.isEmpty) {
        this.paused = { graph: store.state.graph, state: saveState(store) };
      }
      const endTask = this.tasks.add();
      feed.load(data, undefined, {
        alongside: () => this.applyWaiting(),
        done: endTask,
        cancelled: endTask,
        failed: (error) => {
          endTask();
          problems.reportUncaught(error);
        },
      });
    });
  }

  applyWaiting(): void {
    const { store, feed } = this.engine;
    const { graph } = store.state;
    if (feed.busy || graph.isEmpty) return;
    const { collapsed, selection, state } = this.waiting;
    const { paused, started } = this;
    this.waiting = {};
    this.started = true;
    this.paused = undefined;
    if (!collapsed && !selection && !state && !paused) return;
    store.run(() => {
      if (paused && isVersionOf(paused.graph, graph)) {
        const closedByData = [...store.state.collapsed].filter(
          (id) => !paused.graph.isCombo(id) || store.state.unloaded.has(id),
        );
        restoreState(store, { ...paused.state, collapsed: [...paused.state.collapsed, ...closedByData] });
      }
      const closed = collapsed && toIds(collapsed).filter((id) => graph.isCombo(id));
      const now = store.state.collapsed;
      // The state that a view starts in is nothing to undo, and loads nothing.
      if (closed && !started) store.update({ collapsed: changedSet(now, [...closed, ...store.state.unloaded], now) });
      else if (closed) fold(store, closed, now);
      if (selection) {
        select(
          store,
          toIds(selection).filter((id) => graph.element(id)),
        );
      }
      try {
        if (state) restoreState(store, state);
      } catch (error) {
        store.report(problemOf(error));
      }
    });
  }

  /** The values of a two-way binding that the host does not hold yet. */
  changesOf(key: 'collapsed' | 'selection'): Observable<string[]> {
    // The first value comes while Angular creates the component, before it has any input.
    return this.engine.store
      .select((state) => state)
      .pipe(
        skip(1),
        map((state) => state[key]),
        filter(() => !this.waiting[key] && !this.paused),
        distinctUntilChanged(),
        map((ids) => [...ids]),
        filter((ids) => !sameList([...ids].sort(), [...this.held[key]].sort())),
        tap((ids) => (this.held[key] = ids)),
      );
  }

  /** A service that outlives its component forgets what that added. */
  release(): void {
    const { store, lazy } = this.engine;
    store.quietly(() => {
      store.update({ look: plainLook() });
      if (this.last.loadChildren) lazy.setLoader(undefined);
    });
  }

  private hold(inputs: BoundInputs, last: BoundInputs): void {
    for (const key of ['collapsed', 'selection', 'state'] as const) {
      const value = inputs[key];
      if (value === last[key] || value === undefined || value === null) continue;
      this.waiting = { ...this.waiting, [key]: value };
      if (key !== 'state') this.held[key] = toIds(inputs[key]!);
    }
  }
}
