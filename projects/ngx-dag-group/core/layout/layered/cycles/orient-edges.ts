/**
 * Cycle breaking, for one scope: reverses the edges that `breakCycles` puts against the flow.
 *
 * - In: a scope whose owner has all its ports.
 * - Out: `back`, `left` and `right` of each edge, and the members in topological order.
 * - Cost: that of `breakCycles`, plus one step for each border that an edge crosses.
 */

import { cached } from '../../../collections';
import { ENDS } from '../../../model/ports';
import type { Steps } from '../../../steps';
import { appendAt, emptyLists } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { addPortUse, portRefOf } from '../nesting/port-refs';
import type { Edge, Item, PortRef, Scope } from '../topology';
import { breakCycles } from './break-cycles';

/** Gives each edge of a scope its direction and its ports. Returns the members in topological order. */
export function* orientEdges(scope: Scope, budget: WorkBudget): Steps<Item[]> {
  const { items, edges } = scope;
  scope.mayMirror = !!scope.owner && leadsToSeveralEnds(scope.owner.portRefs);
  if (edges.length === 0) return items;
  const successors = emptyLists<number>(items.length);
  const predecessors = emptyLists<number>(items.length);
  for (const { from, to } of edges) {
    if (!from || !to || from === to) continue;
    appendAt(successors, from.index, to.index);
    appendAt(predecessors, to.index, from.index);
  }
  if (budget.spend(5 * edges.length)) yield budget.share;
  const places = breakCycles(successors, predecessors);
  if (budget.spend(5 * edges.length)) yield budget.share;

  const counts: PairCounts = new Map();
  for (const edge of edges) {
    const { from, to, source, target } = edge;
    if (from === to) {
      for (const end of ENDS) if (edge.ports?.[end]) addPortUse(source, { edge, end });
      continue;
    }
    // Edges on fixed ports are told apart by those.
    const copy = edge.ports ? 0 : countCopy(counts, edge);
    edge.back = !!from && !!to && places[from.index] > places[to.index];
    // Parallel edges share the port at an end that is far busier than the other: two fans side by side cross a lot.
    const sourceExcess = from && to ? source.outs - target.ins : 0;
    const atSource = sourceExcess > 2 ? 0 : copy;
    const atTarget = sourceExcess < -2 ? 0 : copy;
    if (edge.back) {
      edge.left = portRefOf(edge, target, 1, atTarget);
      edge.right = portRefOf(edge, source, 0, atSource);
    } else {
      if (from) edge.left = portRefOf(edge, source, 1, atSource);
      if (to) edge.right = portRefOf(edge, target, 0, atTarget);
    }
    if (budget.spend(30)) yield budget.share;
  }
  const sorted = items.slice();
  for (const item of items) sorted[places[item.index]] = item;
  return sorted;
}

/** Whether the ports on some side of a combo lead to different items outside. Only then does their order matter. */
function leadsToSeveralEnds(portRefs: readonly PortRef[]): boolean {
  const firstEndOnSide: Item[] = [];
  return portRefs.some(({ side, incoming, edges }) => {
    const end = incoming ? edges[0].source : edges[0].target;
    firstEndOnSide[side] ??= end;
    return firstEndOnSide[side] !== end;
  });
}

/** How many edges have been seen, by source and then by target. */
type PairCounts = Map<Item, Map<Item, number>>;

/** Counts an edge, and returns how many before it had the same source and target. */
function countCopy(counts: PairCounts, { source, target }: Edge): number {
  if (source.outs === 1 || target.ins === 1) return 0;
  const byTarget = cached(counts, source, () => new Map<Item, number>());
  const copy = byTarget.get(target) ?? 0;
  byTarget.set(target, copy + 1);
  return copy;
}
