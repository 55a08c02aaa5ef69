import { DagError, quote } from '../problem';
import { LIST_OF, type ElementChange } from './changes';
import type { EdgeModel, ElementKind, ElementModel, Fields, NodeModel } from './elements';
import { sameValue } from './equal';
import type { Graph } from './graph';
import { outermost, requireElement } from './lookup';
import { definedFields, isRecord } from './values';

// Each edit returns a list of changes, and leaves the graph as it is. Faults of the whole, such as a repeated id, are
// found when a `Graph` is made from the result.

/** Appends elements. A new combo may name another of the new combos as its parent. */
export function addElements(graph: Graph, kind: ElementKind, elements: readonly ElementModel[]): ElementChange[] {
  const added = new Set(kind === 'combo' ? elements.map(({ id }) => id) : []);
  for (const element of elements) if (!added.has((element as NodeModel).combo!)) checkReferences(graph, kind, element);
  return appendElements(graph, kind, elements);
}

/** `addElements` for elements that may name ends and parents which are still to come. */
export function appendElements(graph: Graph, kind: ElementKind, elements: readonly ElementModel[]): ElementChange[] {
  const end = graph[LIST_OF[kind]].length;
  return elements.map((after, offset) => ({ op: 'add', kind, id: after.id, index: end + offset, after }));
}

/** An element with some fields replaced. `data` and `style` are merged shallowly, and `undefined` removes a field. */
export function patched(element: ElementModel, patch: Fields): Fields {
  const merged = (key: string, value: unknown): unknown => {
    const held = element[key];
    const merges = (key === 'data' || key === 'style') && isRecord(held) && isRecord(value);
    return merges ? definedFields(Object.entries({ ...held, ...value })) : value;
  };
  const given = Object.entries(patch).map(([key, value]) => [key, merged(key, value)] as const);
  return definedFields(new Map([...Object.entries(element), ...given, ['id', element.id]]));
}

/** Puts elements in the place of those with the same ids. Unknown and unchanged ones are skipped. */
export function replaceElements(graph: Graph, kind: ElementKind, elements: readonly ElementModel[]): ElementChange[] {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const changes: ElementChange[] = [];
  graph[LIST_OF[kind]].forEach((before, index) => {
    const after = byId.get(before.id);
    if (!after || sameValue(before, after)) return;
    checkReferences(graph, kind, after, before);
    changes.push({ op: 'update', kind, id: after.id, index, before, after });
  });
  return changes;
}

/** Removes edges, and items with everything in them and every edge that ends there. */
export function removeElements(graph: Graph, items: readonly string[], edges: readonly string[]): ElementChange[] {
  return removals(graph, new Set(items.flatMap((id) => [id, ...graph.descendantsOf(id)])), new Set(edges));
}

/** Moves items into a combo, or onto the canvas. An item that is inside another of them stays in that one. */
export function reparent(graph: Graph, ids: readonly string[], parent: string | undefined): ElementChange[] {
  for (const id of ids) {
    requireElement(graph, id, 'node or combo');
    if (parent !== undefined && graph.isWithin(parent, id)) {
      throw new DagError('combo-cycle', `${quote(id)} cannot go into itself or into what it holds.`, [id, parent]);
    }
  }
  if (parent !== undefined) requireElement(graph, parent, 'combo');
  const moved = outermost(graph, ids).map((id) => patched(graph.item(id)!, { combo: parent }) as NodeModel);
  return [...replaceElements(graph, 'node', moved), ...replaceElements(graph, 'combo', moved)];
}

/** Hands a combo's members to its parent, and removes it with the edges that end on it. */
export function ungroup(graph: Graph, id: string): ElementChange[] {
  requireElement(graph, id, 'combo');
  return [...reparent(graph, graph.childrenOf(id), graph.parentOf(id)), ...removals(graph, new Set([id]), new Set())];
}

function removals(graph: Graph, items: ReadonlySet<string>, edges: ReadonlySet<string>): ElementChange[] {
  const lostEdge = ({ id, source, target }: EdgeModel): boolean =>
    edges.has(id) || items.has(source) || items.has(target);
  // From the end of the list backwards, so that no removal shifts the index of a later one.
  const removalsFrom = <T extends ElementModel>(
    kind: ElementKind,
    list: readonly T[],
    lost: (element: T) => boolean,
  ): ElementChange[] =>
    list
      .flatMap((before, index): ElementChange[] =>
        lost(before) ? [{ op: 'remove', kind, id: before.id, index, before }] : [],
      )
      .reverse();
  const lostItem = ({ id }: NodeModel): boolean => items.has(id);
  return [
    ...removalsFrom('edge', graph.edges, lostEdge),
    ...removalsFrom('node', graph.nodes, lostItem),
    ...removalsFrom('combo', graph.combos, lostItem),
  ];
}

/** Throws if an element names an end or a parent that is not there, unless it did so before the edit. */
function checkReferences(graph: Graph, kind: ElementKind, after: ElementModel, before?: ElementModel): void {
  for (const field of kind === 'edge' ? ['source', 'target'] : ['combo']) {
    const id = after[field];
    if (typeof id === 'string' && id !== before?.[field]) {
      requireElement(graph, id, kind === 'edge' ? 'node or combo' : 'combo');
    }
  }
}
