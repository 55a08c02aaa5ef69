/**
 * Between a scope's draft and an external layout, which works in the screen's axes and knows nothing of terminals.
 *
 * - In: the draft, and the centres that the layout has answered.
 * - Out: what every `MemberLayout` gives. The courses are only sketches, which `ExternalDrawing` redraws.
 * - Cost: a spatial query for each member, plus `pushAside` if any overlap.
 */

import { boundsOf, centerOf, inflate, shifted, stepBetween, type Box, type Point, type Size } from '../../geometry';
import type { Graph } from '../../model/graph';
import { Segment, Terminal, type Course, type Slot } from '../layered/layered-graph';
import type { Scope, Side } from '../layered/topology';
import { pushAside, unmoved } from '../positions/push-aside';
import { BoxIndex, type BoxEntry } from '../routing/box-index';
import type { ScopeTask } from '../scope/member-layout';
import { edgesToRoute, labelOf, terminalOf, type ScopeDraft } from '../scope/members';
import { bodyOf } from '../scope/overhang';
import { isReversed, isVertical, LINE_GAP, orient, STUB, type ScopeFlow } from '../scope/scope-layout';
import type { LayoutChoice } from '../types';
import type { Centers, Link, PlacementRequest } from './placer';

/** Boxes that overlap by less than this only touch, but for rounding. */
const TOUCH = 0.01;

/** What to ask a layout about a scope. */
export function requestOf(task: ScopeTask, draft: ScopeDraft, choice: LayoutChoice, graph: Graph): PlacementRequest {
  const { scope, sizes } = task;
  const { direction, nodeGap, rankGap } = task.flow;
  const sizeOnly = ({ width, height }: Size): Size => ({ width, height });
  const passing = (scope.owner?.portRefs ?? []).flatMap(({ inner }) => inner ?? []);
  const [entered, left] = [true, false].map(
    (incoming) => new Set(passing.filter((portRef) => portRef.incoming === incoming).map(({ item }) => item.index)),
  );
  const members = scope.items.map(({ id, index }) => ({
    model: graph.item(id)!,
    size: sizeOnly(sizes[index]),
    room: sizeOnly(orient(roomOf(draft.members[index].slot), direction)),
    outflow: Number(left.has(index)) - Number(entered.has(index)),
  }));
  const links = edgesToRoute(draft, scope.edges).flatMap((edge): Link[] => {
    const { id, from, to } = edge;
    if (!from || !to) return [];
    const label = labelOf(draft, edge);
    return [{ model: graph.edge(id)!, source: from.index, target: to.index, label: label && orient(label, direction) }];
  });
  return { combo: scope.owner?.id, choice, flow: { direction, nodeGap, rankGap }, members, links };
}

/** Puts the members at their centres, or as near as they can be without overlapping. Returns the content's size. */
export function placeAt(centers: Centers, { scope, flow }: ScopeTask, draft: ScopeDraft): Size {
  const wanted = scope.items.map(({ id, index }): BoxEntry => {
    const { slot } = draft.members[index];
    return [id, shifted(roomOf(slot), stepBetween(centerOf(bodyOf(slot)), inFlow(centers.get(id)!, flow)))];
  });
  const rooms = separated(wanted);
  const content = boundsOf(rooms);
  draft.members.forEach(({ slot }, index) => {
    const step = stepBetween(roomOf(slot), rooms[index]);
    slot.x += step.x - content.x;
    slot.y += step.y - content.y;
  });
  for (const side of [0, 1] as const) addPortCourses(scope, draft, side, content.height);
  for (const { left, right, index } of edgesToRoute(draft, scope.edges)) {
    draft.courses[index] = levelCourse(left && terminalOf(draft, left), right && terminalOf(draft, right));
  }
  return content;
}

/** A slot with the room for its loops. */
function roomOf({ x, y, width, height, loopWidth, loopHeight }: Slot): Box {
  return inflate({ x, y: y - loopHeight, width, height: height + loopHeight }, Math.max(0, loopWidth - width) / 2, 0);
}

/** A point on screen in the axes of the flow, so that `Frame` turns it back. */
function inFlow({ x, y }: Point, { direction, mirrored }: ScopeFlow): Point {
  const [along, across] = isVertical(direction) ? [y, x] : [x, y];
  return { x: isReversed(direction) ? -along : along, y: mirrored ? -across : across };
}

/** The boxes with no overlap. Smaller ones give way to larger ones, and those that nothing comes near stay. */
function separated(entries: readonly BoxEntry[]): Box[] {
  const index = new BoxIndex(entries);
  const overlaps = entries.map(([, box]) => index.search(inflate(box, -TOUCH)).length > 1);
  if (!overlaps.includes(true)) return entries.map(([, box]) => box);
  const items = entries.map(([id, box], i) => ({
    ...unmoved(id, box),
    priority: box.width * box.height,
    push: true,
    earlier: overlaps[i] ? null : undefined,
  }));
  pushAside(new Map(items.map((item) => [item.id, item])), index);
  return items.map(({ box }) => box);
}

/** Leads the edges that leave by one side to the border: level with their members, and apart from each other. */
function addPortCourses(scope: Scope, draft: ScopeDraft, side: Side, height: number): void {
  const leaving = (scope.owner?.portRefs ?? []).flatMap(({ inner }) =>
    inner?.side === side ? terminalOf(draft, inner) : [],
  );
  const terminals = [...new Set(leaving)].sort((a, b) => a.y - b.y);
  const gap = Math.min(LINE_GAP, height / terminals.length);
  let level = -Infinity;
  terminals.forEach((terminal, i) => {
    level = Math.min(Math.max(terminal.y, level + gap), height - gap * (terminals.length - 1 - i));
    const { slot } = terminal;
    const body = bodyOf(slot);
    const own = terminal.y - body.y;
    const turn = slot.x - body.x + (side ? slot.width + STUB / 2 : -STUB / 2);
    const exit = new Terminal(slot, level - slot.y, terminal, terminal);
    exit.lead = [...(terminal.lead ?? [side ? body.width : 0, own]), turn, own, turn, level - body.y];
    terminal.port = draft.portCourses.push(side ? levelCourse(exit, undefined) : levelCourse(undefined, exit)) - 1;
  });
}

/** A course with no bend, at the height of its first terminal. A missing terminal stands for the border. */
function levelCourse(from: Terminal | undefined, to: Terminal | undefined): Course {
  const first = (from ?? to)!;
  return { from, to, segments: [new Segment(first, first, 0, 1)] };
}
