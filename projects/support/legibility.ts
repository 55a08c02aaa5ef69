/** Measures how well a drawing reads, whichever engine made it. */
import type { GraphData, Point, Size } from 'ngx-dag-group/core';
import type { JudgedDrawing, JudgedRoute } from './judge';
import { stretchesOf, type Stretch } from './lines';

/** The view that the figures are for. */
export const VIEW: Size = { width: 1600, height: 900 };
/** The area of a node of 120 x 36 with its gaps, and what a combo's padding adds around one such node. */
const NODE_ROOM = 168 * 60;
const COMBO_ROOM = 160 * 96 - 120 * 36;
/** A crossing nearer than this share of a stretch to its end is only a touch. */
const TOUCH = 1e-6;
/** In pixels: how far an end may be from its port, how near two lines read as one, and for how long they may do so. */
const MAX_OFF_PORT = 1;
const SAME_LINE = 1.5;
const MAX_SHARED = 2;

interface Nested {
  readonly id: string;
  readonly combo?: string | null;
}

interface Link {
  readonly source: string;
  readonly target: string;
}

/** The structure of a graph. A `Graph` is one. */
export interface PlainGraph {
  readonly nodes: readonly Nested[];
  readonly combos: readonly Nested[];
  readonly edges: readonly Link[];
}

/** The size of the box around all boxes and routes. */
export function extentOf({ boxes, routes }: JudgedDrawing): Size {
  const corners = [...boxes.values()].flatMap((box) => [box, { x: box.x + box.width, y: box.y + box.height }]);
  const points = corners.concat(routes.flatMap((route) => route.points));
  const spanOf = (axis: keyof Point): number =>
    points.reduce((most, point) => Math.max(most, point[axis]), -Infinity) -
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  return { width: spanOf('x'), height: spanOf('y') };
}

/** The zoom at which the whole drawing fits the view, at most 1. */
export function fitZoom(drawing: JudgedDrawing, view: Size = VIEW): number {
  const { width, height } = extentOf(drawing);
  return Math.min(1, view.width / width, view.height / height);
}

/** The zoom at which the open graph would fit if its boxes tiled the view and edges took no room, at most 1. */
export function packedZoom({ nodes, combos }: Omit<PlainGraph, 'edges'>, view: Size = VIEW): number {
  const area = nodes.length * NODE_ROOM + combos.length * COMBO_ROOM;
  return Math.min(1, Math.sqrt((view.width * view.height) / area));
}

/** Makes a function that lists the combos around an item, the innermost first. */
function ancestryOf({ nodes, combos }: Omit<PlainGraph, 'edges'>): (id: string) => string[] {
  const parents = new Map([...nodes, ...combos].map(({ id, combo }) => [id, combo]));
  return (id) => {
    const ancestors: string[] = [];
    for (let parent = parents.get(id); parent; parent = parents.get(parent)) ancestors.push(parent);
    return ancestors;
  };
}

/** The ids of the combos that lie `depth` or more levels down. Collapsing them leaves `depth` levels open. */
export function combosFrom(graph: Omit<PlainGraph, 'edges'>, depth: number): string[] {
  const ancestorsOf = ancestryOf(graph);
  return graph.combos.map(({ id }) => id).filter((id) => ancestorsOf(id).length >= depth);
}

/** What is visible with these combos collapsed, as a graph of its own, for an engine that cannot collapse. */
export function folded(graph: PlainGraph, collapsed: Iterable<string>): PlainGraph {
  const closed = new Set(collapsed);
  const ancestorsOf = ancestryOf(graph);
  const shownAs = (id: string): string => ancestorsOf(id).reduce((shown, up) => (closed.has(up) ? up : shown), id);
  const visible = (items: readonly Nested[]): Nested[] =>
    items.filter(({ id }) => shownAs(id) === id).map(({ id, combo }) => ({ id, combo }));
  const edges = new Map<string, Link>();
  for (const edge of graph.edges) {
    const source = shownAs(edge.source);
    const target = shownAs(edge.target);
    if (source !== target) edges.set(JSON.stringify([source, target]), { source, target });
  }
  return {
    nodes: visible([...graph.nodes, ...graph.combos.filter(({ id }) => closed.has(id))]),
    combos: visible(graph.combos.filter(({ id }) => !closed.has(id))),
    edges: [...edges.values()],
  };
}

