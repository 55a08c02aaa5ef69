import { DagError } from 'ngx-dag-group/core';
import type { Observable } from 'rxjs';

/** The values of a stream, in a list that grows as they come. */
export function record<T>(stream: Observable<T>): T[] {
  const values: T[] = [];
  stream.subscribe((value) => values.push(value));
  return values;
}

/** The present value of a stream that replays. */
export function latest<T>(stream: Observable<T>): T {
  const values: T[] = [];
  stream.subscribe((value) => values.push(value)).unsubscribe();
  return values[values.length - 1];
}

/** The code of the `DagError` that a command throws, if it throws one. */
export function refusal(command: () => unknown): string | undefined {
  try {
    command();
    return undefined;
  } catch (error) {
    if (error instanceof DagError) return error.code;
    throw error;
  }
}

export function idsOf(elements: readonly { readonly id: string }[]): string[] {
  return elements.map(({ id }) => id);
}
