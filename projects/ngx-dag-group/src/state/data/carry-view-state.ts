import type { ElementModel, Graph } from 'ngx-dag-group/core';
import {
  carryAutomaticMoves,
  carryGivenMoves,
  changedSet,
  diffGraphs,
  filteredMap,
  filteredSet,
  hasPositions,
  isolate,
  itemsOf,
  replacedList,
  startsCollapsed,
  type Moves,
} from 'ngx-dag-group/internal';
import { NEIGHBOURHOOD, WHOLE_GRAPH, type State } from '../state';
import type { Store } from '../store';
import { carriedFilter } from './carry-filter';
import { carriedOrder } from './carry-order';

/**
 * Puts another graph into the state, and carries the view state over: what is gone is dropped, and what is new starts
 * as its data says. With `keepOrder`, the next layout starts from the order of siblings on screen.
 */
export function carryViewState(store: Store, graph: Graph, { keepOrder = true } = {}): void {
  const { state } = store;
  store.update({
    graph,
    collapsed: carriedCollapsed(state, graph),
    root: graph.isCombo(state.root) ? state.root : WHOLE_GRAPH,
    ...(keepOrder && carriedOrder(store, graph)),
    filter: carriedFilter(store, graph, keepOrder),
    moves: carriedMoves(state, graph),
    selection: carriedSelection(state, graph),
    states: filteredMap(state.states, (id) => !!graph.element(id)),
  });
}

/** People's choice holds, unless the data itself changes its mind about a combo. */
function carriedCollapsed({ graph: old, collapsed }: State, graph: Graph): ReadonlySet<string> {
  const startedClosed = (id: string): boolean => old.isCombo(id) && startsCollapsed(old.item(id)!);
  const close = graph.combos.filter((combo) => startsCollapsed(combo) && !startedClosed(combo.id));
  const open = graph.combos.filter((combo) => combo.style?.['collapsed'] === false && startedClosed(combo.id));
  const kept = filteredSet(collapsed, (id) => graph.isCombo(id));
  return changedSet(
    kept,
    close.map(({ id }) => id),
    open.map(({ id }) => id),
  );
}

/** The manual positions of the whole graph, and of each combo that was drilled into, as far as they still hold. */
function carriedMoves({ graph: old, moves, styling }: State, graph: Graph): State['moves'] {
  const carried = (root: string, inRoot: Moves): Moves => {
    if (inRoot.size === 0) return inRoot;
    const [from, to] = [old, graph].map((whole) =>
      root === WHOLE_GRAPH || root === NEIGHBOURHOOD ? whole : isolate(whole, root).graph,
    );
    const given = !styling.ignorePositions && hasPositions(to);
    // A move means one thing among given positions, and another in an automatic layout.
    if (!styling.ignorePositions && hasPositions(from) !== given) return new Map();
    return given ? carryGivenMoves(inRoot, from, to) : carryAutomaticMoves(inRoot, from, to);
  };
  const kept = [...moves].map(([root, inRoot]) => [root, carried(root, inRoot)] as const);
  return kept.every(([root, inRoot]) => inRoot === moves.get(root)) ? moves : new Map(kept);
}

/** What was selected and still exists, and the new elements whose data says that they are selected. */
function carriedSelection({ graph: old, selection }: State, graph: Graph): readonly string[] {
  const startsSelected = ({ states }: ElementModel): boolean => !!states?.includes('selected');
  const { come } = diffGraphs(old, graph);
  const items = itemsOf(come).filter((item) => startsSelected(item) && !old.item(item.id));
  const edges = come.edges.filter((edge) => startsSelected(edge) && !old.edge(edge.id));
  const selected = new Set([
    ...selection.filter((id) => graph.element(id)),
    ...items.map(({ id }) => id),
    ...edges.map(({ id }) => graph.edgeReference(id)),
  ]);
  return replacedList(selection, [...selected]);
}
