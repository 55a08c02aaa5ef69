import type { PendingTasks } from '@angular/core';
import type { Graph, GraphInput } from 'ngx-dag-group/core';
import { isAbsent, isVersionOf, sameList } from 'ngx-dag-group/internal';
import { distinctUntilChanged, filter, map, share, skip, tap, type Observable } from 'rxjs';
import { resumeFilter, setStyling, startCollapsed, switchPositionMode } from '../state/commands/component-commands';
import { waitingOpening } from '../state/commands/opening-commands';
import { clearHistory } from '../state/commands/undoable-edits';
import { select, setCollapsed } from '../state/commands/view-state-commands';
import type { ChildLoader } from '../state/data/lazy-combos';
import type { Engine } from '../state/engine';
import type { Filter } from '../state/filter';
import { toIds, type Id } from '../state/ids';
import { problemOf } from '../state/problems';
import type { SavedState } from '../state/saved/saved-format';
import { restoreState, saveState } from '../state/saved/saved-state';
import { noStyling, type Styling } from '../state/state';

/** The inputs that are commands to the service. */
interface BoundInputs {
  readonly data?: GraphInput | null;
  readonly graphId?: Id | null;
  readonly collapsed?: readonly Id[] | null;
  readonly autoCollapse: boolean;
  readonly hidden?: readonly Id[] | null;
  readonly selection?: readonly Id[] | null;
  readonly state?: SavedState | string | null;
  readonly loadChildren?: ChildLoader;
  readonly styling: Styling;
}

/** The inputs that have an output too. */
type TwoWay = 'collapsed' | 'hidden' | 'selection';

type Waiting = Pick<BoundInputs, 'collapsed' | 'hidden' | 'selection' | 'state'>;

/** A graph that was on screen, and how it was shown. */
interface Paused {
  readonly graph: Graph;
  readonly state: SavedState;
  readonly filter: Filter;
}

/** Carries inputs to the service, so that data and the view state that comes with it show in the same frame. */
export class Bindings {
  private last: Partial<BoundInputs> = {};
  /** View state waits for the graph that it is about, which may come later. */
  private waiting: Waiting = {};
  private started = false;
  /** The view state from before `data` went `null`, which it often does between two loads of one graph. */
  private paused?: Paused;
  /** Set from a change of `graphId` until its data is shown. */
  private awaitsDocument = false;
  /** The graph that was shown for a new `graphId` which came with no new data, as an id from the router does. */
  private placeholder?: Graph;
  /** What the host is known to hold, so that it is not told its own values. */
  private readonly held: Record<TwoWay, readonly string[]> = { collapsed: [], hidden: [], selection: [] };

  constructor(
    private readonly engine: Engine,
    private readonly tasks: PendingTasks,
  ) {}

  /** Gives the commands for the inputs that have changed since the last call. */
  apply(inputs: BoundInputs): void {
    const { store, lazy } = this.engine;
    const { last } = this;
    this.last = inputs;
    store.deferEmissions(() => {
      store.run(() => {
        setStyling(store, inputs.styling);
        if (last.styling) switchPositionMode(store, last.styling);
      });
      if (inputs.loadChildren !== last.loadChildren) lazy.setLoader(inputs.loadChildren);
      const switched = this.switchDocument(inputs, last);
      // Only now, or the commands above would apply it to the graph that is about to be replaced.
      this.queueViewState(inputs, last);
      if (inputs.data === null && last.data) this.pause();
      else if (inputs.data !== last.data && !isAbsent(inputs.data)) this.load(inputs.data);
      else if (switched) this.load(inputs.data ?? store.state.graph, { placeholder: true });
      else this.applyWaiting();
    });
  }

  /** Applies the view state that the host has bound, once there is a graph for it. */
  applyWaiting(): void {
    const { store, feed } = this.engine;
    const { graph } = store.state;
    if (feed.busy || graph.isEmpty) return;
    const { collapsed, hidden, selection, state } = this.waiting;
    const { paused, started } = this;
    this.waiting = {};
    this.started = true;
    this.paused = undefined;
    if (!collapsed && !hidden && !selection && !state && !paused) return;
    store.run(() => {
      if (paused && isVersionOf(paused.graph, graph)) this.resume(paused);
      if (collapsed) {
        const combos = toIds(collapsed).filter((id) => graph.isCombo(id));
        if (started) setCollapsed(store, combos);
        else startCollapsed(store, combos);
      }
      if (hidden) {
        const hide = (): void => this.engine.filters.setHidden(toIds(hidden).filter((id) => graph.element(id)));
        if (started) hide();
        else store.runUnrecorded(hide);
      }
      if (selection) {
        const elements = toIds(selection).filter((id) => graph.element(id));
        select(store, elements);
      }
      try {
        if (state) restoreState(store, state);
      } catch (error) {
        store.report(problemOf(error));
      }
    });
  }

