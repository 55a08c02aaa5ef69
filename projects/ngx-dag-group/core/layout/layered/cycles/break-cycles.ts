/**
 * Cycle breaking: finds a small feedback arc set, by depth-first search or by the greedy heuristic of Eades, Lin and
 * Smyth (1993, "A fast and effective heuristic for the feedback arc set problem").
 *
 * - In: a directed graph, as lists of successors and predecessors.
 * - Out: a place for each vertex. An edge that goes to an earlier place is to be reversed.
 * - Cost: linear in the vertices and edges, plus one sort if the greedy order is tried.
 */

import { emptyLists, mapList, sum } from '../../lists';

/** For each vertex, its neighbours, once for each edge. */
type NeighbourLists = readonly (readonly number[])[];

/**
 * Returns each vertex's place in an order that few edges go against, and only edges on a cycle. Depth-first search from
 * the sources reverses the edges that a reader expects, so the greedy order is used only if it reverses far fewer.
 */
export function breakCycles(successors: NeighbourLists, predecessors: NeighbourLists): number[] {
  const depthFirst = reversePostorder(successors, predecessors);
  const countReversed = (places: number[]): number =>
    sum(depthFirst, (from) => sum(successors[from], (to) => +(places[to] < places[from])));
  const natural = placesOf(depthFirst);
  const reversed = countReversed(natural);
  if (reversed < 2) return natural;

  const component = strongComponents(depthFirst, predecessors);
  const within = (lists: NeighbourLists): NeighbourLists =>
    mapList(lists, (list, vertex) => list.filter((other) => component[other] === component[vertex]));
  const order = greedyOrder(depthFirst, within(successors), within(predecessors));
  const greedy = placesOf(order.sort((a, b) => component[a] - component[b]));
  return reversed > 1.2 * countReversed(greedy) + 1 ? greedy : natural;
}

/** A number for each vertex, which two vertices share if they lie on a cycle together. */
export function cyclesOf(successors: NeighbourLists, predecessors: NeighbourLists): number[] {
  return strongComponents(reversePostorder(successors, predecessors), predecessors);
}

/** Inverts a permutation: from the vertex at each place to the place of each vertex. */
export function placesOf(order: readonly number[]): number[] {
  const places = order.slice();
  order.forEach((vertex, place) => (places[vertex] = place));
  return places;
}

/**
 * Depth-first search, from the sources first. It keeps its own stack, as a long chain would overflow the call stack.
 */
function reversePostorder(successors: NeighbourLists, predecessors: NeighbourLists): number[] {
  const finished: number[] = [];
  // For each vertex, how many of its edges have been followed, or -1 until it is reached.
  const visited = mapList(successors, () => -1);
  const path: number[] = [];
  for (const sourcesOnly of [true, false]) {
    for (let start = 0; start < successors.length; start++) {
      if (visited[start] >= 0 || (sourcesOnly && predecessors[start].length > 0)) continue;
      visited[start] = 0;
      path.push(start);
      while (path.length > 0) {
        const vertex = path[path.length - 1];
        if (visited[vertex] === successors[vertex].length) {
          finished.push(path.pop()!);
          continue;
        }
        const next = successors[vertex][visited[vertex]++];
        if (visited[next] >= 0) continue;
        visited[next] = 0;
        path.push(next);
      }
    }
  }
  return finished.reverse();
}

/**
 * Numbers the strongly connected components in topological order, by the second pass of Kosaraju's algorithm. Returns
 * the number of each vertex's component.
 */
function strongComponents(depthFirst: readonly number[], predecessors: NeighbourLists): number[] {
  const component = mapList(depthFirst, () => -1);
  depthFirst.forEach((start, number) => {
    const found = [start];
    for (const vertex of found) {
      if (component[vertex] >= 0) continue;
      component[vertex] = number;
      for (const other of predecessors[vertex]) found.push(other);
    }
  });
  return component;
}

/**
 * Takes vertices out of the graph one by one. A sink goes to the back of the order. A source goes to the front, and so
 * does, when there is neither, the vertex whose out-degree most exceeds its in-degree.
 */
function greedyOrder(
  depthFirst: readonly number[],
  successors: NeighbourLists,
  predecessors: NeighbourLists,
): number[] {
  const outs = mapList(successors, (list) => list.length);
  const ins = mapList(predecessors, (list) => list.length);
  const edges = sum(outs, (count) => count);
  // A bucket for each difference of degrees. A vertex is queued anew when that changes, and stale entries are skipped.
  const buckets = emptyLists<number>(2 * edges + 1);
  const sourcesAndSinks: number[] = [];
  const taken = mapList(depthFirst, () => false);
  const front: number[] = [];
  const back: number[] = [];
  let highest = 0;
  const bucketIndexOf = (vertex: number): number => edges + outs[vertex] - ins[vertex];
  const bucketOf = (vertex: number): number[] =>
    outs[vertex] > 0 && ins[vertex] > 0 ? buckets[bucketIndexOf(vertex)] : sourcesAndSinks;
  const enqueue = (vertex: number): void => {
    const bucket = bucketOf(vertex);
    bucket.push(vertex);
    if (bucket !== sourcesAndSinks) highest = Math.max(highest, bucketIndexOf(vertex));
  };
  const removeEdges = (neighbours: readonly number[], degrees: number[]): void => {
    for (const other of neighbours) {
      degrees[other]--;
      if (!taken[other]) enqueue(other);
    }
  };
  depthFirst.slice().reverse().forEach(enqueue);

  while (front.length + back.length < depthFirst.length) {
    while (sourcesAndSinks.length === 0 && buckets[highest].length === 0) highest--;
    const bucket = sourcesAndSinks.length > 0 ? sourcesAndSinks : buckets[highest];
    const vertex = bucket.pop()!;
    if (taken[vertex] || bucketOf(vertex) !== bucket) continue;
    taken[vertex] = true;
    if (outs[vertex] === 0) back.push(vertex);
    else front.push(vertex);
    removeEdges(predecessors[vertex], outs);
    removeEdges(successors[vertex], ins);
  }
  return front.concat(back.reverse());
}
