import { without } from './collections';
import { sameList } from './model/equal';

// Each of these returns what it was given when nothing changes, because streams and caches go by identity.

export function changedSet<T>(set: ReadonlySet<T>, add: Iterable<T>, remove: Iterable<T> = []): ReadonlySet<T> {
  const next = new Set(set);
  for (const value of remove) next.delete(value);
  for (const value of add) next.add(value);
  return next.size === set.size && without(next, set).length === 0 ? set : next;
}

export function filteredSet<T>(set: ReadonlySet<T>, keep: (value: T) => boolean): ReadonlySet<T> {
  const kept = [...set].filter(keep);
  return kept.length === set.size ? set : new Set(kept);
}

export function filteredMap<K, V>(map: ReadonlyMap<K, V>, keep: (key: K) => boolean): ReadonlyMap<K, V> {
  const kept = [...map].filter(([key]) => keep(key));
  return kept.length === map.size ? map : new Map(kept);
}

export function replacedList<T>(list: readonly T[], next: readonly T[]): readonly T[] {
  return sameList(list, next) ? list : next;
}

/** A function that repeats its last result while its arguments stay the same objects. */
export function memo<A extends readonly unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  let last: { args: A; result: R } | undefined;
  return (...args) => {
    if (!last || !sameList(last.args, args)) last = { args, result: compute(...args) };
    return last.result;
  };
}
