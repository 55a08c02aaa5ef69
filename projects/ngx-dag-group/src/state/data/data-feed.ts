import { applyChanges, type ElementChange, type Graph, type ReadOptions } from 'ngx-dag-group/core';
import {
  carriedStyles,
  changesToKeep,
  finish,
  isVersionOf,
  readGraphSteps,
  reconcile,
  sameStructure,
  withLists,
  type Steps,
} from 'ngx-dag-group/internal';
import { membersFollowing } from '../commands/position-commands';
import { NO_FILTER } from '../filter';
import { runInSlices, type SliceHandlers } from '../slices';
import { initialState, untouched, type State } from '../state';
import type { Store } from '../store';
import type { ViewQueries } from '../view-queries';
import { carryViewState } from './carry-view-state';
import type { LazyCombos } from './lazy-combos';
import { reportNewWarnings } from './warnings';

export interface DataOptions extends ReadOptions {
  /** Starts with no view state and no history, even if the data shares its ids with the graph before it. */
  readonly fresh?: boolean;
}

interface LoadHandlers extends Pick<SliceHandlers<void>, 'done' | 'failed'> {
  /** Newer data came first. */
  cancelled?(): void;
  /** Runs as part of the command that shows the data. */
  alongside?(): void;
}

/** Reads the host's data into the state, at once or in slices. The newest data always wins. */
export class DataFeed {
  /** The `graphId` that a component last gave. It is kept here, as the service may outlive that component. */
  graphId?: string;

  private cancelRunning?: () => void;

  constructor(
    private readonly store: Store,
    private readonly lazy: LazyCombos,
    private readonly view: () => ViewQueries | undefined,
  ) {}

  get busy(): boolean {
    return this.cancelRunning !== undefined;
  }

  set(input: unknown, options?: DataOptions): void {
    this.cancel();
    this.store.run(() => this.show(finish(this.read(input, options)), options));
  }

  load(input: unknown, options: DataOptions | undefined, handlers: LoadHandlers): void {
    this.cancel();
    const end = (command: () => void): void => {
      this.cancelRunning = undefined;
      try {
        this.store.run(command);
      } catch (error) {
        return handlers.failed(error);
      } finally {
        this.store.endProgress('reading');
      }
      handlers.done();
    };
    let pending = false;
    const stop = runInSlices(this.read(input, options), {
      paused: (done) => {
        pending = true;
        this.store.showProgress({ phase: 'reading', done });
      },
      done: (graph) =>
        end(() => {
          this.show(graph, options);
          handlers.alongside?.();
        }),
      failed: (error) =>
        end(() => {
          throw error;
        }),
    });
    if (!pending) return;
    this.cancelRunning = (): void => {
      stop();
      handlers.cancelled?.();
    };
  }

  cancel(): void {
    this.cancelRunning?.();
    this.cancelRunning = undefined;
    this.store.endProgress('reading');
  }

  private read(input: unknown, options?: DataOptions): Steps<Graph> {
    const { graph } = this.store.state;
    return readGraphSteps(input, options, options?.fresh || graph.isEmpty ? undefined : graph);
  }

  private show(input: Graph, options?: DataOptions): void {
    const { store, lazy } = this;
    const { graph: old, collapsed, selection, filter } = store.state;
    const { hidden, rules, bridging, impliedEdges } = filter;
    const fresh = lazy.promote(input);
    if (options?.fresh) return this.showDocument(fresh, { search: undefined, searchesPort: undefined });
    // A combo that the other graph has too stays as it was, like one in a later version.
    if (!isVersionOf(old, fresh) && !sameStructure(old, fresh)) {
      return this.showDocument(
        fresh,
        { collapsed, selection, filter: { ...NO_FILTER, hidden, rules, bridging, impliedEdges } },
        old,
      );
    }
    this.showVersion(fresh);
  }

  /** Another document starts with no history, and with no view state but what is `kept` from the graph `before`. */
  private showDocument(graph: Graph, kept: Partial<State>, before: Graph = initialState().graph): void {
    const { store, lazy } = this;
    const { epoch, document, opening, graph: old } = store.state;
    store.update({ ...untouched(), ...kept, graph: before, epoch: epoch + 1, document: document + 1 });
    // An `expandToFit` that came before any data is meant for this.
    if (old.isEmpty && opening?.minZoom) store.update({ opening });
    carryViewState(store, graph, { keepOrder: false });
    lazy.noteNewCombos();
    reportNewWarnings(store);
  }

  /** A later version of the graph keeps the view state and the history. */
  private showVersion(fresh: Graph): void {
    const { store, lazy } = this;
    const before = store.state;
    const { version, changes } = this.withPositionsKept(lazy.completeVersion(fresh));
    const graph = reconcile(before.graph, version);
    // Also if positions were put back: a host that answers each change with data that lacks them must not loop.
    if (graph === before.graph) return;
    carryViewState(store, graph);
    if (changes.length > 0) store.runUnrecorded(() => store.noteEdit('update', changes));
    lazy.noteNewCombos(before.graph);
    reportNewWarnings(store, before);
  }

  /** Under `positions="keep"`, items that come with no position keep theirs, and members follow a combo that moves. */
  private withPositionsKept(fresh: Graph): { version: Graph; changes: ElementChange[] } {
    const { store } = this;
    const { graph: old, styling } = store.state;
    if (!styling.keepPositions) return { version: fresh, changes: [] };
    const after = (graph: Graph, changes: ElementChange[]): Graph =>
      changes.length > 0 ? withLists(graph, applyChanges(graph.data, changes)) : graph;
    const carried = changesToKeep(fresh, carriedStyles(old, fresh));
    const completed = after(fresh, carried);
    const following = membersFollowing(store, this.view(), completed);
    return { version: after(completed, following), changes: [...carried, ...following] };
  }
}
