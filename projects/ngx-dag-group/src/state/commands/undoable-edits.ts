import { applyChanges, Graph, type ElementChange } from 'ngx-dag-group/core';
import { invertChanges } from 'ngx-dag-group/internal';
import { carryViewState } from '../data/carry-view-state';
import { changedSet } from '../collections';
import type { GraphChange } from '../events';
import type { Store } from '../store';

/** Applies an edit, to appear on `changes$` and in the history. */
export function edit(
  store: Store,
  action: GraphChange['action'],
  make: (graph: Graph) => readonly ElementChange[],
): void {
  store.runUndoable(() => apply(store, action, make(store.state.graph)));
}

/** Takes back the last step, or the last undo. Returns whether there was one. */
export function undoOrRedo(store: Store, action: 'undo' | 'redo'): boolean {
  const { past, future } = store.state;
  const back = action === 'undo';
  const step = (back ? past : future).at(-1);
  if (!step) return false;
  try {
    store.run(() => {
      apply(store, action, back ? invertChanges(step.changes) : step.changes);
      const { graph, collapsed } = store.state;
      const [close, open] = back ? [step.opened, step.closed] : [step.closed, step.opened];
      const [from, to] = back ? [step.after, step.before] : [step.before, step.after];
      store.update({
        collapsed: changedSet(
          collapsed,
          close.filter((id) => graph.isCombo(id)),
          open,
        ),
        moves: from.moves === to.moves ? store.state.moves : to.moves,
        order: from.order === to.order && step.changes.length === 0 ? store.state.order : to.order,
        past: back ? past.slice(0, -1) : [...past, step],
        future: back ? [...future, step] : future.slice(0, -1),
      });
    });
  } catch (error) {
    // The data has moved on so far that the step no longer fits, and the steps behind it build on it.
    store.update(back ? { past: [] } : { future: [] });
    throw error;
  }
  return true;
}

function apply(store: Store, action: GraphChange['action'], changes: readonly ElementChange[]): void {
  if (changes.length === 0) return;
  carryViewState(store, new Graph(applyChanges(store.state.graph.data, changes)), true);
  store.noteEdit(action, changes);
}
