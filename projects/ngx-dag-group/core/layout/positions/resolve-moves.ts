import { cached } from '../../collections';
import { boundsOf, clamp, contains, ORIGIN, stepBetween, type Box, type Padding, type Point } from '../../geometry';
import { positionOf } from '../../model/fields';
import { portCounter } from '../ports/port-places';
import { BoxIndex } from '../routing/box-index';
import type { Parent } from '../routing/context';
import { boxAt, padded } from '../routing/plane';
import type { Drawing, LayoutInput, Moves } from '../types';
import { frameOf } from './fit-combos';
import { GivenDrawing } from './given-drawing';
import { shiftItem, pushAside, unmoved, type MovedItem } from './push-aside';
import { ToggledCombos } from './toggled-combos';

/** The items that may differ from the base drawing, by parent and then by id. The ancestors of each are there too. */
export type MovedItems = ReadonlyMap<Parent, ReadonlyMap<string, MovedItem>>;

interface ResolveOptions {
  /** A combo in here shifts its members that far, whatever its own move says. */
  readonly keptShifts?: ReadonlyMap<string, Point>;
  /** The `earlier` boxes of the moved items and the combos around them: see `MovedItem`. */
  readonly earlier?: (id: string) => Box | undefined;
}

/** Among given positions, an opened combo pushes a collapsed one, and any move pushes both. */
const PRIORITY = { collapsed: 0, opened: 1, firstMove: 2 };

const toggledCombos = new WeakMap<Drawing, ToggledCombos>();
const indexes = new WeakMap<Drawing, Map<Parent, BoxIndex>>();

const overhangs = new WeakMap<BoxIndex, Padding>();

/** The boxes of the direct members of a combo in the base. */
export function membersOf(base: Drawing, parent: Parent): BoxIndex {
  if (base instanceof GivenDrawing) return base.fits.get(parent)!.members;
  return cached(
    cached(indexes, base, () => new Map<Parent, BoxIndex>()),
    parent,
    () => new BoxIndex(base.fold.graph.childrenOf(parent).map((id) => [id, base.box(id)!])),
  );
}

/** The box around the members of a combo, of which those in `moved` have new boxes. */
export function contentOf(members: BoxIndex, moved: ReadonlyMap<string, MovedItem>): Box {
  let content = boundsOf([...moved.values()].map((item) => item.box));
  for (const [id, box] of members.entries) {
    if (!contains(content, box) && !moved.has(id)) content = boundsOf([content, box]);
  }
  return content;
}

/**
 * Collects `MovedItems`. With given positions, hidden items count too, as they decide where their collapsed combo is.
 */
export class MovedItemsBuilder extends Map<Parent, Map<string, MovedItem>> {
  constructor(private readonly base: Drawing) {
    super();
  }

  /**
   * The entry for an item, which is added with those of its ancestors if need be. None if the base has no box for it.
   */
  entry(id: string): MovedItem | undefined {
    const { base } = this;
    const parent = base.fold.graph.parentOf(id);
    const known = this.get(parent)?.get(id);
    if (known) return known;
    const from = base instanceof GivenDrawing ? base.anyBox(id) : base.box(id);
    if (!from) return undefined;
    if (parent !== undefined) this.entry(parent);
    const item = unmoved(id, from);
    cached(this, parent, () => new Map<string, MovedItem>()).set(id, item);
    return item;
  }
}

/**
 * The coordinates that a `Move` stores for an item that is where this one is.
 *
 * In the automatic layout, they are its top left corner, measured from that of its parent in the base drawing. With
 * given positions a combo's corner depends on its members, so nothing is measured from there: a node's move is its
 * corner in the data's coordinates, and a combo's is how far it shifts its members.
 */
export function moveOf(base: Drawing, { id, box, shift }: MovedItem): Point {
  const { graph } = base.fold;
  const parent = graph.parentOf(id);
  if (base instanceof GivenDrawing) return stepBetween(ORIGIN, graph.isCombo(id) ? shift : box);
  return stepBetween(parent === undefined ? ORIGIN : base.box(parent)!, box);
}

/**
 * Works out the boxes that result from moves, in a post-order walk of the combos that hold one. Each combo is fitted
 * around its members and then moved, and then its siblings are pushed aside.
 *
 * In: the base drawing and the moves. Among given positions, combos that a toggle has put on a sibling push too.
 * Out: the items that differ from the base. Cost: linear in the direct members of those combos, plus `pushAside`.
 */
