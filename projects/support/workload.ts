import type { EdgeModel, GraphData, NodeModel } from 'ngx-dag-group/core';

interface Combo {
  id: string;
  combo?: string;
  data: { label: string };
  [field: string]: unknown;
}

/** A combo and the run of nodes under it. */
interface Group {
  readonly combo: Combo;
  readonly first: number;
  readonly count: number;
}

/** Seeded numbers from 0 up to 1 (mulberry32). */
export function random(seed: number): () => number {
  /* eslint-disable no-bitwise -- The generator is defined by 32-bit shifts and exclusive ors. */
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), seed | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  /* eslint-enable no-bitwise */
}

function task(index: number, combo: string): NodeModel {
  return { id: `n${index}`, combo, data: { label: `Task ${index}` } };
}

function link(edges: EdgeModel[], source: number, target: number): void {
  edges.push({ id: `e${edges.length}`, source: `n${source}`, target: `n${target}` });
}

/**
 * Nested task groups: 8 to 24 nodes in a group, up to 6 groups in a parent, about 1.4 edges a node.
 * Sibling groups depend on each other through edges between their inner nodes.
 */
export function pipeline(size: number, seed: number = 1): GraphData {
  const next = random(seed);
  const below = (limit: number): number => Math.floor(next() * limit);
  const nodes: NodeModel[] = [];
  const edges: EdgeModel[] = [];
  const combos: Combo[] = [];
  const addCombo = (): Combo => {
    const combo = { id: `g${combos.length}`, data: { label: `Group ${combos.length}` } };
    combos.push(combo);
    return combo;
  };

  let groups: Group[] = [];
  while (nodes.length < size) {
    const first = nodes.length;
    const count = Math.min(8 + below(17), size - first);
    const combo = addCombo();
    for (let i = 0; i < count; i++) {
      nodes.push(task(first + i, combo.id));
      const parents = new Set<number>();
      if (i > 0) parents.add(i - 1 - below(Math.min(i, 5)));
      if (i > 1 && next() < 0.35) parents.add(i - 1 - below(Math.min(i, 8)));
      for (const parent of parents) link(edges, first + parent, first + i);
    }
    groups.push({ combo, first, count });
  }

  const linkSiblings = (siblings: Group[]): void =>
    siblings.slice(1).forEach((to, i) => {
      for (let k = 1 + below(3); k > 0; k--) {
        const from = siblings[i - below(Math.min(i + 1, 3))];
        const source = from.first + from.count - 1 - below(Math.min(from.count, 4));
        link(edges, source, to.first + below(Math.min(to.count, 4)));
      }
    });
  while (groups.length > 6) {
    const parents: Group[] = [];
    for (let i = 0; i < groups.length; i += 6) {
      const siblings = groups.slice(i, i + 6);
      const combo = addCombo();
      for (const sibling of siblings) sibling.combo.combo = combo.id;
      linkSiblings(siblings);
      parents.push({ combo, first: siblings[0].first, count: siblings.reduce((sum, { count }) => sum + count, 0) });
    }
    groups = parents;
  }
  linkSiblings(groups);
  return { nodes, edges, combos };
}

/** A `pipeline` whose middle node has 1,000 more edges, to nodes that are evenly spread over the second half. */
export function hub(size: number): GraphData {
  const count = 1000;
  const data = pipeline(size);
  const edges = [...data.edges];
  const middle = Math.floor(size / 2);
  for (let i = 1; i <= count; i++) link(edges, middle, middle + Math.ceil((i * (size - 1 - middle)) / count));
  return { ...data, edges };
}

/** One group that holds every node: the case where nesting saves no work. */
export function wide(size: number, seed: number = 1): GraphData {
  const next = random(seed);
  const reach = Math.ceil(2 * Math.sqrt(size));
  const nodes: NodeModel[] = [];
  const edges: EdgeModel[] = [];
  for (let i = 0; i < size; i++) {
    nodes.push(task(i, 'g0'));
    const parents = new Set<number>();
    let parentCount = 0;
    if (i > 0) parentCount = next() < 0.4 ? 2 : 1;
    for (let k = 0; k < parentCount; k++) {
      parents.add(i - 1 - Math.floor(next() * Math.min(i, reach)));
    }
    for (const parent of parents) link(edges, parent, i);
  }
  return { nodes, edges, combos: [{ id: 'g0', data: { label: 'Group 0' } }] };
}

/** A chain with an edge from its first node to every other: the most long edges that a graph of this size can have. */
export function fannedChain(size: number): GraphData {
  const edges: EdgeModel[] = [];
  for (let i = 1; i < size; i++) {
    link(edges, i - 1, i);
    if (i > 1) link(edges, 0, i);
  }
  return { nodes: Array.from({ length: size }, (_, i) => ({ id: `n${i}` })), edges, combos: [] };
}

/** `n0`, `n1`… in a line. */
export function chain(length: number): GraphData {
  const nodes = Array.from({ length }, (_, i) => ({ id: `n${i}` }));
  const edges = nodes.slice(1).map(({ id }, i) => ({ id: `e${i}`, source: `n${i}`, target: id }));
  return { nodes, edges, combos: [] };
}

/** One source, this many workers, and one sink, listed in that order. */
export function fan(count: number): GraphData {
  const workers = chain(count).nodes;
  const edges = workers.flatMap(({ id }) => [
    { id: `to-${id}`, source: 'source', target: id },
    { id: `from-${id}`, source: id, target: 'sink' },
  ]);
  return { nodes: [{ id: 'source' }, ...workers, { id: 'sink' }], edges, combos: [] };
}

/** Column lineage: tables of 3 to 10 columns, in schemas of 6. A column has a port on either side, and one source. */
export function tables(size: number, seed: number = 1): GraphData {
  const next = random(seed);
  const below = (limit: number): number => Math.floor(next() * limit);
  const nodes: NodeModel[] = [];
  const edges: EdgeModel[] = [];
  const combos: Combo[] = [];
  const columnCounts: number[] = [];
  for (let index = 0; index < size; index++) {
    if (index % 6 === 0) combos.push({ id: `g${combos.length}`, data: { label: `Schema ${combos.length}` } });
    const count = 3 + below(8);
    columnCounts.push(count);
    nodes.push(table(index, count, combos.at(-1)!.id));
    if (index === 0 || next() < 0.2) continue;
    // The upper columns come from one earlier table, and the lower ones from another.
    const [upper, lower] = [0, 1].map(() => index - 1 - below(Math.min(index, 9)));
    for (let column = 0; column < count; column++) {
      const parent = column < count * 0.6 ? upper : lower;
      const origin = next() < 0.7 ? column % columnCounts[parent] : below(columnCounts[parent]);
      const style = { sourcePort: `out-c${origin}`, targetPort: `in-c${column}` };
      edges.push({ id: `e${edges.length}`, source: `n${parent}`, target: `n${index}`, style });
    }
  }
  return { nodes, edges, combos };
}

/** A table with a row for its title, and one for each column. */
function table(index: number, count: number, combo: string): NodeModel {
  const rowHeight = 24;
  const height = rowHeight * (count + 1);
  const columns = Array.from({ length: count }, (_, column) => `c${column}`);
  const ports = columns.flatMap((name, column) => {
    const level = (rowHeight * (column + 1.5)) / height;
    return [
      { key: `in-${name}`, placement: [0, level] },
      { key: `out-${name}`, placement: [1, level] },
    ];
  });
  return { id: `n${index}`, combo, data: { label: `Table ${index}`, columns }, style: { size: [160, height], ports } };
}
