import { cached } from '../../collections';
import type { Size } from '../../geometry';
import { addLine, addSegment, type Course, type Segment, type Terminal } from '../layered/layered-graph';
import type { Scope, Side } from '../layered/topology';
import { edgesToRoute, labelOf, terminalOf, type ScopeDraft } from '../scope/members';
import { EPSILON } from '../scope/scope-layout';
import type { Grid, GutterLane } from './grid';

/** Finds a way between the cells for each port and each drawn edge, and records it in the draft. */
export function addCourses(grid: Grid, scope: Scope, draft: ScopeDraft): void {
  for (const { inner } of scope.owner!.portRefs) {
    const terminal = inner && terminalOf(draft, inner);
    if (!terminal || terminal.port >= 0) continue;
    terminal.port = draft.portCourses.push(portCourse(grid, terminal, inner.side)) - 1;
  }
  const edges = edgesToRoute(draft, scope.edges);
  for (const { left, right } of edges) {
    if (left) terminalOf(draft, left).count++;
    if (right) terminalOf(draft, right).count++;
  }
  for (const edge of edges) {
    const from = edge.left && terminalOf(draft, edge.left);
    const to = edge.right && terminalOf(draft, edge.right);
    draft.courses[edge.index] = courseBetween(grid, from, to, labelOf(draft, edge));
  }
}

/** From a member to the border: straight from the outermost column, and else along a gutter. */
function portCourse(grid: Grid, terminal: Terminal, side: Side): Course {
  const from = side ? terminal : undefined;
  const to = side ? undefined : terminal;
  const isOutermost = terminal.slot.first === (side ? grid.layered.columns - 2 : 1);
  return isOutermost ? straightCourse(grid, from, to) : courseBetween(grid, from, to);
}

/** A straight line through one column that has no members: one of labels, or a border. */
function straightCourse(
  { layered, straight }: Grid,
  from: Terminal | undefined,
  to: Terminal | undefined,
  label?: Size,
): Course {
  const column = from ? from.slot.first + 1 : 0;
  const line = addLine(layered, column, column, 0, label);
  straight.set(line, (from ?? to)!);
  const segments = from ? [addSegment(layered, from, line.left, column - 1, 1)] : [];
  if (to) segments.push(addSegment(layered, line.right, to, column, 1));
  segments[0].label = label;
  return { from, to, segments };
}

/** Directly between neighbouring columns, and else along a gutter. A missing terminal stands for the border. */
function courseBetween(grid: Grid, from: Terminal | undefined, to: Terminal | undefined, label?: Size): Course {
  const { layered, buses } = grid;
  // The channels in which the course starts and ends.
  const start = from ? from.slot.first : 0;
  const end = to ? to.slot.first - 1 : layered.columns - 2;
  // The terminal whose lane it shares with other edges: the busier one.
  let root: Terminal | undefined;
  if (from && to) {
    if (start === end) return { from, to, segments: [addSegment(layered, from, to, start, 1)] };
    if (grid.stride === 2 && end === start + 1 && fitsStraight(grid, from, to, label)) {
      grid.linked.add(from.slot);
      return straightCourse(grid, from, to, label);
    }
    if (!label) root = to.count > from.count ? to : from;
  }

  const newLane = (): GutterLane => addGutterLane(grid, from, to, label);
  const lane = root ? cached(buses, root, newLane) : newLane();
  const { slot } = lane.line.left;
  slot.first = Math.min(slot.first, start, end);
  slot.last = Math.max(slot.last, start + 1, end + 1);

  const { left, right } = lane.label ?? lane.line;
  const segments: Segment[] = [];
  if (from) segments.push(root === from && lane.feed ? lane.feed : addSegment(layered, from, left, start, 1));
  if (to) segments.push(root === to && lane.feed ? lane.feed : addSegment(layered, right, to, end, 1));
  lane.feed = segments[root === from ? 0 : 1];
  segments[0].label = label;
  return { from, to, segments };
}

/** Whether two terminals are at one height in one row, with room for the label within the member's height. */
function fitsStraight({ linked }: Grid, from: Terminal, to: Terminal, label: Size | undefined): boolean {
  const fromMiddle = ({ offset, slot }: Terminal): number => offset - slot.height / 2;
  return (
    from.slot.place === to.slot.place &&
    !linked.has(from.slot) &&
    Math.abs(fromMiddle(from) - fromMiddle(to)) < EPSILON &&
    2 * Math.abs(fromMiddle(from)) + (label?.height ?? 0) <= from.slot.height
  );
}

/** Adds a lane to the gutter beside the first member, on the side of the second. It spans no columns yet. */
function addGutterLane(
  { layered, gutters }: Grid,
  from: Terminal | undefined,
  to: Terminal | undefined,
  label: Size | undefined,
): GutterLane {
  const start = (from ?? to)!.slot;
  const end = (to ?? from)!.slot;
  // The label lies over a column that the lane passes. At the border, that is the column of the border itself.
  const runsRight = !to || end.first > start.first;
  const column = from ? start.first + Number(runsRight) : 0;
  const lane = {
    line: addLine(layered, layered.columns, 0, 0),
    label: label && addLine(layered, column, column, 0, label),
  };
  gutters[end.place < start.place ? start.place : start.place + 1].push(lane);
  return lane;
}
