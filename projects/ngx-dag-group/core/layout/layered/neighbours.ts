import type { Steps } from '../../steps';
import { appended, emptyLists, sort } from '../lists';
import type { WorkBudget } from '../work-budget';

/** Something that takes the ranks from `first` to `last`, with one place in the order of them all. */
interface Span {
  /** Its number in the list. */
  readonly serial: number;
  readonly first: number;
  readonly last: number;
  readonly place: number;
}

export function byPlace(a: Span, b: Span): number {
  return a.place - b.place;
}

/** For each span, those directly above it in a rank where one of the two starts. All other pairs follow from these. */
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
      const fresh = next < waiting.length && waiting[next].first === rank;
      if (!fresh && old === before.length) break;
      const span =
        fresh && (old === before.length || waiting[next].place < before[old].place) ? waiting[next++] : before[old++];
      const upper = row.length > 0 ? row[row.length - 1] : undefined;
      if (upper && (span.first === rank || upper.first === rank))
        above[span.serial] = appended(above[span.serial], upper);
      row.push(span);
    }
    if (budget.due(2 * row.length)) yield budget.share;
  }
  return above;
}
