import type { Graph, SiblingOrder } from 'ngx-dag-group/core';
import { hasPositions, sameStructure, startsCollapsed } from 'ngx-dag-group/internal';
import { changedSet, filteredMap, filteredSet, replacedList } from '../collections';
import { WHOLE_GRAPH, type State } from '../state';
import type { Store } from '../store';

/** Moves the view state over to another graph: what is gone is dropped, and what is new starts as its data says. */
export function carryViewState(store: Store, graph: Graph, keepOrder: boolean): void {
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
