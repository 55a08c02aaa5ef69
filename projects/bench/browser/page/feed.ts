import { random } from '@support/workload';
import { STATUSES, type Status, type StatusChanges } from './contestant';

const CHANGES_PER_MESSAGE = 100;
export const MESSAGE_INTERVAL_MS = 100;

/** Makes the messages of a live feed: each takes 100 nodes, picked by a seeded draw, to their next status. */
export function statusFeed(ids: readonly string[]): () => StatusChanges {
  const next = random(1);
  const steps = new Map<string, number>();
  return () => {
    const changes = new Map<string, Status>();
    while (changes.size < CHANGES_PER_MESSAGE) {
      const id = ids[Math.floor(next() * ids.length)];
      if (changes.has(id)) continue;
      const step = (steps.get(id) ?? 0) + 1;
      steps.set(id, step);
      changes.set(id, STATUSES[step % STATUSES.length]);
    }
    return changes;
  };
}
