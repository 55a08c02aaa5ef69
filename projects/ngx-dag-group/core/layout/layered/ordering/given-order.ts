/**
 * Constrained ordering: keeps the order of siblings that the host gives, usually that of the drawing before an edit.
 *
 * - In: a `SiblingOrder`. `startFromOrder` applies it before crossing minimisation, and `enforceOrder` after.
 * - Out: components in that order, with the listed vertices fixed. `orderListOf` writes such a list for the next
 *   layout.
 * - Cost: a sort of each listed scope.
 */

import { addTo } from '../../../collections';
import type { Graph } from '../../../model/graph';
import { finish } from '../../../steps';
import { sort, sortNumbers } from '../../lists';
import type { SiblingOrder } from '../../types';
import { WorkBudget } from '../../work-budget';
import { neighboursAbove } from '../neighbours';
import {
  hasKey,
  neighboursOf,
  writePlaces,
  type ConnectedComponent,
  type Item,
  type Scope,
  type Vertex,
} from '../topology';

/** An entry that records `Scope.mayMirror` in a list, so that no edit flips a combo over. No item has this id. */
const MIRROR_FLAG = '';

/** One list of a `SiblingOrder`, as it applies to one scope. */
export interface OrderList {
  /** The index of each name in the list. */
  readonly places: ReadonlyMap<string, number>;
  /** The members of the scope that it names, in its order. */
  readonly items: readonly Item[];
}

/** A vertex's name in a list. Lanes are listed too, by an edge in them, so that a list restores the same drawing. */
function nameOf({ item, port, edge }: Vertex): string {
  if (item) return item.id;
  if (port) return (port.incoming ? '>' : '<') + port.edges[0].id;
  return `~${edge!.id}`;
}

/**
 * The order of a scope as a list. With `heightOf`, members of different ranks are listed as they are seen, from the top
 * down, so that they keep that order if an edit brings them into one rank.
 */
export function orderListOf(scope: Scope, graph: Graph, heightOf?: (item: Item) => number): string[] {
  const names = scope.mayMirror ? [MIRROR_FLAG] : [];
  for (const component of scope.components) {
    let { vertices } = component;
    if (heightOf && component.items.length > 1) {
      const above = finish(neighboursAbove(vertices, new WorkBudget()));
      const heights = vertices.map(() => 0);
      for (const { item, serial } of vertices) {
        heights[serial] = above[serial].reduce(
          (low, other) => Math.max(low, heights[other.serial]),
          item ? heightOf(item) : 0,
        );
      }
      vertices = sort(vertices.slice(), (a, b) => heights[a.serial] - heights[b.serial]);
    }
    for (const vertex of vertices) {
      const name = nameOf(vertex);
      if (vertex.item || !graph.item(name)) names.push(name);
    }
  }
  return names;
}

/**
 * Those of the lists that name two or more members of a scope, or its only one, with the longest first. Unknown and
 * repeated names are skipped.
 */
export function readOrderLists(order: SiblingOrder, scope: Scope): OrderList[] {
  const lists = order.map((list): OrderList => {
    const names = [...new Set(list.map(String))];
    const items = names.map((name) => scope.topology.items.get(name)!).filter((item) => item?.scope === scope);
    return { places: new Map(names.map((name, place) => [name, place])), items };
  });
  const applying = lists.filter(({ items }) => items.length > 1 || scope.items.length === 1);
  return sort(applying, (a, b) => b.items.length - a.items.length);
}

/** Starts a scope from a list that has most of its members. What is new goes beside its neighbours. */
export function startFromOrder(scope: Scope, { places, items }: OrderList): void {
  scope.mayMirror = places.has(MIRROR_FLAG);
  if (2 * items.length < scope.items.length) return;
  const vertices = scope.components.flatMap((component) => component.vertices);
  for (const vertex of vertices) vertex.key = places.get(nameOf(vertex)) ?? NaN;
  const added = vertices.filter((vertex) => !hasKey(vertex));
  // Once anything in the scope has changed, only members stay fixed: lanes may find a better place.
  const isUnchanged = added.length === 0 && vertices.length + +scope.mayMirror === places.size;
  for (const vertex of vertices) vertex.isFixed = isUnchanged || (!!vertex.item && hasKey(vertex));
  for (const component of scope.components) component.isKept = component.vertices.some((vertex) => vertex.isFixed);

  // Breadth first from the listed vertices, each new one goes just below a neighbour. The rest go last.
  const queue = added.filter((vertex) => neighboursOf(vertex).some(hasKey));
  for (const vertex of queue) {
    if (hasKey(vertex)) continue;
    const neighbours = neighboursOf(vertex);
    vertex.key = neighbours.find(hasKey)!.key + 1e-3;
    for (const other of neighbours) if (!hasKey(other)) queue.push(other);
  }
  for (const vertex of added) if (!hasKey(vertex)) vertex.key = places.size;
  for (const component of scope.components) {
    sort(component.vertices, (a, b) => a.key - b.key);
    writePlaces(component);
  }
}

/**
 * Permutes a list's members, and their components, among the places that they have now, so that they follow the list.
 * Returns the components that changed.
 */
export function enforceOrder(scope: Scope, { items }: OrderList): ConnectedComponent[] {
  const byComponent = new Map<ConnectedComponent, Vertex[]>();
  for (const { component, vertex } of items) addTo(byComponent, component!, vertex);
  const components = [...byComponent.keys()].reverse();
  scope.components = scope.components.map((component) => (byComponent.has(component) ? components.pop()! : component));

  const changed: ConnectedComponent[] = [];
  for (const [component, vertices] of byComponent) {
    const places = sortNumbers(vertices.map((vertex) => vertex.place));
    for (const vertex of vertices) vertex.isFixed = true;
    if (vertices.every((vertex, i) => vertex.place === places[i])) continue;
    vertices.forEach((vertex, i) => (component.vertices[places[i]] = vertex));
    writePlaces(component);
    changed.push(component);
  }
  return changed;
}
