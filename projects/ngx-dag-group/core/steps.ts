/**
 * Work that can pause and reports progress. It yields the share that is done, from 0 to 1, and may be dropped at any
 * yield.
 */
export type Steps<T> = Generator<number, T, void>;

/** Runs steps to their end at once. */
export function finish<T>(steps: Steps<T> | Pauses<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Work that can pause, so that its caller can let the page draw. Unlike `Steps`, it reports no progress. */
export type Pauses<T = void> = Generator<void, T, void>;

/** Steps as a part of other work, which starts at the share `start` and takes the share `span`. */
export function* partOf<T>(steps: Steps<T> | Pauses<T>, start: number, span: number): Steps<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield Math.min(1, start + span * (step.value ?? 0));
  }
}

/** Pauses as steps that report no progress. */
export function withNoProgress<T>(pauses: Pauses<T>): Steps<T> {
  return partOf(pauses, 0, 0);
}

/** How many elements are handled between two pauses. */
export const STRIDE = 4096;

/** `forEach`, with a pause after every `STRIDE` entries. */
export function* forEachPausing<T>(list: readonly T[], visit: (entry: T, index: number) => void): Pauses {
  const visitFrom = (start: number): void => {
    for (let at = start, end = Math.min(start + STRIDE, list.length); at < end; at++) visit(list[at], at);
  };
  for (let start = 0; start < list.length; start += STRIDE) {
    if (start > 0) yield;
    visitFrom(start);
  }
}
