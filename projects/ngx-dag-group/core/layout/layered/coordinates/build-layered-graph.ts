/**
 * Builds the graph that gets coordinates. Lanes that collapsing has emptied are dropped, and neighbouring lanes with an
 * end in common are merged, which is known as edge concentration. Lanes to collapsed combos are rerouted.
 *
 * - In: an ordered component, and the draft of its scope.
 * - Out: a `LayeredGraph` with no coordinates yet, and the component's courses in the draft.
 * - Cost: linear in the vertices and edges, plus a bounded search for each lane that may merge, and `rerouteLanes`.
 */

import type { Steps } from '../../../steps';
import { mapList, middleOf, sort } from '../../lists';
import { edgesToRoute, labelOf, terminalOf, type ScopeDraft } from '../../scope/members';
import type { WorkBudget } from '../../work-budget';
import {
  addLine,
  addSegment,
  emptyLayeredGraph,
  type LayeredGraph,
  type Segment,
  type Terminal,
} from '../layered-graph';
import { byPlace } from '../neighbours';
import { isFlat, type ConnectedComponent, type Edge, type PortRef, type Side, type Vertex } from '../topology';
import { DrawnLane, hostOf } from './drawn-lane';
import { joinStraight } from './join-straight';
import { rerouteLanes, type Passage } from './reroute-lanes';

/** How far apart in the order two lanes may be and still be tried for merging. */
const MAX_MERGE_DISTANCE = 500;

/** Makes the slots and segments of a component, and records its courses in the draft. */
export function* buildLayeredGraph(
  component: ConnectedComponent,
  draft: ScopeDraft,
  budget: WorkBudget,
): Steps<LayeredGraph> {
  const layered = emptyLayeredGraph(component.ranks);
  for (const { index, vertex, rank } of component.items) {
    const slot = draft.members[index].slot;
    slot.first = vertex.first;
    slot.last = vertex.first;
    slot.place = vertex.place;
    slot.isAligned = !!rank;
    layered.slots.push(slot);
  }
  const edges = edgesToRoute(draft, component.edges).filter(
    (edge) => !(edge.lane && isFlat(edge) && joinStraight(edge, layered, draft)),
  );
  const long = edges.filter(({ lane }) => lane);
  const ports = portsOf(component, draft);
  const lanes = lanesOf(component, long, ports, draft);
  const isFolded = (portRef: PortRef): boolean => terminalOf(draft, portRef).folded;
  const movable = long.filter(({ left, right }) => left && right && (isFolded(left) || isFolded(right)));
  if (movable.length > 0) {
    yield* rerouteLanes(
      new Set(movable.map(({ lane }) => lanes[lane!.serial]!)),
      layered.slots,
      passagesOf(edges, ports, lanes, draft),
      budget,
    );
  }

  /** The segment between a lane and a terminal on the given side of its member. */
  const join = (vertex: Vertex, terminal: Terminal, side: Side, weight: number): Segment => {
    const lane = hostOf(lanes[vertex.serial]!);
    lane.line ??= addLine(layered, lane.first, lane.last, lane.place);
    const { line } = lane;
    if (terminal === lane.root && lane.feed) {
      lane.feed.weight += weight;
      return lane.feed;
    }
    const segment = side
      ? addSegment(layered, terminal, line.left, terminal.slot.last, weight)
      : addSegment(layered, line.right, terminal, terminal.slot.first - 1, weight);
    if (terminal === lane.root) lane.feed = segment;
    return segment;
  };

  for (const vertex of ports) {
    const { side } = vertex.root!;
    const terminal = terminalOf(draft, vertex.root!);
    const segments = [join(vertex, terminal, side, terminal.folded ? 1 : vertex.weight)];
    draft.portCourses.push({ from: side ? terminal : undefined, to: side ? undefined : terminal, segments });
  }
  for (const edge of edges) {
    const { left, right, lane } = edge;
    const from = left && terminalOf(draft, left);
    const to = right && terminalOf(draft, right);
    const segments = lane ? [] : [addSegment(layered, from!, to!, from!.slot.last, 1)];
    if (lane && from) segments.push(join(lane, from, 1, 1));
    if (lane && to) segments.push(join(lane, to, 0, 1));
    draft.courses[edge.index] = { from, to, segments };
    const label = labelOf(draft, edge);
    if (!label) continue;
    // The segment at the root carries other edges too, so the label goes on the other one.
    segments[lane && lanes[lane.serial]!.root === from ? 1 : 0].label = label;
  }
  return layered;
}