export function resolveMoves(
  base: Drawing,
  input: LayoutInput,
  moves: Moves,
  { keptShifts, earlier }: ResolveOptions = {},
): MovedItems {
  const builder = new MovedItemsBuilder(base);
  if (base instanceof GivenDrawing) addToggledCombos(builder, base, input, moves);
  let priority = PRIORITY.firstMove;
  for (const [id, { push }] of moves) {
    const item = builder.entry(id);
    if (!item) continue;
    item.priority = priority++;
    item.push = push;
  }

  const linesAt = portCounter(input);
  const resolveIn = (parent: Parent, moved: Map<string, MovedItem>): void => {
    for (const item of moved.values()) {
      if (earlier && item.earlier !== null) item.earlier = earlier(item.id);
      const inner = builder.get(item.id);
      if (inner) {
        resolveIn(item.id, inner);
        item.box = refitCombo(base, input, item, inner);
        for (const member of inner.values()) {
          item.priority = Math.max(item.priority, member.priority);
          item.push ||= member.push;
        }
      }
      const move = moves.get(item.id);
      if (!move) continue;
      const step = stepBetween(move.relative ? ORIGIN : moveOf(base, item), move);
      shiftItem(item, keptShifts?.get(item.id) ?? step);
    }
    pushAside(moved, membersOf(base, parent), linesAt);
  };
  if (builder.size) resolveIn(undefined, builder.get(undefined)!);
  return builder;
}

/** Lets the combos push that overlap a sibling since a toggle. */
function addToggledCombos(builder: MovedItemsBuilder, base: GivenDrawing, input: LayoutInput, moves: Moves): void {
  const { graph, collapsed } = base.fold;
  const toggled = cached(toggledCombos, base, () => new ToggledCombos(base, input));
  if (toggled.overlapping.length === 0) return;
  // Where a drag was to push nothing, the combos that it makes grow must not push either.
  const topOf = (id: string): string => graph.ancestorsOf(id).pop() ?? id;
  const passive = new Set([...moves].flatMap(([id, { push }]) => (push ? [] : topOf(id))));
  for (const id of toggled.overlapping) {
    if (passive.has(topOf(id))) continue;
    const item = builder.entry(id)!;
    item.push = true;
    item.priority = collapsed.has(id) ? PRIORITY.collapsed : PRIORITY.opened;
  }
  for (const moved of builder.values()) for (const item of moved.values()) item.earlier = toggled.earlierBox(item.id);
}

/** A combo's box around its moved members. A collapsed one goes to that box's corner, unless it has a position. */
function refitCombo(
  base: Drawing,
  input: LayoutInput,
  { id, from }: MovedItem,
  inner: ReadonlyMap<string, MovedItem>,
): Box {
  if (!base.fold.isOpen(id) && positionOf(base.fold.graph.item(id)!)) return from;
  const members = membersOf(base, id);
  const layout = input.comboOf(id);
  const overhang = cached(overhangs, members, () => widestOverhang(base, input, members));
  const [was, now] = [members.bounds, contentOf(members, inner)]
    .map((box) => padded(box, overhang))
    .map((box) => padded(box, layout.paddingFor(box)));
  if (!base.fold.isOpen(id)) return boxAt(now, from);
  // The base may have left spare room for routes. It shrinks by as much as the side moves, because dropping it at once
  // would make the combo jump on the first pixel of a drag.
  const side = (of: (box: Box) => number): number => {
    const spare = of(from) - of(was);
    const travel = Math.abs(of(now) - of(was));
    return of(now) + spare - clamp(spare, -travel, travel);
  };
  const { size } = layout;
  const frame = size && ((base instanceof GivenDrawing && frameOf(input, id)) || boxAt(from, size));
  if (frame && base instanceof GivenDrawing) return boundsOf([now, frame]);
  return boundsOf([
    ...(frame ? [frame] : []),
    { x: side((box) => box.x), y: side((box) => box.y) },
    { x: side((box) => box.x + box.width), y: side((box) => box.y + box.height) },
  ]);
}

/** The most that the label of any of these members sticks out on each side. Only the automatic layout has such room. */
function widestOverhang(base: Drawing, input: LayoutInput, members: BoxIndex): Padding {
  const widest = { top: 0, right: 0, bottom: 0, left: 0 };
  for (const [id] of base instanceof GivenDrawing ? [] : members.entries) {
    const overhang = base.fold.isOpen(id) ? undefined : input.sizeOf(id).overhang;
    for (const side of ['top', 'right', 'bottom', 'left'] as const) {
      widest[side] = Math.max(widest[side], overhang?.[side] ?? 0);
    }
  }
  return widest;
}
