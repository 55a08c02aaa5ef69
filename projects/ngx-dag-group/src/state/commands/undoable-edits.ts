import type { ElementChange, Graph } from 'ngx-dag-group/core';
import { changedSet, withChanges } from 'ngx-dag-group/internal';
import { withoutUnknownIds } from '../data/carry-filter';
import { carryViewState } from '../data/carry-view-state';
import type { GraphChange } from '../events';
import { invertStep, replayAttention } from '../history';
import { replayMoves } from '../replay-moves';
import type { UndoStep } from '../state';
import type { Store } from '../store';

/** Applies an edit, to appear on `changes$` and in the history. */
export function edit(
  store: Store,
  action: GraphChange['action'],
  make: (graph: Graph) => readonly ElementChange[],
): void {
  store.runUndoable(() => applyEdit(store, action, make(store.state.graph)));
}

/**
 * Takes back the last step, or the last undo, and returns whether there was one. With `personOnly`, steps that the
 * host's code made are passed over, and stay in the history.
 */
export function undoOrRedo(store: Store, action: 'undo' | 'redo', { personOnly = false } = {}): boolean {
  const from = action === 'undo' ? 'past' : 'future';
  const to = action === 'undo' ? 'future' : 'past';
  const steps = store.state[from];
  const at = steps.findLastIndex(({ byPerson }) => byPerson || !personOnly);
  if (at < 0) return false;
  const step = steps[at];
  const passedOver = steps.slice(at + 1);
  try {
    store.run(() => {
      replay(store, action, action === 'undo' ? invertStep(step) : step);
      store.update({ [from]: [...steps.slice(0, at), ...passedOver], [to]: [...store.state[to], step] });
    });
  } catch (error) {
    // The data has moved on so far that the step no longer fits, and the steps behind it build on it.
    store.update({ [from]: passedOver });
    throw error;
  }
  return true;
}

export function clearHistory(store: Store): void {
  store.update({ past: [], future: [] });
}

/** Does again what a step did, and leaves alone what it did not change. */
function replay(store: Store, action: 'undo' | 'redo', { changes, closed, opened, before, after }: UndoStep): void {
  const held = store.state.moves;
  applyEdit(store, action, changes);
  const { graph, collapsed, moves, order } = store.state;
  const combos = closed.filter((id) => graph.isCombo(id));
  const { filter, trace } = replayAttention(store.state, before, after);
  store.update({
    filter: withoutUnknownIds(filter, graph),
    trace,
    collapsed: changedSet(collapsed, combos, opened),
    moves: before.moves === after.moves ? moves : replayMoves(held, before.moves, after.moves),
    order: before.order === after.order && changes.length === 0 ? order : after.order,
  });
}

/** Changes the graph, and notes that for `changes$`. Call it inside a command. */
export function applyEdit(store: Store, action: GraphChange['action'], changes: readonly ElementChange[]): void {
  if (changes.length === 0) return;
  carryViewState(store, withChanges(store.state.graph, changes));
  store.noteEdit(action, changes);
}
