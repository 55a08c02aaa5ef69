import { addTo } from '../../../collections';
import type { Steps } from '../../../steps';
import type { WorkBudget } from '../../work-budget';
import { Adjacency, Vertex, type ConnectedComponent, type Edge, type PortRef } from '../topology';

/** Long edges at one portRef share a lane from this many on. Fewer are free to pass on either side of what is between. */
const MIN_BUS_EDGES = 100;

/** Gives lanes to long edges and to edges that reach the border, and adjacent the vertices of neighbouring ranks. */
export function* addLanes(component: ConnectedComponent, budget: WorkBudget): Steps<void> {
  for (const portRef of component.border?.portRefs ?? []) {
    const port = (portRef.port = addLaneVertex(component, portRef, undefined));
    port.first = port.last = portRef.side * (component.ranks - 1);
    if (portRef.inner) reachBorder(component, port, portRef.inner, portRef.weight);
  }

  let buses: Map<PortRef, Edge[]> | undefined;
  for (const edge of component.edges) {
    const { left, right } = edge;
    if (!left || !right) {
      if (left || right) reachBorder(component, addLaneVertex(component, undefined, edge), (left ?? right)!, 1);
    } else if (rankOf(right) - rankOf(left) === 1) {
      connect(left.item.vertex, left, right.item.vertex, right, rankOf(left), 1);
    } else if (Math.max(left.weight, right.weight) < MIN_BUS_EDGES) {
      addLane(component, left, [edge]);
    } else {
      addTo((buses ??= new Map()), right.weight > left.weight ? right : left, edge);
    }
    if (budget.due(10)) yield budget.share;
  }
  for (const [root, edges] of buses ?? []) {
    if (edges.length >= MIN_BUS_EDGES) addLane(component, root, edges);
    else for (const edge of edges) addLane(component, root, [edge]);
  }
}

function rankOf(portRef: PortRef): number {
  return portRef.item.vertex.first;
}

function addLaneVertex(component: ConnectedComponent, port: PortRef | undefined, edge: Edge | undefined): Vertex {
  const vertex = new Vertex(undefined, port, edge);
  vertex.serial = component.vertices.push(vertex) - 1;
  if (edge) edge.lane = vertex;
  return vertex;
}

function reachBorder(component: ConnectedComponent, lane: Vertex, portRef: PortRef, weight: number): void {
  lane.first = portRef.side ? rankOf(portRef) + 1 : 0;
  lane.last = portRef.side ? component.ranks - 1 : rankOf(portRef) - 1;
  lane.root = portRef;
  lane.weight = weight;
  connectLane(lane, portRef, weight);
}

function addLane(component: ConnectedComponent, root: PortRef, edges: readonly Edge[]): void {
  const lane = addLaneVertex(component, undefined, edges[0]);
  lane.first = component.ranks;
  lane.root = root;
  let length = 0;
  for (const edge of edges) {
    edge.lane = lane;
    lane.first = Math.min(lane.first, rankOf(edge.left!) + 1);
    lane.last = Math.max(lane.last, rankOf(edge.right!) - 1);
    length += rankOf(edge.right!) - rankOf(edge.left!) - 1;
    connectLane(lane, root.side ? edge.right! : edge.left!, 1);
  }
  lane.weight = Math.round(length / (lane.last - lane.first + 1));
  connectLane(lane, root, edges.length);
}

function connectLane(lane: Vertex, portRef: PortRef, weight: number): void {
  if (portRef.side) connect(portRef.item.vertex, portRef, lane, undefined, rankOf(portRef), weight);
  else connect(lane, undefined, portRef.item.vertex, portRef, rankOf(portRef) - 1, weight);
}

function connect(
  left: Vertex,
  leftRef: PortRef | undefined,
  right: Vertex,
  rightRef: PortRef | undefined,
  channel: number,
  weight: number,
): void {
  left.after = new Adjacency(right, rightRef, leftRef, channel, weight, left.after);
  right.before = new Adjacency(left, leftRef, rightRef, channel, weight, right.before);
  left.degree++;
  right.degree++;
  if (leftRef?.item.inside)
    leftRef.adjacent = new Adjacency(right, rightRef, leftRef, channel, weight, leftRef.adjacent);
  if (rightRef?.item.inside)
    rightRef.adjacent = new Adjacency(left, leftRef, rightRef, channel, weight, rightRef.adjacent);
}
