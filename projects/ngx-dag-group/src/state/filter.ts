import type { ElementKind, ElementModel, ImpliedEdgesOption, SiblingOrder } from 'ngx-dag-group/core';
import { changedSet, without, type Neighbourhood } from 'ngx-dag-group/internal';

/** The view state that leaves parts of the graph out of the picture. Sets name edges as the selection does. */
export interface Filter {
  /** What is hidden by id, or by its data. */
  readonly hidden: ReadonlySet<string>;
  /** For each kind of element, the predicate that hides. */
  readonly rules: Partial<Record<ElementKind, (element: ElementModel) => boolean>>;
  /** What is shown although a predicate or a mapper hides it. */
  readonly shown: ReadonlySet<string>;
  /** The neighbourhood outside which nothing is shown. */
  readonly only?: Neighbourhood;
  /** The items that have joined that neighbourhood since. */
  readonly added: ReadonlySet<string>;
  /** The combos that were opened for it, to close when it ends. */
  readonly opened: ReadonlySet<string>;
  /** The item from which it last grew, which stays put on screen. */
  readonly origin?: string;
  /** The order of siblings in the filtered picture. That of the whole graph is left alone, to come back as it was. */
  readonly order?: SiblingOrder;
  /** These two, once a command has set them, override the component's inputs. */
  readonly bridging?: boolean;
  readonly impliedEdges?: ImpliedEdgesOption;
}

const NONE: ReadonlySet<string> = new Set();

export const NO_FILTER: Filter = { hidden: NONE, rules: {}, shown: NONE, added: NONE, opened: NONE };

/** Whether it hides anything, or will if the data changes. */
export function isFiltering({ hidden, rules, only }: Filter): boolean {
  return hidden.size > 0 || Object.keys(rules).length > 0 || !!only;
}

/** The filter with some fields replaced, or itself if none differs. */
export function patchedFilter(filter: Filter, patch: Partial<Filter>): Filter {
  const next = { ...filter, ...patch };
  // All empty sets are one, so that emptying an empty one is no change, and no undo step.
  for (const key of ['hidden', 'shown', 'added', 'opened'] as const) if (next[key].size === 0) next[key] = NONE;
  if (!isFiltering(next)) next.order = undefined;
  return keysOf(next).every((key) => next[key] === filter[key]) ? filter : next;
}

/** Does to `held` what led from `before` to `after`, and leaves the rest of it alone. */
export function replayFilter(held: Filter, before: Filter, after: Filter): Filter {
  const replayed = (key: keyof Filter): unknown => {
    const [now, from, to] = [held, before, after].map((filter) => filter[key]);
    if (from === to) return now;
    return now instanceof Set && from instanceof Set && to instanceof Set
      ? changedSet(now, without(to, from), without(from, to))
      : to;
  };
  return patchedFilter(held, Object.fromEntries(keysOf({ ...before, ...after }).map((key) => [key, replayed(key)])));
}

function keysOf(filter: Filter): (keyof Filter)[] {
  return Object.keys(filter) as (keyof Filter)[];
}
