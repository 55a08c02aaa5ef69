/**
 * Port assignment, for one scope: an edge leaves its earlier end on the right, and enters its later end on the left.
 *
 * - In: a scope whose members have their ranks, and whose owner has all its ports.
 * - Out: `left` and `right` of each edge, and `scope.mayMirror`.
 * - Cost: one step for each border that an edge crosses.
 */

import { cached } from '../../../collections';
import { ENDS } from '../../../model/ports';
import type { Steps } from '../../../steps';
import type { WorkBudget } from '../../work-budget';
import { isFlat, type Edge, type Item, type PortRef, type Scope } from '../topology';
import { addPortUse, portRefOf } from './port-refs';

/** Gives each edge of a scope its ports. */
export function* assignPorts(scope: Scope, budget: WorkBudget): Steps<void> {
  scope.mayMirror = !!scope.owner && leadsToSeveralEnds(scope.owner.portRefs);
  const counts: PairCounts = new Map();
  for (const edge of scope.edges) {
    const { from, to, source, target } = edge;
    if (from === to) {
      for (const end of ENDS) if (edge.ports?.[end]) addPortUse(source, { edge, end });
      continue;
    }
    const copy = countCopy(counts, edge);
    edge.back &&= !isFlat(edge);
    // Parallel edges share the port at an end that is far busier than the other: two fans side by side cross a lot.
    const sourceExcess = from && to && !edge.ports ? source.outs - target.ins : 0;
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

/** How many edges have been seen, by source and then by target, or by the target's id with both ports. */
type PairCounts = Map<Item, Map<Item | string, number>>;

/** Counts an edge, and returns how many before it had the same source, target and ports. */
function countCopy(counts: PairCounts, { source, target, ports }: Edge): number {
  if (source.outs === 1 || target.ins === 1) return 0;
  const byTarget = cached(counts, source, () => new Map<Item | string, number>());
  const key = ports ? JSON.stringify([target.id, ports.source?.key, ports.target?.key]) : target;
  const copy = byTarget.get(key) ?? 0;
  byTarget.set(key, copy + 1);
  return copy;
}