/** One lane to the border for each terminal: the middle one, where collapsing has brought several together. */
function portsOf(component: ConnectedComponent, draft: ScopeDraft): Vertex[] {
  const groups: Vertex[][] = [];
  for (const { portRefs } of component.items) {
    for (let i = 0; i < portRefs.length; i++) {
      const portRef = portRefs[i];
      if (!portRef.outer) continue;
      const terminal = terminalOf(draft, portRef);
      if (terminal.port < 0) terminal.port = groups.push([]) - 1;
      groups[terminal.port].push(portRef.outer.lane!);
    }
  }
  return mapList(groups, (vertices) => middleOf(sort(vertices, byPlace)));
}

/** The lanes in use, by the serial of their vertex. A long edge takes the busier of its ends as its root. */
function lanesOf(
  component: ConnectedComponent,
  long: readonly Edge[],
  ports: readonly Vertex[],
  draft: ScopeDraft,
): (DrawnLane | undefined)[] {
  const lanes = new Array<DrawnLane | undefined>(component.vertices.length);
  for (const vertex of ports) {
    const root = terminalOf(draft, vertex.root!);
    root.count++;
    lanes[vertex.serial] = new DrawnLane(vertex, root);
  }
  for (const { left, right } of long) {
    if (!left || !right) continue;
    terminalOf(draft, left).count++;
    terminalOf(draft, right).count++;
  }
  let mayMerge = false;
  for (const { lane, left, right } of long) {
    if (!lane || lanes[lane.serial]) continue;
    let root: Terminal | Side = left ? 1 : 0;
    if (left && right) {
      const from = terminalOf(draft, left);
      const to = terminalOf(draft, right);
      const busier = to.count > from.count ? to : from;
      const isBus = lane.degree > 2;
      root = isBus ? terminalOf(draft, lane.root!) : busier;
    }
    mayMerge ||= typeof root === 'number' || root.count > 1;
    lanes[lane.serial] = new DrawnLane(lane, root);
  }
  if (mayMerge) mergeLanes(component.vertices, lanes);
  return lanes;
}

/** The drawn edges and the ways to the ports, as `rerouteLanes` reads them. */
function passagesOf(
  edges: readonly Edge[],
  ports: readonly Vertex[],
  lanes: readonly (DrawnLane | undefined)[],
  draft: ScopeDraft,
): Passage[] {
  const toPorts = ports.map((lane): Partial<Edge> => ({ lane, [lane.root!.side ? 'left' : 'right']: lane.root }));
  return [...edges, ...toPorts].map(({ left, right, lane }) => [
    left && terminalOf(draft, left),
    right && terminalOf(draft, right),
    lane && lanes[lane.serial],
  ]);
}

/** Lets a lane run in a longer one from the same root where nothing lies between them. */
function mergeLanes(vertices: readonly Vertex[], lanes: readonly (DrawnLane | undefined)[]): void {
  const latest = new Map<Terminal | Side, DrawnLane>();
  const isInUse = ({ item, serial }: Vertex): boolean =>
    !!item || (!!lanes[serial] && lanes[serial].host === lanes[serial]);
  for (const vertex of vertices) {
    const lane = lanes[vertex.serial];
    // Next to the border, a straight line is plainer than a fan.
    if (!lane || (typeof lane.root === 'number' && vertex.first === vertex.last)) continue;
    const before = latest.get(lane.root);
    latest.set(lane.root, lane);
    if (!before || vertex.place - before.vertex.place > MAX_MERGE_DISTANCE) continue;
    const isShorter = vertex.last - vertex.first < before.vertex.last - before.vertex.first;
    const short = isShorter ? lane : before;
    const long = isShorter ? before : lane;
    const { first, last } = short.vertex;
    let at = before.vertex.place + 1;
    while (at < vertex.place && (vertices[at].first > last || vertices[at].last < first || !isInUse(vertices[at]))) {
      at++;
    }
    // The lane of a flat edge leaves its root the other way.
    if (at !== vertex.place || first < long.first || last > long.last) continue;
    short.host = long;
    latest.set(lane.root, long);
  }
}
