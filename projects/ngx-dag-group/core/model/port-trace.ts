import { cached } from '../collections';
import type { Port, Ports } from './ports';
import type { Trace } from './trace';

/**
 * Whether what comes into an item at one port goes on from another. An edge with no port is about the whole item. Two
 * ports that face each other across an item are the two ends of one row.
 */
function feeds(input: Port | undefined, output: Port | undefined): boolean {
  if (!input || !output || input.key === output.key) return true;
  if (input.role === 'input' && output.role === 'output') return true;
  const across = input.side === 'left' || input.side === 'right' ? 'y' : 'x';
  const along = across === 'y' ? 'x' : 'y';
  return !!input.side && input[across] === output[across] && Math.abs(input[along] - output[along]) > 0.5;
}

/**
 * Breadth-first search from one port, for so many steps against the edges and along them. It passes an item only from
 * a port to those that it `feeds`. Each port that is reached costs a pass over its item's edges.
 */
export function traceFromPort(
  ports: Ports,
  id: string,
  key: string,
  { upstream, downstream } = { upstream: Infinity, downstream: Infinity },
): Trace {
  const { graph } = ports;
  const start = ports.named(id, key) ?? { key, x: 0, y: 0 };
  const lit = new Map([[id, new Set([start.key])]]);
  const items = new Set([id]);
  const edges = new Set<string>();

  const walk = (from: 'source' | 'target', to: 'source' | 'target', steps: number): void => {
    const seen = new Map<string, Set<Port | undefined>>();
    const queue = [{ item: id, port: start as Port | undefined, depth: 0 }];
    for (const { item, port, depth } of queue) {
      for (const edge of depth < steps ? graph.edgesOf(item) : []) {
        const ends = ports.at(edge) ?? {};
        const goesOn = from === 'source' ? feeds(port, ends.source) : feeds(ends.target, port);
        if (edge[from] !== item || !goesOn) continue;
        edges.add(edge.id);
        items.add(edge[to]);
        for (const end of [from, to]) if (ends[end]) cached(lit, edge[end], () => new Set()).add(ends[end].key);
        const known = cached(seen, edge[to], () => new Set());
        if (!known.has(ends[to])) queue.push({ item: edge[to], port: ends[to], depth: depth + 1 });
        known.add(ends[to]);
      }
    }
  };
  walk('target', 'source', upstream);
  walk('source', 'target', downstream);
  return { items, edges, ports: lit };
}
