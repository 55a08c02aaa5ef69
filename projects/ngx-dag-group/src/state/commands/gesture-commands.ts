import { changedSet } from 'ngx-dag-group/internal';
import type { Store } from '../store';
import { select } from './view-state-commands';

// Commands that only pointer and keyboard give.

/** For each flag, the elements that are to have it. */
export type Flags = Readonly<Record<string, readonly string[]>>;

export function setFlags(store: Store, flags: Flags): void {
  store.run(() => {
    for (const [name, ids] of Object.entries(flags)) store.flag(name, ids);
  });
}

/** Selects as a click does, which also ends the emphasis that `reveal` gave. */
export function selectByHand(store: Store, ids: readonly string[]): void {
  store.run(() => {
    select(store, ids);
    store.flag('revealed', []);
  });
}

/** Opens and closes combos with no undo step of its own, as a drag does on its way. Ids of no combo are skipped. */
export function foldInPassing(store: Store, close: readonly string[], open: readonly string[]): void {
  const { graph, collapsed } = store.state;
  const combos = close.filter((id) => graph.isCombo(id));
  store.update({ collapsed: changedSet(collapsed, combos, open) });
}

/** Runs the commands of a drop as one undo step, which also closes the combos that the drag `opened` on its way. */
export function drop(store: Store, opened: readonly string[], commands: () => void): void {
  const { graph, collapsed } = store.state;
  const combos = opened.filter((id) => graph.isCombo(id));
  store.runUndoable(commands, changedSet(collapsed, combos));
}
