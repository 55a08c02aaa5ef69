/**
 * Connected components, by union-find with path halving (Tarjan and van Leeuwen 1984, "Worst-case analysis of set union
 * algorithms").
 *
 * - In: a scope with its ports.
 * - Out: `scope.components` and `scope.main`, each with its items, vertices and edges.
 * - Cost: nearly linear in the members and edges.
 */

import { cached } from '../../../collections';
import type { Steps } from '../../../steps';
import { mapList, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { ConnectedComponent, endOf, endsOnBorder, type Item, type Scope } from '../topology';

/**
 * Splits a scope into components. All members that reach the border go into one, and so do those that share a rank.
 *
 * @param sorted The members in topological order.
 * @param given Members whose order must be kept. Components that alternate in it become one, as packing would separate
 * them.
 */
export function* splitComponents(
  scope: Scope,
  sorted: readonly Item[],
  given: readonly Item[],
  budget: WorkBudget,
): Steps<void> {
  // The sets are of member indexes, and one more index for the border, which `undefined` stands for.
  const border = scope.items.length;
  const parents = mapList(scope.items, (item) => item.index);
  parents.push(border);
  const rootOf = (item: Item | undefined): number => {
    let index = item?.index ?? border;
    while (parents[index] !== index) {
      parents[index] = parents[parents[index]];
      index = parents[index];
    }
    return index;
  };
  const union = (a: Item | undefined, b: Item | undefined): void => {
    parents[rootOf(a)] = rootOf(b);
  };
  for (const { from, to } of scope.edges) union(from, to);
  // Components are packed with no regard to each other's ranks, so a first or last rank needs them all in one.
  const outermost = scope.items.find(endOf);
  for (const item of scope.items) if (outermost || item.rank) union(item, outermost ?? item.leader);
  const portRefs = scope.owner?.portRefs ?? [];
  for (const { inner } of portRefs) union(inner?.item, undefined);

  const lastByRoot = new Map(mapList(given, (item, i) => [rootOf(item), i]));
  const lastOfSameSet = mapList(given, (item) => lastByRoot.get(rootOf(item))!);
  let openUntil = -1;
  lastOfSameSet.forEach((last, i) => {
    if (i <= openUntil && rootOf(given[i]) !== rootOf(given[i - 1])) {
      union(given[i], given[i - 1]);
      scope.isJoinedByOrder = true;
    }
    openUntil = Math.max(openUntil, last);
  });

  const components = new Map<number, ConnectedComponent>();
  const create = (): ConnectedComponent => new ConnectedComponent();
  const componentOf = (item: Item | undefined): ConnectedComponent => cached(components, rootOf(item), create);
  if (portRefs.length > 0 || scope.edges.some(endsOnBorder)) {
    scope.main = componentOf(undefined);
    scope.main.border = scope.owner;
  }
  for (const item of scope.items) {
    item.component = componentOf(item);
    item.vertex.serial = item.component.vertices.push(item.vertex) - 1;
    if (budget.spend(10)) yield budget.share;
  }
  for (const item of sorted) item.component!.items.push(item);
  for (const edge of scope.edges) (edge.from ?? edge.to)!.component!.edges.push(edge);
  // The one at the border comes first, then the rest by size: rows of like components pack best.
  scope.components = sort(
    [...components.values()],
    (a, b) => +!a.border - +!b.border || b.items.length - a.items.length,
  );
}
