import type { Size } from '../../geometry';
import type { Slot } from '../layered/layered-graph';
import type { Edge } from '../layered/topology';
import { mapList, maxOf } from '../lists';
import type { ScopeDraft } from './members';
import { LINE_GAP } from './scope-layout';
import type { TracedContent } from './trace';

/** How far each of a member's loops, one around the other, reaches from it. Takes the room that they need. */
export function reserveLoops(slot: Slot, labels: readonly (Size | undefined)[]): number[] {
  slot.loopWidth = maxOf(labels, (label) => label?.width ?? 0);
  slot.loopHeight = LINE_GAP;
  return mapList(labels, (label) => {
    const half = (label?.height ?? 0) / 2;
    slot.loopHeight += LINE_GAP + 2 * half;
    return slot.loopHeight - half;
  });
}

export function traceLoops(
  { x, y, width }: Slot,
  edges: readonly Edge[],
  reaches: readonly number[],
  { drawn }: ScopeDraft,
  content: TracedContent,
): void {
  const middle = x + width / 2;
  const step = Math.min(LINE_GAP, width / 2 / (edges.length + 1));
  edges.forEach(({ index }, i) => {
    const half = step * (i + 1.5);
    const top = y - reaches[i];
    content.paths[index] = [middle + half, y, middle + half, top, middle - half, top, middle - half, y];
    if (drawn[index] !== true) content.labels[index] = { x: middle, y: top };
  });
}
