import { cached } from '../../collections';
import { ORIGIN, stepBetween, type Point } from '../../geometry';
import { outermost } from '../../model/lookup';
import type { Drawing, LayoutInput, Move, Moves } from '../types';
import { Overlay } from './moved-drawing';
import { Draft, moveOf, settle } from './placement';
import { samePoint } from '../routing/plane';
import { carry, unmoved, type Placed } from './push-aside';

/** How often items that are dropped together may push each other's combos before they are left to overlap. */
const ATTEMPTS = 3;

const overlays = new WeakMap<Drawing, WeakMap<Moves, Overlay>>();

function overlayOf(base: Drawing, input: LayoutInput, moves: Moves): Overlay {
  const known = cached(overlays, base, () => new WeakMap<Moves, Overlay>());
  return cached(known, moves, () => new Overlay(base, input, settle(base, input, moves), true));
}

/**
 * Applies manual positions to the drawing that `input` gave. Combos refit, siblings make room, and edges follow. The
 * same `base` and `moves` give the same object, so `moves` must not be changed afterwards.
 */
export function applyMoves(base: Drawing, input: LayoutInput, moves: Moves): Drawing {
  const overlay = overlayOf(base, input, moves);
  return overlay.placement.size ? overlay : base;
}

/**
 * The moves that put the top left corners of items at these points of the arranged drawing. No item may be inside
 * another. If their combos cannot be kept apart with all of them in place, they are placed without pushing.
 */
export function movesToPlace(
  base: Drawing,
  input: LayoutInput,
  moves: Moves,
  corners: ReadonlyMap<string, Point>,
  push: boolean,
): Moves {
  const wanted = [...corners].filter(([id]) => base.box(id));
  // Of two combos that grow into each other only one can give way, and which one depends on the order.
  for (const order of push ? [wanted, [...wanted].reverse()] : []) {
    for (let attempt = 0, result = moves; attempt < ATTEMPTS; attempt++) {
      result = pin(base, input, result, order, true);
      const drawing = overlayOf(base, input, result);
      if (order.every(([id, corner]) => samePoint(drawing.box(id)!, corner))) return result;
    }
  }
  return pin(base, input, moves, wanted, false);
}

/** Pins items at absolute points, so that the members around them stay where they are. */
function pin(base: Drawing, input: LayoutInput, moves: Moves, corners: [string, Point][], push: boolean): Moves {
  const { graph } = base.fold;
  const before = overlayOf(base, input, moves);
  const result = push ? new Map(moves) : frozen(before, moves, corners);
  const held = new Map<string, Point>();
  for (const [id, corner] of corners) {
    for (const combo of graph.ancestorsOf(id)) {
      const shift = before.placed(combo)?.shift ?? ORIGIN;
      if (shift === ORIGIN && !moves.has(combo)) continue;
      held.set(combo, shift);
      if (!result.has(combo)) result.set(combo, { ...shift, push });
    }
    const item = { ...(before.placed(id) ?? unmoved(id, base.box(id)!)) };
    result.delete(id);
    result.set(id, { ...moveOf(base, carry(item, stepBetween(before.box(id)!, corner))), push });
  }
  // A combo that was moved has a new corner now that it fits other places.
  const after = held.size ? settle(base, input, result, held) : undefined;
  for (const combo of held.keys()) {
    result.set(combo, { ...result.get(combo)!, ...moveOf(base, after!.get(graph.parentOf(combo))!.get(combo)!) });
  }
  return result;
}

/** The same picture as moves that keep it still while these items move: what was pushed is pinned where it is. */
function frozen(drawing: Overlay, moves: Moves, corners: [string, Point][]): Map<string, Move> {
  const { graph } = drawing.fold;
  const pins = drawing.items
    .filter((item) => item.pushed)
    .map((item: Placed): [string, Move] => [item.id, { ...moveOf(drawing.base, item), push: true }]);
  const result = new Map([...pins.filter(([id]) => !moves.has(id)), ...moves, ...pins]);
  // An earlier push in the same outermost combo would make that combo push as it grows.
  const topOf = (id: string): string => graph.ancestorsOf(id).pop() ?? id;
  const growing = new Set(corners.map(([id]) => topOf(id)));
  for (const [id, move] of result) if (growing.has(topOf(id))) result.set(id, { ...move, push: false });
  return result;
}

/** The picture while items are dragged to another combo: they are shifted by `delta`, and every other box holds still. */
export function liftItems(drawing: Drawing, input: LayoutInput, ids: readonly string[], delta: Point): Drawing {
  const draft = new Draft(drawing);
  for (const id of outermost(drawing.fold.graph, ids)) if (drawing.box(id)) carry(draft.touch(id)!, delta);
  return draft.size ? new Overlay(drawing, input, draft, false) : drawing;
}
