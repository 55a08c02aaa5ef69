import type { Box, Size } from '../../geometry';
import type { Steps } from '../../steps';
import { Slot } from '../layered/layered-graph';
import { endsOnBorder } from '../layered/topology';
import { mapList } from '../lists';
import { attachPorts } from '../ports/attach-ports';
import { frameWithPorts } from '../ports/combo-ports';
import { reservePortLoops, tracePortLoop } from '../ports/port-loops';
import type { LayoutInput } from '../types';
import type { WorkBudget } from '../work-budget';
import { addOwnPorts, turnPorts } from './border-ports';
import { frameOf } from './frame';
import { reserveLoops, traceLoops } from './loops';
import { memberLayoutOf, type ScopeTask } from './member-layout';
import { closedMember, openMember, terminalOf, type Member, type ScopeDraft } from './members';
import { addOverhang, bodyOf } from './overhang';
import { isVertical, orient, type BorderPort, type Path, type ScopeLayout } from './scope-layout';
import { trace, type TracedContent } from './trace';

/** Where the two ends of a `Path` are in it, for `Array.at`. */
const FIRST_POINT = 0;
const LAST_POINT = -2;

/**
 * Works out the coordinates of one scope: it gives the members their terminals, has the combo's `MemberLayout` place
 * them, traces the edges, and turns the result to the screen's axes.
 */
export function* layOutScope(task: ScopeTask, input: LayoutInput, budget: WorkBudget): Steps<ScopeLayout> {
  const draft = yield* draftOf(task, input, budget);
  const portLoops = reservePortLoops(task, draft);
  const loops = reserveLoops(task.scope, draft);
  const size = yield* (input.memberLayout ?? memberLayoutOf(task.combo, task.wraps)).place(task, draft, budget);
  const content = yield* trace(draft, budget);
  for (const memberLoops of loops) traceLoops(memberLoops, draft, content);
  for (const loop of portLoops) tracePortLoop(loop, content);
  return toScreen(task, draft, content, size);
}

/** Gives each member a slot and terminals, and finds which edges are drawn and what room their labels need. */
function* draftOf(
  { scope, flow, sizes, insides }: ScopeTask,
  input: LayoutInput,
  budget: WorkBudget,
): Steps<ScopeDraft> {
  const { fold } = input;
  const members: Member[] = [];
  for (const item of scope.items) {
    const { width, height } = orient(sizes[item.index], flow.direction);
    const slot = new Slot(width, height, flow.nodeGap / 2);
    slot.isMember = true;
    const inside = insides[item.index];
    const member = inside ? openMember(item, inside, slot) : closedMember(item, slot, fold);
    const { overhang } = sizes[item.index];
    if (overhang) addOverhang(member, overhang, flow);
    if (item.portUses) attachPorts(item, member, flow, fold);
    members.push(member);
    if (budget.spend(10 + 5 * item.portRefs.length)) yield budget.share;
  }
  const drawn: (Size | boolean)[] = [];
  const draft: ScopeDraft = { members, drawn, courses: mapList(scope.edges, () => undefined), portCourses: [] };
  for (const { id, left, right, source, target } of scope.edges) {
    // Only an edge with an end in a collapsed combo or on a hidden port can be merged, so the others need no look-up.
    const folded = (left && terminalOf(draft, left).folded) || (right && terminalOf(draft, right).folded);
    const visible = folded ? fold.edgeFor(id)! : undefined;
    const isDrawn = !visible || visible.id === id;
    const label = isDrawn && input.labelSizeOf?.(visible ?? { id, source: source.id, target: target.id, edges: [id] });
    drawn.push(label ? orient(label, flow.direction) : isDrawn);
    if (budget.spend(20)) yield budget.share;
  }
  return draft;
}

/** Turns traced content to the scope's direction, pads it, and finds where its ports are on the border. */
function toScreen(task: ScopeTask, draft: ScopeDraft, content: TracedContent, size: Size): ScopeLayout {
  const { scope, combo, outer, sizes, insides } = task;
  const { flow } = task;
  const portPaths = mapList(content.ports, (port) => port.path!);
  const box: Box =
    flow.direction === outer.direction
      ? { x: 0, y: 0, width: size.width, height: size.height }
      : turnPorts(portPaths, size, flow, outer.direction);
  const { paths } = content;
  const allPaths = paths.filter((path) => !!path).concat(portPaths);
  const screen = frameWithPorts(task, box, allPaths, paths, (around) => frameOf(around, flow, combo, allPaths));

  const vertical = isVertical(outer.direction);
  const length = vertical ? screen.width : screen.height;
  const offsetOf = (path: Path, point: number): number => {
    const offset = path.at(vertical ? point : point + 1)!;
    return outer.mirrored ? length - offset : offset;
  };
  for (const port of content.ports) port.offset = offsetOf(port.path!, LAST_POINT);
  const portRefs = scope.owner?.portRefs ?? [];
  const ports = mapList(portRefs, ({ inner }) => inner && content.ports[terminalOf(draft, inner).port]);
  if (portRefs.some(({ inner }) => !inner)) {
    const toBorder = scope.edges.filter((edge) => endsOnBorder(edge) && paths[edge.index]);
    const taken = mapList(toBorder, ({ from, index }) => offsetOf(paths[index]!, from ? LAST_POINT : FIRST_POINT));
    addOwnPorts(portRefs, ports, length, taken);
  }

  return {
    scope,
    outer,
    flow,
    width: screen.width,
    height: screen.height,
    overhang: combo?.overhangFor?.(screen),
    boxes: mapList(draft.members, ({ slot }, i) => screen.box(bodyOf(slot), sizes[i])),
    insides,
    paths,
    labels: mapList(content.labels, (label) => label && screen.point(label.x, label.y)),
    ports: ports as BorderPort[],
    isWrapped: draft.isWrapped,
  };
}
