import type { Graph } from '../../model/graph';
import type { Steps } from '../../steps';
import type { Pace } from '../work-budget';
import type { SiblingOrder } from '../types';
import { enforce, keepOrder, readHints } from './ordering/given-order';
import { addLanes } from './ranking/lanes';
import type { Part, Plan } from './topology';
import { nest, pinEdges } from './nesting/nesting';
import { arrange, polish } from './ordering/minimize-crossings';
import { rank, split } from './ranking/assign-ranks';
import { number } from './ordering/sweep';

/** Ranks and orders the whole graph, whatever is collapsed. It takes the run to 60%. */
export function* planOf(graph: Graph, order: SiblingOrder, pace: Pace): Steps<Plan> {
  pace.phase(0.08);
  const plan = yield* nest(graph, pace);
  const hints = yield* readHints(order, plan, pace);

  pace.phase(0.3);
  const parts: Part[] = [];
  for (const level of plan.levels) {
    const lists = hints.get(level);
    yield* split(level, yield* pinEdges(level, pace), lists?.[0].items ?? [], pace);
    for (const part of level.parts) {
      yield* rank(part, pace);
      yield* addLanes(part, pace);
      number(part);
      parts.push(part);
      for (let at: Part | undefined = part; at; at = at.border?.part) at.weight += part.blocks.length;
      pace.advance(part.items.length / plan.items.size);
      if (pace.due(30 * part.blocks.length)) yield pace.share;
    }
    if (lists) keepOrder(level, lists[0]);
  }

  pace.phase(0.6);
  yield* arrange(parts, pace);
  for (const [level, lists] of hints) {
    for (const hint of lists) yield* polish(enforce(level, hint), pace);
    if (pace.due(10 * level.items.length)) yield pace.share;
  }
  return plan;
}
