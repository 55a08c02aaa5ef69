import type { Graph } from 'ngx-dag-group/core';
import { changedSet, filteredSet, hiddenInData, sameStructure, without } from 'ngx-dag-group/internal';
import { isFiltering, patchedFilter, type Filter } from '../filter';
import { neighbourhoodOf } from '../state';
import type { Store } from '../store';
import { orderOnScreen } from './carry-order';

/** The filter for another version of the graph. People's choice holds, unless the data itself changes its mind. */
export function carriedFilter(store: Store, graph: Graph, keepOrder: boolean): Filter {
  const { graph: old, filter } = store.state;
  const before = hiddenInData(old);
  const after = hiddenInData(graph, old);
  const hidden = changedSet(filter.hidden, without(after, before), without(before, after));
  const next = withoutUnknownIds(patchedFilter(filter, { hidden }), graph);
  if (!keepOrder || !isFiltering(next)) return next;
  if (!sameStructure(old, graph)) {
    // Outside a neighbourhood, the state's own order takes over what is on screen.
    return patchedFilter(next, { order: neighbourhoodOf(store.state) && orderOnScreen(store) });
  }
  const mayHideOthers = hidden !== filter.hidden || Object.keys(filter.rules).length > 0;
  return mayHideOthers ? patchedFilter(next, { order: filter.order ?? orderOnScreen(store) }) : next;
}

export function withoutUnknownIds(filter: Filter, graph: Graph): Filter {
  const exists = (id: string): boolean => !!graph.element(id);
  return patchedFilter(filter, {
    hidden: filteredSet(filter.hidden, exists),
    shown: filteredSet(filter.shown, exists),
    added: filteredSet(filter.added, (id) => !!graph.item(id)),
    opened: filteredSet(filter.opened, (id) => graph.isCombo(id)),
  });
}
