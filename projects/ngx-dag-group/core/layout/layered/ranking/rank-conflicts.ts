import { quote, type DagProblem } from '../../../problem';
import { cyclesOf } from '../cycles/break-cycles';
import { neighbourListsOf } from '../cycles/orient-edges';
import type { Scope } from '../topology';

/** How many ids the message lists. */
const MAX_NAMED = 20;

/**
 * The warning for a ranked scope in which edges had to give way to the ranks that members ask for. It names those
 * edges, after the members on the cycles that the ranks have closed.
 */
export function rankConflictIn(scope: Scope): DagProblem | undefined {
  if (!scope.items.some(({ rank }) => rank)) return undefined;
  const cycles = cyclesOf(...neighbourListsOf(scope));
  const rankCycles = cyclesOf(...neighbourListsOf(scope, 'by rank'));
  const blamed = new Set<number>();
  const edges = scope.edges.filter(({ from, to, minLength }) => {
    if (!from || !to || from === to) return false;
    // A cycle of the graph's own has a back edge whatever the ranks are.
    const isReversed = from.vertex.first > to.vertex.first && cycles[from.index] !== cycles[to.index];
    const isTooShort = from.leader === to.leader && minLength > 1;
    return (isReversed || isTooShort) && blamed.add(rankCycles[from.leader.index]).add(rankCycles[to.leader.index]);
  });
  if (edges.length === 0) return undefined;
  const items = scope.items.filter(({ leader }) => blamed.has(rankCycles[leader.index]));
  const ids = [...items, ...edges].map(({ id }) => id);
  const message = `Ranks and edges contradict each other, so the ranks win: ${ids.slice(0, MAX_NAMED).map(quote).join(', ')}.`;
  return { severity: 'warning', code: 'rank-conflict', message, ids };
}
