/**
 * Nesting: splits a compound graph into one flat graph for each combo, by lifting each edge to the lowest common
 * ancestor of its ends.
 *
 * - In: the `Graph`.
 * - Out: a `Topology` with its scopes, items and edges, but no ports, ranks or order yet.
 * - Cost: linear in the items, plus the depth of nesting for each edge.
 */

import { cached } from '../../../collections';
import type { Graph } from '../../../model/graph';
import { textOf, toMinLength } from '../../../model/values';
import type { Steps } from '../../../steps';
import type { WorkBudget } from '../../work-budget';
import { Edge, Item, Scope, type Topology } from '../topology';

/** Makes a scope of each combo, and lifts each edge to the scope that holds both its ends. */
export function* buildScopes(graph: Graph, budget: WorkBudget): Steps<Topology> {
  const scopes = [new Scope(undefined, 0)];
  const items = new Map<string, Item>();
  const elementShare = 1 / (graph.nodes.length + graph.combos.length + graph.edges.length);
  for (const scope of scopes) {
    
    for (const id of graph.childrenOf(scope.owner?.id)) {
      const item = new Item(id, scope, scope.items.length);
      
      scope.items.push(item);
      items.set(id, item);
      if (graph.childrenOf(id).length > 0) {
        item.inside = new Scope(item, scope.depth + 1);
        scopes.push(item.inside);
      }
      budget.advance(elementShare);
      if (budget.spend(20)) yield budget.share;
    }
  }
  for (const scope of scopes.slice().reverse()) {
    scope.count += scope.items.length;
    if (scope.owner) scope.owner.scope.count += scope.count;
  }

  readRanks(graph, items);

  const edges: (Edge | undefined)[] = [];
  for (const model of graph.edges) {
    const source = items.get(model.source);
    const target = items.get(model.target);
    const edge = source && target && lift(model.id, source, target);
    if (edge) edge.minLength = toMinLength(model.style?.['minLength']) ?? 1;
    edges.push(edge);
    budget.advance(elementShare);
    if (budget.spend(20)) yield budget.share;
  }
  return { scopes, items, edges };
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

/** Gives each item the rank that it asks for. The first member of a scope to ask for one is its leader. */
function readRanks({ nodes, combos }: Graph, items: ReadonlyMap<string, Item>): void {
  const leaders = new Map<Scope, Map<string, Item>>();
  for (const { id, style } of nodes.concat(combos)) {
    const rank = textOf(style?.['rank']);
    if (!rank) continue;
    const item = items.get(id)!;
    const inScope = cached(leaders, item.scope, () => new Map<string, Item>());
    item.rank = rank;
    item.leader = cached(inScope, rank, () => item);
  }
}
