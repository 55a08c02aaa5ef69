import type { Box, Point } from 'ngx-dag-group/core';

const SLACK = 1;
const CELL = 256;
const AXES = [
  ['x', 'width'],
  ['y', 'height'],
] as const;

type Bounds = [left: number, top: number, right: number, bottom: number];

interface Nested {
  readonly id: string | number;
  readonly combo?: string | null;
}

export interface JudgedRoute {
  readonly source: string;
  readonly target: string;
  readonly points: readonly Point[];
}

/** Boxes are absolute, by their top left corner. Hidden items have no box. */
export interface JudgedDrawing {
  readonly boxes: ReadonlyMap<string, Box>;
  readonly routes: readonly JudgedRoute[];
}

export type Faults = Record<'notFinite' | 'outsideParent' | 'overlaps' | 'looseEnds' | 'edgesThroughBoxes', number>;

/** `faults` must all be 0. The rest is for comparing engines: lower is better. */
export interface Verdict {
  readonly faults: Faults;
  readonly crossings: number;
  readonly length: number;
  readonly area: number;
}

export const NO_FAULTS: Faults = { notFinite: 0, outsideParent: 0, overlaps: 0, looseEnds: 0, edgesThroughBoxes: 0 };

class Grid<T> {
  private readonly cells = new Map<string, T[]>();

  add(bounds: Bounds, item: T): void {
    for (const key of this.keys(bounds)) (this.cells.get(key) ?? this.cells.set(key, []).get(key)!).push(item);
  }

  near(bounds: Bounds): Set<T> {
    const found = new Set<T>();
    for (const key of this.keys(bounds)) for (const item of this.cells.get(key) ?? []) found.add(item);
    return found;
  }

  private *keys(bounds: Bounds): Generator<string> {
    const [left, top, right, bottom] = bounds.map((value) => Math.floor(value / CELL));
    for (let x = left; x <= right; x++) for (let y = top; y <= bottom; y++) yield `${x},${y}`;
  }
}

function overlap(a: Box, b: Box): boolean {
  return AXES.every(([axis, size]) => a[axis] + SLACK < b[axis] + b[size] && b[axis] + SLACK < a[axis] + a[size]);
}

function holds(outer: Box, inner: Point & Partial<Box>, slack: number = SLACK): boolean {
  return AXES.every(
    ([axis, size]) =>
      inner[axis] >= outer[axis] - slack && inner[axis] + (inner[size] ?? 0) <= outer[axis] + outer[size] + slack,
  );
}

function side(a: Point, b: Point, p: Point): number {
  return Math.sign(Math.round(((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x)) * 1e3));
}

function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Whether the line from `a` to `b` runs through the inside of a box. */
export function cuts(a: Point, b: Point, box: Box): boolean {
  let [enter, leave] = [0, 1];
  for (const [axis, size] of AXES) {
    const [low, high, delta] = [box[axis] + 2 * SLACK, box[axis] + box[size] - 2 * SLACK, b[axis] - a[axis]];
    if (delta === 0) {
      if (a[axis] <= low || a[axis] >= high) return false;
      continue;
    }
    const [t0, t1] = [(low - a[axis]) / delta, (high - a[axis]) / delta];
    enter = Math.max(enter, Math.min(t0, t1));
    leave = Math.min(leave, Math.max(t0, t1));
  }
  return enter < leave;
}

/** Judges a drawing, whichever engine made it. */
export function judge(
  graph: { readonly nodes: readonly Nested[]; readonly combos?: readonly Nested[] },
  { boxes, routes }: JudgedDrawing,
): Verdict {
  const items = graph.nodes.concat(graph.combos ?? []);
  const parents = new Map(items.map((item) => [String(item.id), item.combo ?? undefined]));
  const lineage = (id: string | undefined): string[] => {
    const ids: string[] = [];
    for (; id !== undefined; id = parents.get(String(id))) ids.push(String(id));
    return ids;
  };
  const faults = { ...NO_FAULTS };

  const placed = new Grid<string>();
  const extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [id, box] of boxes) {
    const bounds: Bounds = [box.x, box.y, box.x + box.width, box.y + box.height];
    if (!bounds.every(Number.isFinite)) {
      faults.notFinite++;
      continue;
    }
    bounds.forEach((value, i) => (extent[i] = (i < 2 ? Math.min : Math.max)(extent[i], value)));
    const parent = parents.get(id);
    const outer = parent === undefined ? undefined : boxes.get(parent);
    if (outer && !holds(outer, box)) faults.outsideParent++;
    for (const other of placed.near(bounds)) {
      if (parents.get(other) === parent && overlap(box, boxes.get(other)!)) faults.overlaps++;
    }
    placed.add(bounds, id);
  }

  const drawn = new Grid<{ route: JudgedRoute; a: Point; b: Point }>();
  const touches = (id: string, point: Point): boolean => boxes.has(id) && holds(boxes.get(id)!, point, 12);
  let [crossings, length] = [0, 0];
  for (const route of routes) {
    const { source, target, points } = route;
    if (points.length < 2 || !points.every((point) => Number.isFinite(point.x + point.y))) {
      faults.notFinite++;
      continue;
    }
    if (!touches(source, points[0]) || !touches(target, points.at(-1)!)) faults.looseEnds++;
    const own = new Set([...lineage(source), ...lineage(target)]);
    const segments = points.slice(1).map((b, i) => {
      const a = points[i];
      const bounds: Bounds = [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
      return { route, a, b, bounds };
    });
    const crossed = new Set<JudgedRoute>();
    let through = false;
    for (const { a, b, bounds } of segments) {
      length += Math.hypot(b.x - a.x, b.y - a.y);
      for (const id of placed.near(bounds)) through ||= !own.has(id) && cuts(a, b, boxes.get(id)!);
      for (const other of drawn.near(bounds)) if (cross(a, b, other.a, other.b)) crossed.add(other.route);
    }
    for (const segment of segments) drawn.add(segment.bounds, segment);
    crossings += crossed.size;
    if (through) faults.edgesThroughBoxes++;
  }
  const area = Math.round((extent[2] - extent[0]) * (extent[3] - extent[1]));
  return { faults, crossings, length: Math.round(length), area };
}
