/**
 * Ranking, also called layer assignment, by network simplex (Gansner, Koutsofios, North and Vo 1993, "A technique for
 * drawing directed graphs").
 *
 * - In: a component whose edges are oriented, with its items in topological order.
 * - Out: `first` and `last` of each item's vertex, and `component.ranks`.
 * - Cost: linear to set up, then that of `NetworkSimplex`.
 *
 * A constraint on ranks is one more arc in `minimizeEdgeLength`. The ranks from `rankByLongestPath` must satisfy it
 * too, as the solver starts from them.
 */

import type { Steps } from '../../../steps';
import { emptyLists, mapList, maxOf } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { NetworkSimplex, type Variable } from '../network-simplex';
import type { ConnectedComponent, Item, Vertex } from '../topology';

/** The cost of each rank that an edge spans. The component's own length costs 1, so it only breaks ties. */
const EDGE_COST = 2;

/** Gives each member the rank that makes the edges shortest, those to the border included. */
export function* assignRanks(component: ConnectedComponent, budget: WorkBudget): Steps<void> {
  const { items, edges, vertices } = component;
  for (const vertex of vertices) vertex.first = 1;
  if (items.length > 1) {
    const successors = emptyLists<Vertex>(items.length);
    for (const { left, right } of edges) if (left && right) successors[left.item.vertex.serial].push(right.item.vertex);
    rankByLongestPath(items, successors);
    if (budget.spend(5 * edges.length)) yield budget.share;
    yield* minimizeEdgeLength(component, successors, budget);
  }
  for (const vertex of vertices) vertex.last = vertex.first;
  component.ranks = maxOf(vertices, (vertex) => vertex.last) + 2;
}

/** Puts each item in the earliest rank that is after all its predecessors. `successors` is by `Vertex.serial`. */
function rankByLongestPath(items: readonly Item[], successors: readonly Vertex[][]): void {
  for (const { vertex } of items) {
    for (const next of successors[vertex.serial]) next.first = Math.max(next.first, vertex.first + 1);
  }
}

function* minimizeEdgeLength(
  { items, edges, vertices }: ConnectedComponent,
  successors: readonly Vertex[][],
  budget: WorkBudget,
): Steps<void> {
  const simplex = new NetworkSimplex();
  const variables = mapList(vertices, (vertex) => simplex.variable(vertex.first));
  const variableOf = (item: Item): Variable => variables[item.vertex.serial];
  const leftBorder = simplex.variable(0);
  const rightBorder = simplex.variable(maxOf(vertices, (vertex) => vertex.first) + 1);
  simplex.atLeast(leftBorder, rightBorder, 0, 1);
  for (const { left, right } of edges) {
    if (!left && !right) continue;
    const tail = left ? variableOf(left.item) : leftBorder;
    const head = right ? variableOf(right.item) : rightBorder;
    simplex.atLeast(tail, head, 1, EDGE_COST);
  }
  for (const item of items) {
    // Edges that leave the scope pull an item towards that border. Sources and sinks are kept inside the borders.
    const pull = [0, 0];
    for (const { side, outer } of item.portRefs) pull[side] += EDGE_COST * (outer?.weight ?? 0);
    const isSource = item.vertex.first === 1;
    const isSink = successors[item.vertex.serial].length === 0;
    if (pull[0] > 0 || isSource) simplex.atLeast(leftBorder, variableOf(item), 1, pull[0]);
    if (pull[1] > 0 || isSink) simplex.atLeast(variableOf(item), rightBorder, 1, pull[1]);
  }
  yield* simplex.solve(budget);
  for (const item of items) item.vertex.first = variableOf(item).value - leftBorder.value;
}
