import type { Steps } from '../../steps';
import { mapList } from '../lists';
import { layOutScope } from '../scope/lay-out-scope';
import type { ScopeTask } from '../scope/member-layout';
import type { ScopeLayout } from '../scope/scope-layout';
import type { LayoutInput } from '../types';
import type { WorkBudget } from '../work-budget';
import { screenFor } from './shape';

/** What needs no larger screen is left as it is. At 16:9, these are 1200 x 675 and 1600 x 900: chains of 7 and 9 nodes. */
const SMALL_DRAWING = 900;
const SMALL_COMBO = 1200;

/**
 * Adds `shaped` to the plain layout of a scope, if wrapping it and the combos in it makes it fit better. As each scope
 * keeps both, the whole drawing never fits worse than the plain one, and a toggle still costs only the ancestors.
 */
export function* withShaped(
  plain: ScopeLayout,
  task: ScopeTask,
  input: LayoutInput,
  budget: WorkBudget,
): Steps<ScopeLayout> {
  const aspectRatio = task.flow.aspectRatio!;
  const screen = screenFor(plain, aspectRatio);
  if (screen <= (task.combo ? SMALL_COMBO : SMALL_DRAWING)) return plain;
  const insides = mapList(task.insides, (inside) => inside?.shaped ?? inside);
  const sizes = mapList(task.sizes, (size, i) => insides[i] ?? size);
  const shaped = yield* layOutScope({ ...task, insides, sizes, wraps: true }, input, budget);
  return screenFor(shaped, aspectRatio) < screen ? { ...plain, shaped } : plain;
}
