import { emptyLists, mapped, sum } from '../../lists';

/** For each vertex, its neighbours, once for each edge. */
type Adjacency = readonly (readonly number[])[];

/**
 * Numbers the vertices so that few edges go from a higher number to a lower one, and only edges on a cycle do.
 * Following the edges from the sources finds the back edges that a reader expects; a greedy order takes over where it
 * turns far fewer edges round.
 */
export function flowOrder(successors: Adjacency, predecessors: Adjacency): number[] {
  const walked = reversePostorder(successors, predecessors);
  const turnedBy = (places: number[]): number =>
    sum(walked, (from) => sum(successors[from], (to) => +(places[to] < places[from])));
  const natural = placesOf(walked);
  const turned = turnedBy(natural);
  if (turned < 2) return natural;

  const component = strongComponents(walked, predecessors);
  const within = (lists: Adjacency): Adjacency =>
    mapped(lists, (list, vertex) => list.filter((other) => component[other] === component[vertex]));
  const order = greedyOrder(walked, within(successors), within(predecessors));
  const greedy = placesOf(order.sort((a, b) => component[a] - component[b]));
  return turned > 1.2 * turnedBy(greedy) + 1 ? greedy : natural;
}

function placesOf(order: readonly number[]): number[] {
  const places = order.slice();
  order.forEach((vertex, place) => (places[vertex] = place));
  return places;
}

function reversePostorder(successors: Adjacency, predecessors: Adjacency): number[] {
  const finished: number[] = [];
  const visited = mapped(successors, () => -1);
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
function strongComponents(walked: readonly number[], predecessors: Adjacency): number[] {
  const component = mapped(walked, () => -1);
  walked.forEach((start, number) => {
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
function greedyOrder(walked: readonly number[], successors: Adjacency, predecessors: Adjacency): number[] {
  const [outs, ins] = mapped([successors, predecessors], (lists) => mapped(lists, (list) => list.length));
  const edges = sum(outs, (count) => count);
  const buckets = emptyLists<number>(2 * edges + 2);
  const bucketOf = (vertex: number): number =>
    outs[vertex] > 0 && ins[vertex] > 0 ? edges + outs[vertex] - ins[vertex] : 2 * edges + 1;
  const ends = buckets[2 * edges + 1];
  const taken = mapped(walked, () => false);
  const [head, tail]: number[][] = [[], []];
  let top = 0;
  const file = (vertex: number): void => {
    const bucket = bucketOf(vertex);
    buckets[bucket].push(vertex);
    if (buckets[bucket] !== ends) top = Math.max(top, bucket);
  };
  walked.slice().reverse().forEach(file);

  while (head.length + tail.length < walked.length) {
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
        if (!taken[other]) file(other);
      }
    }
  }
  return head.concat(tail.reverse());
}
