import { mapped, sort } from '../../lists';
import type { Anchor, Wire } from '../layered-graph';

/** The pairs of wires that one channel may compare. */
const COMPARISONS = 2_000_000;

/** A stretch across the flow, shared by wires with an anchor in common. */
export class Trunk {
  top = Infinity;
  bottom = -Infinity;
  /** How far its wires go down, in all. */
  fall = 0;

  constructor(readonly wires: readonly Wire[]) {
    for (const { left, right } of wires) {
      this.top = Math.min(this.top, left.y, right.y);
      this.bottom = Math.max(this.bottom, left.y, right.y);
      this.fall += right.y - left.y;
    }
  }
}

/** The trunks of a channel's bent wires, from left to right, in an order with few crossings. */
export function trunksOf(wires: readonly Wire[], joints: boolean): Trunk[] {
  const trunks = bundle(wires, joints);
  if (trunks.length === 1) return trunks;
  // This order is the best for single wires. Fans then look for a better place.
  const middle = (trunk: Trunk): number => (trunk.top + trunk.bottom) * (trunk.fall > 0 ? -1 : 1);
  sort(trunks, (a, b) => +(a.fall > 0) - +(b.fall > 0) || middle(a) - middle(b));
  let budget = COMPARISONS;
  for (const fan of trunks.filter((trunk) => trunk.wires.length > 1)) {
    if ((budget -= fan.wires.length * wires.length) < 0) break;
    const [a, b] = fan.wires;
    placeFan(trunks, fan, joints && (a.left === b.left ? a.left : a.right).incoming);
  }
  return trunks;
}

/** Each wire joins the trunk of the busier of its anchors, or with joints that of its target. */
function bundle(wires: readonly Wire[], joints: boolean): Trunk[] {
  for (const { left, right } of wires) {
    left.count = right.count = 0;
    left.trunk = right.trunk = -1;
  }
  for (const { left, right } of wires) {
    left.count++;
    right.count++;
  }
  const claim = (anchor: Anchor): number => (joints && anchor.incoming && anchor.count > 1 ? Infinity : anchor.count);
  const groups: Wire[][] = [];
  for (const wire of wires) {
    const shared = claim(wire.right) > claim(wire.left) ? wire.right : wire.left;
    if (shared.trunk < 0) shared.trunk = groups.push([wire]) - 1;
    else groups[shared.trunk].push(wire);
  }
  return mapped(groups, (group) => new Trunk(group));
}

/** Moves a fan to its best place. Its wires that rise and those that fall part company if fewer edges then cross. */
function placeFan(trunks: Trunk[], fan: Trunk, keepWhole: boolean): void {
  const from = trunks.indexOf(fan);
  trunks.splice(from, 1);
  const rising = fan.wires.filter(({ left, right }) => right.y < left.y);
  const falling = fan.wires.filter(({ left, right }) => right.y > left.y);
  const costsOf = (wires: readonly Wire[]): number[] => {
    const costs = [0];
    for (const other of trunks) {
      const meets = other.top <= fan.bottom && fan.top <= other.bottom;
      costs.push(costs[costs.length - 1] + (meets ? crossings(other.wires, wires) - crossings(wires, other.wires) : 0));
    }
    return costs;
  };
  const bestOf = (costs: readonly number[]): number =>
    costs.reduce((best, cost, i) => (cost < costs[best] || (cost === costs[best] && i <= from) ? i : best), 0);
  const ups = costsOf(rising);
  const downs = costsOf(falling);
  const up = bestOf(ups);
  const down = bestOf(downs);
  const both = bestOf(mapped(ups, (cost, i) => cost + downs[i]));
  if (keepWhole || ups[up] + downs[down] === ups[both] + downs[both]) {
    trunks.splice(both, 0, fan);
  } else {
    trunks.splice(up, 0, new Trunk(rising));
    trunks.splice(down + +(down >= up), 0, new Trunk(falling));
  }
}

/** How many pairs of edges cross if the trunk of `a` is on the left of that of `b`. */
function crossings(a: readonly Wire[], b: readonly Wire[]): number {
  let count = 0;
  for (const first of a) {
    const a0 = first.left.y;
    const a1 = first.right.y;
    for (const second of b) {
      const b0 = second.left.y;
      const b1 = second.right.y;
      if ((a1 - b0) * (a1 - b1) < 0 || (b0 - a0) * (b0 - a1) < 0) count += first.weight * second.weight;
    }
  }
  return count;
}
