import { computed, signal, untracked, type Signal } from '@angular/core';
import type { Observable } from 'rxjs';

/**
 * The latest value of a stream, or `null` before its first. Unlike `toSignal` it subscribes only when it is first read,
 * because some streams cost work for as long as anybody listens.
 */
export function signalOf<T>(stream: Observable<T>): Signal<T> {
  const latest = signal(null as T);
  let subscribed = false;
  return computed(() => {
    // A command may be given in a reactive context, where Angular forbids writing to a signal.
    if (!subscribed) untracked(() => stream.subscribe((value) => untracked(() => latest.set(value))));
    subscribed = true;
    return latest();
  });
}
