import { boundsOf, ORIGIN, shifted, stepBetween, type Box, type Point } from '../../geometry';
import { applyChanges, type ElementChange } from '../../model/changes';
import { patched, reparent, replaceElements } from '../../model/edits';
import type { NodeModel } from '../../model/elements';
import { positionOf } from '../../model/fields';
import { Fold } from '../../model/fold';
import { Graph } from '../../model/graph';
import type { Parent } from '../routing/context';
import { sameBox, samePoint } from '../routing/plane';
import type { Drawing, LayoutInput, Moves } from '../types';
import { fitCombos, positionAt } from './fit-combos';
import { GivenDrawing } from './given-drawing';
import { MovedDrawing } from './moved-drawing';
import { resolveMoves } from './resolve-moves';

/** The room above items that are put below others. */
const GAP = 40;
/** Dropped items count as coming from this far, so that they push every new sibling but not each other. */
export const FAR_AWAY = { x: 1e9, y: 0 };

/** New values for `style.x` and `style.y`, by the id of the item. */
type Positions = ReadonlyMap<string, Point>;

/** Visible items, none inside another, that go into a visible combo or onto the canvas. */
export interface Drop {
  readonly ids: readonly string[];
  readonly parent: Parent;
  /** Where their top left corners go. With none, and in a collapsed combo, they go below the other members. */
  readonly corners?: ReadonlyMap<string, Point>;
}

/** The changes that move items into a combo and set fields of styles, with one change for each item. */
export function reparentAt(graph: Graph, { ids, parent }: Drop, styles: ReadonlyMap<string, object>): ElementChange[] {
  const items = new Map(reparent(graph, ids, parent).map(({ id, after }) => [id, after as NodeModel]));
  for (const [id, style] of styles) {
    items.set(id, patched(items.get(id) ?? graph.item(id)!, { style }) as NodeModel);
  }
  return (['node', 'combo'] as const).flatMap((kind) => replaceElements(graph, kind, [...items.values()]));
}

/**
 * The positions with which the data alone, with no moves, gives the picture after a drop among given positions: those
 * of the dropped items, of what they push aside, and of what `moves` had displaced. Cost: linear in the items.
 *
 * @param lean Leaves out what only a toggle has pushed aside, so that it comes back.
 */
export function positionsAfterDrop(
  input: LayoutInput,
  moves: Moves,
  drop: Drop,
  { lean: isLean = true } = {},
): Positions {
  const { ids, parent } = drop;
  const { graph, collapsed } = input.fold;
  const before = draw(input, moves);
  const drawDropped = (positions: Positions, pushes?: Moves, earlier?: (id: string) => Box | undefined): Drawn => {
    const dropped = new Graph(applyChanges(graph.data, reparentAt(graph, drop, positions)));
    return draw({ ...input, fold: new Fold(dropped, collapsed) }, pushes, earlier);
  };

  const positions = new Map(displaced(before));
  const hidden = parent !== undefined && collapsed.has(parent);
  const corners = (!hidden && drop.corners) || cornersBelow(before, drop);
  for (const id of ids) {
    const step = stepBetween(before.box(id)!, corners.get(id)!);
    for (const entry of positionsIn(before, id, step)) positions.set(...entry);
  }

  // A combo that its members no longer place, or would place elsewhere while collapsed, gets a position of its own.
  const trial = drawDropped(positions).base;
  const keep = (id: string): unknown => positions.set(id, positionAt(input, id, before.box(id)!));
  for (const id of new Set(ids.flatMap((item) => graph.ancestorsOf(item)))) if (trial.fits.get(id)!.floats) keep(id);
  if (hidden && !sameBox(trial.box(parent)!, before.box(parent)!)) keep(parent);

  const pushes = new Map(ids.map((id) => [id, { ...ORIGIN, push: true, relative: true }]));
  const after = drawDropped(positions, pushes, (id) => {
    const box = before.box(id);
    return box && pushes.has(id) ? shifted(box, FAR_AWAY) : box;
  });
  for (const entry of displaced(after)) positions.set(...entry);
  if (!isLean) return positions;

  // What a toggle has pushed aside is to come back. It keeps its position, if the picture is the same that way.
  const lean = new Map(positions);
  for (const { id, pushed } of draw(input).items) {
    const involved = moves.has(id) || ids.some((item) => after.fold.graph.isWithin(item, id));
    if (pushed && !involved) for (const item of [id, ...graph.descendantsOf(id)]) lean.delete(item);
  }
  return lean.size < positions.size && sameBoxes(drawDropped(lean), after) ? lean : positions;
}

type Drawn = MovedDrawing & { readonly base: GivenDrawing };

/** Draws given positions with moves, apart from the picture on screen. */
export function draw(input: LayoutInput, moves: Moves = new Map(), earlier?: (id: string) => Box | undefined): Drawn {
  // `fitCombos` keeps one result for each size function, and that of the picture on screen is to stay.
  const base = new GivenDrawing(input, fitCombos({ ...input, sizeOf: (id) => input.sizeOf(id) }));
  return new MovedDrawing(base, input, resolveMoves(base, input, moves, { earlier })) as Drawn;
}

function sameBoxes(a: Drawing, b: Drawing): boolean {
  return a.fold.items().every((id) => sameBox(a.box(id)!, b.box(id)!));
}

/** The positions of all that is not drawn where the data says. */
export function displaced(drawing: Drawn): [string, Point][] {
  return drawing.items.filter(({ shift }) => !samePoint(shift, ORIGIN)).flatMap(({ id }) => positionsIn(drawing, id));
}

/** The positions at which an item and all in it are drawn, plus a step. A combo that its members place needs none. */
function positionsIn(drawing: Drawn, top: string, step = ORIGIN): [string, Point][] {
  const { graph } = drawing.fold;
  return [top, ...graph.descendantsOf(top)].flatMap((id): [string, Point][] => {
    const item = graph.item(id)!;
    const given = positionOf(item);
    if (!given && graph.childrenOf(id).length > 0) return [];
    const position = given ?? positionAt(drawing.input, id, drawing.base.anyBox(id)!);
    return [[id, shifted(shifted(position, drawing.offsetIn(id)), step)]];
  });
}

/** Room for the items below the members of their new combo, or on the canvas below the combo that they leave. */
function cornersBelow(drawing: Drawn, { ids, parent }: Drop): Map<string, Point> {
  const { graph } = drawing.fold;
  const boxes = new Map(ids.map((id) => [id, drawing.box(id)!]));
  const combo = parent ?? graph.ancestorsOf(ids[0]).pop();
  if (combo === undefined) return boxes;
  const members = graph.childrenOf(combo).map((id) => {
    const box = drawing.moved(id)?.box ?? drawing.base.anyBox(id)!;
    return shifted(box, drawing.offsetIn(combo));
  });
  const above = boundsOf(parent === undefined || members.length === 0 ? [drawing.box(combo)!] : members);
  const step = stepBetween(boundsOf(boxes.values()), { x: above.x, y: above.y + above.height + GAP });
  return new Map([...boxes].map(([id, box]) => [id, shifted(box, step)]));
}
