import { addTo } from '../../collections';
import type { Box, Size } from '../../geometry';
import type { Steps } from '../../steps';
import { Grid } from '../grid/grid-layout';
import { buildLayeredGraph } from '../layered/coordinates/build-layered-graph';
import { assignCrossCoordinates } from '../layered/coordinates/cross-coordinates';
import { assignFlowCoordinates } from '../layered/coordinates/flow-coordinates';
import { Slot, type LayeredGraph } from '../layered/layered-graph';
import { packComponents } from '../layered/packing/pack-components';
import type { Edge, Item } from '../layered/topology';
import { mapList } from '../lists';
import type { LayoutInput } from '../types';
import type { WorkBudget } from '../work-budget';
import { addOwnPorts, turnPorts } from './border-ports';
import { Frame, orient } from './frame';
import { reserveLoops, traceLoops } from './loops';
import type { ScopeTask } from './member-layout';
import { closedMember, labelOf, openMember, terminalOf, type Member, type ScopeDraft } from './members';
import { isVertical, type BorderPort, type Path, type ScopeLayout } from './scope-layout';
import { trace, type TracedContent } from './trace';

/** Works out the coordinates of one scope. */
export function* layOutScope(task: ScopeTask, input: LayoutInput, budget: WorkBudget): Steps<ScopeLayout> {
  const { scope } = task;
  const draft = yield* draftOf(task, input, budget);
  const loops = new Map<Item, Edge[]>();
  for (const edge of scope.edges) if (edge.from === edge.to) addTo(loops, edge.source, edge);
  const reaches = new Map<Item, number[]>();
  for (const [item, edges] of loops) {
    const labels = mapList(edges, (edge) => labelOf(draft, edge));
    reaches.set(item, reserveLoops(draft.members[item.index].slot, labels));
  }

  const size = yield* placeMembers(task, draft, budget);
  const content = yield* trace(draft, budget);
  for (const [item, edges] of loops) {
    traceLoops(draft.members[item.index].slot, edges, reaches.get(item)!, draft, content);
  }
  return frame(task, draft, content, size);
}

function* draftOf(
  { scope, flow, sizes, insides }: ScopeTask,
  input: LayoutInput,
  budget: WorkBudget,
): Steps<ScopeDraft> {
  const { fold } = input;
  const members: Member[] = [];
  for (const item of scope.items) {
    const { width, height } = orient(sizes[item.index], flow.direction);
    const slot = new Slot(width, height, flow.nodeGap / 2, true);
    const inside = insides[item.index];
    members.push(
      inside ? openMember(item, inside, slot) : closedMember(item, slot, fold.collapsed.has(item.id), fold.mergeEdges),
    );
    if (budget.due(10 + 5 * item.portRefs.length)) yield budget.share;
  }
  const drawn: (Size | boolean)[] = [];
  const draft: ScopeDraft = { members, drawn, courses: mapList(scope.edges, () => undefined), portCourses: [] };
  for (const { id, left, right, source, target } of scope.edges) {
    const folded = (left && terminalOf(draft, left).folded) || (right && terminalOf(draft, right).folded);
    const visible = folded ? fold.edgeFor(id)! : { id, source: source.id, target: target.id, edges: [id] };
    const label = visible.id === id && input.labelSizeOf?.(visible);
    drawn.push(label ? orient(label, flow.direction) : visible.id === id);
    if (budget.due(20)) yield budget.share;
  }
  return draft;
}

function* placeMembers({ scope, combo, flow }: ScopeTask, draft: ScopeDraft, budget: WorkBudget): Steps<Size> {
  const reachesBorder = (edges: readonly Edge[]): boolean => edges.some(({ from, to }) => !from || !to);
  if (combo?.grid) {
    const layered = new Grid(scope, draft, flow, combo.grid).place();
    yield* assignFlowCoordinates(
      layered,
      { ...flow, rankGap: combo.rankGap ?? flow.nodeGap },
      reachesBorder(scope.edges),
      budget,
    );
    return layered;
  }
  const graphs: LayeredGraph[] = [];
  for (const component of scope.components) {
    const layered = buildLayeredGraph(component, draft);
    yield* assignCrossCoordinates(layered, budget);
    if (budget.due(5 * layered.slots.length)) yield budget.share;
    yield* assignFlowCoordinates(layered, flow, reachesBorder(component.edges), budget);
    graphs.push(layered);
  }
  const size = packComponents(scope, graphs, flow);
  for (const layered of graphs) moveIntoPlace(layered);
  return size;
}

function moveIntoPlace({ x, y, slots, segments }: LayeredGraph): void {
  if (x === 0 && y === 0) return;
  for (const slot of slots) {
    slot.x += x;
    slot.y += y;
  }
  for (const segment of segments) {
    segment.x += x;
    segment.secondX += x;
    segment.stepY += y;
  }
}

function frame(task: ScopeTask, draft: ScopeDraft, content: TracedContent, size: Size): ScopeLayout {
  const { scope, combo, outer, sizes, insides } = task;
  const { direction, mirrored } = task.flow;
  const portPaths = mapList(content.ports, (port) => port.path!);
  const box: Box =
    direction === outer.direction
      ? { x: 0, y: 0, width: size.width, height: size.height }
      : turnPorts(portPaths, size, direction, outer.direction, mirrored);
  const paths = content.paths.concat(portPaths);
  const screen = new Frame(box, direction, mirrored, combo, paths);
  for (const path of paths) if (path) screen.apply(path);

  const vertical = isVertical(outer.direction);
  const length = vertical ? screen.width : screen.height;
  const offsetOf = (path: Path, atEnd: boolean): number => {
    const offset = path.at((atEnd ? -2 : 0) + (vertical ? 0 : 1))!;
    return outer.mirrored ? length - offset : offset;
  };
  for (const port of content.ports) port.offset = offsetOf(port.path!, true);
  const portRefs = scope.owner?.portRefs ?? [];
  const ports = mapList(portRefs, ({ inner }) => inner && content.ports[terminalOf(draft, inner).port]);
  if (portRefs.some(({ inner }) => !inner)) {
    const toBorder = scope.edges.filter(({ from, to, index }) => (!from || !to) && paths[index]);
    const taken = mapList(toBorder, ({ from, index }) => offsetOf(paths[index]!, !!from));
    addOwnPorts(portRefs, ports, length, taken);
  }

  return {
    scope,
    outer,
    flow: task.flow,
    width: screen.width,
    height: screen.height,
    boxes: mapList(content.corners, ({ x, y }, i) => screen.box(x, y, sizes[i])),
    insides,
    paths: content.paths,
    labels: mapList(content.labels, (label) => label && screen.point(label.x, label.y)),
    ports: ports as BorderPort[],
  };
}
