import {
  emptyLayeredGraph,
  type LayeredGraph,
  type Line,
  type Segment,
  type Slot,
  type Terminal,
} from '../layered/layered-graph';
import { emptyLists } from '../lists';
import type { ScopeTask } from '../scope/member-layout';
import { labelOf, type ScopeDraft } from '../scope/members';
import { isReversed, isVertical, orient } from '../scope/scope-layout';

/** A line in a gutter, from one channel to another. */
export interface GutterLane {
  readonly line: Line;
  /** The slot of the label on it. */
  readonly label?: Line;
  /** The segment to the terminal that its edges share. */
  feed?: Segment;
}

/** A grid while it is being laid out. A member's row is the `place` of its slot. */
export interface Grid {
  readonly layered: LayeredGraph;
  /** The lanes above each row, and then those below the last. */
  readonly gutters: GutterLane[][];
  /** The lane that unlabelled edges at a terminal share. */
  readonly buses: Map<Terminal, GutterLane>;
  /** Lines that go straight on from a terminal, and so take its height. */
  readonly straight: Map<Line, Terminal>;
  /** The members that have such a line to the next in their row. There is room for only one. */
  readonly linked: Set<Slot>;
  /** From one column of members to the next: 2 if every other column is kept for labels, else 1. */
  readonly stride: number;
}

/** Gives each member its cell. The combo's number of columns is that on screen, whatever the direction. */
export function gridOf({ scope, combo, flow }: ScopeTask, draft: ScopeDraft): Grid {
  const count = scope.items.length;
  const asked = combo!.grid;
  const wide = Math.min(count, typeof asked === 'number' ? asked : Math.ceil(Math.sqrt(count)));
  const cells = orient({ width: wide, height: Math.ceil(count / wide) }, flow.direction);
  const vertical = isVertical(flow.direction);
  const stride = scope.edges.some((edge) => edge.from !== edge.to && labelOf(draft, edge)) ? 2 : 1;
  const layered = emptyLayeredGraph(stride * (cells.width - 1) + 3);
  draft.members.forEach(({ slot }, i) => {
    const screenColumn = i % wide;
    const screenRow = Math.floor(i / wide);
    const column = vertical ? screenRow : screenColumn;
    slot.first = 1 + stride * (isReversed(flow.direction) ? cells.width - 1 - column : column);
    slot.last = slot.first;
    slot.place = vertical ? screenColumn : screenRow;
    layered.slots.push(slot);
  });
  return {
    layered,
    gutters: emptyLists(cells.height + 1),
    buses: new Map(),
    straight: new Map(),
    linked: new Set(),
    stride,
  };
}
