import type { EdgeInput } from 'ngx-dag-group/core';

/** The edges along some paths: `chains('a b c')` joins a to b, and b to c. */
export function chains(...paths: string[]): EdgeInput[] {
  return paths.flatMap((path) => {
    const ids = path.split(' ');
    return ids.slice(1).map((target, index) => ({ source: ids[index], target }));
  });
}
