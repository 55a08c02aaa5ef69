import type { Graph } from '../../model/graph';
import type { Pace } from '../pace';
import type { SiblingOrder, Steps } from '../types';
import { addLanes } from './lanes';
import type { Plan } from './model';
import { nest, pinEdges } from './nesting';
import { arrange } from './order';
import { rank, split } from './ranks';

/** Ranks and orders the whole graph, whatever is collapsed. It takes the run to 60%. */
export function* planOf(graph: Graph, order: SiblingOrder, pace: Pace): Steps<Plan> {
  pace.phase(0.08);
  const plan = yield* nest(graph, pace);
  pace.phase(0.25);
  for (const level of plan.levels) {
    split(level, yield* pinEdges(level, pace));
    for (const part of level.parts) {
      yield* rank(part, pace);
      addLanes(level, part);
      pace.advance(part.items.length / plan.items.size);
      if (pace.due(30 * part.blocks.length)) yield pace.share;
    }
  }
  pace.phase(0.6);
  yield* arrange(plan, order, pace);
  return plan;
}
