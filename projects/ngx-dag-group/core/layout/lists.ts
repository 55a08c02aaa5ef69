/** A list of `length` empty lists. */
export function emptyLists<T>(length: number): T[][] {
  const lists = new Array<T[]>(length);
  for (let i = 0; i < length; i++) lists[i] = [];
  return lists;
}

/**
 * Like `list.map`. V8 gives the results of that another inner shape once it has optimised the caller, and then throws
 * away the code that reads them, which slows the first layouts down.
 */
export function mapList<T, R>(list: readonly T[], convert: (entry: T, index: number) => R): R[] {
  const results = new Array<R>(list.length);
  for (let i = 0; i < list.length; i++) results[i] = convert(list[i], i);
  return results;
}

/** The list with one more value. An empty list is replaced, as pushing onto it would reserve room for many. */
export function appended<T>(list: T[], value: T): T[] {
  if (list.length === 0) return [value];
  list.push(value);
  return list;
}

/** A stable sort in place. Most lists here are tiny, and on those the built-in sort is several times slower. */
export function sort<T>(list: T[], compare: (a: T, b: T) => number): T[] {
  if (list.length > 12) return list.sort(compare);
  for (let i = 1; i < list.length; i++) {
    const value = list[i];
    let at = i;
    for (; at > 0 && compare(list[at - 1], value) > 0; at--) list[at] = list[at - 1];
    list[at] = value;
  }
  return list;
}

export function sum<T>(list: readonly T[], valueOf: (entry: T) => number): number {
  let total = 0;
  for (const entry of list) total += valueOf(entry);
  return total;
}

/** The greatest value, and at least 0. */
export function maxOf<T>(list: readonly T[], valueOf: (entry: T) => number): number {
  let greatest = 0;
  for (const entry of list) greatest = Math.max(greatest, valueOf(entry));
  return greatest;
}
