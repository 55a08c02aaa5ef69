import Flatbush from 'flatbush';
import type { Box, Point } from 'ngx-dag-group/core';

/** Boxes may overlap, or stick out, by this many pixels. */
const TOLERANCE = 1;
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

/** Makes a spatial search, which gives the indexes in `all` of the bounds that touch the given ones. */
function indexOf(all: readonly Bounds[]): (bounds: Bounds) => number[] {
  if (all.length === 0) return () => [];
  const tree = new Flatbush(all.length);
  for (const bounds of all) tree.add(...bounds);
  tree.finish();
  return (bounds) => tree.search(...bounds);
}

function boundsOf({ x, y, width, height }: Box): Bounds {
  return [x, y, x + width, y + height];
}

function overlap(a: Box, b: Box): boolean {
  return AXES.every(
    ([axis, size]) => a[axis] + TOLERANCE < b[axis] + b[size] && b[axis] + TOLERANCE < a[axis] + a[size],
  );
}

function holds(outer: Box, inner: Point & Partial<Box>, tolerance: number = TOLERANCE): boolean {
  return AXES.every(
    ([axis, size]) =>
      inner[axis] >= outer[axis] - tolerance &&
      inner[axis] + (inner[size] ?? 0) <= outer[axis] + outer[size] + tolerance,
  );
}

/** Which side of the line from `a` to `b` a point is on: -1, 1, or 0 for on it. */
function side(a: Point, b: Point, p: Point): number {
  return Math.sign(Math.round(((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x)) * 1e3));
}

/** Whether the segments `ab` and `cd` cross. Touching does not count. */
function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Whether the segment from `a` to `b` runs through the inside of a box, by Liang–Barsky clipping. */
export function cuts(a: Point, b: Point, box: Box): boolean {
  let enter = 0;
  let leave = 1;
  for (const [axis, size] of AXES) {
    const low = box[axis] + 2 * TOLERANCE;
    const high = box[axis] + box[size] - 2 * TOLERANCE;
    const delta = b[axis] - a[axis];
    if (delta === 0) {
      if (a[axis] <= low || a[axis] >= high) return false;
      continue;
    }
    const t0 = (low - a[axis]) / delta;
    const t1 = (high - a[axis]) / delta;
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

  const finiteBoxes = [...boxes].filter(([, box]) => boundsOf(box).every(Number.isFinite));
  const lines = routes.filter(({ points }) => points.length > 1 && points.every(({ x, y }) => Number.isFinite(x + y)));
  faults.notFinite = boxes.size - finiteBoxes.length + routes.length - lines.length;

  const boxesNear = indexOf(finiteBoxes.map(([, box]) => boundsOf(box)));
  const extent = [Infinity, Infinity, -Infinity, -Infinity];
  finiteBoxes.forEach(([id, box], number) => {
    boundsOf(box).forEach((value, i) => (extent[i] = (i < 2 ? Math.min : Math.max)(extent[i], value)));
    const parent = parents.get(id);
    const outer = parent === undefined ? undefined : boxes.get(parent);
    if (outer && !holds(outer, box)) faults.outsideParent++;
    for (const other of boxesNear(boundsOf(box))) {
      if (other < number && parents.get(finiteBoxes[other][0]) === parent && overlap(box, finiteBoxes[other][1])) {
        faults.overlaps++;
      }
    }
  });

  const byLine = lines.map(({ points }, line) =>
    points.slice(1).map((b, i) => {
      const a = points[i];
      const bounds: Bounds = [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
      return { line, a, b, bounds };
    }),
  );
  const segments = byLine.flat();
  const segmentsNear = indexOf(segments.map(({ bounds }) => bounds));
  const lastCrossedBy = new Int32Array(lines.length).fill(-1);
  const touches = (id: string, point: Point): boolean => boxes.has(id) && holds(boxes.get(id)!, point, 12);
  let crossings = 0;
  let length = 0;
  lines.forEach(({ source, target, points }, line) => {
    if (!touches(source, points[0]) || !touches(target, points.at(-1)!)) faults.looseEnds++;
    const own = new Set([...lineage(source), ...lineage(target)]);
    let through = false;
    for (const { a, b, bounds } of byLine[line]) {
      length += Math.hypot(b.x - a.x, b.y - a.y);
      through ||= boxesNear(bounds).some((i) => !own.has(finiteBoxes[i][0]) && cuts(a, b, finiteBoxes[i][1]));
      for (const i of segmentsNear(bounds)) {
        const other = segments[i];
        if (other.line >= line || lastCrossedBy[other.line] === line || !cross(a, b, other.a, other.b)) continue;
        lastCrossedBy[other.line] = line;
        crossings++;
      }
    }
    if (through) faults.edgesThroughBoxes++;
  });
  const area = Math.round((extent[2] - extent[0]) * (extent[3] - extent[1]));
  return { faults, crossings, length: Math.round(length), area };
}
