import type { Graph } from 'ngx-dag-group/core';
import { hiddenInData } from 'ngx-dag-group/internal';
import { withoutUnknownIds } from '../data/carry-filter';
import { NO_FILTER, type Filter } from '../filter';
import { hiddenByName } from '../selectors/filtered-graphs';
import type { State } from '../state';
import type { SavedFilter, SavedSteps } from './saved-format';

/** None if nothing is filtered, by people or by the data. A predicate is saved as the ids that it hides now. */
export function saveFilter({ graph, filter }: State): SavedFilter | undefined {
  const { only, order, bridging, impliedEdges } = filter;
  const hidden = [...hiddenByName(graph, filter)];
  const shown = [...filter.shown];
  const listsNothing = hidden.length + shown.length + hiddenInData(graph).size === 0;
  if (listsNothing && !only && bridging === undefined && !impliedEdges) return undefined;
  const saved = (steps: number): SavedSteps => (steps === Infinity ? 'all' : steps);
  return {
    hidden,
    shown,
    neighbourhood: only
      ? {
          ...only,
          ids: [...only.ids],
          upstream: saved(only.upstream),
          downstream: saved(only.downstream),
          added: [...filter.added],
          opened: [...filter.opened],
        }
      : null,
    order: order?.map((siblings) => [...siblings]) ?? null,
    bridging: bridging ?? null,
    impliedEdges: impliedEdges ?? null,
  };
}

/** A state with no filter hides what the data says. */
export function restoredFilter(saved: SavedFilter | undefined, graph: Graph): Filter {
  if (!saved) return { ...NO_FILTER, hidden: hiddenInData(graph) };
  const { neighbourhood: only } = saved;
  const steps = (count: SavedSteps): number => (count === 'all' ? Infinity : count);
  const filter = {
    ...NO_FILTER,
    hidden: new Set(saved.hidden),
    shown: new Set(saved.shown),
    only: only
      ? {
          ids: only.ids,
          upstream: steps(only.upstream),
          downstream: steps(only.downstream),
          ...(only.port && { port: only.port }),
        }
      : undefined,
    added: new Set(only?.added),
    opened: new Set(only?.opened),
    order: saved.order ?? undefined,
    bridging: saved.bridging ?? undefined,
    impliedEdges: saved.impliedEdges ?? undefined,
  };
  return withoutUnknownIds(filter, graph);
}
