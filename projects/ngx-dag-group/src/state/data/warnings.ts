import type { DagWarning } from 'ngx-dag-group/core';
import type { State } from '../state';
import type { Store } from '../store';

/** An edge's unknown end is no fault while it may be among the members that lazy combos have yet to load. */
function warningsOf({ graph, unloaded }: State): readonly DagWarning[] {
  const awaited = [...unloaded].some((id) => graph.isCombo(id));
  return graph.warnings.filter(({ code }) => !awaited || code !== 'unknown-end');
}

/** Reports the warnings about the present graph, except those that were already due in the state `before`. */
export function reportNewWarnings(store: Store, before?: State): void {
  const known = new Set(before && warningsOf(before).map(({ message }) => message));
  for (const warning of warningsOf(store.state)) {
    if (!known.has(warning.message)) store.report({ ...warning, severity: 'warning' });
  }
}
