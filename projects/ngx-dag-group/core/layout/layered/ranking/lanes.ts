/**
 * Normalisation: makes every edge join neighbouring ranks. A long edge gets one lane in place of a dummy vertex in each
 * rank, much as in Eiglsperger, Siebenhaller and Kaufmann (2005, "An efficient implementation of Sugiyama's algorithm
 * for layered graph drawing").
 *
 * - In: a ranked component.
 * - Out: its lanes, added to `vertices`, and the adjacency lists of all vertices.
 * - Cost: linear in the edges and ports, however many ranks they span.
 */

import { addTo } from '../../../collections';
import type { Steps } from '../../../steps';
import type { WorkBudget } from '../../work-budget';
import { Adjacency, Vertex, type ConnectedComponent, type Edge, type PortRef } from '../topology';

/** This many long edges at one port share a lane, a bus. Fewer get one each, free to pass either side of an item. */
const MIN_BUS_EDGES = 100;

/** Gives lanes to long edges and to edges that reach the border, and connects the vertices of neighbouring ranks. */
export function* addLanes(component: ConnectedComponent, budget: WorkBudget): Steps<void> {
  for (const portRef of component.border?.portRefs ?? []) {
    const lane = addLaneVertex(component, portRef, undefined);
    portRef.lane = lane;
    lane.first = portRef.side * (component.ranks - 1);
    lane.last = lane.first;
    if (portRef.inner) reachBorder(component, lane, portRef.inner, portRef.weight);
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
      buses ??= new Map();
      addTo(buses, right.weight > left.weight ? right : left, edge);
    }
    if (budget.spend(10)) yield budget.share;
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

/** Stretches a lane from a member's port to the border on the same side. */
function reachBorder(component: ConnectedComponent, lane: Vertex, portRef: PortRef, weight: number): void {
  lane.first = portRef.side ? rankOf(portRef) + 1 : 0;
  lane.last = portRef.side ? component.ranks - 1 : rankOf(portRef) - 1;
  lane.root = portRef;
  lane.weight = weight;
  connectLane(lane, portRef, weight);
}

/** Adds one lane for long edges that share the port `root`. Its weight is the mean number of edges in a rank. */
function addLane(component: ConnectedComponent, root: PortRef, edges: readonly Edge[]): void {
  const lane = addLaneVertex(component, undefined, edges[0]);
  lane.first = component.ranks;
  lane.root = root;
  let length = 0;
  for (const edge of edges) {
    edge.lane = lane;
    // A flat edge runs along its lane backwards, from the rank after its own to the rank before.
    const start = rankOf(edge.left!) + 1;
    const end = rankOf(edge.right!) - 1;
    lane.first = Math.min(lane.first, start, end);
    lane.last = Math.max(lane.last, start, end);
    length += Math.abs(end - start + 1);
    connectLane(lane, root.side ? edge.right! : edge.left!, 1);
  }
  lane.weight = Math.round(length / (lane.last - lane.first + 1));
  connectLane(lane, root, edges.length);
}

/** Connects a lane to the member that a port is on. */
function connectLane(lane: Vertex, portRef: PortRef, weight: number): void {
  if (portRef.side) connect(portRef.item.vertex, portRef, lane, undefined, rankOf(portRef), weight);
  else connect(lane, undefined, portRef.item.vertex, portRef, rankOf(portRef) - 1, weight);
}

/** Adds an adjacency to the lists of both its vertices, and to those of its ports if they are on combos. */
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
  if (leftRef?.item.inside) {
    leftRef.adjacent = new Adjacency(right, rightRef, leftRef, channel, weight, leftRef.adjacent);
  }
  if (rightRef?.item.inside) {
    rightRef.adjacent = new Adjacency(left, leftRef, rightRef, channel, weight, rightRef.adjacent);
  }
}
