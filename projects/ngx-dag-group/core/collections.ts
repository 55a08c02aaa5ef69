/** The value that a map holds for a key. If it holds none, or `undefined`, one is made and stored. */
export function cached<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    cache.set(key, value);
  }
  return value;
}

/** Adds a value to the list that a map holds for a key. */
export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** The values that are not in the set, in their own order. */
export function without<T>(values: Iterable<T>, set: ReadonlySet<T>): T[] {
  return [...values].filter((value) => !set.has(value));
}

/** The values that are in just one of two sets. */
export function differences<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): T[] {
  return a === b ? [] : without(a, b).concat(without(b, a));
}
