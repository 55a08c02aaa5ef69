/**
 * A start for d3's simulation, whose forces cannot undo a knot or straighten a chain. It makes distances in the plane
 * match those along edges, by gradient descent on one pair at a time (Zheng, Pawar and Goodman 2019).
 *
 * Cost: linear in the members and the edges, as distances are measured only from a few members, the *pivots*.
 */

import { stepBetween, type Link } from 'ngx-dag-group/internal';

const MAX_PIVOTS = 40;
const ROUNDS = 60;
/** The share of an edge's error that the last round takes out. The first takes out all of any pair's. */
const LAST_RATE = 0.05;

/** Where a simulation holds a member. */
export interface Position {
  x: number;
  y: number;
}

/** Moves members so that each edge is about `unit` long. No two may start in the same place. */
export function untangle(positions: readonly Position[], links: readonly Link[], unit: number): void {
  const count = positions.length;
  const neighbours = neighboursIn(count, links);
  const stride = Math.ceil(count / MAX_PIVOTS);
  const pivots = [...positions.keys()].filter((index) => index % stride === 0);
  const hops = pivots.map((pivot) => hopsFrom(pivot, neighbours));
  // Unconnected members end up in a disc, which has room for all at about this radius.
  const unconnected = Math.sqrt(count) / 2 + 1;

  const approach = (at: Position, anchor: Position, length: number, rate: number): void => {
    const { x, y } = stepBetween(anchor, at);
    const share = Math.min(1, rate / length ** 2) * (1 - (length * unit) / Math.hypot(x, y));
    if (!Number.isFinite(share)) return;
    at.x -= (share * x) / 2;
    at.y -= (share * y) / 2;
  };
  const firstRate = Math.max(unconnected, ...hops.map((from) => [...from.values()].at(-1)!)) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    const rate = firstRate * (LAST_RATE / firstRate) ** (round / (ROUNDS - 1));
    positions.forEach((at, index) => {
      for (let i = 0; i < pivots.length; i++) {
        // Each starts at another pivot, or all would end up around the last.
        const turn = (i + index + round) % pivots.length;
        approach(at, positions[pivots[turn]], hops[turn].get(index) ?? unconnected, rate);
      }
      if (stride > 1) for (const other of neighbours[index]) approach(at, positions[other], 1, rate);
    });
  }
}

/** The indexes of the members in each connected component. */
export function componentsOf(count: number, links: readonly Link[]): number[][] {
  const neighbours = neighboursIn(count, links);
  const left = new Set(neighbours.keys());
  const components: number[][] = [];
  for (const start of left) {
    const component = [...hopsFrom(start, neighbours).keys()];
    for (const index of component) left.delete(index);
    components.push(component);
  }
  return components;
}

function neighboursIn(count: number, links: readonly Link[]): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const { source, target } of links) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  return neighbours;
}

/** The fewest edges from one member to each that it is connected to, the nearest first. */
function hopsFrom(start: number, neighbours: readonly number[][]): Map<number, number> {
  const hops = new Map([[start, 0]]);
  for (const [at, count] of hops) for (const next of neighbours[at]) if (!hops.has(next)) hops.set(next, count + 1);
  return hops;
}
