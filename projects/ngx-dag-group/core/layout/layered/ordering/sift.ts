/**
 * Global sifting (Bachmaier, Brandenburg, Brunner and Hübner 2010, "A global k-level crossing reduction algorithm"):
 * each vertex in turn is tried at other places, and left at the best.
 *
 * - In: an ordered component.
 * - Out: an order with no more crossings, and `isSettled` if nothing moved.
 * - Cost: quadratic in the vertices, but capped by the limits below.
 */

import type { Steps } from '../../../steps';
import type { WorkBudget } from '../../work-budget';
import { neighboursOf, writePlaces, type Adjacency, type ConnectedComponent, type Vertex } from '../topology';

/** How much work a vertex may spend on looking for a better place in one direction. */
const MAX_WORK_PER_MOVE = 4000;
/** The limit for all vertices of a component together, which matters only for a huge one. */
const MAX_WORK_PER_SIFT = 8_000_000;
/** A vertex also stops looking when each of its edges would cross this many more than it does now. */
const PATIENCE = 8;

/**
 * Moves each vertex that is not fixed to the place where its edges cross the fewest others, in all its ranks at once.
 * Crossings just outside the scope's ports count `outsideWeight` times.
 */
export function* sift(component: ConnectedComponent, outsideWeight: number, budget: WorkBudget): Steps<void> {
  const queue = component.vertices.slice();
  const reach = Math.min(MAX_WORK_PER_MOVE, Math.ceil(MAX_WORK_PER_SIFT / queue.length));
  component.isSettled = true;
  for (let i = 0; i < queue.length; i++) {
    if (!queue[i].isFixed && budget.spend(siftVertex(component, queue[i], reach, outsideWeight))) yield budget.share;
  }
  if (!component.isSettled) writePlaces(component);
}

/** Tries a vertex further up and then further down, for `reach` work each. Returns the work that it took. */
function siftVertex(component: ConnectedComponent, vertex: Vertex, reach: number, outsideWeight: number): number {
  const { vertices } = component;
  const { place, first, last, degree } = vertex;
  const hopeless = -PATIENCE * (vertex.weight || degree);
  let best = place;
  let bestGain = 1e-6;
  let work = 0;
  for (let step = -1; step <= 1; step += 2) {
    const limit = work + reach;
    const end = step < 0 ? -1 : vertices.length;
    let gain = 0;
    let passed = 0;
    for (let at = place + step; at !== end && work < limit; at += step) {
      const other = vertices[at];
      work++;
      if (other.first > last || other.last < first) continue;
      work += 4 + Math.floor((degree * other.degree) / 4);
      gain += step * gainOfSwap(vertex, other, outsideWeight);
      if (gain > bestGain) {
        bestGain = gain;
        best = at;
      } else {
        passed++;
        if (passed > 2 && gain < hopeless) break;
      }
    }
  }
  if (best !== place) move(component, vertex, best);
  return work;
}

/** Moves a vertex to another place, and unsettles the components beyond the borders that its edges cross. */
export function move(component: ConnectedComponent, vertex: Vertex, to: number): void {
  const { vertices } = component;
  const step = Math.sign(to - vertex.place);
  for (let at = vertex.place; at !== to; at += step) {
    vertices[at] = vertices[at + step];
    vertices[at].place = at;
  }
  vertices[to] = vertex;
  vertex.place = to;
  component.isSettled = false;
  if (vertex.port) vertex.port.item.component!.isSettled = false;
  for (const { item } of neighboursOf(vertex)) {
    const inner = item?.inside?.main;
    if (inner) inner.isSettled = false;
  }
}

/** How many fewer edges cross if `a` goes from just above `b` to just below it. */
function gainOfSwap(a: Vertex, b: Vertex, outsideWeight: number): number {
  let gain = gainOfAdjacencies(a.before, b.before) + gainOfAdjacencies(a.after, b.after);
  if (b.last > b.first) gain += gainAtLane(a.before, b, b.place) + gainAtLane(a.after, b, b.place);
  if (a.last > a.first) gain -= gainAtLane(b.before, a, b.place) + gainAtLane(b.after, a, b.place);
  if (a.port && b.port?.side === a.port.side) {
    gain += outsideWeight * gainOfAdjacencies(a.port.adjacent, b.port.adjacent);
  }
  return gain;
}

/** How many fewer crossings two adjacency lists have with each other if their vertices change places. */
function gainOfAdjacencies(upper: Adjacency | undefined, lower: Adjacency | undefined): number {
  let gain = 0;
  for (let a = upper; a !== undefined; a = a.next) {
    for (let b = lower; b !== undefined; b = b.next) {
      if (a.channel !== b.channel) continue;
      const order = a.far !== b.far ? a.far.place - b.far.place : (a.farRef?.at ?? 0) - (b.farRef?.at ?? 0);
      if (order > 0) gain += a.weight * b.weight;
      else if (order < 0) gain -= a.weight * b.weight;
    }
  }
  return gain;
}

/** How many fewer edges of an adjacency list cross a passing lane if their vertex goes from above it to below it. */
function gainAtLane(adjacent: Adjacency | undefined, lane: Vertex, place: number): number {
  let gain = 0;
  for (let adjacency = adjacent; adjacency !== undefined; adjacency = adjacency.next) {
    const { far, channel, weight } = adjacency;
    if (far !== lane && channel >= lane.first && channel < lane.last) gain += far.place > place ? weight : -weight;
  }
  return gain * lane.weight;
}
