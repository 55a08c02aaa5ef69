/**
 * Decides which scopes are wrapped, and makes sure that the drawing fits no worse for it. To lay out everything twice
 * would take too long, so a wrapped scope keeps a lower bound of its plain size. Only a drawing that does not beat that
 * bound is compared with the plain one. For toggles, the plain layouts of the combos are made once it is shown.
 */

import type { Size } from '../../geometry';
import type { Steps } from '../../steps';
import { emptyLayeredGraph } from '../layered/layered-graph';
import { packComponents } from '../layered/packing/pack-components';
import { appendAt, emptyLists, mapList, maxOf, sum, tallestOf, widestOf } from '../lists';
import { layOutScope } from '../scope/lay-out-scope';
import type { ScopeTask } from '../scope/member-layout';
import { orient, type ScopeLayout } from '../scope/scope-layout';
import type { LayoutInput } from '../types';
import { WorkBudget } from '../work-budget';
import { screenFor } from './shape';

/** What needs no larger screen is left as it is. At 16:9, these are 1200 x 675 and 1600 x 900: chains of 7 and 9 nodes. */
const SMALL_DRAWING = 900;
const SMALL_COMBO = 1200;

/** What it takes to do without the wrapping of a scope. */
interface Fallback {
  readonly task: ScopeTask;
  /** The plain layout is at least this large. */
  readonly least: Size;
  plain?: ScopeLayout;
}

/** For each layout with something wrapped in it, at any depth. */
const fallbacks = new WeakMap<ScopeLayout, Fallback>();

/** Lays out a scope towards its flow's aspect ratio. The result depends on nothing outside the scope. */
export function* layOutShaped(task: ScopeTask, input: LayoutInput, budget: WorkBudget): Steps<ScopeLayout> {
  const { combo, flow, insides } = task;
  // One box cannot be wrapped, and most combos of a neural network hold no more.
  if (insides.length === 1 && !insides[0]) return yield* layOutScope(task, input, budget);
  const least = leastSizeOf(task);
  const wraps = screenFor(least, flow.aspectRatio!) > (combo ? SMALL_COMBO : SMALL_DRAWING);
  const layout = yield* layOutScope(wraps ? { ...task, wraps } : task, input, budget);
  if (layout.isWrapped || insides.some((inside) => fallbacks.has(inside!))) fallbacks.set(layout, { task, least });
  return layout;
}

/** The layout of the canvas as it is, or with nothing wrapped if that fits as well. */
export function* betterFitOf(root: ScopeLayout, input: LayoutInput, budget: WorkBudget): Steps<ScopeLayout> {
  const fallback = fallbacks.get(root);
  const screenOf = (size: Size): number => screenFor(size, root.flow.aspectRatio!);
  const beats = (other: Size): boolean => screenOf(root) < screenOf(other);
  if (!fallback || beats(fallback.least)) return root;
  const plain = yield* plainOf(root, input, budget);
  return beats(plain) ? root : plain;
}

/**
 * Makes the plain layout of each wrapped combo that has none yet. Any toggle may leave the drawing so little gain that
 * it needs them, and must not have to lay out the combos that it does not touch.
 */
export function* prepareForToggles({ insides }: ScopeLayout, input: LayoutInput): Steps<void> {
  const budget = new WorkBudget();
  for (const inside of insides) if (inside) yield* plainOf(inside, input, budget);
}

/** The same scope with nothing wrapped. It is made once, when it is first needed. */
function* plainOf(layout: ScopeLayout, input: LayoutInput, budget: WorkBudget): Steps<ScopeLayout> {
  const fallback = fallbacks.get(layout);
  if (!fallback) return layout;
  if (fallback.plain) return fallback.plain;
  const insides: (ScopeLayout | undefined)[] = [];
  for (const inside of layout.insides) insides.push(inside && (yield* plainOf(inside, input, budget)));
  const sizes = mapList(fallback.task.sizes, (size, i) => insides[i] ?? size);
  fallback.plain = yield* layOutScope({ ...fallback.task, insides, sizes }, input, budget);
  return fallback.plain;
}

/** The size of a scope with nothing wrapped, if its edges took no room. */
function leastSizeOf({ scope, combo, flow, sizes, insides }: ScopeTask): Size {
  const members = mapList(sizes, (size, i) => fallbacks.get(insides[i]!)?.least ?? size);
  if (combo?.grid) return { width: widestOf(members), height: tallestOf(members) };
  const graphs = mapList(scope.components, ({ items, ranks }) => {
    const columns = emptyLists<Size>(ranks);
    for (const { vertex, index } of items) appendAt(columns, vertex.first, orient(members[index], flow.direction));
    const graph = emptyLayeredGraph(0);
    graph.width = sum(columns, (column) => (column.length > 0 ? widestOf(column) + flow.rankGap : 0)) - flow.rankGap;
    graph.height = maxOf(columns, (column) => sum(column, ({ height }) => height + flow.nodeGap)) - flow.nodeGap;
    return graph;
  });
  const content = orient(packComponents(scope, graphs, flow), flow.direction);
  if (!combo) return content;
  const { top, right, bottom, left } = combo.paddingFor(content);
  return { width: left + content.width + right, height: top + content.height + bottom };
}
