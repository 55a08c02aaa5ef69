/**
 * The first half of the layered method (Sugiyama, Tagawa and Toda 1981, "Methods for visual understanding of
 * hierarchical system structures"): the phases that need no sizes. `layered-layout.ts` has the second half.
 */

import type { Steps } from '../../steps';
import { sum } from '../lists';
import type { EdgePorts } from '../ports/edge-ports';
import { orderPorts } from '../ports/port-order';
import type { ScopeFlow } from '../scope/scope-layout';
import type { LayoutInput, SiblingOrder } from '../types';
import { WorkBudget } from '../work-budget';
import { orientEdges } from './cycles/orient-edges';
import { assignPorts } from './nesting/assign-ports';
import { buildScopes } from './nesting/build-scopes';
import { splitComponents } from './nesting/components';
import { settleLargeCombos } from './nesting/large-combos';
import { enforceOrder, readOrderLists, startFromOrder, type OrderList } from './ordering/given-order';
import { minimizeCrossings, siftTree } from './ordering/minimize-crossings';
import { assignRanks } from './ranking/assign-ranks';
import { addLanes } from './ranking/lanes';
import { rankConflictIn } from './ranking/rank-conflicts';
import { writePlaces, type ConnectedComponent, type Scope } from './topology';

/** What a section is planned from. */
interface SectionTask {
  readonly input: LayoutInput;
  /** The flow around the section. */
  readonly outer: ScopeFlow;
  readonly ports: EdgePorts;
  /** The lists of the given order that name a member of a scope. */
  listsOf(scope: Scope): SiblingOrder;
}

/**
 * Ranks and orders the section that starts at `top`, whatever is collapsed: nesting, cycle breaking, ranking and
 * crossing minimisation. Returns its scopes. It has a budget of its own, so that no other work changes the result.
 */
export function* buildTopology(top: Scope, { input, outer, ports, listsOf }: SectionTask): Steps<Scope[]> {
  const budget = new WorkBudget();
  budget.phase(0.13);
  const scopes = yield* buildScopes(top, input.fold.graph, ports, budget);
  const itemCount = sum(scopes, ({ items }) => items.length);
  const orderLists = new Map<Scope, readonly OrderList[]>();

  budget.phase(0.5);
  const components: ConnectedComponent[] = [];
  // Outer scopes come first: their edges make the ports that the inner ones must reach.
  for (const scope of scopes) {
    const lists = readOrderLists(listsOf(scope), scope);
    if (lists.length > 0) orderLists.set(scope, lists);
    const sorted = yield* orientEdges(scope, budget);
    yield* splitComponents(scope, sorted, lists[0]?.items ?? [], budget);
    for (const component of scope.components) yield* assignRanks(component, budget);
    const conflict = rankConflictIn(scope);
    if (conflict) input.onProblem?.(conflict);
    yield* assignPorts(scope, budget);
    for (const component of scope.components) {
      yield* addLanes(component, budget);
      writePlaces(component);
      components.push(component);
      for (let around: ConnectedComponent | undefined = component; around; around = around.border?.component) {
        around.weight += component.vertices.length;
      }
      budget.advance(component.items.length / itemCount);
      if (budget.spend(30 * component.vertices.length)) yield budget.share;
    }
    if (lists.length > 0) startFromOrder(scope, lists[0]);
  }

  if (ports.size > 0) orderPorts(scopes, ports, outer, input);

  budget.phase(1);
  const isWholeGraph = !top.owner && itemCount === top.count;
  yield* minimizeCrossings(components, budget, { mayRetry: isWholeGraph });
  for (const [scope, lists] of orderLists) {
    for (const orderList of lists) yield* siftTree(enforceOrder(scope, orderList), budget);
    if (budget.spend(10 * scope.items.length)) yield budget.share;
  }
  settleLargeCombos(top);
  return scopes;
}
