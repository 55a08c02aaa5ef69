import type { Move } from 'ngx-dag-group/core';
import { cached, changedSet, replacedList } from 'ngx-dag-group/internal';
import { setViewport } from '../commands/camera-commands';
import { rootComboOf, WHOLE_GRAPH } from '../state';
import type { Store } from '../store';
import { restoredFilter, saveFilter } from './saved-filter';
import { readState, VERSION, type SavedState } from './saved-format';

export function saveState(store: Store): SavedState {
  const { collapsed, moves, order, selection, trace } = store.state;
  const filter = saveFilter(store.state);
  const { viewport, anchor } = store.screen.placement();
  return {
    version: VERSION,
    collapsed: [...collapsed],
    positions: [...moves].flatMap(([within, inRoot]) =>
      [...inRoot].map(([id, move]) => ({ id, ...move, ...(within !== WHOLE_GRAPH && { root: within }) })),
    ),
    order: order?.map((siblings) => [...siblings]) ?? null,
    selection: [...selection],
    root: rootComboOf(store.state),
    viewport: viewport && { ...viewport },
    anchor: anchor ?? null,
    ...(filter && { filter }),
    ...(trace && { highlight: { ...trace, ids: [...trace.ids] } }),
  };
}

export function restoreState(store: Store, input: unknown): void {
  store.run(() => {
    const saved = readState(input);
    const { graph, collapsed, selection, epoch } = store.state;
    const moves = new Map<string, Map<string, Move>>();
    for (const { id, root = WHOLE_GRAPH, ...move } of saved.positions) {
      if (graph.item(id)) cached(moves, root, () => new Map<string, Move>()).set(id, move);
    }
    store.update({
      collapsed: changedSet(
        collapsed,
        saved.collapsed.filter((id) => graph.isCombo(id)),
        collapsed,
      ),
      opening: undefined,
      moves,
      order: saved.order ?? undefined,
      former: undefined,
      selection: replacedList(
        selection,
        [...new Set(saved.selection)].filter((id) => graph.element(id)),
      ),
      root: saved.root !== null && graph.isCombo(saved.root) ? saved.root : WHOLE_GRAPH,
      filter: restoredFilter(saved.filter, graph),
      trace: saved.highlight,
      epoch: epoch + 1,
      past: [],
      future: [],
    });
    if (saved.viewport) setViewport(store, saved.viewport, saved.anchor ?? undefined);
  });
}
