/** An id as commands take it: `1` and `'1'` are the same. */
export type Id = string | number;

/** One id or several. */
export type Ids = Id | readonly Id[];

export function toIds(ids: Ids): string[] {
  return [...new Set((Array.isArray(ids) ? ids : [ids]).map(String))];
}
