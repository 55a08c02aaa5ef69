import { addTo } from '../../collections';
import type { Box, Size } from '../../geometry';
import type { Steps } from '../../steps';
import { mapped } from '../lists';
import type { Pace } from '../work-budget';
import type { Edge, Item, Level } from '../layered/topology';
import type { ComboLayout, LayoutInput } from '../types';
import { placeAcross } from '../layered/coordinates/cross-coordinates';
import { placeAlong } from '../layered/coordinates/flow-coordinates';
import { Frame, orient } from './frame';
import { Grid } from '../grid/grid-layout';
import { anchorOf, closedMember, labelOf, openMember, reserveLoops, type Member, type Wiring } from './members';
import { isVertical, Slot, type LevelFlow, type Path, type Placed, type Port, type Sheet } from '../layered/layered-graph';
import { pack } from '../layered/packing/pack-components';
import { addOwnPorts, turnPorts } from './border-ports';
import { sheetOf } from '../layered/coordinates/build-layered-graph';
import { trace, traceLoops, type Content } from './trace';

/** A level whose members have their sizes. */
interface Task {
  readonly level: Level;
  readonly combo: ComboLayout | undefined;
  readonly outer: LevelFlow;
  readonly flow: LevelFlow;
  /** By member. */
  readonly sizes: readonly Size[];
  readonly insides: readonly (Placed | undefined)[];
}

/** Works out the coordinates of one level. */
export function* placeLevel(task: Task, input: LayoutInput, pace: Pace): Steps<Placed> {
  const { level } = task;
  const wiring = yield* wiringOf(task, input, pace);
  const loops = new Map<Item, Edge[]>();
  for (const edge of level.edges) if (edge.from === edge.to) addTo(loops, edge.source, edge);
  const reaches = new Map<Item, number[]>();
  for (const [item, edges] of loops) {
    const labels = mapped(edges, (edge) => labelOf(wiring, edge));
    reaches.set(item, reserveLoops(wiring.members[item.index].slot, labels));
  }

  const size = yield* placeSheets(task, wiring, pace);
  const content = yield* trace(wiring, pace);
  for (const [item, edges] of loops) {
    traceLoops(wiring.members[item.index].slot, edges, reaches.get(item)!, wiring, content);
  }
  return frame(task, wiring, content, size);
}

function* wiringOf({ level, flow, sizes, insides }: Task, input: LayoutInput, pace: Pace): Steps<Wiring> {
  const { fold } = input;
  const members: Member[] = [];
  for (const item of level.items) {
    const { width, height } = orient(sizes[item.index], flow.direction);
    const slot = new Slot(width, height, flow.nodeGap / 2, true);
    const inside = insides[item.index];
    members.push(
      inside ? openMember(item, inside, slot) : closedMember(item, slot, fold.collapsed.has(item.id), fold.mergeEdges),
    );
    if (pace.due(10 + 5 * item.pins.length)) yield pace.share;
  }
  const drawn: (Size | boolean)[] = [];
  const wiring: Wiring = { members, drawn, runs: mapped(level.edges, () => undefined), portRuns: [] };
  for (const { id, left, right, source, target } of level.edges) {
    const folded = (left && anchorOf(wiring, left).folded) || (right && anchorOf(wiring, right).folded);
    const visible = folded ? fold.edgeFor(id)! : { id, source: source.id, target: target.id, edges: [id] };
    const label = visible.id === id && input.labelSizeOf?.(visible);
    drawn.push(label ? orient(label, flow.direction) : visible.id === id);
    if (pace.due(20)) yield pace.share;
  }
  return wiring;
}

function* placeSheets({ level, combo, flow }: Task, wiring: Wiring, pace: Pace): Steps<Size> {
  const reachesBorder = (edges: readonly Edge[]): boolean => edges.some(({ from, to }) => !from || !to);
  if (combo?.grid) {
    const sheet = new Grid(level, wiring, flow, combo.grid).place();
    yield* placeAlong(sheet, { ...flow, rankGap: combo.rankGap ?? flow.nodeGap }, reachesBorder(level.edges), pace);
    return sheet;
  }
  const sheets: Sheet[] = [];
  for (const part of level.parts) {
    const sheet = sheetOf(part, wiring);
    yield* placeAcross(sheet, pace);
    if (pace.due(5 * sheet.slots.length)) yield pace.share;
    yield* placeAlong(sheet, flow, reachesBorder(part.edges), pace);
    sheets.push(sheet);
  }
  const size = pack(level, sheets, flow);
  for (const sheet of sheets) moveIntoPlace(sheet);
  return size;
}

function moveIntoPlace({ x, y, slots, wires }: Sheet): void {
  if (x === 0 && y === 0) return;
  for (const slot of slots) {
    slot.x += x;
    slot.y += y;
  }
  for (const wire of wires) {
    wire.x += x;
    wire.secondX += x;
    wire.stepY += y;
  }
}

function frame(task: Task, wiring: Wiring, content: Content, size: Size): Placed {
  const { level, combo, outer, sizes, insides } = task;
  const { direction, mirrored } = task.flow;
  const portPaths = mapped(content.ports, (port) => port.path!);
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
  const pins = level.owner?.pins ?? [];
  const ports = mapped(pins, ({ inner }) => inner && content.ports[anchorOf(wiring, inner).port]);
  if (pins.some(({ inner }) => !inner)) {
    const toBorder = level.edges.filter(({ from, to, index }) => (!from || !to) && paths[index]);
    const taken = mapped(toBorder, ({ from, index }) => offsetOf(paths[index]!, !!from));
    addOwnPorts(pins, ports, length, taken);
  }

  return {
    level,
    outer,
    flow: task.flow,
    width: screen.width,
    height: screen.height,
    boxes: mapped(content.corners, ({ x, y }, i) => screen.box(x, y, sizes[i])),
    insides,
    paths: content.paths,
    labels: mapped(content.labels, (label) => label && screen.point(label.x, label.y)),
    ports: ports as Port[],
  };
}
