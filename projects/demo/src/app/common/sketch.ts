import type { EdgeInput, NodeInput } from 'ngx-dag-group/core';

/** Items with these ids and labels, in a combo or on the canvas. */
export function within(combo: string | null, labels: Record<string, string>): NodeInput[] {
  return Object.entries(labels).map(([id, label]) => ({ id, combo, data: { label } }));
}

/** The edges along some paths: `chains('a b c')` joins a to b, and b to c. */
export function chains(...paths: string[]): EdgeInput[] {
  return paths.flatMap((path) => {
    const ids = path.split(' ');
    return ids.slice(1).map((target, index) => ({ source: ids[index], target }));
  });
}
