// Times the search for implied edges, on the seeded workloads and on a graph with edges of any length.
import { pipeline, random, wide } from '@support/workload';
import { readGraph, type GraphData } from 'ngx-dag-group/core';
import { findImpliedEdges } from 'ngx-dag-group/internal';
import { quantile, table } from '../figures';

const REPEATS = 3;

/** Two edges for each node, between any two: the worst case, as no part of the graph can be skipped. */
function tangled(size: number): GraphData {
  const next = random(1);
  const nodes = Array.from({ length: size }, (_, i) => ({ id: `n${i}` }));
  const edges = Array.from({ length: 2 * size }, (_, i) => {
    const [source, target] = [next(), next()].sort((a, b) => a - b).map((share) => `n${Math.floor(share * size)}`);
    return { id: `e${i}`, source, target };
  });
  return { nodes, edges, combos: [] };
}

function timeOf(data: GraphData): string {
  const graph = readGraph(data);
  const times = Array.from({ length: REPEATS }, () => {
    const start = process.cpuUsage();
    findImpliedEdges(graph);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return `${Math.round(quantile(times, 0.5))} ms`;
}

const rows = Object.entries({ pipeline, wide, tangled }).map(([name, make]) => [
  `\`${name}\``,
  timeOf(make(10_000)),
  timeOf(make(100_000)),
]);
console.log(table([['Graph', '10,000 nodes', '100,000 nodes'], ...rows]));
