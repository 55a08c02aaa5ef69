import type { Steps } from '../../../steps';
import { appended, sort } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { byPlace } from '../neighbours';
import {
  adjacenciesOf,
  writePlaces,
  type Adjacency,
  type ConnectedComponent,
  type Side,
  type Vertex,
} from '../topology';

function byKey(a: Vertex, b: Vertex): number {
  return a.key - b.key || a.place - b.place;
}

/**
 * Orders each rank by the one on its `side`, and goes through each combo on the way: the combo takes the order of the
 * ports on that side from outside, and hands on the order of those on the other. Lanes keep their order as they pass.
 */
export function* sweep(component: ConnectedComponent, side: Side, budget: WorkBudget): Steps<void> {
  const starts = (component.starts[side] ??= startsOf(component, side));
  const front = new SweepFront();
  for (let step = 0; step < component.ranks; step++) {
    const rank = side ? component.ranks - 1 - step : step;
    const starting = starts[step];
    front.sortNext(starting, rank, side, step === 0);
    for (let i = 0; i < starting.length; i++) {
      const inner = starting[i].item?.inside?.main;
      if (inner && !inner.isKept) yield* sweep(inner, side, budget);
    }
    if (budget.due(front.advance(starting, rank) + 8 * starting.length)) yield budget.share;
  }
  front.writeTo(component);
}

/** How far a sweep has come. Its loops are kept out of the generator, which V8 is slow to compile. */
class SweepFront {
  /** The head of the whole order, linked by `next`, and that of the current rank, linked by `below`. */
  private head: Vertex | undefined = undefined;
  private top: Vertex | undefined = undefined;

  /** Sorts the vertices that start in the next rank by where their adjacent come from. */
  sortNext(starting: Vertex[], rank: number, side: Side, isFirst: boolean): void {
    let loose = false;
    for (let i = 0; i < starting.length; i++) {
      const vertex = starting[i];
      vertex.key = isFirst
        ? barycentreOf(vertex.port?.adjacent, -1)
        : barycentreOf(adjacenciesOf(vertex, side), rank - 1 + side);
      if (Number.isNaN(vertex.key)) loose = true;
    }
    if (loose) keepBeside(starting, this.top, rank);
    sort(starting, byKey);
  }

  /** Merges them with the lanes that pass, and returns how many vertices the rank has. */
  advance(starting: readonly Vertex[], rank: number): number {
    let old = this.top;
    let upper: Vertex | undefined = (this.top = undefined);
    let row = 0;
    for (let taken = 0; ; upper.row = row++) {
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
      upper = vertex;
    }
  }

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
    starts[step] = appended(starts[step], vertex);
  }
  return starts;
}

/** The mean place of the far ends of the adjacent in a channel, or in any for -1. NaN for none. */
function barycentreOf(adjacent: Adjacency | undefined, channel: number): number {
  let total = 0;
  let weight = 0;
  for (let adjacency = adjacent; adjacency; adjacency = adjacency.next) {
    if (channel >= 0 && adjacency.channel !== channel) continue;
    total += adjacency.weight * (adjacency.far.row + (adjacency.farRef?.at ?? 0));
    weight += adjacency.weight;
  }
  return total / weight;
}

/** Vertices with no adjacency on the swept side stay next to their neighbours. */
function keepBeside(starting: readonly Vertex[], top: Vertex | undefined, rank: number): void {
  const vertices = starting.slice();
  for (let lane = top; lane; lane = lane.below) {
    if (lane.last < rank || lane.first > rank) continue;
    lane.key = lane.row;
    vertices.push(lane);
  }
  sort(vertices, byPlace);
  let key = (vertices.find((vertex) => !Number.isNaN(vertex.key))?.key ?? 0) - 1e-6;
  for (const vertex of vertices) {
    if (Number.isNaN(vertex.key)) vertex.key = key;
    else key = vertex.key;
  }
}
