import type { Pace } from '../pace';
import type { SiblingOrder, Steps } from '../types';
import type { Plan } from './model';
import { number, sweep } from './sweep';

/** Orders every level so that few edges cross. */
export function* arrange(plan: Plan, order: SiblingOrder, pace: Pace): Steps<void> {
  for (const level of plan.levels) for (const part of level.parts) number(level, part);
  for (const level of plan.levels) {
    for (const part of level.parts) {
      if (part === level.main) continue;
      for (const side of [0, 1, 0, 1, 0] as const) yield* sweep(level, part, side, pace);
    }
  }
  order.flat().forEach((id, hint) => {
    const item = plan.items.get(id);
    if (item) item.block.hint = hint;
  });
  for (const level of plan.levels) {
    for (const part of level.parts) {
      const hinted = part.blocks.filter((block) => block.hint >= 0).sort((a, b) => b.hint - a.hint);
      part.blocks = part.blocks.map((block) => (block.hint >= 0 ? hinted.pop()! : block));
      number(level, part);
    }
  }
}
