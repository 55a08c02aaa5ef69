/**
 * The first half of the layered method (Sugiyama, Tagawa and Toda 1981, "Methods for visual understanding of
 * hierarchical system structures"): the phases that need no sizes. `layered-layout.ts` has the second half.
 */

import type { Steps } from '../../steps';
import { setEdgePorts, type EdgePorts } from '../ports/edge-ports';
import { orderPorts } from '../ports/port-order';
import type { LayoutInput } from '../types';
import type { WorkBudget } from '../work-budget';
import { orientEdges } from './cycles/orient-edges';
import { assignPorts } from './nesting/assign-ports';
import { buildScopes } from './nesting/build-scopes';
import { splitComponents } from './nesting/components';
import { enforceOrder, readOrderLists, startFromOrder } from './ordering/given-order';
import { minimizeCrossings, siftTree } from './ordering/minimize-crossings';
import { assignRanks } from './ranking/assign-ranks';
import { addLanes } from './ranking/lanes';
import { rankConflictIn } from './ranking/rank-conflicts';
import { writePlaces, type ConnectedComponent, type Topology } from './topology';

/**
 * Ranks and orders the whole graph, whatever is collapsed: nesting, cycle breaking, ranking and crossing minimisation.
 * It takes the run's progress to 60%.
 */
export function* buildTopology(input: LayoutInput, ports: EdgePorts, budget: WorkBudget): Steps<Topology> {
  const { fold, order = [] } = input;
  const { graph } = fold;
  budget.phase(0.08);
  const topology = yield* buildScopes(graph, budget);
  setEdgePorts(topology, graph, ports);
  const orderLists = yield* readOrderLists(order, topology, budget);

  budget.phase(0.3);
  const components: ConnectedComponent[] = [];
  // Outer scopes come first: their edges make the ports that the inner ones must reach.
  for (const scope of topology.scopes) {
    const lists = orderLists.get(scope);
    const sorted = yield* orientEdges(scope, budget);
    yield* splitComponents(scope, sorted, lists?.[0].items ?? [], budget);
    for (const component of scope.components) yield* assignRanks(component, budget);
    const conflict = rankConflictIn(scope);
    if (conflict) input.onProblem?.(conflict);
    yield* assignPorts(scope, budget);
    for (const component of scope.components) {
      yield* addLanes(component, budget);
      writePlaces(component);
      components.push(component);
      for (let outer: ConnectedComponent | undefined = component; outer; outer = outer.border?.component) {
        outer.weight += component.vertices.length;
      }
      budget.advance(component.items.length / topology.items.size);
      if (budget.spend(30 * component.vertices.length)) yield budget.share;
    }
    if (lists) startFromOrder(scope, lists[0]);
  }

  if (ports.size > 0) orderPorts(topology, input);

  budget.phase(0.6);
  yield* minimizeCrossings(components, budget);
  for (const [scope, lists] of orderLists) {
    for (const orderList of lists) yield* siftTree(enforceOrder(scope, orderList), budget);
    if (budget.spend(10 * scope.items.length)) yield budget.share;
  }
  return topology;
}
