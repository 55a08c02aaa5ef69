import type { Steps } from 'ngx-dag-group/internal';

// The first slice is longer, so that work of an ordinary size ends in one piece and never shows progress.
const FIRST_SLICE_MS = 100;
const SLICE_MS = 25;

export interface SliceHandlers<T> {
  done(result: T): void;
  failed(error: unknown): void;
  /** Called between slices with the share that is done. */
  paused?(share: number): void;
}

/** Runs steps in slices of time, between which the page can draw. The first runs at once. Returns a function that stops it. */
export function runInSlices<T>(
  steps: Steps<T>,
  handlers: SliceHandlers<T>,
  firstMs: number = FIRST_SLICE_MS,
  laterMs: number = SLICE_MS,
): () => void {
  let channel: MessageChannel | undefined;
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    channel?.port1.close();
  };
  const slice = (milliseconds: number): void => {
    const end = performance.now() + milliseconds;
    let step: IteratorResult<number, T>;
    try {
      do step = steps.next();
      while (!step.done && performance.now() < end);
    } catch (error) {
      stop();
      return handlers.failed(error);
    }
    if (step.done) {
      stop();
      return handlers.done(step.value);
    }
    // A message, unlike a timer, is neither delayed nor throttled in a background tab.
    channel ??= new MessageChannel();
    channel.port1.onmessage = (): void => {
      if (!stopped) slice(laterMs);
    };
    channel.port2.postMessage(0);
    handlers.paused?.(step.value);
  };
  slice(firstMs);
  return stop;
}
