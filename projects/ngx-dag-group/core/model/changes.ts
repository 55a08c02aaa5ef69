import type { ElementKind, ElementModel } from './elements';
import { sameValue } from './equal';
import { definedFields, isRecord } from './values';

/** One element added, updated or removed, as plain data. */
export interface ElementChange {
  readonly op: 'add' | 'update' | 'remove';
  readonly kind: ElementKind;
  readonly id: string;
  /** Its place in the list of its kind. */
  readonly index: number;
  /** Absent when it is added. */
  readonly before?: ElementModel;
  /** Absent when it is removed. */
  readonly after?: ElementModel;
}

export const LIST_OF = { node: 'nodes', combo: 'combos', edge: 'edges' } as const;

/** A host's graph in the G6 5 shape. */
type ElementLists = { readonly [List in 'nodes' | 'combos' | 'edges']?: readonly object[] | null };

/**
 * Makes the data that results from some changes, leaving the given data as it is. An update sets only the fields that
 * it changed, and a change to an element that is gone is skipped, so changes also apply to data that has moved on.
 */
export function applyChanges<T extends ElementLists>(data: T, changes: readonly ElementChange[]): T {
  const lists: Partial<Record<(typeof LIST_OF)[ElementKind], ElementModel[]>> = {};
  for (const { kind, id, index, before, after } of changes) {
    const list = (lists[LIST_OF[kind]] ??= [...((data[LIST_OF[kind]] ?? []) as readonly ElementModel[])]);
    if (!before) {
      if (after) list.splice(index, 0, after);
      continue;
    }
    const at = list[index]?.id === id ? index : list.findIndex((element) => element.id === id);
    if (at < 0) continue;
    if (after) list[at] = carryOver(list[at], before, after, 2) as ElementModel;
    else list.splice(at, 1);
  }
  return { ...data, ...lists };
}

/** The changes that take back these. */
export function invertChanges(changes: readonly ElementChange[]): ElementChange[] {
  return changes
    .map(({ kind, id, index, before, after }): ElementChange => {
      const op = !before ? 'remove' : !after ? 'add' : 'update';
      return { op, kind, id, index, ...(after && { before: after }), ...(before && { after: before }) };
    })
    .reverse();
}

/** Applies the difference between `before` and `after` to `current`, down to `depth` levels of fields. */
function carryOver(current: unknown, before: unknown, after: unknown, depth: number): unknown {
  if (sameValue(before, after)) return current;
  if (depth === 0 || sameValue(current, before) || !isRecord(current)) return after;
  const [held, old, fresh] = [current, before, after].map(
    (value) => new Map(Object.entries(isRecord(value) ? value : {})),
  );
  for (const key of new Set([...old.keys(), ...fresh.keys()])) {
    held.set(key, carryOver(held.get(key), old.get(key), fresh.get(key), depth - 1));
  }
  return definedFields(held);
}
