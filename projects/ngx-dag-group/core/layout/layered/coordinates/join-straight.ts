import { labelOf, type ScopeDraft } from '../../scope/members';
import { LINE_GAP } from '../../scope/scope-layout';
import { addLine, Segment, Terminal, type LayeredGraph } from '../layered-graph';
import type { Edge } from '../topology';

/** Where the edges between the same two run in turn, from their middles. */
const OFFSETS = [0, LINE_GAP, -LINE_GAP];

/**
 * Gives a flat edge between neighbours a straight course across the gap between them, with room for its label. Returns
 * false if anything could be in its way: it then takes its lane, like a long edge.
 */
export function joinStraight(edge: Edge, layered: LayeredGraph, draft: ScopeDraft): boolean {
  const ends = [edge.from!, edge.to!].map(({ index }) => draft.members[index]);
  const [upper, lower] = ends.map(({ slot }) => slot).sort((a, b) => a.place - b.place);
  const label = labelOf(draft, edge);
  const offset = OFFSETS[lower.flatEdges];
  const isBlocked =
    edge.ports ||
    offset === undefined ||
    (offset && (label || Math.min(upper.width, lower.width) < 3 * LINE_GAP)) ||
    lower.loopHeight ||
    ends.some(({ slot, isOpen }) => isOpen || slot.overhang) ||
    edge
      .from!.component!.vertices.slice(upper.place + 1, lower.place)
      .some(({ item, first }) => item && first === lower.first);
  if (isBlocked) return false;
  // A label would cover the lines beside its own.
  lower.flatEdges += label ? OFFSETS.length : 1;
  const line = addLine(layered, lower.first, lower.first, lower.place - 0.5, label);
  const segment = new Segment(line.left, line.right, 0, 0);
  segment.label = label;
  const [from, to] = ends.map(({ slot }) => {
    const terminal = new Terminal(slot, 0);
    terminal.lead = [slot.width / 2 + offset, slot === upper ? slot.height : 0];
    slot.isAligned = true;
    return terminal;
  });
  draft.courses[edge.index] = { from, to, segments: [segment] };
  return true;
}