  /** The values of a two-way binding that the host does not hold yet. */
  changesOf(key: TwoWay): Observable<string[]> {
    // The first value comes while Angular creates the component, before it has any input.
    return this.engine.store
      .select((state) => state)
      .pipe(
        skip(1),
        map((state) => (key === 'hidden' ? this.engine.displays.filtered.hiddenIds(state) : state[key])),
        filter(() => !this.waiting[key] && !this.paused),
        // A host that bound this value back would overrule the choice that the view is about to make.
        filter(() => key !== 'collapsed' || !waitingOpening(this.engine.store, !!this.last.autoCollapse)),
        distinctUntilChanged(),
        map((ids) => [...ids]),
        filter((ids) => !sameList([...ids].sort(), [...this.held[key]].sort())),
        tap((ids) => (this.held[key] = ids)),
        // One subscription for all listeners, or the first would mark each value as known to the others.
        share(),
      );
  }

  /** A service that outlives its component forgets what that added. */
  release(): void {
    const { store, lazy } = this.engine;
    store.deferEmissions(() => {
      setStyling(store, noStyling());
      if (this.last.loadChildren) lazy.setLoader(undefined);
    });
  }

  /** Returns whether `graphId` names another document than the one that the service holds. */
  private switchDocument({ graphId, data }: BoundInputs, last: Partial<BoundInputs>): boolean {
    const { store, feed } = this.engine;
    const id = graphId?.toString();
    const first = !last.styling;
    // With no id, a component says nothing about the service that it takes over, nor while it waits for data.
    if (id === feed.graphId || (id === undefined && (first || data === null))) return false;
    const unnamed = first && feed.graphId === undefined;
    feed.graphId = id;
    if (unnamed) return false;
    // At once, as the data may take long to read, or turn out to be bad.
    clearHistory(store);
    this.awaitsDocument = true;
    this.paused = undefined;
    this.waiting = {};
    return true;
  }

  private load(data: GraphInput, { placeholder = false } = {}): void {
    const { store, feed, problems } = this.engine;
    const { graph, past } = store.state;
    const fresh = this.awaitsDocument || (graph === this.placeholder && past.length === 0);
    const endTask = this.tasks.add();
    feed.load(
      data,
      { fresh },
      {
        alongside: () => {
          this.awaitsDocument = false;
          this.placeholder = placeholder ? store.state.graph : undefined;
          if (fresh) this.started = false;
          this.applyWaiting();
        },
        done: endTask,
        cancelled: endTask,
        failed: (error) => {
          endTask();
          problems.reportUncaught(error);
        },
      },
    );
  }

  /** Shows nothing, and keeps the view state in case the same graph comes back. */
  private pause(): void {
    const { store } = this.engine;
    const { graph } = store.state;
    if (!graph.isEmpty && !this.awaitsDocument) {
      this.paused = { graph, state: saveState(store), filter: store.state.filter };
    }
    this.load({ nodes: [] });
  }

  private resume({ graph, state, filter }: Paused): void {
    const { store } = this.engine;
    const { collapsed, unloaded } = store.state;
    const closedByData = [...collapsed].filter((id) => !graph.isCombo(id) || unloaded.has(id));
    restoreState(store, { ...state, collapsed: [...state.collapsed, ...closedByData] });
    resumeFilter(store, filter);
  }

  /** Notes the view state among the inputs that has changed, for `applyWaiting`. */
  private queueViewState(inputs: BoundInputs, last: Partial<BoundInputs>): void {
    for (const key of ['collapsed', 'hidden', 'selection', 'state'] as const) {
      const value = inputs[key];
      if (value === last[key] || isAbsent(value)) continue;
      this.waiting = { ...this.waiting, [key]: value };
      if (key !== 'state') this.held[key] = toIds(inputs[key]!);
    }
  }
}
