import type { Fields } from '../../model/elements';
import { forEachPausing, type Pauses } from '../../steps';
import type { Builder, Convert } from '../builder';
import { fromFlatG6 } from './g6-v4';
import { addLists, topLevel } from './lists';

/**
 * G6 3 shows a collapsed group as a node with the group's id plus this ending, and saves edges that end on that node.
 */
const STAND_IN = '-custom-node';

/** G6 3: combos are in `groups`, and a node names its own in `groupId`. */
export function* readG6v3(input: unknown, builder: Builder): Pauses<Fields> {
  const { groups, ...top } = topLevel(input, 'groups', 'links');
  const convert: Convert = (draft, kind) => fromFlatG6(draft, kind, 'groupId');
  builder.impliesCombos = true;
  yield* builder.addAll('combo', groups, 'groups', convert);
  const rest = yield* addLists(top, builder, convert);

  const standIns = new Map<string, string>();
  const items = builder.nodes.concat(builder.combos);
  yield* forEachPausing(builder.combos, ({ id }) => standIns.set(id + STAND_IN, id));
  yield* forEachPausing(items, ({ combo }) => {
    if (combo) standIns.set(combo + STAND_IN, combo);
  });
  // A real item whose id has that ending keeps its edges.
  yield* forEachPausing(items, ({ id }) => standIns.delete(id));
  yield* forEachPausing(builder.edges, (edge, index) => {
    const [source, target] = [edge.source, edge.target].map((end) => standIns.get(end) ?? end);
    builder.edges[index] = { ...edge, source, target };
  });
  return rest;
}
