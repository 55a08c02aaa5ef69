import type { Box, Point } from 'ngx-dag-group/core';
import { between, distance, ORIGIN, shifted, stepBetween, type Drawing } from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import { mix } from '../../viewport/tween';

// Geometry for going from one drawing to another. What one of them hides shrinks into the combo that hides it.

/** How an item shows at one moment. */
export interface Pose extends Box {
  /** How much everything in it is scaled. The box already includes this. */
  readonly scaleX: number;
  readonly scaleY: number;
  readonly opacity: number;
}

/** How an edge shows at one moment. */
export interface Line {
  readonly points: readonly Point[];
  readonly opacity: number;
}

/** The pose of an item at rest in a box. */
export function poseOf(box: Box, opacity = 1): Pose {
  return { x: box.x, y: box.y, width: box.width, height: box.height, scaleX: 1, scaleY: 1, opacity };
}

/**
 * The transform that shrinks `id` into the collapsed combo that hides it in `hiding`: it maps that combo's open box in
 * `showing` to its collapsed box. `undefined` if `id` is not hidden, or if either box is missing.
 */
function collapseTransform(
  id: string,
  hiding: Drawing,
  showing: Drawing,
): { at(point: Point): Point; scaleX: number; scaleY: number } | undefined {
  const cover = hiding.fold.visibleOf(id);
  const small = hiding.box(cover);
  const large = showing.box(cover);
  if (cover === id || !small || !large) return undefined;
  const scaleX = small.width / large.width;
  const scaleY = small.height / large.height;
  return {
    at: ({ x, y }) => ({ x: small.x + (x - large.x) * scaleX, y: small.y + (y - large.y) * scaleY }),
    scaleX,
    scaleY,
  };
}

/** An item's pose in `drawing`. If only `other` shows it, that is shrunk into its collapsed combo, and transparent. */
function poseIn(drawing: Drawing, other: Drawing, id: string): Pose | undefined {
  const own = drawing.box(id);
  if (own) return poseOf(own);
  const box = other.box(id);
  const into = box && collapseTransform(id, drawing, other);
  if (!into) return undefined;
  const { scaleX, scaleY } = into;
  return { ...into.at(box), width: box.width * scaleX, height: box.height * scaleY, scaleX, scaleY, opacity: 0 };
}

/**
 * An edge's line in `drawing`. If only `other` shows it, that is transparent, and lies on the edge that it is merged
 * into, or inside the combo that hides it, or between its ends.
 */
function lineIn(drawing: Drawing, other: Drawing, id: string): Line | undefined {
  const standIn = drawing.fold.edgeFor(id);
  const own = standIn && drawing.route(standIn.id);
  if (own) return { points: own.points, opacity: own.id === id ? 1 : 0 };
  const route = other.route(id);
  if (!route) return undefined;
  const into = collapseTransform(route.source, drawing, other) ?? collapseTransform(route.target, drawing, other);
  if (into) return { points: route.points.map(into.at), opacity: 0 };
  const shiftOf = (end: string): Point | undefined => {
    const here = drawing.box(end);
    const there = other.box(end);
    return here && there && stepBetween(there, here);
  };
  // An edge that only one drawing has still follows its ends.
  const first = shiftOf(route.source);
  const last = shiftOf(route.target);
  if (!first && !last) return undefined;
  const half = route.points.length / 2;
  return {
    points: route.points.map((point, i) => shifted(point, (i < half ? first : last) ?? ORIGIN)),
    opacity: 0,
  };
}

/** Interpolates between two poses. `share` runs from 0 at `from` to 1 at `to`. */
export function mixPoses(from: Pose, to: Pose, share: number): Pose {
  if (share === 1) return to;
  const at = (key: keyof Pose): number => mix(from[key], to[key], share);
  return {
    x: at('x'),
    y: at('y'),
    width: at('width'),
    height: at('height'),
    scaleX: at('scaleX'),
    scaleY: at('scaleY'),
    opacity: at('opacity'),
  };
}

/** Interpolates between two lines, which may have different numbers of points. */
export function mixLines(from: Line, to: Line, share: number): Line {
  if (share === 1) return to;
  const count = Math.max(from.points.length, to.points.length);
  const starts = withPointCount(from.points, count);
  const ends = withPointCount(to.points, count);
  const points = starts.map((start, i) => between(start, ends[i], share));
  return { points, opacity: mix(from.opacity, to.opacity, share) };
}

/** The same line with more points, all halfway along its longest stretch, so that new bends unfold from there. */
function withPointCount(points: readonly Point[], count: number): readonly Point[] {
  if (points.length === count) return points;
  const length = (i: number): number => distance(points[i - 1], points[i]);
  let longest = 1;
  for (let i = 2; i < points.length; i++) if (length(i) > length(longest)) longest = i;
  const middle = Array<Point>(count - points.length).fill(between(points[longest - 1], points[longest], 0.5));
  return [...points.slice(0, longest), ...middle, ...points.slice(longest)];
}

/** What differs between items and edges when they move. `G` is a `Pose` or a `Line`. */
export interface Motion<G> {
  /** Its geometry in a drawing that shows it. */
  rest(drawing: Drawing, id: string): G;
  /** Its geometry in `drawing`, even if only `other` shows it: where it enters from, or exits to. */
  within(drawing: Drawing, other: Drawing, id: string): G | undefined;
  /** The same geometry, moved. */
  shifted(look: G, by: Point): G;
  /** Whether a drawing shows it. */
  shows(drawing: Drawing, id: string): boolean;
  /** Whether it is in the scene's graph, shown or not. */
  exists(scene: Scene, id: string): boolean;
}

export const ITEM_MOTION: Motion<Pose> = {
  rest: (drawing, id) => poseOf(drawing.box(id)!),
  within: poseIn,
  shifted: (pose, by) => ({ ...pose, ...shifted(pose, by) }),
  shows: (drawing, id) => drawing.fold.isVisible(id),
  exists: (scene, id) => !!(scene.fold.graph.item(id) ?? scene.state.graph.item(id)),
};

export const EDGE_MOTION: Motion<Line> = {
  rest: (drawing, id) => ({ points: drawing.route(id)!.points, opacity: 1 }),
  within: lineIn,
  shifted: (line, by) => ({ ...line, points: line.points.map((point) => shifted(point, by)) }),
  shows: (drawing, id) => !!drawing.fold.drawnEdge(id),
  exists: (scene, id) => !!(scene.fold.graph.edge(id) ?? scene.state.graph.edge(id)),
};
