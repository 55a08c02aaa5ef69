import type { Fields } from 'ngx-dag-group/core';

/** An element's fields other than the drawn ones, for its `data`. elkjs leaves its own `$H` on what it lays out. */
export function undrawnFields(element: Fields, drawn: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(element).filter(([name]) => name !== '$H' && !drawn.includes(name)));
}
