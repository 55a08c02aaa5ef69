/**
 * Nesting: splits a compound graph into one flat graph for each combo, by lifting each edge to the lowest common
 * ancestor of its ends.
 *
 * - In: the `Graph`, and the outermost scope of a section.
 * - Out: the section's scopes with their items and edges, but no ports, ranks or order yet. Of the large combos in it,
 *   only the scopes on the way to an edge's end get their items.
 * - Cost: linear in the items, plus the depth of nesting for each edge.
 */

import { cached } from '../../../collections';
import { countsOf } from '../../../model/counts';
import type { Graph } from '../../../model/graph';
import { textOf, toMinLength } from '../../../model/values';
import type { Steps } from '../../../steps';
import type { WorkBudget } from '../../work-budget';
import type { EdgePorts } from '../../ports/edge-ports';
import { Edge, Item, Scope } from '../topology';

/** Returns the scopes of a section, each before those in it. */
export function* buildScopes(top: Scope, graph: Graph, ports: EdgePorts, budget: WorkBudget): Steps<Scope[]> {
  const scopes = [top];
  for (const scope of scopes) {
    addItems(scope, graph);
    for (const { inside } of scope.items) if (inside && !inside.isLarge) scopes.push(inside);
    if (budget.spend(20 * scope.items.length)) yield budget.share;
  }

  const { items } = top.topology;
  const itemOf = (id: string): Item => {
    if (!items.has(id)) addItems(itemOf(graph.parentOf(id)!).inside!, graph);
    return items.get(id)!;
  };
  for (const scope of scopes) {
    for (const { id, source, target, style } of graph.index.homes.get(scope.owner?.id) ?? []) {
      const edge = lift(id, items.get(source) ?? itemOf(source), items.get(target) ?? itemOf(target));
      edge.minLength = toMinLength(style?.['minLength']) ?? 1;
      if (ports.size > 0) edge.ports = ports.get(id);
      if (budget.spend(20)) yield budget.share;
    }
    budget.advance(1 / scopes.length);
  }
  return scopes;
}

/** Gives a scope its members, unless it has them. The first member to ask for a rank is the leader of that rank. */
function addItems(scope: Scope, graph: Graph): void {
  if (scope.items.length > 0) return;
  let leaders: Map<string, Item> | undefined;
  for (const id of graph.childrenOf(scope.owner?.id)) {
    const item = new Item(id, scope, scope.items.length);
    scope.items.push(item);
    scope.topology.items.set(id, item);
    if (graph.childrenOf(id).length > 0) item.inside = new Scope(scope.topology, item, countsOf(graph, id).all);
    item.rank = textOf(graph.item(id)!.style?.['rank']) || undefined;
    if (!item.rank) continue;
    leaders ??= new Map();
    item.leader = cached(leaders, item.rank, () => item);
  }
}

/** Climbs from both ends until they are siblings, or one is the combo around the other, and adds the edge there. */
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
