/**
 * Cycle breaking, for one scope: sorts the members so that few edges go against their order. Members that share a rank
 * count as one vertex, as in Gansner, Koutsofios, North and Vo (1993, "A technique for drawing directed graphs").
 *
 * - In: a scope.
 * - Out: `back` of each edge, and the members in topological order.
 * - Cost: that of `breakCycles`, twice if any member asks for a rank.
 */

import type { Steps } from '../../../steps';
import { appendAt, emptyLists, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { endOf, type Item, type Scope } from '../topology';
import { breakCycles, placesOf } from './break-cycles';

/** Gives each edge of a scope its direction. Returns the members in topological order. */
export function* orientEdges(scope: Scope, budget: WorkBudget): Steps<Item[]> {
  const { items, edges } = scope;
  if (edges.length === 0) return items;
  const lists = neighbourListsOf(scope);
  if (budget.spend(5 * edges.length)) yield budget.share;
  let places = breakCycles(...lists);
  if (budget.spend(5 * edges.length)) yield budget.share;
  const sorted = items.slice();
  for (const item of items) sorted[places[item.index]] = item;
  if (items.some(({ rank }) => rank)) {
    places = breakCycles(...neighbourListsOf(scope, 'by rank'));
    sort(sorted, (a, b) => endOf(a) - endOf(b) || places[a.leader.index] - places[b.leader.index]);
    places = placesOf(sorted.map(({ index }) => index));
  }
  for (const edge of edges) edge.back = !!edge.from && !!edge.to && places[edge.from.index] > places[edge.to.index];
  return sorted;
}

/**
 * The successors and the predecessors of each member, by `Item.index`. By rank, each leader has those of all its
 * followers. Edges into the first rank or out of the last are then left out, as they are reversed anyway.
 */
export function neighbourListsOf({ items, edges }: Scope, byRank?: 'by rank'): [number[][], number[][]] {
  const successors = emptyLists<number>(items.length);
  const predecessors = emptyLists<number>(items.length);
  for (const { from, to } of edges) {
    if (!from || !to || (byRank && endOf(from) > endOf(to))) continue;
    const tail = (byRank ? from.leader : from).index;
    const head = (byRank ? to.leader : to).index;
    if (tail === head) continue;
    appendAt(successors, tail, head);
    appendAt(predecessors, head, tail);
  }
  return [successors, predecessors];
}
