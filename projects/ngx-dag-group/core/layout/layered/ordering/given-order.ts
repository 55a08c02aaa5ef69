import { addTo } from '../../../collections';
import { finish, type Steps } from '../../../steps';
import { sort } from '../../lists';
import type { SiblingOrder } from '../../types';
import { WorkBudget } from '../../work-budget';
import { neighboursAbove } from '../neighbours';
import {
  isIncoming,
  writePlaces,
  type ConnectedComponent,
  type Item,
  type Scope,
  type Topology,
  type Vertex,
} from '../topology';

/** Marks the list of a scope that may be mirrored, so that no edit turns it over. No item has this id. */
const MIRROR_FLAG = '';

/** One list of an order, by name, and the members of one scope that it has. */
interface OrderList {
  readonly places: ReadonlyMap<string, number>;
  readonly items: readonly Item[];
}

/** The lists that name two or more members of a scope, or its only one. The longest comes first. */
type OrderLists = ReadonlyMap<Scope, readonly OrderList[]>;

/** An order names lanes too, after an edge in them, so that it brings back the very same picture. */
function nameOf({ item, port, edge }: Vertex): string {
  return item?.id ?? (port ? (isIncoming(port) ? '>' : '<') + port.edges[0].id : `~${edge!.id}`);
}

/**
 * The order of a scope as a list. With `heightOf`, members of different ranks are listed as they are seen, from the top
 * down, so that they keep that order if an edit brings them into one rank.
 */
export function orderListOf(scope: Scope, topology: Topology, heightOf?: (item: Item) => number): string[] {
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
      if (vertex.item || !topology.items.has(name)) names.push(name);
    }
  }
  return names;
}

export function* readOrderLists(order: SiblingOrder, topology: Topology, budget: WorkBudget): Steps<OrderLists> {
  const orderLists = new Map<Scope, OrderList[]>();
  for (const list of order) {
    const places = new Map<string, number>();
    const members = new Map<Scope, Item[]>();
    for (const name of list) {
      if (places.has(String(name))) continue;
      places.set(String(name), places.size);
      const item = topology.items.get(String(name));
      if (item) addTo(members, item.scope, item);
      if (budget.due(10)) yield budget.share;
    }
    for (const [scope, items] of members) {
      if (items.length > 1 || scope.items.length === 1) addTo(orderLists, scope, { places, items });
    }
  }
  for (const lists of orderLists.values()) sort(lists, (a, b) => b.items.length - a.items.length);
  return orderLists;
}

/** Starts a scope from a list that has most of its members. What is new goes beside its neighbours. */
export function startFromOrder(scope: Scope, { places, items }: OrderList): void {
  scope.mayMirror = places.has(MIRROR_FLAG);
  if (2 * items.length < scope.items.length) return;
  const vertices = scope.components.flatMap((component) => component.vertices);
  for (const vertex of vertices) vertex.key = places.get(nameOf(vertex)) ?? NaN;
  const added = vertices.filter(({ key }) => Number.isNaN(key));
  // Lanes may find a better place once something in their scope has changed.
  const isSame = added.length === 0 && vertices.length + +scope.mayMirror === places.size;
  for (const vertex of vertices) vertex.isFixed = isSame || (!!vertex.item && !Number.isNaN(vertex.key));
  for (const component of scope.components) component.isKept = component.vertices.some((vertex) => vertex.isFixed);

  const reached = added.filter((vertex) => neighboursOf(vertex).some(({ key }) => !Number.isNaN(key)));
  for (const vertex of reached) {
    if (!Number.isNaN(vertex.key)) continue;
    const neighbours = neighboursOf(vertex);
    vertex.key = neighbours.find(({ key }) => !Number.isNaN(key))!.key + 1e-3;
    for (const other of neighbours) if (Number.isNaN(other.key)) reached.push(other);
  }
  for (const vertex of added) if (Number.isNaN(vertex.key)) vertex.key = places.size;
  for (const component of scope.components) {
    sort(component.vertices, (a, b) => a.key - b.key);
    writePlaces(component);
  }
}

function neighboursOf({ before, after }: Vertex): Vertex[] {
  const vertices: Vertex[] = [];
  for (const adjacent of [before, after])
    for (let adjacency = adjacent; adjacency; adjacency = adjacency.next) vertices.push(adjacency.far);
  return vertices;
}

/** Puts a list's members, and their components, in its order, in the places they have now. Returns the changed components. */
export function enforceOrder(scope: Scope, { items }: OrderList): ConnectedComponent[] {
  const byComponent = new Map<ConnectedComponent, Vertex[]>();
  for (const { component, vertex } of items) addTo(byComponent, component!, vertex);
  const components = [...byComponent.keys()].reverse();
  scope.components = scope.components.map((component) => (byComponent.has(component) ? components.pop()! : component));

  const changed: ConnectedComponent[] = [];
  for (const [component, vertices] of byComponent) {
    const places = sort(
      vertices.map((vertex) => vertex.place),
      (a, b) => a - b,
    );
    for (const vertex of vertices) vertex.isFixed = true;
    if (vertices.every((vertex, i) => vertex.place === places[i])) continue;
    vertices.forEach((vertex, i) => (component.vertices[places[i]] = vertex));
    writePlaces(component);
    changed.push(component);
  }
  return changed;
}
