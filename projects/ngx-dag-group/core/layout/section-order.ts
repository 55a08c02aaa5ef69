import { cached } from '../collections';
import { centerOf } from '../geometry';
import type { Graph } from '../model/graph';
import type { Parent } from '../model/graph-index';
import { orderListOf } from './layered/ordering/given-order';
import type { Scope } from './layered/topology';
import { isVertical, orient, type ScopeLayout } from './scope/scope-layout';
import type { SiblingOrder } from './types';

export type OrderList = SiblingOrder[number];

/** What the order needs of a `Section`. */
interface Listed {
  readonly scopes: readonly Scope[];
  readonly written: WeakSet<OrderList>;
}

/** The lists of a section, by the layout of its outermost scope, or by that scope while it is out of sight. */
const listsBySection = /* @__PURE__ */ new WeakMap<Scope | ScopeLayout, SiblingOrder>();

/** A list for each scope that is planned, and then what the lists of the `given` order say of the others. */
export function writeOrder(
  sections: readonly Listed[],
  layoutOf: (combo: Parent) => ScopeLayout | undefined,
  graph: Graph,
  given: ReadonlyMap<OrderList, ReadonlySet<Parent>>,
): SiblingOrder {
  const order: OrderList[] = [];
  const planned = new Set<Parent>();
  for (const { scopes, written } of sections) {
    const listOf = (scope: Scope): OrderList => {
      const layout = layoutOf(scope.owner?.id);
      const list = orderListOf(scope, graph, layout && (({ index }): number => heightIn(layout, index)));
      if (!scope.isJoinedByOrder) written.add(list);
      return list;
    };
    const key = layoutOf(scopes[0].owner?.id) ?? scopes[0];
    for (const list of cached(listsBySection, key, () => scopes.map(listOf))) order.push(list);
    for (const { owner } of scopes) planned.add(owner?.id);
  }
  const isListed = (name: string): boolean => !!graph.item(name) && planned.has(graph.parentOf(name));
  for (const [list, parents] of given) {
    if ([...parents].every((parent) => planned.has(parent))) continue;
    order.push(parents.size > 1 ? list.filter((name) => !isListed(String(name))) : list);
  }
  return order;
}

/** The parents of the items that a list names. */
export function parentsIn(list: OrderList, graph: Graph): Set<Parent> {
  const parents = new Set<Parent>();
  for (const name of list) {
    const item = graph.item(String(name));
    if (item) parents.add(item.combo);
  }
  return parents;
}

/** How far a member is across the flow of its scope, in the direction of the order. */
function heightIn(layout: ScopeLayout, index: number): number {
  const { direction, mirrored } = layout.flow;
  const { x, y } = centerOf(layout.boxes[index]);
  const height = isVertical(direction) ? x : y;
  return mirrored ? orient(layout, direction).height - height : height;
}
