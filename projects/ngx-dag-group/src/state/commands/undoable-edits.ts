import { applyChanges, Graph, type ElementChange } from 'ngx-dag-group/core';
import { changedSet } from 'ngx-dag-group/internal';
import { carryViewState } from '../data/carry-view-state';
import type { GraphChange } from '../events';
import { invertStep } from '../history';
import { replayMoves } from '../replay-moves';
import type { UndoStep } from '../state';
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
  const undoing = action === 'undo';
  const step = (undoing ? past : future).at(-1);
  if (!step) return false;
  try {
    store.run(() => {
      replay(store, action, undoing ? invertStep(step) : step);
      if (undoing) store.update({ past: past.slice(0, -1), future: [...future, step] });
      else store.update({ past: [...past, step], future: future.slice(0, -1) });
    });
  } catch (error) {
    // The data has moved on so far that the step no longer fits, and the steps behind it build on it.
    store.update(undoing ? { past: [] } : { future: [] });
    throw error;
  }
  return true;
}

/** Does again what a step did, and leaves alone what it did not change. */
function replay(store: Store, action: 'undo' | 'redo', { changes, closed, opened, before, after }: UndoStep): void {
  const held = store.state.moves;
  apply(store, action, changes);
  const { graph, collapsed, moves, order } = store.state;
  const combos = closed.filter((id) => graph.isCombo(id));
  store.update({
    collapsed: changedSet(collapsed, combos, opened),
    moves: before.moves === after.moves ? moves : replayMoves(held, before.moves, after.moves),
    order: before.order === after.order && changes.length === 0 ? order : after.order,
  });
}

function apply(store: Store, action: GraphChange['action'], changes: readonly ElementChange[]): void {
  if (changes.length === 0) return;
  carryViewState(store, new Graph(applyChanges(store.state.graph.data, changes)));
  store.noteEdit(action, changes);
}
