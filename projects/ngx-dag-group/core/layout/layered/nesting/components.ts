import type { Steps } from '../../../steps';
import { mapList, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { ConnectedComponent, type Item, type Scope } from '../topology';

/**
 * Splits a scope into its connected components. All that reach the border are one component, and so are those that lie between
 * each other in `given`, an order to be kept.
 */
export function* splitComponents(
  scope: Scope,
  inFlow: readonly Item[],
  given: readonly Item[],
  budget: WorkBudget,
): Steps<void> {
  const border = scope.items.length;
  const parents = mapList(scope.items, (item) => item.index);
  parents.push(border);
  const findRoot = (index: number): number => {
    while (parents[index] !== index) index = parents[index] = parents[parents[index]];
    return index;
  };
  const union = (a: Item | undefined, b: Item | undefined): void => {
    parents[findRoot(a?.index ?? border)] = findRoot(b?.index ?? border);
  };
  for (const { from, to } of scope.edges) union(from, to);
  const portRefs = scope.owner?.portRefs ?? [];
  for (const { inner } of portRefs) union(inner?.item, undefined);
  const lastOf = new Map(mapList(given, ({ index }, i) => [findRoot(index), i]));
  let reach = -1;
  mapList(given, ({ index }) => lastOf.get(findRoot(index))!).forEach((last, i) => {
    if (i <= reach) union(given[i], given[i - 1]);
    reach = Math.max(reach, last);
  });

  const components = new Map<number, ConnectedComponent>();
  const componentOf = (index: number): ConnectedComponent => {
    const root = findRoot(index);
    return components.get(root) ?? components.set(root, new ConnectedComponent()).get(root)!;
  };
  if (portRefs.length > 0 || scope.edges.some(({ from, to }) => !from || !to)) {
    scope.main = componentOf(border);
    scope.main.border = scope.owner;
  }
  for (const { index, vertex } of scope.items) {
    vertex.serial = componentOf(index).vertices.push(vertex) - 1;
    if (budget.due(10)) yield budget.share;
  }
  for (const item of inFlow) (item.component = componentOf(item.index)).items.push(item);
  for (const edge of scope.edges) componentOf((edge.from ?? edge.to)!.index).edges.push(edge);
  // Large components first: rows of like components packComponents best.
  scope.components = sort(
    [...components.values()],
    (a, b) => +!a.border - +!b.border || b.items.length - a.items.length,
  );
}
