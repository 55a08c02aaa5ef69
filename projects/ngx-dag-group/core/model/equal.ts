import type { Fields } from './elements';

// Payloads may be cyclic. Past this budget two values count as different, which costs only a redraw.
const MAX_COMPARISONS = 10_000;
const MAX_DEPTH = 50;

/** Whether a value is an array or an object that is no instance of a class. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null;
}

/** Compares plain objects and arrays by content, and everything else by identity. */
export function sameValue(first: unknown, second: unknown): boolean {
  let budget = MAX_COMPARISONS;
  const same = (a: unknown, b: unknown, depth: number): boolean => {
    if (Object.is(a, b)) return true;
    if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
    if (--budget < 0 || depth > MAX_DEPTH) return false;
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key], depth + 1))
    );
  };
  return same(first, second, 0);
}

/** Whether the second object is a plain one with the very same values as the first, and no others. */
export function sameFields(a: Fields, b: Fields): boolean {
  let count = 0;
  for (const key in b) {
    if (a[key] !== b[key] || b[key] === undefined) return false;
    count++;
  }
  return count === Object.keys(a).length && isPlain(b);
}

/** Whether two lists have the same length, and each pair of entries is `alike`. */
export function sameEntries<T>(a: readonly T[], b: readonly T[], alike: (x: T, y: T) => boolean): boolean {
  return a === b || (a.length === b.length && a.every((value, index) => alike(value, b[index])));
}

/** Whether two lists hold identical values in the same order. */
export function sameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return sameEntries(a, b, (x, y) => x === y);
}
