import type { Steps } from '../../../steps';
import { appended, emptyLists, mapList } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { portRefOf } from '../nesting/port-refs';
import { isIncoming, type Edge, type Item, type PortRef, type Scope } from '../topology';
import { breakCycles } from './break-cycles';

/**
 * Breaks the cycles of a scope, and gives its edges portRefs on every border that they cross. Returns the members in the
 * order of the flow.
 */
export function* orientEdges(scope: Scope, budget: WorkBudget): Steps<Item[]> {
  const { items, edges } = scope;
  scope.mayMirror = !!scope.owner && leadsApart(scope.owner.portRefs);
  if (edges.length === 0) return items;
  const successors = emptyLists<number>(items.length);
  const predecessors = emptyLists<number>(items.length);
  for (const { from, to } of edges) {
    if (!from || !to || from === to) continue;
    successors[from.index] = appended(successors[from.index], to.index);
    predecessors[to.index] = appended(predecessors[to.index], from.index);
  }
  if (budget.due(5 * edges.length)) yield budget.share;
  const places = breakCycles(successors, predecessors);
  if (budget.due(5 * edges.length)) yield budget.share;

  const copies = copiesOf(edges);
  for (const edge of edges) {
    const { from, to, source, target } = edge;
    if (from === to) continue;
    const copy = copies[edge.index];
    edge.back = !!from && !!to && places[from.index] > places[to.index];
    // Copies component only at their quieter end if the other is far busier: two fans side by side would cross all over.
    const lead = from && to ? source.outs - target.ins : 0;
    const atSource = lead > 2 ? 0 : copy;
    const atTarget = lead < -2 ? 0 : copy;
    if (from) edge.left = edge.back ? portRefOf(edge, target, 1, atTarget) : portRefOf(edge, source, 1, atSource);
    if (to) edge.right = edge.back ? portRefOf(edge, source, 0, atSource) : portRefOf(edge, target, 0, atTarget);
    if (budget.due(30)) yield budget.share;
  }
  const inFlow = items.slice();
  for (const item of items) inFlow[places[item.index]] = item;
  return inFlow;
}

/** Whether the portRefs on a side lead to more than one other end. */
function leadsApart(portRefs: readonly PortRef[]): boolean {
  const ends: Item[] = [];
  return portRefs.some((portRef) => {
    const end = isIncoming(portRef) ? portRef.edges[0].source : portRef.edges[0].target;
    return (ends[portRef.side] ??= end) !== end;
  });
}

/** For each edge, how many before it have the same ends. */
function copiesOf(edges: readonly Edge[]): number[] {
  const counts = new Map<number, number>();
  return mapList(edges, ({ source, target }) => {
    const pair = source.serial * LIMITS.items + target.serial;
    const copy = counts.get(pair) ?? 0;
    counts.set(pair, copy + 1);
    return copy;
  });
}
