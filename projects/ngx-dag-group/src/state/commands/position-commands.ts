import { applyChanges, Graph, type ComboModel, type ElementChange, type Point } from 'ngx-dag-group/core';
import {
  arrangeItems,
  changesToKeep,
  filteredMap,
  followingStyles,
  frozen,
  positionAt,
  positionOf,
  requireAny,
  sameValue,
  startsCollapsed,
  stylesToKeep,
  type Drop,
} from 'ngx-dag-group/internal';
import type { Engine } from '../engine';
import { movesOf, type UndoStep } from '../state';
import type { Store } from '../store';
import { noView, type ViewQueries } from '../view-queries';
import { updateOf } from './edit-commands';
import { applyEdit, edit } from './undoable-edits';
import { resetLayout, setMoves } from './view-state-commands';

// Commands that write positions into the data. Only a view knows the sizes, so each starts from a graph that it drew.

/** What an edit of positions does besides. */
interface Extras {
  readonly drop?: Drop;
  /** An item, and more fields for its style. */
  readonly also?: readonly [id: string, style: object];
}

/** Makes the data say what `drawn` does, as one undo step. */
export function keepPositions(store: Store, drawn: Graph, extras?: Extras): void {
  edit(store, extras?.drop ? 'reparent' : 'update', () => missingChanges(store, drawn, extras));
  // The data now holds the manual positions, bar those of hidden items.
  const moves = movesOf(store.state);
  const left = filteredMap(moves, (id) => !drawn.item(id));
  if (left !== moves) setMoves(store, left);
}

/**
 * Writes what a view has added to the data. That is no step of its own: it joins the first one that the picture before,
 * whose history was `known`, did not show. So one add stays one undo step. Call it inside a command.
 */
export function completeData(store: Store, changes: readonly ElementChange[], known: readonly UndoStep[]): void {
  applyEdit(store, 'update', changes);
  const { past } = store.state;
  const cause = past.find((step) => !known.includes(step));
  if (!cause) return;
  const completed = { ...cause, changes: cause.changes.concat(changes) };
  store.update({ past: past.map((step) => (step === cause ? completed : step)) });
}

/** Lays out some items, or all, once. Under automatic layout that only drops manual positions. */
export function arrange({ store, displays, view }: Engine, ids?: readonly string[]): void {
  store.run(() => {
    const { graph, root } = store.state;
    for (const id of ids ?? []) requireAny(graph, id);
    const items = ids?.filter((id) => graph.item(id));
    if (!displays.usesGivenPositions()) {
      return resetLayout(
        store,
        items?.flatMap((id) => [id, ...graph.descendantsOf(id)]),
      );
    }
    const layout = (view ?? noView('arrange')).layout();
    if (!layout) return;
    const shown = layout.input.fold.graph;
    const all = !items || items.some((id) => graph.isWithin(root, id));
    // Stubs are in the picture and not in the graph, and hidden items the other way round.
    const chosen = (all ? shown.childrenOf() : items).filter((id) => graph.item(id) && shown.item(id));
    if (chosen.length === 0) return;
    keepPositions(store, arrangeItems(frozen(layout.input, movesOf(store.state)), chosen).fold.graph);
  });
}

/** The changes that take members along with the combos that have a new position in `graph`, the next graph. */
export function membersFollowing(store: Store, view: ViewQueries | undefined, graph: Graph): ElementChange[] {
  const drawnAt = (id: string): Point | undefined => {
    const layout = view?.layout();
    const box = layout?.base.box(id);
    // The frame of a combo that keeps its size is where its position says, whatever sticks out of it.
    const isFramed = box && layout!.input.comboOf(id).size && positionOf(store.state.graph.item(id)!);
    return box && !isFramed ? positionAt(layout!.input, id, box) : undefined;
  };
  const styles = followingStyles(store.state.graph, graph, drawnAt);
  return styles.size > 0 ? changesToKeep(graph, styles) : [];
}

/** Updates a combo. Among given positions, its members go along with a new `x` and `y`. */
export function updateCombo({ store, displays, view }: Engine, id: string, patch: object): void {
  edit(store, 'update', (graph) => {
    const changes = updateOf(store, 'combo', id, patch);
    const isMoved = changes.some(({ before, after }) => !sameValue(positionOf(before!), positionOf(after!)));
    if (!isMoved || !displays.usesGivenPositions()) return changes;
    return [...changes, ...membersFollowing(store, view, new Graph(applyChanges(graph.data, changes)))];
  });
}

/** What the data lacks to say what `drawn` does, and under `positions="keep"` which combos are collapsed. */
export function missingChanges(store: Store, drawn: Graph, { drop, also }: Extras = {}): ElementChange[] {
  const { graph, collapsed, unloaded, styling } = store.state;
  // A lazy combo is closed for being lazy, which is nothing to save.
  const isCollapsed = (combo: ComboModel): boolean =>
    styling.keepPositions && !unloaded.has(combo.id) ? collapsed.has(combo.id) : startsCollapsed(combo);
  const styles = stylesToKeep(graph, drawn, isCollapsed);
  if (also) styles.set(also[0], { ...styles.get(also[0]), ...also[1] });
  return changesToKeep(graph, styles, drop);
}
