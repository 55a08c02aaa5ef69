import type { Fields } from '../../model/elements';
import { forEachPausing, type Pauses } from '../../steps';
import type { Builder, Convert } from '../builder';
import { fromFlatG6 } from './g6-v4';
import { addLists, topLevel } from './lists';

/** G6 3 stands a node with this ending in for a closed group, and saves edges that end on it. */
const STAND_IN = '-custom-node';

export function* readG6v3(input: unknown, builder: Builder): Pauses<Fields> {
  const { groups, ...top } = topLevel(input, 'groups', 'links');
  const convert: Convert = (draft, kind) => fromFlatG6(draft, kind, 'groupId');
  builder.impliesCombos = true;
  yield* builder.addAll('combo', groups, 'groups', convert);
  const rest = yield* addLists(top, builder, convert);

  const standIns = new Map<string, string>();
  const items = builder.nodes.concat(builder.combos);
  yield* forEachPausing(builder.combos, ({ id }) => standIns.set(id + STAND_IN, id));
  yield* forEachPausing(items, ({ combo }) => combo && standIns.set(combo + STAND_IN, combo));
  yield* forEachPausing(items, ({ id }) => standIns.delete(id));
  yield* forEachPausing(builder.edges, (edge, index) => {
    const [source, target] = [edge.source, edge.target].map((end) => standIns.get(end) ?? end);
    builder.edges[index] = { ...edge, source, target };
  });
  return rest;
}
