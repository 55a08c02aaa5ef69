import { changedSet, hasPositions } from 'ngx-dag-group/internal';
import { withoutUnknownIds } from '../data/carry-filter';
import { patchedFilter, type Filter } from '../filter';
import type { Styling } from '../state';
import type { Store } from '../store';

// Commands that only the component gives, for its inputs.

/** An input that changes takes over from the command that has overridden it. */
export function setStyling(store: Store, styling: Styling): void {
  const { styling: old, filter } = store.state;
  const overruled = {
    ...(styling.bridging !== old.bridging && { bridging: undefined }),
    ...(styling.impliedEdges !== old.impliedEdges && { impliedEdges: undefined }),
  };
  store.update({ styling, filter: patchedFilter(filter, overruled) });
}

/** Has the streams look again, after measuring has changed ports, and so perhaps which edges merge. */
export function announceRows(store: Store, rowsVersion: number): void {
  store.update({ rowsVersion });
}

/** Manual positions, and the steps that hold them, are relative to the layout that they were given in. */
export function switchPositionMode(store: Store, old: Styling): void {
  const { styling, graph } = store.state;
  const switchesLayout = old.ignorePositions !== styling.ignorePositions && hasPositions(graph);
  if (switchesLayout || old.keepPositions !== styling.keepPositions) {
    store.update({ moves: new Map(), past: [], future: [] });
  }
}

/** The state that a view starts in is nothing to undo, and loads nothing: lazy combos stay closed. */
export function startCollapsed(store: Store, ids: readonly string[]): void {
  const { collapsed, unloaded, opening } = store.state;
  store.update({ collapsed: changedSet(collapsed, [...ids, ...unloaded], collapsed) });
  // This takes the place of `autoCollapse`, but not of an `expandToFit` that waits for the first picture.
  if (!opening?.minZoom) store.update({ opening: undefined });
}

/** Puts back the filter of a graph that was away for a while, with its predicates, which a saved state cannot hold. */
export function resumeFilter(store: Store, filter: Filter): void {
  store.update({ filter: withoutUnknownIds(filter, store.state.graph) });
}
