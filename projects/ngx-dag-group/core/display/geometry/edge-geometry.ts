import { cached } from '../../collections';
import { between, centerOf, distance, type Point } from '../../geometry';
import type { Route } from '../../layout/types';
import type { Fold } from '../../model/fold';
import type { EdgeDisplay } from '../display';
import { attachEnd, namedPorts, type EdgeEnd } from './edge-ends';
import { pathThrough } from './paths';

/** The line of an edge as it is drawn, in canvas coordinates. */
export interface EdgeGeometry {
  /** SVG path data, from the source's outline to the target's. */
  readonly path: string;
  /** The same line, with its corners sharp. */
  readonly points: readonly Point[];
  readonly labelAt: Point;
  readonly joint?: Point;
  readonly back?: boolean;
}

/** Takes a route on to the true outlines or the anchors of its ends, and gives it the edge's curve. `fold` is absent in motion. */
export function edgeGeometry(
  display: EdgeDisplay,
  route: Route,
  source: EdgeEnd,
  target: EdgeEnd,
  fold?: Fold,
): EdgeGeometry {
  const { sourceAnchor, targetAnchor } = display.keyShape;
  let points = simplify(route.points.length ? route.points : [centerOf(source.box), centerOf(target.box)]);
  // A bow only keeps parallel edges apart, which anchors of their own do better.
  const bowed = fold && points.length > 2 && points[0].x !== points[1].x && points[0].y !== points[1].y;
  const own =
    bowed && route.source !== route.target
      ? [namedPorts(source, sourceAnchor)[0], namedPorts(target, targetAnchor)[0]]
      : [];
  if (own[0] && own[1]) points = own;
  else {
    points = attachEnd(points.reverse(), source, target.box, sourceAnchor);
    points = simplify(attachEnd(points.reverse(), target, source.box, targetAnchor));
  }
  const path = pathThrough(points, display.curve, display.keyShape.radius);
  return {
    path,
    points,
    labelAt: route.labelAt ?? (fold && countPosition(route, points, fold)) ?? middleOf(points),
    joint: route.joint,
    back: route.back,
  };
}

const degrees = /* @__PURE__ */ new WeakMap<Fold, Map<string, number>>();

/** Edges that share an end share their line near it, so a count goes to the end where fewer do. */
function countPosition(route: Route, points: readonly Point[], fold: Fold): Point | undefined {
  if (route.edges.length < 2 || points.length < 3) return undefined;
  const known = cached(degrees, fold, () => new Map<string, number>());
  const [leaving, arriving] = (['source', 'target'] as const).map((end) => {
    const id = route[end];
    return cached(known, `${end} ${id}`, () => fold.edgesAt(id).filter((edge) => edge[end] === id).length);
  });
  if (leaving === arriving) return undefined;
  const [tip, corner, next] = arriving < leaving ? points.slice(-3).reverse() : points;
  // Clear of the arrowhead, or else just around the corner.
  const room = distance(tip, corner);
  return room >= 30
    ? between(tip, corner, 22 / room)
    : between(corner, next, Math.min(0.5, 16 / distance(corner, next)));
}

/** At least two points, and none that repeats or lies on the way between its neighbours. */
function simplify(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (const point of points) {
    const before = kept.at(-2);
    const last = kept.at(-1)!;
    if (distance(last, point) < 0.01) continue;
    if (before && distance(before, last) + distance(last, point) - distance(before, point) < 1e-4) kept.pop();
    kept.push(point);
  }
  return kept.length > 1 ? kept : [kept[0], kept[0]];
}

/** The middle of the stretch that is half way along, or of the longest one if that is too short to hold a pill. */
function middleOf(points: readonly Point[]): Point {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  let rest = lengths.reduce((sum, length) => sum + length) / 2;
  let at = Math.max(
    0,
    lengths.findIndex((length) => (rest -= length) <= 0),
  );
  if (lengths[at] < 24) at = lengths.reduce((best, length, i) => (length > lengths[best] ? i : best), at);
  return between(points[at], points[at + 1], 0.5);
}
