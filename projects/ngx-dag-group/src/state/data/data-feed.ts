import { readGraph, type Graph, type ReadOptions } from 'ngx-dag-group/core';
import { isVersionOf, readGraphSteps, reconcile, sameStructure } from 'ngx-dag-group/internal';
import { runInSlices, type SliceHandlers } from '../slices';
import { initialState, untouched } from '../state';
import type { Store } from '../store';
import { carryViewState } from './carry-view-state';
import type { LazyCombos } from './lazy-combos';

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
  private cancelRunning?: () => void;

  constructor(
    private readonly store: Store,
    private readonly lazy: LazyCombos,
  ) {}

  get busy(): boolean {
    return this.cancelRunning !== undefined;
  }

  set(input: unknown, options?: DataOptions): void {
    this.cancel();
    this.store.run(() => this.show(readGraph(input, options), options));
  }

  load(input: unknown, options: DataOptions | undefined, handlers: LoadHandlers): void {
    this.cancel();
    const finish = (command: () => void): void => {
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
    const stop = runInSlices(readGraphSteps(input, options), {
      paused: (done) => {
        pending = true;
        this.store.showProgress({ phase: 'reading', done });
      },
      done: (graph) =>
        finish(() => {
          this.show(graph, options);
          handlers.alongside?.();
        }),
      failed: (error) =>
        finish(() => {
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

  private show(graph: Graph, options?: DataOptions): void {
    if (options?.fresh) {
      const { mappers, styling, epoch } = this.store.state;
      this.store.update({ ...initialState(), search: undefined, mappers, styling, epoch });
    }
    replaceGraph(this.store, this.lazy, this.lazy.withLoadedMembers(graph));
  }
}

/** Shows new data. A later version of the graph keeps the view state and the history; another graph starts afresh. */
function replaceGraph(store: Store, lazy: LazyCombos, fresh: Graph): void {
  const old = store.state.graph;
  const related = isVersionOf(old, fresh) || sameStructure(old, fresh);
  const graph = related ? reconcile(old, fresh) : fresh;
  if (graph === old) return;
  if (!related) {
    // A combo that the other graph has too stays as it was, like one in a later version.
    const { collapsed, selection, epoch } = store.state;
    store.update({ ...untouched(), collapsed, selection, epoch: epoch + 1 });
  }
  carryViewState(store, graph, { keepOrder: related });
  lazy.noteNewCombos(related ? old : undefined);
  const known = new Set(related ? old.warnings.map(({ message }) => message) : []);
  // An edge's unknown end may be among the members that lazy combos have yet to load.
  const awaited = store.state.unloaded.size > 0;
  for (const warning of graph.warnings) {
    if (known.has(warning.message) || (awaited && warning.code === 'unknown-end')) continue;
    store.report({ ...warning, severity: 'warning' });
  }
}
