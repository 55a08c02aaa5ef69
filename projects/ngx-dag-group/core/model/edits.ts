import { DagError, quote } from '../problem';
import { LIST_OF, type ElementChange } from './changes';
import type { ElementKind, ElementModel, Fields, NodeModel } from './elements';
import { sameValue } from './equal';
import type { Graph } from './graph';
import { NOWHERE } from './graph-index';
import { outermost, requireElement } from './lookup';
import { definedFields, isRecord } from './values';

// Each edit returns a list of changes, and leaves the graph as it is. Faults of the whole, such as a repeated id, are
// found when a `Graph` is made from the result.

/** To search a list for more elements than this takes longer than to index it. */
const MAX_SEARCHES = 200;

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
  return entriesOf(graph, kind, byId.keys()).flatMap(([index, before]): ElementChange[] => {
    const after = byId.get(before.id)!;
    if (sameValue(before, after)) return [];
    checkReferences(graph, kind, after, before);
    return [{ op: 'update', kind, id: after.id, index, before, after }];
  });
}

/** Removes edges, and items with everything in them and every edge that ends there. */
export function removeElements(graph: Graph, items: readonly string[], edges: readonly string[]): ElementChange[] {
  return removals(graph, new Set(items.flatMap((id) => [id, ...graph.descendantsOf(id)])), edges);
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
  return [...reparent(graph, graph.childrenOf(id), graph.parentOf(id)), ...removals(graph, new Set([id]), [])];
}

function removals(graph: Graph, items: ReadonlySet<string>, edges: readonly string[]): ElementChange[] {
  const loose = graph.index.homes.get(NOWHERE)?.filter(({ source, target }) => items.has(source) || items.has(target));
  const lostEdges = [...items].flatMap((id) => graph.edgesOf(id)).concat(loose ?? []);
  // From the end of the list backwards, so that no removal shifts the index of a later one.
  const removalsOf = (kind: ElementKind, ids: Iterable<string>): ElementChange[] =>
    entriesOf(graph, kind, ids)
      .map(([index, before]): ElementChange => ({ op: 'remove', kind, id: before.id, index, before }))
      .reverse();
  return [
    ...removalsOf('edge', edges.concat(lostEdges.map(({ id }) => id))),
    ...removalsOf('node', items),
    ...removalsOf('combo', items),
  ];
}

/** The elements of one kind that have these ids, each after its index, in the data's order. */
function entriesOf(graph: Graph, kind: ElementKind, ids: Iterable<string>): [number, ElementModel][] {
  const list: readonly ElementModel[] = graph[LIST_OF[kind]];
  const wanted = [...new Set(ids)];
  const indexes = wanted.length > MAX_SEARCHES ? new Map(list.map(({ id }, index) => [id, index])) : undefined;
  const indexOf = (id: string): number => {
    if (indexes) return indexes.get(id) ?? -1;
    return kind === 'edge' ? graph.edgeIndex(id) : list.indexOf(graph.item(id)!);
  };
  const found = wanted.map(indexOf).filter((index) => index >= 0);
  return found.sort((a, b) => a - b).map((index) => [index, list[index]]);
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
