import type { Graph, SiblingOrder } from 'ngx-dag-group/core';
import { addTo, sameStructure } from 'ngx-dag-group/internal';
import { WHOLE_GRAPH, type State } from '../state';
import type { Store } from '../store';

/**
 * The order of siblings for a later version of the graph: the order on screen. When elements are taken out, the version
 * that had them is remembered with its order, so that they come back to their old places.
 */
export function carriedOrder(store: Store, graph: Graph): Pick<State, 'order' | 'former'> {
  const { graph: old, order, former } = store.state;
  if (sameStructure(old, graph)) return { order, former };
  const shown = orderOnScreen(store);
  const lacksSome = (part: Graph): boolean => !isPartOf(former!.graph, part);
  if (former && isPartOf(old, former.graph) && isPartOf(graph, former.graph)) {
    const returning = !isPartOf(graph, old);
    return { order: returning ? former.order : shown, former: lacksSome(graph) ? former : undefined };
  }
  const next = former && shown ? withReturning(shown, former.order, (id) => !old.item(id) && !!graph.item(id)) : shown;
  const losing = !isPartOf(old, graph);
  const keepsFormer = former && (!losing || isPartOf(old, former.graph));
  if (keepsFormer) return { order: next, former: lacksSome(graph) ? former : undefined };
  return { order: next, former: losing && shown ? { graph: old, order: shown } : undefined };
}

/** While a combo is drilled into, the screen knows the order inside it only, and the state keeps the rest. */
function orderOnScreen({ state, screen }: Store): SiblingOrder | undefined {
  const shown = screen.orderIn(state.epoch);
  if (!shown || state.root === WHOLE_GRAPH) return shown ?? state.order;
  const onScreen = new Set(shown.flat());
  const elsewhere = (state.order ?? []).filter((siblings) => !siblings.some((id) => onScreen.has(id)));
  return [...shown, ...elsewhere];
}

/** Whether each element of one graph is in another too, with the same parent or ends. */
function isPartOf(part: Graph, whole: Graph): boolean {
  return (
    part.nodes.concat(part.combos).every(({ id, combo }) => whole.item(id) && whole.parentOf(id) === combo) &&
    part.edges.every(({ id, source, target }) => whole.edge(id)?.source === source && whole.edge(id)?.target === target)
  );
}

/** An order with each returning item put back before the sibling that followed it, or else after the one before it. */
function withReturning(order: SiblingOrder, former: SiblingOrder, returns: (id: string) => boolean): SiblingOrder {
  const listed = new Set(order.flat());
  const before = new Map<string, string[]>();
  const after = new Map<string, string[]>();
  const wholeLists: (readonly string[])[] = [];
  for (const siblings of former) {
    if (!siblings.some(returns)) continue;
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
  return [...order.map((siblings) => siblings.flatMap(around)), ...wholeLists];
}
