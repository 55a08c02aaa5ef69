import { emptyLists, mapList, sum } from '../../lists';

/** For each vertex, its neighbours, once for each edge. */
type NeighbourLists = readonly (readonly number[])[];

/**
 * Numbers the vertices so that few edges go from a higher number to a lower one, and only edges on a cycle do.
 * Following the edges from the sources finds the back edges that a reader expects; a greedy order takes over where it
 * turns far fewer edges round.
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

function placesOf(order: readonly number[]): number[] {
  const places = order.slice();
  order.forEach((vertex, place) => (places[vertex] = place));
  return places;
}

function reversePostorder(successors: NeighbourLists, predecessors: NeighbourLists): number[] {
  const finished: number[] = [];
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

/** Kosaraju's second pass. Components are numbered along the edges. */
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

/** Eades, Lin and Smyth: sinks go last; sources, and else the vertex with the most edges out less edges in, first. */
function greedyOrder(
  depthFirst: readonly number[],
  successors: NeighbourLists,
  predecessors: NeighbourLists,
): number[] {
  const [outs, ins] = mapList([successors, predecessors], (lists) => mapList(lists, (list) => list.length));
  const edges = sum(outs, (count) => count);
  const buckets = emptyLists<number>(2 * edges + 2);
  const bucketOf = (vertex: number): number =>
    outs[vertex] > 0 && ins[vertex] > 0 ? edges + outs[vertex] - ins[vertex] : 2 * edges + 1;
  const ends = buckets[2 * edges + 1];
  const taken = mapList(depthFirst, () => false);
  const [head, tail]: number[][] = [[], []];
  let top = 0;
  const enqueue = (vertex: number): void => {
    const bucket = bucketOf(vertex);
    buckets[bucket].push(vertex);
    if (buckets[bucket] !== ends) top = Math.max(top, bucket);
  };
  depthFirst.slice().reverse().forEach(enqueue);

  while (head.length + tail.length < depthFirst.length) {
    while (ends.length === 0 && buckets[top].length === 0) top--;
    const bucket = ends.length > 0 ? ends : buckets[top];
    const vertex = bucket.pop()!;
    if (taken[vertex] || buckets[bucketOf(vertex)] !== bucket) continue;
    taken[vertex] = true;
    (outs[vertex] === 0 ? tail : head).push(vertex);
    for (const [neighbours, counts] of [
      [predecessors[vertex], outs],
      [successors[vertex], ins],
    ] as const) {
      for (const other of neighbours) {
        counts[other]--;
        if (!taken[other]) enqueue(other);
      }
    }
  }
  return head.concat(tail.reverse());
}
