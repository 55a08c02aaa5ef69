import { addTo } from '../lists';
import { Block, type Edge, type Level, type Part, type Pin } from './model';

/** Long edges at one pin share a lane from this many on. Fewer are free to pass on either side of what is between. */
const BUS = 2;

/** Gives lanes to long edges and to edges that reach the border, and ties the blocks of neighbouring ranks. */
export function addLanes(level: Level, part: Part): void {
  if (part === level.main) {
    for (const pin of level.owner!.pins) {
      const port = (pin.port = addBlock(part, pin));
      port.first = port.last = pin.side * (part.ranks - 1);
      if (pin.inner) reachBorder(part, port, pin.inner, pin.weight);
    }
  }

  const long: Edge[] = [];
  const counts = new Map<Pin, number>();
  for (const edge of part.edges) {
    const { left, right } = edge;
    if (left && right) {
      if (rankOf(right) - rankOf(left) === 1) {
        tie(left.item.block, left, right.item.block, right, rankOf(left), 1);
      } else {
        long.push(edge);
        counts.set(left, (counts.get(left) ?? 0) + 1).set(right, (counts.get(right) ?? 0) + 1);
      }
    } else if (left || right) {
      edge.lane = addBlock(part, undefined);
      edge.lane.edge = edge;
      reachBorder(part, edge.lane, (left ?? right)!, 1);
    }
  }

  const buses = new Map<Pin, Edge[]>();
  for (const edge of long)
    addTo(buses, counts.get(edge.right!)! > counts.get(edge.left!)! ? edge.right! : edge.left!, edge);
  for (const [root, edges] of buses) {
    if (edges.length >= BUS) addLane(part, root, edges);
    else for (const edge of edges) addLane(part, root, [edge]);
  }
}

function rankOf(pin: Pin): number {
  return pin.item.block.first;
}

function addBlock(part: Part, port: Pin | undefined): Block {
  const block = new Block(undefined, port);
  block.serial = part.blocks.push(block) - 1;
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
  const lane = addBlock(part, undefined);
  lane.first = Infinity;
  lane.root = root;
  lane.edge = edges[0];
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
  const forth = { far: right, farPin: rightPin, pin: leftPin, channel, weight };
  const back = { far: left, farPin: leftPin, pin: rightPin, channel, weight };
  left.ties[1].push(forth);
  right.ties[0].push(back);
  if (leftPin?.item.inside) leftPin.ties.push(forth);
  if (rightPin?.item.inside) rightPin.ties.push(back);
}
