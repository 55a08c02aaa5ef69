import { cached } from '../collections';
import { lengthOf } from '../display/geometry/paths';
import type { Size } from '../geometry';
import { changedSet } from '../identity';
import { Fold } from '../model/fold';
import type { Steps } from '../steps';
import { sum } from './lists';
import type { Drawing, LayoutInput } from './types';

/** The zoom down to which labels of the default size can be read. */
export const DEFAULT_FIT_ZOOM = 0.6;
/** The most layouts that one search tries. It is a count and not a time, so that the result is always the same. */
const MAX_TRIALS = 100;
/** With more pixels of edges than this for each item, the width of eight nodes, a picture is mostly lines. */
const MAX_LINE_PER_ITEM = 1000;

/** What `collapseToFit` works on. */
export interface FitTask extends Pick<LayoutInput, 'fold' | 'sizeOf'> {
  /** The most that the drawing may measure: the view, divided by the least zoom. */
  readonly room: Size;
  /** The combos that stay as `fold` has them. So do empty ones, and those that are not in its graph. */
  isKept(id: string): boolean;
  /** A further test of a drawing that is within the room. */
  accepts?(drawing: Drawing): boolean;
  /** Lays out one trial. */
  draw(fold: Fold): Steps<Drawing>;
}

/**
 * Chooses the combos to collapse, so that as much is open as fits the room. It closes them all, and opens them again
 * level by level, those with the most inside first. Of a level it tries many at once, and fewer after a miss: half as
 * many, or less still if the drawing had many times the room's area.
 * It stops short of a picture that is mostly lines, except to open a combo that hides most of the graph.
 * A combo that the data marks as collapsed, or as open, is that. If nothing fits, all others stay closed.
 *
 * Each trial costs what a toggle does. One whose boxes alone have more area than the room is not laid out.
 */
export function* collapseToFit({ fold, sizeOf, room, isKept, accepts, draw }: FitTask): Steps<ReadonlySet<string>> {
  const { graph, mergeEdges } = fold;
  const ids = graph.combos.map(({ id }) => id).filter((id) => graph.childrenOf(id).length > 0 && !isKept(id));
  const markOf = (id: string): unknown => graph.item(id)!.style?.['collapsed'];
  const hasOneChild = (id?: string): boolean => graph.childrenOf(id).length === 1;
  const weights = new Map<string, number>();
  const weightOf = (id: string): number => cached(weights, id, () => graph.descendantsOf(id).length);
  const hidesMost = (id: string): boolean => 2 * weightOf(id) > graph.nodes.length + graph.combos.length;
  // An only child opens with its parent. The canvas cannot close, so of the wrappers around everything only the last does.
  const isPassed = (id: string): boolean =>
    graph.ancestorsOf(id).every(hasOneChild) && hasOneChild() ? hasOneChild(id) : hasOneChild(graph.parentOf(id));
  const untried = new Set(ids.filter((id) => typeof markOf(id) !== 'boolean' && !isPassed(id)));
  const widest = changedSet(
    fold.collapsed,
    ids.filter((id) => markOf(id) === true),
    ids,
  );

  let trials = 0;
  /** The area of the last trial, in rooms. 0 if it was not laid out. */
  let excess = 0;
  /** Whether the last trial within the room was mostly lines. */
  let isCluttered = false;
  function* fits(collapsed: ReadonlySet<string>): Steps<boolean> {
    const trial = new Fold(graph, collapsed, mergeEdges, fold.ports);
    let area = room.width * room.height;
    excess = 0;
    const items = trial.items();
    for (const id of items) {
      if (trial.isOpen(id)) continue;
      const { width, height } = sizeOf(id);
      area -= width * height;
      if (area < 0) return false;
    }
    const drawing = yield* draw(trial);
    const { width, height } = drawing.bounds;
    excess = (width / room.width) * (height / room.height);
    if (width > room.width || height > room.height) return false;
    isCluttered =
      sum(trial.edges(), ({ id }) => lengthOf(drawing.route(id)!.points)) > MAX_LINE_PER_ITEM * items.length;
    return accepts?.(drawing) ?? true;
  }

  if (untried.size === 0) return widest;
  if (yield* fits(widest)) {
    // Those in a combo that stays closed have not been tried, and would all open with it.
    const shown = new Fold(graph, widest);
    return changedSet(
      widest,
      [...untried].filter((id) => !shown.isVisible(id)),
    );
  }
  // The first level starts with as large a share of its combos as the room has of the open drawing.
  let divisor = Math.max(1, excess);
  let best = changedSet(widest, untried);
  if (!(yield* fits(best))) return best;
  let isFull = isCluttered;
  for (; ; divisor = 1) {
    const level = new Fold(graph, best)
      .items()
      .filter((id) => untried.delete(id))
      .sort((a, b) => weightOf(b) - weightOf(a));
    if (level.length === 0) return best;
    for (let count = Math.ceil(level.length / divisor); level.length > 0; yield trials / MAX_TRIALS) {
      if (++trials > MAX_TRIALS || (isFull && !hidesMost(level[0]))) return best;
      const batch = level.slice(0, count);
      const trial = changedSet(best, [], batch);
      const fitted = (yield* fits(trial)) && (!isCluttered || batch.every(hidesMost));
      if (fitted) {
        best = trial;
        isFull = isCluttered;
      }
      if (fitted || batch.length === 1) level.splice(0, count);
      count = fitted ? 2 * count : Math.ceil(batch.length / Math.max(2, excess));
    }
  }
}
