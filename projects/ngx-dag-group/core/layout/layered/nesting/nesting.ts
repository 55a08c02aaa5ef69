import type { Graph } from '../../../model/graph';
import { LIMITS } from '../../../model/limits';
import type { Steps } from '../../../steps';
import { emptyLists, appended, mapList } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { breakCycles } from '../cycles/break-cycles';
import { Edge, isIncoming, Item, kindOf, Scope, PortRef, type Topology, type Side } from '../topology';

/** Edges against the flow meet a node beside the others, and the order has to know. */
const BACK_EDGE_OFFSET = 0.25;
const NO_EDGES: Edge[] = [];

/** Makes a scope of each combo, and lifts each edge to the scope that holds both its ends. */
export function* buildScopes(graph: Graph, budget: WorkBudget): Steps<Topology> {
  const scopes = [new Scope(undefined, 0)];
  const items = new Map<string, Item>();
  const unit = 1 / (graph.nodes.length + graph.combos.length + graph.edges.length);
  for (const scope of scopes) {
    for (const id of graph.childrenOf(scope.owner?.id)) {
      const item = new Item(id, scope, scope.items.length, items.size);
      scope.items.push(item);
      items.set(id, item);
      if (graph.childrenOf(id).length > 0) scopes.push((item.inside = new Scope(item, scope.depth + 1)));
      budget.advance(unit);
      if (budget.due(20)) yield budget.share;
    }
  }
  for (const scope of scopes.slice().reverse()) {
    scope.count += scope.items.length;
    if (scope.owner) scope.owner.scope.count += scope.count;
  }

  const edges: (Edge | undefined)[] = [];
  for (const model of graph.edges) {
    const source = items.get(model.source);
    const target = items.get(model.target);
    edges.push(source && target && lift(model.id, source, target));
    budget.advance(unit);
    if (budget.due(20)) yield budget.share;
  }
  return { scopes, items, edges };
}

function lift(id: string, source: Item, target: Item): Edge {
  source.outs++;
  target.ins++;
  let from = source;
  let to = target;
  while (from.scope !== to.scope) {
    if (from.scope.owner === target) return new Edge(id, source, target, from.scope, from, undefined);
    if (to.scope.owner === source) return new Edge(id, source, target, to.scope, undefined, to);
    if (from.scope.depth > to.scope.depth) from = from.scope.owner!;
    else to = to.scope.owner!;
  }
  return new Edge(id, source, target, from.scope, from, to);
}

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

function portRefOf(edge: Edge, end: Item, side: Side, copy: number): PortRef {
  const kind = kindOf(side, edge.back, copy);
  // Edges that end on a combo are free to meet it on either side of those that pass its border.
  const shared = end.inside
    ? undefined
    : copy > 0
      ? end.copies?.get(kind)
      : end.portRefs.find((other) => other.kind === kind);
  let portRef = shared ?? new PortRef(end, side, kind, NO_EDGES, undefined);
  if (copy > 0) (end.copies ??= new Map()).set(kind, portRef);
  if (edge.back) portRef.at = BACK_EDGE_OFFSET;
  if (end.scope !== edge.scope || end.inside) {
    if (portRef.outer) portRef.edges.push(edge);
    else portRef.edges = [edge];
  }
  for (portRef.weight++; portRef.item.scope !== edge.scope; portRef.weight++) {
    portRef = portRef.outer ??= new PortRef(portRef.item.scope.owner!, side, kind, portRef.edges, portRef);
  }
  return portRef;
}
