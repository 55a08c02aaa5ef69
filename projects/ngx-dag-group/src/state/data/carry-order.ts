import type { ElementModel, Graph, SiblingOrder } from 'ngx-dag-group/core';
import { addTo, diffGraphs, itemsOf, samePlace, sameStructure, without } from 'ngx-dag-group/internal';
import { isFiltering } from '../filter';
import { neighbourhoodOf, orderOf, WHOLE_GRAPH, type State } from '../state';
import type { Store } from '../store';

/**
 * The order of siblings for a later version of the graph: the order on screen. When elements are taken out, the version
 * that had them is remembered with its order, so that they come back to their old places.
 */
export function carriedOrder(store: Store, graph: Graph): Pick<State, 'order' | 'former'> {
  const { graph: old, order, former } = store.state;
  // A neighbourhood says nothing about the order of the whole graph.
  if (neighbourhoodOf(store.state) || sameStructure(old, graph)) return { order, former };
  const shown = orderOnScreen(store);
  const lacksSome = (part: Graph): boolean => !isPartOf(former!.graph, part);
  const formerHasAll = former && isPartOf(old, former.graph);
  if (formerHasAll && isPartOf(graph, former.graph)) {
    const returning = !isPartOf(graph, old);
    return { order: returning ? former.order : shown, former: lacksSome(graph) ? former : undefined };
  }
  const next = former && shown ? withReturning(shown, former.order, (id) => !old.item(id) && !!graph.item(id)) : shown;
  const losing = !isPartOf(old, graph);
  const keepsFormer = former && (!losing || formerHasAll);
  if (keepsFormer) return { order: next, former: lacksSome(graph) ? former : undefined };
  return { order: next, former: losing && shown ? { graph: old, order: shown } : undefined };
}

/** The screen knows no order outside the combo that is drilled into, nor of hidden items. The state keeps those. */
export function orderOnScreen({ state, screen }: Store): SiblingOrder | undefined {
  const known = orderOf(state);
  const shown = screen.orderIn(state.epoch, neighbourhoodOf(state));
  if (!shown || !known) return shown ?? known;
  if (isFiltering(state.filter)) return withReturning(shown, known, (id) => !!state.graph.item(id));
  if (state.root === WHOLE_GRAPH) return shown;
  const onScreen = new Set(shown.flat());
  return [...shown, ...known.filter((siblings) => !siblings.some((id) => onScreen.has(id)))];
}

/** Whether each element of one graph is in another too, with the same parent or ends. */
function isPartOf(part: Graph, whole: Graph): boolean {
  const { come } = diffGraphs(whole, part, samePlace);
  // What has only changed places in its list is among these too.
  const isIn = (element: ElementModel, known: ElementModel | undefined): boolean =>
    !!known && samePlace(element, known);
  return (
    itemsOf(come).every((item) => isIn(item, whole.item(item.id))) &&
    come.edges.every((edge) => isIn(edge, whole.edge(edge.id)))
  );
}

/**
 * An order with each returning item that it lacks put back before the sibling that followed it, or else after the one
 * before it. The lists that both orders share are passed over, and a list that gains nothing stays the same object.
 */
function withReturning(order: SiblingOrder, former: SiblingOrder, returns: (id: string) => boolean): SiblingOrder {
  const changed = new Set(without(order, new Set(former)));
  const listed = new Set([...changed].flat());
  const before = new Map<string, string[]>();
  const after = new Map<string, string[]>();
  const wholeLists: (readonly string[])[] = [];
  for (const siblings of without(former, new Set(order))) {
    if (!siblings.some((name) => !listed.has(name) && returns(name))) continue;
    let waiting: string[] = [];
    let last: string | undefined;
    for (const name of siblings) {
      // The empty name is a flag of the list, and no sibling.
      if (!listed.has(name) && returns(name)) waiting.push(name);
      else if (name && listed.has(name)) {
        for (const id of waiting) addTo(before, name, id);
        waiting = [];
        last = name;
      }
    }
    if (last === undefined) wholeLists.push(siblings);
    else after.set(last, waiting);
  }
  const around = (name: string): string[] => [...(before.get(name) ?? []), name, ...(after.get(name) ?? [])];
  const gains = (name: string): boolean => before.has(name) || after.has(name);
  const filled = order.map((siblings) =>
    changed.has(siblings) && siblings.some(gains) ? siblings.flatMap(around) : siblings,
  );
  return filled.concat(wholeLists);
}
