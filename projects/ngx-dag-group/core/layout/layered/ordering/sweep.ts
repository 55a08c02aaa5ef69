/**
 * The layer-by-layer sweep with the barycentre heuristic (Sugiyama, Tagawa and Toda 1981), carried through nested
 * combos.
 *
 * - In: a component in any order, and the side to start from.
 * - Out: a new order for it, and for the components that its edges reach into.
 * - Cost: a sort of each rank, and one step for each rank that a lane passes.
 */

import type { Steps } from '../../../steps';
import { appendAt, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { byPlace } from '../neighbours';
import {
  adjacenciesOf,
  hasKey,
  writePlaces,
  type Adjacency,
  type ConnectedComponent,
  type Side,
  type Vertex,
} from '../topology';

const ANY_CHANNEL = -1;

function byKey(a: Vertex, b: Vertex): number {
  return a.key - b.key || a.place - b.place;
}

/**
 * Sorts each rank by the mean position of its neighbours on `side`. It also sweeps each combo that it meets: the combo
 * takes the order of its ports on that side from outside, and passes on the order of those on the other side. Lanes
 * keep their order while they run side by side.
 */
export function* sweep(component: ConnectedComponent, side: Side, budget: WorkBudget): Steps<void> {
  component.starts[side] ??= startsOf(component, side);
  const starts = component.starts[side];
  const front = new SweepFront();
  for (let step = 0; step < component.ranks; step++) {
    const rank = side ? component.ranks - 1 - step : step;
    const starting = starts[step];
    front.sortNext(starting, rank, side, step);
    for (let i = 0; i < starting.length; i++) {
      const inner = starting[i].item?.inside?.main;
      if (inner && !inner.isKept) yield* sweep(inner, side, budget);
    }
    if (budget.spend(front.advance(starting, rank) + 8 * starting.length)) yield budget.share;
  }
  front.writeTo(component);
}

/** How far a sweep has come. Its loops are kept out of the generator, which V8 is slow to compile. */
class SweepFront {
  /** The head of the whole order, linked by `next`, and that of the current rank, linked by `below`. */
  private head: Vertex | undefined = undefined;
  private top: Vertex | undefined = undefined;

  /** Sorts the vertices that start in the next rank by barycentre. At step 0, the border, that is of what is outside. */
  sortNext(starting: Vertex[], rank: number, side: Side, step: number): void {
    let allHaveKeys = true;
    for (let i = 0; i < starting.length; i++) {
      const vertex = starting[i];
      vertex.key =
        step === 0
          ? barycentreOf(vertex.port?.adjacent, ANY_CHANNEL)
          : barycentreOf(adjacenciesOf(vertex, side), rank - 1 + side);
      if (!hasKey(vertex)) allHaveKeys = false;
    }
    if (!allHaveKeys) keepBeside(starting, this.top, rank);
    if (starting.length > 1) sort(starting, byKey);
  }

  /** Merges the sorted vertices with the lanes that pass through the rank. Returns how many vertices the rank has. */
  advance(starting: readonly Vertex[], rank: number): number {
    let old = this.top;
    let upper: Vertex | undefined;
    let taken = 0;
    for (let row = 0; ; row++) {
      while (old && (old.last < rank || old.first > rank)) old = old.below;
      let vertex = old;
      if (taken < starting.length && (!old || starting[taken].key < old.row)) {
        vertex = starting[taken++];
        vertex.next = upper ? upper.next : this.head;
        if (upper) upper.next = vertex;
        else this.head = vertex;
      } else {
        old = old?.below;
      }
      if (upper) upper.below = vertex;
      else this.top = vertex;
      if (!vertex) return row;
      vertex.row = row;
      upper = vertex;
    }
  }

  /** Makes the order that the sweep has built the component's own. */
  writeTo(component: ConnectedComponent): void {
    for (let place = 0, vertex = this.head; vertex; vertex = vertex.next) component.vertices[place++] = vertex;
    writePlaces(component);
  }
}

/** The vertices that each step of a sweep is the first to meet. */
function startsOf({ vertices, ranks }: ConnectedComponent, side: Side): Vertex[][] {
  const starts: Vertex[][] = new Array<Vertex[]>(ranks).fill([]);
  for (const vertex of vertices) {
    const step = side ? ranks - 1 - vertex.last : vertex.first;
    appendAt(starts, step, vertex);
  }
  return starts;
}

/** The weighted mean row of the far ends of those adjacencies that cross a channel. NaN if there are none. */
function barycentreOf(adjacent: Adjacency | undefined, channel: number): number {
  let total = 0;
  let weight = 0;
  for (let adjacency = adjacent; adjacency !== undefined; adjacency = adjacency.next) {
    if (channel !== ANY_CHANNEL && adjacency.channel !== channel) continue;
    total += adjacency.weight * (adjacency.far.row + (adjacency.farRef?.at ?? 0));
    weight += adjacency.weight;
  }
  return total / weight;
}

/** Gives each vertex with no barycentre the key of the one above it, so that it stays where it was among the rest. */
function keepBeside(starting: readonly Vertex[], top: Vertex | undefined, rank: number): void {
  const vertices = starting.slice();
  for (let lane = top; lane; lane = lane.below) {
    if (lane.last < rank || lane.first > rank) continue;
    lane.key = lane.row;
    vertices.push(lane);
  }
  sort(vertices, byPlace);
  let key = (vertices.find(hasKey)?.key ?? 0) - 1e-6;
  for (const vertex of vertices) {
    if (hasKey(vertex)) key = vertex.key;
    else vertex.key = key;
  }
}
