/**
 * The second half of the layered method, for one scope: the phases that need sizes. `build-topology.ts` has the first.
 */

import type { Steps } from '../../steps';
import type { MemberLayout } from '../scope/member-layout';
import type { LayoutSettings } from '../types';
import type { WorkBudget } from '../work-budget';
import { buildLayeredGraph } from './coordinates/build-layered-graph';
import { assignCrossCoordinates } from './coordinates/cross-coordinates';
import { assignFlowCoordinates } from './coordinates/flow-coordinates';
import { addLabelColumns } from './coordinates/label-columns';
import type { LayeredGraph } from './layered-graph';
import { packComponents } from './packing/pack-components';
import type { Edge } from './topology';

/** Places members in the ranks and the order of the topology: coordinates, routing, and then packing. */
export const LAYERED_LAYOUT: MemberLayout = {
  mayMirror: true,
  *place({ scope, flow }, draft, budget) {
    const graphs: LayeredGraph[] = [];
    for (const component of scope.components) {
      const layered = yield* buildLayeredGraph(component, draft, budget);
      yield* assignCoordinates(layered, flow, component.edges, budget);
      graphs.push(layered);
    }
    return packComponents(scope, graphs, flow);
  },
};

/** Makes room for the labels of a graph, and gives it coordinates from its own origin. `edges` are those that it draws. */
export function* assignCoordinates(
  layered: LayeredGraph,
  flow: LayoutSettings,
  edges: readonly Edge[],
  budget: WorkBudget,
): Steps<void> {
  if (layered.segments.some(({ label }) => label)) addLabelColumns(layered);
  yield* assignCrossCoordinates(layered, budget);
  if (budget.spend(5 * layered.slots.length)) yield budget.share;
  yield* assignFlowCoordinates(layered, flow, edges, budget);
}
