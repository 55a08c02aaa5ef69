import { DagError } from '../problem';

/** The largest graph that the library accepts: its nodes and combos together, its edges, and its depth of nesting. */
export const LIMITS = { items: 250_000, edges: 500_000, depth: 100 } as const;

const COUNTED = { items: 'nodes and combos', edges: 'edges', depth: 'levels of nesting' } as const;

/** Throws a `limit-exceeded` error that names `ids`, if `count` is over the limit. */
export function checkLimit(limit: keyof typeof LIMITS, count: number, ids: readonly string[] = []): void {
  if (count <= LIMITS[limit]) return;
  const max = LIMITS[limit].toLocaleString('en-US');
  throw new DagError('limit-exceeded', `The graph is over the limit of ${max} ${COUNTED[limit]}.`, ids);
}
