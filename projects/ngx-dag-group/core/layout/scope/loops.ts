/**
 * Self-loops. They take no part in ranking or ordering: each member's are nested in room that is kept free above it.
 */

import { addTo } from '../../collections';
import type { Slot } from '../layered/layered-graph';
import type { Edge, Item, Scope } from '../layered/topology';
import { mapList, maxOf } from '../lists';
import { labelOf, type ScopeDraft } from './members';
import { LINE_GAP } from './scope-layout';
import type { TracedContent } from './trace';

/** The loops of one member, the innermost first. */
interface Loops {
  readonly slot: Slot;
  readonly edges: readonly Edge[];
  /** How far each reaches above the member. */
  readonly reaches: readonly number[];
}

/** Finds the loops of a scope, and makes their members' slots keep room for them and their labels. */
export function reserveLoops(scope: Scope, draft: ScopeDraft): Loops[] {
  const byMember = new Map<Item, Edge[]>();
  for (const edge of scope.edges) if (edge.from === edge.to) addTo(byMember, edge.source, edge);
  return mapList([...byMember], ([item, edges]) => {
    const { slot } = draft.members[item.index];
    slot.loopWidth = maxOf(edges, (edge) => labelOf(draft, edge)?.width ?? 0);
    slot.loopHeight = LINE_GAP;
    const reaches = mapList(edges, (edge) => {
      const labelHeight = labelOf(draft, edge)?.height ?? 0;
      slot.loopHeight += LINE_GAP + labelHeight;
      return slot.loopHeight - labelHeight / 2;
    });
    return { slot, edges, reaches };
  });
}

/** Adds the paths and labels of a member's loops, once the member has its coordinates. */
export function traceLoops({ slot, edges, reaches }: Loops, { drawn }: ScopeDraft, content: TracedContent): void {
  const { x, y, width } = slot;
  const middle = x + width / 2;
  const step = Math.min(LINE_GAP, width / 2 / (edges.length + 1));
  edges.forEach(({ index }, i) => {
    const half = step * (i + 1.5);
    const top = y - reaches[i];
    content.paths[index] = [middle + half, y, middle + half, top, middle - half, top, middle - half, y];
    if (drawn[index] !== true) content.labels[index] = { x: middle, y: top };
  });
}
