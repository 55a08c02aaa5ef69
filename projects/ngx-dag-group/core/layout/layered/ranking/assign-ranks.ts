/**
 * Ranking, also called layer assignment, by network simplex (Gansner, Koutsofios, North and Vo 1993, "A technique for
 * drawing directed graphs").
 *
 * - In: a component whose edges are oriented, with its items in topological order.
 * - Out: `first` and `last` of each item's vertex, and `component.ranks`.
 * - Cost: linear to set up, then that of `NetworkSimplex`.
 *
 * Members that share a rank share their leader's variable. Any other constraint is one more arc in
 * `minimizeEdgeLength`. The ranks from `rankByLongestPath` must satisfy it too, as the solver starts from them.
 */

import type { Steps } from '../../../steps';
import { appendAt, emptyLists, mapList, maxOf } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { NetworkSimplex, type Variable } from '../network-simplex';
import { endOf, type ConnectedComponent, type Edge, type Item } from '../topology';

/** The cost of each rank that an edge spans. The component's own length costs 1, so it only breaks ties. */
const EDGE_COST = 2;

/** Gives each member the rank that makes the edges shortest, those to the border included. */
export function* assignRanks(component: ConnectedComponent, budget: WorkBudget): Steps<void> {
  const { items, edges, vertices } = component;
  for (const vertex of vertices) vertex.first = 1;
  if (items.length > 1) {
    const leaving = emptyLists<Edge>(items.length);
    for (const edge of edges) {
      const tail = tailOf(edge);
      const head = headOf(edge);
      if (tail && head && tail !== head) appendAt(leaving, tail.vertex.serial, edge);
    }
    rankByLongestPath(items, leaving);
    if (budget.spend(5 * edges.length)) yield budget.share;
    yield* minimizeEdgeLength(component, leaving, budget);
  }
  for (const vertex of vertices) vertex.last = vertex.first;
  component.ranks = maxOf(vertices, (vertex) => vertex.last) + 2;
}

/** The leader of an edge's earlier end. None on the border. */
function tailOf({ from, to, back }: Edge): Item | undefined {
  return (back ? to : from)?.leader;
}

/** The leader of an edge's later end. None on the border. */
function headOf({ from, to, back }: Edge): Item | undefined {
  return (back ? from : to)?.leader;
}

/** Puts each leader in the earliest rank that its edges allow. `leaving` is by `Vertex.serial`. */
function rankByLongestPath(items: readonly Item[], leaving: readonly Edge[][]): void {
  for (const { vertex } of items) {
    for (const edge of leaving[vertex.serial]) {
      const next = headOf(edge)!.vertex;
      next.first = Math.max(next.first, vertex.first + edge.minLength);
    }
  }
}

function* minimizeEdgeLength(
  { items, edges, vertices }: ConnectedComponent,
  leaving: readonly Edge[][],
  budget: WorkBudget,
): Steps<void> {
  const simplex = new NetworkSimplex();
  const lastRank = maxOf(vertices, (vertex) => vertex.first);
  const variables = mapList(vertices, ({ item, first }) => simplex.variable(endOf(item!) > 0 ? lastRank : first));
  const variableOf = (item: Item): Variable => variables[item.leader.vertex.serial];
  const leftBorder = simplex.variable(0);
  const rightBorder = simplex.variable(lastRank + 1);
  simplex.atLeast(leftBorder, rightBorder, 0, 1);
  for (const edge of edges) {
    const tail = tailOf(edge);
    const head = headOf(edge);
    if (tail === head) continue;
    const length = tail && head ? edge.minLength : 1;
    simplex.atLeast(tail ? variableOf(tail) : leftBorder, head ? variableOf(head) : rightBorder, length, EDGE_COST);
  }
  for (const item of items) {
    const variable = variableOf(item);
    // Edges that leave the scope pull an item towards that border. Sources and sinks are kept inside the borders.
    const pull = [0, 0];
    for (const { side, outer } of item.portRefs) pull[side] += EDGE_COST * (outer?.weight ?? 0);
    const isSource = item.vertex.first === 1;
    const isSink = leaving[item.vertex.serial].length === 0;
    if (pull[0] > 0 || isSource) simplex.atLeast(leftBorder, variable, 1, pull[0]);
    if (pull[1] > 0 || isSink) simplex.atLeast(variable, rightBorder, 1, pull[1]);
    if (endOf(item) < 0) simplex.atLeast(variable, leftBorder, -1, 0);
    if (endOf(item) > 0) simplex.atLeast(rightBorder, variable, -1, 0);
  }
  yield* simplex.solve(budget);
  for (const item of items) item.vertex.first = variableOf(item).value - leftBorder.value;
}
