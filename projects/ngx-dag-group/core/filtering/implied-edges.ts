/**
 * Transitive reduction (Aho, Garey and Ullman 1972), on the graph of strongly connected components.
 *
 * Reachability is kept as bit sets, for one block of target components at a time, so memory is linear: 128 bytes for
 * each item. Time is at most edges × items ÷ 32 operations, and far less where few items reach each block.
 */

import { withLists, type Graph } from '../model/graph';
import { portNamesInData } from '../model/port-fields';

/** Whether edges that a longer path implies are drawn. */
export type ImpliedEdgesOption = 'show' | 'hide';

const WORDS = 32;
const BLOCK = 32 * WORDS;

/**
 * The ids of the edges whose target a longer path reaches too. Edges within a cycle all stay, and a cycle counts as one
 * item. An edge that ends on a combo reaches the combo, and not its members. Edges that name ports take no part:
 * a path through an item says nothing of which port feeds which.
 */
export function findImpliedEdges(graph: Graph): Set<string> {
  const indexes = new Map(graph.nodes.concat(graph.combos).map(({ id }, index) => [id, index]));
  const edges = graph.edges.filter((edge) => graph.isAttached(edge) && !portNamesInData(edge));
  const sources = edges.map(({ source }) => indexes.get(source)!);
  const targets = edges.map(({ target }) => indexes.get(target)!);
  const successors = Array.from(indexes, (): number[] => []);
  sources.forEach((source, edge) => successors[source].push(targets[edge]));
  const components = componentsOf(successors);

  const from = Int32Array.from(sources, (source) => components[source]);
  const to = Int32Array.from(targets, (target) => components[target]);
  // By source, and then the nearest target first: any longer path to a target starts with an earlier edge.
  const sorted = Int32Array.from(edges.keys())
    .filter((edge) => from[edge] !== to[edge])
    .sort((a, b) => from[a] - from[b] || to[b] - to[a]);
  const found = reduce(
    sorted.map((edge) => from[edge]),
    sorted.map((edge) => to[edge]),
    indexes.size,
  );
  return new Set(
    Array.from(
      sorted.filter((_, place) => found[place]),
      (edge) => edges[edge].id,
    ),
  );
}

/** Marks the implied edges among sorted ones, each of which leads to a lower number. */
function reduce(sources: Int32Array, targets: Int32Array, count: number): Uint8Array {
  /* eslint-disable no-bitwise -- Each row of `reach` is a bit set of the block's components. */
  const implied = new Uint8Array(sources.length);
  const reach = new Int32Array(count * WORDS);
  // For each row, the block that it was last written for. A row of another block counts as empty.
  const blocks = new Int32Array(count).fill(-1);
  let start = 0;
  for (let first = 0; first < count; first += BLOCK) {
    while (sources[start] < first) start++;
    for (let edge = start; edge < sources.length; edge++) {
      const source = sources[edge];
      const target = targets[edge];
      const isInBlock = target >= first && target < first + BLOCK;
      const leadsOn = blocks[target] === first;
      if (!isInBlock && !leadsOn) continue;
      const row = source * WORDS;
      if (blocks[source] !== first) reach.fill(0, row, row + WORDS);
      blocks[source] = first;
      if (isInBlock) {
        const word = row + ((target - first) >> 5);
        const bit = 1 << (target & 31);
        const isParallel = sources[edge - 1] === source && targets[edge - 1] === target;
        implied[edge] = isParallel ? implied[edge - 1] : Number((reach[word] & bit) !== 0);
        reach[word] |= bit;
      }
      if (leadsOn) for (let word = 0; word < WORDS; word++) reach[row + word] |= reach[target * WORDS + word];
    }
  }
  return implied;
  /* eslint-enable no-bitwise */
}

/** The graph without these edges. */
export function withoutEdges(graph: Graph, ids: ReadonlySet<string>): Graph {
  return ids.size === 0 ? graph : withLists(graph, { edges: graph.edges.filter(({ id }) => !ids.has(id)) }, []);
}

/**
 * Numbers the strongly connected components so that each edge between two leads to a lower number (Tarjan 1972). It
 * keeps its own stack, as a long chain would overflow that of calls.
 */
function componentsOf(successors: readonly number[][]): Int32Array {
  const components = new Int32Array(successors.length).fill(-1);
  // The place of each vertex in `open`, counted from 1, and the lowest place that it is known to reach.
  const places = new Int32Array(successors.length);
  const lowest = new Int32Array(successors.length);
  const followed = new Int32Array(successors.length);
  const open: number[] = [];
  let count = 0;
  successors.forEach((_, root) => {
    const path = places[root] ? [] : [root];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      places[vertex] ||= open.push(vertex);
      lowest[vertex] ||= places[vertex];
      const next = successors[vertex].at(followed[vertex]);
      if (next === undefined) {
        path.pop();
        if (lowest[vertex] < places[vertex]) continue;
        for (const member of open.splice(places[vertex] - 1)) components[member] = count;
        count++;
      } else if (places[next]) {
        if (components[next] < 0) lowest[vertex] = Math.min(lowest[vertex], lowest[next]);
        followed[vertex]++;
      } else path.push(next);
    }
  });
  return components;
}
