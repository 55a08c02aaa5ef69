import { DagError } from 'ngx-dag-group/core';
import { changedSet } from 'ngx-dag-group/internal';
import type { OpeningRequest } from '../state';
import type { Store } from '../store';

// Only a view knows what fits. So a request waits in the state, and the view answers it with `answerOpening`.

export function expandToFit(store: Store, minZoom: number): void {
  store.run(() => {
    if (!(minZoom > 0)) throw new DagError('bad-option', `The zoom must be above 0, not ${String(minZoom)}.`);
    store.update({ opening: { minZoom, undoable: true, kept: new Set() } });
    store.moveCamera({ kind: 'fit' });
  });
}

/** The request that a view has yet to answer. That of a new document needs `autoCollapse`, and ends with its first picture. */
export function waitingOpening({ state, screen }: Store, autoCollapse: boolean): OpeningRequest | undefined {
  const { opening, document, graph } = state;
  const applies = opening?.minZoom || (autoCollapse && screen.pictured !== document);
  return applies && !graph.isEmpty ? opening : undefined;
}

/** Combos that a command opens or closes while a request waits stay that way. */
export function keepFromOpening(store: Store, ids: readonly string[]): void {
  const opening = waitingOpening(store, true);
  if (opening) store.update({ opening: { ...opening, kept: changedSet(opening.kept, ids) } });
}

export function answerOpening(store: Store, collapsed: ReadonlySet<string>): void {
  const answer = (): void => store.update({ collapsed, opening: undefined });
  if (store.state.opening?.undoable) store.runUndoable(answer);
  else answer();
}
