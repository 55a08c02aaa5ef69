import { cached } from '../../collections';
import { boundsOf, clamp, contains, ORIGIN, stepBetween, type Box, type Point } from '../../geometry';
import type { Drawing, LayoutInput, Moves } from '../types';
import { BoxIndex } from '../routing/box-index';
import { boxAt, padded } from '../routing/plane';
import { GivenDrawing } from './given-drawing';
import { shiftItem, pushAside, unmoved, type MovedItem } from './push-aside';
import type { Parent } from '../routing/context';

/** The items that may differ from the base, by parent. The ancestors of each are there too. */
export type MovedItems = ReadonlyMap<Parent, ReadonlyMap<string, MovedItem>>;

const indexes = new WeakMap<Drawing, Map<Parent, BoxIndex>>();

/** The boxes of the direct members of a combo in the base. */
export function membersOf(base: Drawing, parent: Parent): BoxIndex {
  if (base instanceof GivenDrawing) return base.fits.get(parent)!.members;
  return cached(
    cached(indexes, base, () => new Map<Parent, BoxIndex>()),
    parent,
    () => new BoxIndex(base.fold.graph.childrenOf(parent).map((id) => [id, base.box(id)!])),
  );
}

/** The box around the members of a combo, some of which are placed anew. */
export function contentOf(members: BoxIndex, moved: ReadonlyMap<string, MovedItem>): Box {
  let content = boundsOf([...moved.values()].map((item) => item.box));
  for (const [id, box] of members.entries) {
    if (!contains(content, box) && !moved.has(id)) content = boundsOf([content, box]);
  }
  return content;
}

/** Collects items with their ancestors. Among given positions hidden items count: they decide where their combo is. */
export class MovedItemsBuilder extends Map<Parent, Map<string, MovedItem>> {
  constructor(private readonly base: Drawing) {
    super();
  }

  /** The entry for an item; none if the base has no place for it. */
  entry(id: string): MovedItem | undefined {
    const { base } = this;
    const parent = base.fold.graph.parentOf(id);
    const known = this.get(parent)?.get(id);
    const from = known ? undefined : base instanceof GivenDrawing ? base.anyBox(id) : base.box(id);
    if (!from) return known;
    if (parent !== undefined) this.entry(parent);
    const item = unmoved(id, from);
    cached(this, parent, () => new Map<string, MovedItem>()).set(id, item);
    return item;
  }
}

/**
 * What a `Move` says of an item that is placed like this. In a computed layout that is its corner, from the corner that
 * the layout gives its parent. Among given positions a combo's corner depends on who is in it, so nothing is measured
 * from there: a node's move is in the data's coordinates, and a combo's is how far it carries its members.
 */
export function moveOf(base: Drawing, { id, box, shift }: MovedItem): Point {
  const { graph } = base.fold;
  const parent = graph.parentOf(id);
  if (base instanceof GivenDrawing) return stepBetween(ORIGIN, graph.isCombo(id) ? shift : box);
  return stepBetween(parent === undefined ? ORIGIN : base.box(parent)!, box);
}

/** Applies moves from the inside out. A combo in `held` carries its members that far, whatever its own move says. */
export function resolveMoves(
  base: Drawing,
  input: LayoutInput,
  moves: Moves,
  keptShifts?: ReadonlyMap<string, Point>,
): MovedItems {
  const builder = new MovedItemsBuilder(base);
  let priority = 0;
  for (const [id, { push }] of moves) Object.assign(builder.entry(id) ?? {}, { priority: priority++, push });

  const resolveIn = (parent: Parent, moved: Map<string, MovedItem>): void => {
    for (const item of moved.values()) {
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
      if (move) shiftItem(item, keptShifts?.get(item.id) ?? stepBetween(moveOf(base, item), move));
    }
    pushAside(moved, membersOf(base, parent));
  };
  if (builder.size) resolveIn(undefined, builder.get(undefined)!);
  return builder;
}

/** A combo's box around its moved members. A closed one goes to the corner of that box. */
function refitCombo(
  base: Drawing,
  input: LayoutInput,
  { id, from }: MovedItem,
  inner: ReadonlyMap<string, MovedItem>,
): Box {
  const members = membersOf(base, id);
  const layout = input.comboOf(id);
  const [was, now] = [members.bounds, contentOf(members, inner)].map((box) => padded(box, layout.paddingFor(box)));
  if (!base.fold.isOpen(id)) return boxAt(now, from);
  // The base may have left room for routes. It fades as a side moves, so that the first pixel of a drag is no jump.
  const side = (of: (box: Box) => number): number => {
    const spare = of(from) - of(was);
    const moved = Math.abs(of(now) - of(was));
    return of(now) + spare - clamp(spare, -moved, moved);
  };
  return boundsOf([
    { x: side((box) => box.x), y: side((box) => box.y) },
    { x: side((box) => box.x + box.width), y: side((box) => box.y + box.height) },
  ]);
}
