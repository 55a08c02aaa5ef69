import { addTo } from '../../../collections';
import type { Steps } from '../../../steps';
import type { Pace } from '../../work-budget';
import { Block, Tie, type Edge, type Part, type Pin } from '../topology';

/** Long edges at one pin share a lane from this many on. Fewer are free to pass on either side of what is between. */
const BUS = 100;

/** Gives lanes to long edges and to edges that reach the border, and ties the blocks of neighbouring ranks. */
export function* addLanes(part: Part, pace: Pace): Steps<void> {
  for (const pin of part.border?.pins ?? []) {
    const port = (pin.port = addBlock(part, pin, undefined));
    port.first = port.last = pin.side * (part.ranks - 1);
    if (pin.inner) reachBorder(part, port, pin.inner, pin.weight);
  }

  let buses: Map<Pin, Edge[]> | undefined;
  for (const edge of part.edges) {
    const { left, right } = edge;
    if (!left || !right) {
      if (left || right) reachBorder(part, addBlock(part, undefined, edge), (left ?? right)!, 1);
    } else if (rankOf(right) - rankOf(left) === 1) {
      tie(left.item.block, left, right.item.block, right, rankOf(left), 1);
    } else if (Math.max(left.weight, right.weight) < BUS) {
      addLane(part, left, [edge]);
    } else {
      addTo((buses ??= new Map()), right.weight > left.weight ? right : left, edge);
    }
    if (pace.due(10)) yield pace.share;
  }
  for (const [root, edges] of buses ?? []) {
    if (edges.length >= BUS) addLane(part, root, edges);
    else for (const edge of edges) addLane(part, root, [edge]);
  }
}

function rankOf(pin: Pin): number {
  return pin.item.block.first;
}

function addBlock(part: Part, port: Pin | undefined, edge: Edge | undefined): Block {
  const block = new Block(undefined, port, edge);
  block.serial = part.blocks.push(block) - 1;
  if (edge) edge.lane = block;
  return block;
}

function reachBorder(part: Part, lane: Block, pin: Pin, weight: number): void {
  lane.first = pin.side ? rankOf(pin) + 1 : 0;
  lane.last = pin.side ? part.ranks - 1 : rankOf(pin) - 1;
  lane.root = pin;
  lane.weight = weight;
  tieLane(lane, pin, weight);
}

function addLane(part: Part, root: Pin, edges: readonly Edge[]): void {
  const lane = addBlock(part, undefined, edges[0]);
  lane.first = part.ranks;
  lane.root = root;
  let length = 0;
  for (const edge of edges) {
    edge.lane = lane;
    lane.first = Math.min(lane.first, rankOf(edge.left!) + 1);
    lane.last = Math.max(lane.last, rankOf(edge.right!) - 1);
    length += rankOf(edge.right!) - rankOf(edge.left!) - 1;
    tieLane(lane, root.side ? edge.right! : edge.left!, 1);
  }
  lane.weight = Math.round(length / (lane.last - lane.first + 1));
  tieLane(lane, root, edges.length);
}

function tieLane(lane: Block, pin: Pin, weight: number): void {
  if (pin.side) tie(pin.item.block, pin, lane, undefined, rankOf(pin), weight);
  else tie(lane, undefined, pin.item.block, pin, rankOf(pin) - 1, weight);
}

function tie(
  left: Block,
  leftPin: Pin | undefined,
  right: Block,
  rightPin: Pin | undefined,
  channel: number,
  weight: number,
): void {
  left.after = new Tie(right, rightPin, leftPin, channel, weight, left.after);
  right.before = new Tie(left, leftPin, rightPin, channel, weight, right.before);
  left.degree++;
  right.degree++;
  if (leftPin?.item.inside) leftPin.ties = new Tie(right, rightPin, leftPin, channel, weight, leftPin.ties);
  if (rightPin?.item.inside) rightPin.ties = new Tie(left, leftPin, rightPin, channel, weight, rightPin.ties);
}
