import { DagError, type ElementChange, type ElementKind, type ElementModel, type Fields } from 'ngx-dag-group/core';
import {
  addElements,
  commonParent,
  freeEdgeId,
  isRecord,
  outermost,
  patched,
  readElement,
  removeElements,
  reparent,
  replaceElements,
  requireAny,
  requireElement,
  withChanges,
} from 'ngx-dag-group/internal';
import type { Store } from '../store';
import { edit } from './undoable-edits';

function read(store: Store, kind: ElementKind, raw: unknown): ElementModel {
  return readElement(kind, raw, (warning) => store.report({ ...warning, severity: 'warning' })) as ElementModel;
}

/** Adds one element or a list of them, and returns their ids. */
export function add(store: Store, kind: ElementKind, input: unknown): string[] {
  const added = new Set<string>();
  edit(store, 'add', (graph) => {
    const taken = (id: string): boolean => added.has(id) || graph.element(id) !== undefined;
    const elements = (Array.isArray(input) ? (input as unknown[]) : [input]).map((raw) => {
      const unnamed = kind === 'edge' && isRecord(raw) && (raw['id'] ?? undefined) === undefined;
      const named = unnamed ? { ...raw, id: freeEdgeId(String(raw['source']), String(raw['target']), taken) } : raw;
      const element = read(store, kind, named);
      added.add(element.id);
      return element;
    });
    return addElements(graph, kind, elements);
  });
  return [...added];
}

export function update(store: Store, kind: ElementKind, id: string, patch: object): void {
  edit(store, 'update', () => updateOf(store, kind, id, patch));
}

/** The change that sets some fields of an element, unless it has them. */
export function updateOf(store: Store, kind: ElementKind, id: string, patch: object): ElementChange[] {
  const { graph } = store.state;
  const element = read(store, kind, patched(requireElement(graph, id, kind), patch as Fields));
  return replaceElements(graph, kind, [element]);
}

/** Removes elements of one kind, or of any. */
export function remove(store: Store, ids: readonly string[], kind?: ElementKind): void {
  edit(store, 'remove', (graph) => {
    const elements = ids.map((id) => (kind ? requireElement(graph, id, kind) : requireAny(graph, id)));
    const isEdge = (element: ElementModel): boolean => graph.edge(element.id) === element;
    const items = elements.filter((element) => !isEdge(element));
    const edges = elements.filter(isEdge);
    return removeElements(
      graph,
      items.map(({ id }) => id),
      edges.map(({ id }) => id),
    );
  });
}

/** Puts items into a new combo, inside the deepest combo that held them all. Edges among the ids are left out. */
export function group(store: Store, ids: readonly string[], fields: object): string {
  let id = '';
  edit(store, 'group', (graph) => {
    for (const member of ids) requireAny(graph, member);
    const members = outermost(
      graph,
      ids.filter((member) => graph.item(member)),
    );
    if (members.length === 0) throw new DagError('bad-edit', 'There is nothing to group: give a node or a combo.');
    let number = 1;
    while (graph.element(`group-${number}`)) number++;
    const combo = read(
      store,
      'combo',
      patched(
        { id: String((fields as Fields)['id'] ?? `group-${number}`) },
        { combo: commonParent(graph, members), ...fields },
      ),
    );
    id = combo.id;
    const added = addElements(graph, 'combo', [combo]);
    return [...added, ...reparent(withChanges(graph, added), members, id)];
  });
  return id;
}
