import type { ElementKind, ElementModel } from './elements';
import { sameValue } from './equal';
import { definedFields, isAbsent, isRecord } from './values';

/** One element added, updated or removed, as plain data. */
export interface ElementChange {
  /** What happened to the element. */
  readonly op: 'add' | 'update' | 'remove';
  /** Which list it is in. */
  readonly kind: ElementKind;
  /** The element's id. */
  readonly id: string;
  /** Its index in that list, at the moment when the change is applied. */
  readonly index: number;
  /** The element before the change. Absent when it is added. */
  readonly before?: ElementModel;
  /** The element after the change. Absent when it is removed. */
  readonly after?: ElementModel;
}

/** An update is merged into an element's own fields, and into those of objects in them, such as `data` and `style`. */
const MERGE_DEPTH = 2;

/** The name of the list that holds each kind of element. */
export const LIST_OF = { node: 'nodes', combo: 'combos', edge: 'edges' } as const;

/** A host's graph in the G6 5 shape. */
type ElementLists = { readonly [List in 'nodes' | 'combos' | 'edges']?: readonly object[] | null };

/**
 * Makes the data that results from some changes, leaving the given data as it is. An update sets only the fields that
 * it changed, and a change to an element that is gone is skipped, so changes also apply to data that has changed since.
 *
 * @example
 * ```ts
 * const data = { nodes: [{ id: 'a' }] };
 * applyChanges(data, [{ op: 'add', kind: 'node', id: 'b', index: 1, after: { id: 'b' } }]);
 * // { nodes: [{ id: 'a' }, { id: 'b' }] }
 * ```
 */
export function applyChanges<T extends ElementLists>(data: T, changes: readonly ElementChange[]): T {
  const lists: Partial<Record<(typeof LIST_OF)[ElementKind], ElementModel[]>> = {};
  const listOf = (kind: ElementKind): ElementModel[] => {
    const name = LIST_OF[kind];
    lists[name] ??= [...((data[name] ?? []) as readonly ElementModel[])];
    return lists[name];
  };
  const changeIn = (list: ElementModel[], { index, before, after }: ElementChange): boolean => {
    const isIt = (element: ElementModel | undefined): boolean => !!element && isSameElement(element, before!);
    const at = isIt(list[index]) ? index : list.findIndex(isIt);
    if (at < 0) return false;
    if (after) list[at] = mergeUpdate(list[at], before, after, MERGE_DEPTH) as ElementModel;
    else list.splice(at, 1);
    return true;
  };
  for (const change of changes) {
    const { kind, index, before, after } = change;
    if (before) {
      const found = changeIn(listOf(kind), change);
      // The host's data may list a combo among its nodes: one that is lazy, or that other nodes name as their parent.
      if (!found && kind === 'combo' && data.nodes) changeIn(listOf('node'), change);
    } else if (after) listOf(kind).splice(index, 0, after);
  }
  return { ...data, ...lists };
}

/** In the host's data an id may be a number, and an edge may have none. */
function isSameElement(held: ElementModel, model: ElementModel): boolean {
  if (!isAbsent(held.id)) return String(held.id) === model.id;
  return String(held['source']) === model['source'] && String(held['target']) === model['target'];
}

/** The changes that take back these. */
export function invertChanges(changes: readonly ElementChange[]): ElementChange[] {
  return changes
    .map(({ kind, id, index, before, after }): ElementChange => {
      let op: ElementChange['op'] = 'update';
      if (!before) op = 'remove';
      else if (!after) op = 'add';
      return { op, kind, id, index, ...(after && { before: after }), ...(before && { after: before }) };
    })
    .reverse();
}

/** A three-way merge: applies the difference from `before` to `after` to `current`, down to `depth` nested objects. */
function mergeUpdate(current: unknown, before: unknown, after: unknown, depth: number): unknown {
  if (sameValue(before, after)) return current;
  if (depth === 0 || sameValue(current, before) || !isRecord(current)) return after;
  const [held, old, fresh] = [current, before, after].map(
    (value) => new Map(Object.entries(isRecord(value) ? value : {})),
  );
  for (const key of new Set([...old.keys(), ...fresh.keys()])) {
    held.set(key, mergeUpdate(held.get(key), old.get(key), fresh.get(key), depth - 1));
  }
  return definedFields(held);
}
