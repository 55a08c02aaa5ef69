/** A list of `length` empty lists. */
export function emptyLists<T>(length: number): T[][] {
  const lists = new Array<T[]>(length);
  for (let i = 0; i < length; i++) lists[i] = [];
  return lists;
}

/**
 * Like `list.map`, for hot code. The arrays that the built-in returns change their internal type once V8 has optimised
 * the caller. V8 then discards the compiled code that reads them, which slows the first layouts down.
 */
export function mapList<T, R>(list: readonly T[], convert: (entry: T, index: number) => R): R[] {
  const results = new Array<R>(list.length);
  for (let i = 0; i < list.length; i++) results[i] = convert(list[i], i);
  return results;
}

/**
 * Appends a value and returns the list, which the caller must store. An empty list is replaced by a new one: `push`
 * would reserve memory for many entries, and most lists here never get a second.
 */
export function appended<T>(list: T[], value: T): T[] {
  if (list.length === 0) return [value];
  list.push(value);
  return list;
}

/** Appends a value to one of many lists, as `appended` does. */
export function appendAt<T>(lists: T[][], index: number, value: T): void {
  lists[index] = appended(lists[index], value);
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

/** Adds up a value of each entry. */
export function sum<T>(list: readonly T[], valueOf: (entry: T) => number): number {
  let total = 0;
  for (let i = 0; i < list.length; i++) total += valueOf(list[i]);
  return total;
}

/** The greatest value, and at least 0. */
export function maxOf<T>(list: readonly T[], valueOf: (entry: T) => number): number {
  let greatest = 0;
  for (let i = 0; i < list.length; i++) greatest = Math.max(greatest, valueOf(list[i]));
  return greatest;
}

/** Sorts numbers in place, the smallest first. */
export function sortNumbers(values: number[]): number[] {
  return sort(values, (a, b) => a - b);
}

/** The entry in the middle of a list: the later one, if the length is even. */
export function middleOf<T>(list: readonly T[]): T {
  return list[Math.floor(list.length / 2)];
}

/** The greatest width, and at least 0. */
export function widestOf(list: readonly { readonly width: number }[]): number {
  return maxOf(list, ({ width }) => width);
}

/** The greatest height, and at least 0. */
export function tallestOf(list: readonly { readonly height: number }[]): number {
  return maxOf(list, ({ height }) => height);
}
