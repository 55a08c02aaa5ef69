import { DagError } from '../problem';

/** The largest graph that the library accepts: its nodes and combos together, its edges, and its depth of nesting. */
export const LIMITS = { items: 250_000, edges: 500_000, depth: 100 } as const;

const COUNTED = { items: 'nodes and combos', edges: 'edges', depth: 'levels of nesting' } as const;

/** Throws a `limit-exceeded` error that names `ids`, if `count` is over the limit. */
export function checkLimit(limit: keyof typeof LIMITS, count: number, ids?: readonly string[]): void {
  if (count > LIMITS[limit]) throw overLimit('graph', LIMITS[limit], COUNTED[limit], ids);
}

/** The error for a graph, or a text or file, that has more than `max` of some unit. */
export function overLimit(what: 'graph' | 'input', max: number, unit: string, ids?: readonly string[]): DagError {
  return new DagError(
    'limit-exceeded',
    `The ${what} is over the limit of ${max.toLocaleString('en-US')} ${unit}.`,
    ids,
  );
}
