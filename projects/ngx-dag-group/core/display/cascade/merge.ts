import type { Fields } from '../../model/elements';
import { sameValue } from '../../model/equal';
import { isRecord } from '../../model/values';

export const EMPTY_STYLE: Fields = {};

function ownValue(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** Merges two styles deeply, `upper` winning. Parts that only one has are shared with the result, not copied. */
export function merge(lower: Fields, upper: Fields | undefined): Fields {
  if (!upper || upper === EMPTY_STYLE) return lower;
  if (lower === EMPTY_STYLE) return upper;
  const merged = { ...lower, ...upper };
  for (const name of Object.keys(upper)) {
    const below = ownValue(lower, name);
    const above = upper[name];
    // A layout is an object with methods, which a copy would lose.
    if (isRecord(below) && isRecord(above) && name !== 'layout') merged[name] = merge(below, above);
  }
  return merged;
}

/** What two styles agree on. */
export function sharedStyle(a: Fields, b: Fields): Fields {
  if (a === b) return a;
  return Object.fromEntries(
    Object.entries(a).flatMap(([name, value]) => {
      const other = ownValue(b, name);
      if (sameValue(value, other)) return [[name, value]];
      return isRecord(value) && isRecord(other) ? [[name, sharedStyle(value, other)]] : [];
    }),
  );
}
