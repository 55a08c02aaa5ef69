import {
  applyChanges,
  Graph,
  ɵhasPositions as hasPositions,
  ɵinvertChanges as invertChanges,
  ɵisVersionOf as isVersionOf,
  ɵreconcile as reconcile,
  ɵsameStructure as sameStructure,
  ɵstartsCollapsed as startsCollapsed,
  type ElementChange,
  type SiblingOrder,
} from 'ngx-dag-group/core';
import { changedSet, filteredMap, filteredSet, replacedList } from './collections';
import type { GraphChange } from './events';
import { untouched, WHOLE_GRAPH, type State } from './state';
import type { Store } from './store';

/** Shows new data. A later version of the graph keeps the view state and the history; another graph starts afresh. */
export function replaceGraph(store: Store, fresh: Graph, adopted: (earlier?: Graph) => void): void {
  const old = store.state.graph;
  const related = isVersionOf(old, fresh) || sameStructure(old, fresh);
  const graph = related ? reconcile(old, fresh) : fresh;
  if (graph === old) return;
  if (!related) {
    // A combo that the other graph has too stays as it was, like one in a later version.
    const { collapsed, selection, epoch } = store.state;
    store.update({ ...untouched(), collapsed, selection, epoch: epoch + 1 });
  }
  adopt(store, graph, related);
  adopted(related ? old : undefined);
  const known = new Set(related ? old.warnings.map(({ message }) => message) : []);
  const awaited = store.state.unloaded.size > 0;
  for (const warning of graph.warnings) {
    if (known.has(warning.message) || (awaited && warning.code === 'unknown-end')) continue;
    store.report({ ...warning, severity: 'warning' });
  }
}

/** Applies an edit, to appear on `changes$` and in the history. */
export function edit(
  store: Store,
  action: GraphChange['action'],
  make: (graph: Graph) => readonly ElementChange[],
): void {
  store.runUndoable(() => apply(store, action, make(store.state.graph)));
}

/** Takes back the last step, or the last undo. Returns whether there was one. */
export function travel(store: Store, action: 'undo' | 'redo'): boolean {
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
  adopt(store, new Graph(applyChanges(store.state.graph.data, changes)), true);
  store.noteEdit(action, changes);
}

/** Moves the view state over to another graph: what is gone is dropped, and what is new starts as its data says. */
export function adopt(store: Store, graph: Graph, keepOrder: boolean): void {
  const { state } = store;
  const old = state.graph;
  const exists = (id: string): boolean => graph.element(id) !== undefined;
  const selected = [
    ...graph.nodes
      .concat(graph.combos)
      .filter(({ id, states }) => states?.includes('selected') && !old.item(id))
      .map(({ id }) => id),
    ...graph.edges
      .filter(({ id, states }) => states?.includes('selected') && !old.edge(id))
      .map(({ id }) => graph.edgeReference(id)),
  ];
  // A position means one thing among given positions, and another in an automatic layout.
  const sameMode = state.look.ignorePositions || hasPositions(old) === hasPositions(graph);
  const moves = [...state.moves].map(
    ([root, pinned]) =>
      [
        root,
        filteredMap(pinned, (id) => sameMode && !!graph.item(id) && graph.parentOf(id) === old.parentOf(id)),
      ] as const,
  );
  store.update({
    graph,
    collapsed: carriedCollapsed(state, graph),
    root: graph.isCombo(state.root) ? state.root : WHOLE_GRAPH,
    order: keepOrder && !sameStructure(old, graph) ? orderOnScreen(store) : state.order,
    moves: moves.every(([root, pinned]) => pinned === state.moves.get(root)) ? state.moves : new Map(moves),
    selection: replacedList(state.selection, [...new Set([...state.selection.filter(exists), ...selected])]),
    states: filteredMap(state.states, exists),
  });
}

/** People's choice holds, unless the data itself changes its mind about a combo. */
function carriedCollapsed({ graph: old, collapsed }: State, graph: Graph): ReadonlySet<string> {
  const wasMarked = (id: string): boolean => old.isCombo(id) && startsCollapsed(old.item(id)!);
  const close = graph.combos.filter((combo) => startsCollapsed(combo) && !wasMarked(combo.id));
  const open = graph.combos.filter((combo) => combo.style?.['collapsed'] === false && wasMarked(combo.id));
  const kept = filteredSet(collapsed, (id) => graph.isCombo(id));
  return changedSet(
    kept,
    close.map(({ id }) => id),
    open.map(({ id }) => id),
  );
}

function orderOnScreen({ state, view }: Store): SiblingOrder | undefined {
  const shown = view?.orderOnScreen();
  if (!shown || state.root === WHOLE_GRAPH) return shown ?? state.order;
  const onScreen = new Set(shown.flat());
  return [...shown, ...(state.order ?? []).filter((siblings) => !siblings.some((id) => onScreen.has(id)))];
}