/** How many places there are where lines cross. A trunk that many edges share counts once, as for the eye. Quadratic. */
export function crossingPoints({ routes }: Pick<JudgedDrawing, 'routes'>): number {
  const byEnds = new Map(routes.flatMap(stretchesOf).map((one) => [JSON.stringify([one.from, one.to]), one]));
  const stretches = [...byEnds.values()];
  const isInside = (share: number): boolean => share > TOUCH && share < 1 - TOUCH;
  const places = new Set<string>();
  stretches.forEach(({ from: a, to: b }, i) => {
    for (let k = 0; k < i; k++) {
      const { from: c, to: d } = stretches[k];
      const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
      const alongFirst = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
      const alongSecond = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
      if (!isInside(alongFirst) || !isInside(alongSecond)) continue;
      places.add(`${Math.round(a.x + alongFirst * (b.x - a.x))},${Math.round(a.y + alongFirst * (b.y - a.y))}`);
    }
  });
  return places.size;
}

/** A drawing whose routes name the edges that they stand for. */
export interface PortedDrawing extends JudgedDrawing {
  readonly routes: readonly (JudgedRoute & { readonly edges: readonly string[] })[];
}

/**
 * How many ends miss the port that their edge names in `style`, and how many pairs of routes share a stretch though
 * they share no end. Two ports of one item are two ends. Both must be 0.
 */
export function portFaults(
  graph: Pick<GraphData, 'nodes' | 'edges'>,
  { boxes, routes }: PortedDrawing,
): { offPort: number; falseJoins: number } {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const edges = new Map(graph.edges.map((edge) => [edge.id, edge]));
  let offPort = 0;
  const lines = routes.map((route, index) => {
    const ends = (['source', 'target'] as const).map((end, i) => {
      const name = edges.get(route.edges[0])!.style?.[`${end}Port`];
      const ports = nodes.get(route[end])?.style?.['ports'] as { key: string; placement: number[] }[] | undefined;
      const port = ports?.find(({ key }) => key === name);
      if (port) {
        const { x, y, width, height } = boxes.get(route[end])!;
        const tip = route.points.at(-i)!;
        const miss = Math.hypot(x + port.placement[0] * width - tip.x, y + port.placement[1] * height - tip.y);
        if (miss > MAX_OFF_PORT) offPort++;
      }
      return JSON.stringify([route[end], port?.key]);
    });
    return { ...route, index, ends };
  });

  const joined = new Set<string>();
  const stretches = lines.flatMap(stretchesOf);
  for (const across of ['x', 'y'] as const) {
    // Sorted, the stretches that may lie on one line are next to each other.
    stretches.sort((a, b) => a.from[across] - b.from[across]);
    stretches.forEach((one, i) => {
      for (let k = i + 1; k < stretches.length && stretches[k].from[across] - one.from[across] < SAME_LINE; k++) {
        const [earlier, later] = one.route.index < stretches[k].route.index ? [one, stretches[k]] : [stretches[k], one];
        if (!runsAlong(later, earlier, across) || later.route.ends.some((end) => earlier.route.ends.includes(end))) {
          continue;
        }
        joined.add(`${earlier.route.index} ${later.route.index}`);
      }
    });
  }
  return { offPort, falseJoins: joined.size };
}

/** Whether two stretches keep to one value of `across`, and overlap on the other axis. */
function runsAlong(a: Stretch<unknown>, b: Stretch<unknown>, across: keyof Point): boolean {
  if ([a.to, b.from, b.to].some((point) => Math.abs(point[across] - a.from[across]) >= SAME_LINE)) return false;
  const along = across === 'x' ? 'y' : 'x';
  const start = Math.max(...[a, b].map(({ from, to }) => Math.min(from[along], to[along])));
  const end = Math.min(...[a, b].map(({ from, to }) => Math.max(from[along], to[along])));
  return end - start > MAX_SHARED;
}
