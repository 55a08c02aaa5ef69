import type { Steps } from '../../steps';
import { appended, maxOf } from '../lists';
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
 * keeps all pairs apart. The spans must be in order, from the top down.
 */
export function* neighboursAbove<T extends Span>(spans: readonly T[], budget: WorkBudget): Steps<T[][]> {
  const above = new Array<T[]>(spans.length);
  // By rank, the lowest span so far.
  const lowest = new Array<T | undefined>(maxOf(spans, ({ last }) => last) + 1);
  for (let i = 0; i < spans.length; i++) {
    const span = spans[i];
    const { first, last } = span;
    let uppers: T[] = [];
    for (let rank = first; rank <= last; rank++) {
      const upper = lowest[rank];
      if (upper && (rank === first || upper.first === rank)) uppers = appended(uppers, upper);
      lowest[rank] = span;
    }
    above[span.serial] = uppers;
    if (budget.spend(2 + last - first)) yield budget.share;
  }
  return above;
}
