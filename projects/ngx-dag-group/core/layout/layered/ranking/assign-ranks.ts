import type { Steps } from '../../../steps';
import { mapList, maxOf } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { NetworkSimplex, type Variable } from '../network-simplex';
import type { ConnectedComponent, Item } from '../topology';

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
