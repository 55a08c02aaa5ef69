/**
 * Decides which scopes are wrapped, and makes sure that the drawing fits no worse for it. To lay out everything twice
 * would take too long, so a wrapped scope keeps a lower bound of its plain size. Only a drawing that does not beat that
 * bound is compared with the plain one.
 */

import type { Size } from '../../geometry';
import type { Steps } from '../../steps';
import { emptyLayeredGraph } from '../layered/layered-graph';
import { packComponents } from '../layered/packing/pack-components';
import { emptyLists, mapList, maxOf, sum, tallestOf, widestOf } from '../lists';
import { layOutScope } from '../scope/lay-out-scope';
import type { ScopeTask } from '../scope/member-layout';
import { orient, type ScopeLayout } from '../scope/scope-layout';
import type { LayoutInput } from '../types';
import type { WorkBudget } from '../work-budget';
import { screenFor } from './shape';

/** What needs no larger screen is left as it is. At 16:9, these are 1200 x 675 and 1600 x 900: chains of 7 and 9 nodes. */
const SMALL_DRAWING = 900;
const SMALL_COMBO = 1200;
/** A scope with more takes too long to lay out twice, so it is wrapped only if that promises to beat the bound. */
const MANY_MEMBERS = 200;
/** A wrapped drawing is less plain, so it must fit this many times better to be shown. */
const MIN_GAIN = 1.08;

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
  const { combo, flow, sizes, insides } = task;
  const least = leastSizeOf(task);
  const screen = screenFor(least, flow.aspectRatio!);
  const toBeat = sizes.length > MANY_MEMBERS ? screen : Infinity;
  const wraps = screen > (combo ? SMALL_COMBO : SMALL_DRAWING);
  const layout = yield* layOutScope(wraps ? { ...task, toBeat } : task, input, budget);
  if (layout.isWrapped || insides.some((inside) => fallbacks.has(inside!))) fallbacks.set(layout, { task, least });
  return layout;
}

/** The layout of the canvas as it is, or with nothing wrapped if that fits about as well. */
export function* betterFitOf(root: ScopeLayout, input: LayoutInput, budget: WorkBudget): Steps<ScopeLayout> {
  const fallback = fallbacks.get(root);
  const screenOf = (size: Size): number => screenFor(size, root.flow.aspectRatio!);
  const beats = (other: Size): boolean => (isOnlyPacked(root) ? 1 : MIN_GAIN) * screenOf(root) < screenOf(other);
  if (!fallback || beats(fallback.least)) return root;
  const plain = yield* plainOf(root, input, budget);
  return beats(plain) ? root : plain;
}

/** Whether all that was moved in a scope is unconnected members, which makes nothing less plain. */
function isOnlyPacked({ scope, insides }: ScopeLayout): boolean {
  const hasNoEdges = scope.edges.length === 0 && !scope.main;
  return hasNoEdges && insides.every((inside) => !fallbacks.has(inside!) || isOnlyPacked(inside!));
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
    for (const { vertex, index } of items) columns[vertex.first].push(orient(members[index], flow.direction));
    return {
      ...emptyLayeredGraph(0),
      width: sum(columns, (column) => (column.length > 0 ? widestOf(column) + flow.rankGap : 0)) - flow.rankGap,
      height: maxOf(columns, (column) => sum(column, ({ height }) => height + flow.nodeGap)) - flow.nodeGap,
    };
  });
  const content = orient(packComponents(scope, graphs, flow), flow.direction);
  if (!combo) return content;
  const { top, right, bottom, left } = combo.paddingFor(content);
  return { width: left + content.width + right, height: top + content.height + bottom };
}
