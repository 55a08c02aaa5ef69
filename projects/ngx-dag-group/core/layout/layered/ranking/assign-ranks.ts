import type { Steps } from '../../../steps';
import { mapList, maxOf, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { NetworkSimplex, type Variable } from '../network-simplex';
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

/** Gives each member the rank that makes the edges shortest, those to the border included. */
export function* assignRanks(component: ConnectedComponent, budget: WorkBudget): Steps<void> {
  const { items, edges } = component;
  for (const { vertex } of items) vertex.first = 1;
  if (items.length > 1) {
    const successors = mapList(items, (): Item[] => []);
    for (const { left, right } of edges) if (left && right) successors[left.item.vertex.serial].push(right.item);
    for (const { vertex } of items) {
      for (const next of successors[vertex.serial]) next.vertex.first = Math.max(next.vertex.first, vertex.first + 1);
    }

    if (budget.due(5 * edges.length)) yield budget.share;
    const simplex = new NetworkSimplex();
    const variables = mapList(component.vertices, (vertex) => simplex.variable(vertex.first));
    const variableOf = (item: Item): Variable => variables[item.vertex.serial];
    const start = simplex.variable(0);
    const end = simplex.variable(maxOf(component.vertices, (vertex) => vertex.first) + 1);
    simplex.arc(start, end, 0, Infinity, 1);
    for (const { left, right } of edges) {
      if (left || right) {
        simplex.arc(left ? variableOf(left.item) : start, right ? variableOf(right.item) : end, 1, Infinity, 2);
      }
    }
    for (const item of items) {
      const pull = [0, 0];
      for (const { side, outer } of item.portRefs) pull[side] += 2 * (outer?.weight ?? 0);
      if (pull[0] > 0 || item.vertex.first === 1) simplex.arc(start, variableOf(item), 1, Infinity, pull[0]);
      if (pull[1] > 0 || successors[item.vertex.serial].length === 0) {
        simplex.arc(variableOf(item), end, 1, Infinity, pull[1]);
      }
    }
    yield* simplex.solve(budget);

    for (const item of items) item.vertex.first = variableOf(item).value - start.value;
  }
  for (const { vertex } of items) vertex.last = vertex.first;
  component.ranks = maxOf(component.vertices, (vertex) => vertex.last) + 2;
}
