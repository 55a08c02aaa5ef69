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
  const { postorder, reversed } = searchDepthFirst(successors, predecessors);
  const depthFirst = postorder.reverse();
  const natural = placesOf(depthFirst);
  if (reversed < 2) return natural;

  const component = strongComponents(depthFirst, predecessors);
  const within = (lists: NeighbourLists): NeighbourLists =>
    mapList(lists, (list, vertex) => list.filter((other) => component[other] === component[vertex]));
  const order = greedyOrder(depthFirst, within(successors), within(predecessors));
  const greedy = placesOf(order.sort((a, b) => component[a] - component[b]));
  const greedyReversed = sum(depthFirst, (from) => sum(successors[from], (to) => +(greedy[to] < greedy[from])));
  return reversed > 1.2 * greedyReversed + 1 ? greedy : natural;
}

/** A number for each vertex, which two vertices share if they lie on a cycle together. */
export function cyclesOf(successors: NeighbourLists, predecessors: NeighbourLists): number[] {
  return strongComponents(searchDepthFirst(successors, predecessors).postorder.reverse(), predecessors);
}

/** Inverts a permutation: from the vertex at each place to the place of each vertex. */
export function placesOf(order: readonly number[]): number[] {
  const places = order.slice();
  order.forEach((vertex, place) => (places[vertex] = place));
  return places;
}

/**
 * Lists each vertex after its successors, and counts the edges that close a cycle. Given the `predecessors`, it starts
 * from the sources. It keeps its own stack, as a long chain would overflow the call stack.
 */
export function searchDepthFirst(
  successors: NeighbourLists,
  predecessors?: NeighbourLists,
): { postorder: number[]; reversed: number } {
  const UNSEEN = -1;
  const FINISHED = -2;
  const postorder: number[] = [];
  // For each vertex on the path, how many of its edges have been followed.
  const visited = new Array<number>(successors.length).fill(UNSEEN);
  const path: number[] = [];
  let reversed = 0;
  for (let round = 0; postorder.length < successors.length; round++) {
    for (let start = 0; start < successors.length; start++) {
      if (visited[start] !== UNSEEN || (round === 0 && predecessors?.[start].length)) continue;
      visited[start] = 0;
      for (let vertex: number | undefined = start; vertex !== undefined;) {
        if (visited[vertex] === successors[vertex].length) {
          visited[vertex] = FINISHED;
          postorder.push(vertex);
          vertex = path.pop();
          continue;
        }
        const next: number = successors[vertex][visited[vertex]++];
        if (visited[next] >= 0) reversed++;
        if (visited[next] !== UNSEEN) continue;
        visited[next] = 0;
        path.push(vertex);
        vertex = next;
      }
    }
  }
  return { postorder, reversed };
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
