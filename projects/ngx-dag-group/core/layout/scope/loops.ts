/**
 * Self-loops. They take no part in ranking or ordering: each member's are nested in room that is kept free above it.
 */

import { addTo } from '../../collections';
import type { Slot } from '../layered/layered-graph';
import type { Edge, Item, Scope } from '../layered/topology';
import { mapList, sort } from '../lists';
import { labelOf, type ScopeDraft } from './members';
import { bodyOf } from './overhang';
import { LINE_GAP } from './scope-layout';
import type { TracedContent } from './trace';

/** How far above its member the outermost loop may turn outwards, and the gap to the next one that does. */
const FLARE_HEIGHT = 12;
const FLARE_GAP = 6;

/** One loop, as distances from the middle of its member's top. */
interface Loop {
  readonly edge: Edge;
  /** How far to each side it meets the member. */
  readonly foot: number;
  /** How far to each side it reaches. More than `foot` if it *flares*, to go round the labels of the loops in it. */
  readonly half: number;
  readonly height: number;
}

/** The loops of one member, the innermost first. */
interface Loops {
  readonly slot: Slot;
  readonly loops: readonly Loop[];
}

/** Finds the loops of a scope, and makes their members' slots keep room for them and their labels. */
export function reserveLoops(scope: Scope, draft: ScopeDraft): Loops[] {
  const byMember = new Map<Item, Edge[]>();
  for (const edge of scope.edges) if (edge.from === edge.to && !edge.ports) addTo(byMember, edge.source, edge);
  const widthOf = (edge: Edge): number => labelOf(draft, edge)?.width ?? 0;
  return mapList([...byMember], ([item, edges]) => {
    const { slot } = draft.members[item.index];
    const step = Math.min(LINE_GAP, bodyOf(slot).width / 2 / (edges.length + 1));
    // With the widest label outermost, the fewest loops have to flare.
    sort(edges, (a, b) => widthOf(a) - widthOf(b));
    const flares = Math.max(0, edges.filter(widthOf).length - 1);
    slot.loopHeight = LINE_GAP + flares * FLARE_GAP;
    // How far to each side the labels so far reach, with the loops that go round them.
    let taken = 0;
    const loops = mapList(edges, (edge, i) => {
      const labelHeight = labelOf(draft, edge)?.height ?? 0;
      const foot = step * (i + 1.5);
      const half = taken && taken + FLARE_GAP > foot ? Math.max(taken + FLARE_GAP, foot + LINE_GAP) : foot;
      if (labelHeight) taken = Math.max(half, widthOf(edge) / 2);
      slot.loopHeight += LINE_GAP + labelHeight;
      return { edge, foot, half, height: slot.loopHeight - labelHeight / 2 };
    });
    const { left = 0, right = 0 } = slot.overhang ?? {};
    slot.loopWidth = taken && 2 * taken + Math.abs(left - right);
    return { slot, loops };
  });
}

/** Adds the paths and labels of a member's loops, once the member has its coordinates. */
export function traceLoops({ slot, loops }: Loops, { drawn }: ScopeDraft, content: TracedContent): void {
  const { x, y, width } = bodyOf(slot);
  const middle = x + width / 2;
  loops.forEach(({ edge: { index }, foot, half, height }, i) => {
    const top = slot.y - height;
    const turn = slot.y - FLARE_HEIGHT - FLARE_GAP * (loops.length - 1 - i);
    // The corners of the right half, from the member up.
    const flare =
      half > foot
        ? [
            [foot, turn],
            [half, turn],
          ]
        : [];
    const corners = [[foot, y], ...flare, [half, top]];
    content.paths[index] = [
      ...corners.flatMap(([side, level]) => [middle + side, level]),
      ...corners.reverse().flatMap(([side, level]) => [middle - side, level]),
    ];
    if (drawn[index] !== true) content.labels[index] = { x: middle, y: top };
  });
}
