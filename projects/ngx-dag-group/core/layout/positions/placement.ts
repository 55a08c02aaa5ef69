import { cached } from '../../collections';
import { boundsOf, clamp, contains, ORIGIN, stepBetween, type Box, type Point } from '../../geometry';
import type { Drawing, LayoutInput, Moves } from '../types';
import { BoxIndex } from '../routing/box-index';
import { boxAt, padded } from '../routing/plane';
import { PresetDrawing } from './given-drawing';
import { carry, pushAside, unmoved, type Placed } from './push-aside';
import type { Parent } from '../routing/context';

/** The items that may differ from the base, by parent. The ancestors of each are there too. */
export type Placement = ReadonlyMap<Parent, ReadonlyMap<string, Placed>>;

const indexes = new WeakMap<Drawing, Map<Parent, BoxIndex>>();

/** The boxes of the direct members of a combo in the base. */
export function membersOf(base: Drawing, parent: Parent): BoxIndex {
  if (base instanceof PresetDrawing) return base.levels.get(parent)!.members;
  return cached(
    cached(indexes, base, () => new Map<Parent, BoxIndex>()),
    parent,
    () => new BoxIndex(base.fold.graph.childrenOf(parent).map((id) => [id, base.box(id)!])),
  );
}

/** The box around the members of a combo, some of which are placed anew. */
export function contentOf(members: BoxIndex, placed: ReadonlyMap<string, Placed>): Box {
  let content = boundsOf([...placed.values()].map((item) => item.box));
  for (const [id, box] of members.entries) {
    if (!contains(content, box) && !placed.has(id)) content = boundsOf([content, box]);
  }
  return content;
}

/** Collects items with their ancestors. Among given positions hidden items count: they decide where their combo is. */
export class Draft extends Map<Parent, Map<string, Placed>> {
  constructor(private readonly base: Drawing) {
    super();
  }

  /** The entry for an item; none if the base has no place for it. */
  touch(id: string): Placed | undefined {
    const { base } = this;
    const parent = base.fold.graph.parentOf(id);
    const known = this.get(parent)?.get(id);
    const from = known ? undefined : base instanceof PresetDrawing ? base.placeOf(id) : base.box(id);
    if (!from) return known;
    if (parent !== undefined) this.touch(parent);
    const item = unmoved(id, from);
    cached(this, parent, () => new Map<string, Placed>()).set(id, item);
    return item;
  }
}

/**
 * What a `Move` says of an item that is placed like this. In a computed layout that is its corner, from the corner that
 * the layout gives its parent. Among given positions a combo's corner depends on who is in it, so nothing is measured
 * from there: a node's move is in the data's coordinates, and a combo's is how far it carries its members.
 */
export function moveOf(base: Drawing, { id, box, shift }: Placed): Point {
  const { graph } = base.fold;
  const parent = graph.parentOf(id);
  if (base instanceof PresetDrawing) return stepBetween(ORIGIN, graph.isCombo(id) ? shift : box);
  return stepBetween(parent === undefined ? ORIGIN : base.box(parent)!, box);
}

/** Applies moves from the inside out. A combo in `held` carries its members that far, whatever its own move says. */
export function settle(base: Drawing, input: LayoutInput, moves: Moves, held?: ReadonlyMap<string, Point>): Placement {
  const draft = new Draft(base);
  let rank = 0;
  for (const [id, { push }] of moves) Object.assign(draft.touch(id) ?? {}, { rank: rank++, push });

  const settleIn = (parent: Parent, placed: Map<string, Placed>): void => {
    for (const item of placed.values()) {
      const inner = draft.get(item.id);
      if (inner) {
        settleIn(item.id, inner);
        item.box = refit(base, input, item, inner);
        for (const member of inner.values()) {
          item.rank = Math.max(item.rank, member.rank);
          item.push ||= member.push;
        }
      }
      const move = moves.get(item.id);
      if (move) carry(item, held?.get(item.id) ?? stepBetween(moveOf(base, item), move));
    }
    pushAside(placed, membersOf(base, parent));
  };
  if (draft.size) settleIn(undefined, draft.get(undefined)!);
  return draft;
}

/** A combo's box around its moved members. A closed one goes to the corner of that box. */
function refit(base: Drawing, input: LayoutInput, { id, from }: Placed, inner: ReadonlyMap<string, Placed>): Box {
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
