import type { Steps } from '../../steps';
import { appendAt, emptyLists, sort } from '../lists';
import type { WorkBudget } from '../work-budget';

/** Something that takes the ranks from `first` to `last`, with one place in the order of them all. */
interface Span {
  /** Its number in the list. */
  readonly serial: number;
  readonly first: number;
  readonly last: number;
  readonly place: number;
}

/** Compares spans from the top down. */
export function byPlace(a: Pick<Span, 'place'>, b: Pick<Span, 'place'>): number {
  return a.place - b.place;
}

/**
 * For each span, by `serial`, those directly above it in a rank where one of the two starts. To keep these pairs apart
 * keeps all pairs apart. It sweeps over the ranks, holding the spans of the current one in order.
 */
export function* neighboursAbove<T extends Span>(spans: readonly T[], budget: WorkBudget): Steps<T[][]> {
  const above = emptyLists<T>(spans.length);
  const waiting = sort(spans.slice(), (a, b) => a.first - b.first || a.place - b.place);
  let row: T[] = [];
  for (let next = 0; next < waiting.length;) {
    const rank = waiting[next].first;
    const before = row;
    row = [];
    for (let old = 0; ;) {
      while (old < before.length && before[old].last < rank) old++;
      const moreStart = next < waiting.length && waiting[next].first === rank;
      const morePass = old < before.length;
      if (!moreStart && !morePass) break;
      const starts = moreStart && (!morePass || waiting[next].place < before[old].place);
      const span = starts ? waiting[next++] : before[old++];
      const upper = row.length > 0 ? row[row.length - 1] : undefined;
      if (upper && (span.first === rank || upper.first === rank)) appendAt(above, span.serial, upper);
      row.push(span);
    }
    if (budget.spend(2 * row.length)) yield budget.share;
  }
  return above;
}
