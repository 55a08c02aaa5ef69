import { cached } from '../../collections';
import { ORIGIN, stepBetween, type Point } from '../../geometry';
import { outermost } from '../../model/lookup';
import type { PreviewScope } from '../routing/context';
import { samePoint } from '../routing/plane';
import type { Drawing, LayoutInput, Move, Moves } from '../types';
import { MovedDrawing } from './moved-drawing';
import { shiftItem, unmoved } from './push-aside';
import { MovedItemsBuilder, moveOf, resolveMoves } from './resolve-moves';

/** How often to try dropping items together, when their combos push each other, before they are left to overlap. */
const MAX_ATTEMPTS = 3;

const movedDrawings = new WeakMap<Drawing, WeakMap<Moves, MovedDrawing>>();

function movedDrawingOf(base: Drawing, input: LayoutInput, moves: Moves): MovedDrawing {
  const known = cached(movedDrawings, base, () => new WeakMap<Moves, MovedDrawing>());
  return cached(known, moves, () => new MovedDrawing(base, input, resolveMoves(base, input, moves)));
}

/**
 * Applies moves to `base`, the drawing that `input` gave. Combos refit, siblings make room, and edges follow. The same
 * `base` and `moves` give the same object, so `moves` must not be changed afterwards.
 */
export function applyMoves(base: Drawing, input: LayoutInput, moves: Moves): Drawing {
  const drawing = movedDrawingOf(base, input, moves);
  return drawing.byParent.size ? drawing : base;
}

/** `applyMoves` for one frame of a drag. Where many edges move, they are kept off each other only at the drop. */
export function previewMoves(base: Drawing, input: LayoutInput, moves: Moves, scope?: PreviewScope): Drawing {
  const { byParent } = movedDrawingOf(base, input, moves);
  return byParent.size ? new MovedDrawing(base, input, byParent, { isPreview: true, scope }) : base;
}

/**
 * Adds to `moves` so that `applyMoves` puts the top left corner of each item in `corners` at that absolute point. None
 * of those items may be inside another. With `push`, boxes in the way make room, unless that would displace one of the
 * items themselves.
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
  const orders = push ? [wanted, [...wanted].reverse()] : [];
  for (const order of orders) {
    let result = moves;
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      result = withMovesTo(base, input, result, order, { push });
      const drawing = movedDrawingOf(base, input, result);
      if (order.every(([id, corner]) => samePoint(drawing.box(id)!, corner))) return result;
    }
  }
  return withMovesTo(base, input, moves, wanted, { push: false });
}

/**
 * One attempt of `movesToPlace`. It also rewrites the moves of the items' combos, so that the other members stay put.
 */
function withMovesTo(
  base: Drawing,
  input: LayoutInput,
  moves: Moves,
  corners: [string, Point][],
  { push }: Pick<Move, 'push'>,
): Moves {
  const { graph } = base.fold;
  const before = movedDrawingOf(base, input, moves);
  const result = push ? new Map(moves) : withPushesKept(before, moves, corners);
  const keptShifts = new Map<string, Point>();
  for (const [id, corner] of corners) {
    for (const combo of graph.ancestorsOf(id)) {
      const shift = before.moved(combo)?.shift ?? ORIGIN;
      if (shift === ORIGIN && !moves.has(combo)) continue;
      keptShifts.set(combo, shift);
      if (!result.has(combo)) result.set(combo, { ...shift, push });
    }
    const item = { ...(before.moved(id) ?? unmoved(id, base.box(id)!)) };
    // Deleting first puts the move last, which gives it the highest priority.
    result.delete(id);
    result.set(id, { ...moveOf(base, shiftItem(item, stepBetween(before.box(id)!, corner))), push });
  }
  // A combo that has a move gets a new corner when it is refitted, so its move is measured again.
  const after = keptShifts.size ? resolveMoves(base, input, result, { keptShifts }) : undefined;
  for (const combo of keptShifts.keys()) {
    result.set(combo, { ...result.get(combo)!, ...moveOf(base, after!.get(graph.parentOf(combo))!.get(combo)!) });
  }
  return result;
}

/**
 * Moves that give the same drawing, and keep it still while these items move: each pushed item gets a move of its own.
 */
function withPushesKept(drawing: MovedDrawing, moves: Moves, corners: [string, Point][]): Map<string, Move> {
  const { graph } = drawing.fold;
  const pushed = drawing.items
    .filter((item) => item.pushed)
    .map((item): [string, Move] => [item.id, { ...moveOf(drawing.base, item), push: true }]);
  const result = new Map([...pushed.filter(([id]) => !moves.has(id)), ...moves, ...pushed]);
  // An earlier push in the same outermost combo would make that combo push as it grows.
  const topOf = (id: string): string => graph.ancestorsOf(id).pop() ?? id;
  const growing = new Set(corners.map(([id]) => topOf(id)));
  for (const [id, move] of result) if (growing.has(topOf(id))) result.set(id, { ...move, push: false });
  return result;
}

/**
 * The drawing while items are dragged to another combo: they are shifted by `delta`, and every other box holds still.
 */
export function liftItems(
  drawing: Drawing,
  input: LayoutInput,
  ids: readonly string[],
  delta: Point,
  scope?: PreviewScope,
): Drawing {
  const builder = new MovedItemsBuilder(drawing);
  for (const id of outermost(drawing.fold.graph, ids)) if (drawing.box(id)) shiftItem(builder.entry(id)!, delta);
  return builder.size
    ? new MovedDrawing(drawing, input, builder, { avoidsBoxes: false, isPreview: true, scope })
    : drawing;
}
