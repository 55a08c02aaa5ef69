import { between, centerOf, distance, type Point } from '../../geometry';
import type { Route } from '../../layout/types';
import type { EdgeDisplay } from '../display';
import { attachEnd, type EdgeEnd } from './edge-ends';
import { pathThrough } from './paths';

/** The line of an edge as it is drawn, in canvas coordinates. */
export interface EdgeGeometry {
  /** SVG path data, from the source's outline to the target's. */
  readonly path: string;
  /** The same line, with its corners sharp. */
  readonly points: readonly Point[];
  /** The middle of its label, or of its count if it has no label. */
  readonly labelAt: Point;
  /** Where to draw a dot, if the route has one. */
  readonly joint?: Point;
  /** Whether it runs against the direction of the layout, and so is dashed. */
  readonly back?: boolean;
}

/**
 * Turns a route, which ends on boxes, into the line that is drawn: it ends on the ports or outlines of its items, and
 * has the edge's curve.
 */
export function edgeGeometry(display: EdgeDisplay, route: Route, source: EdgeEnd, target: EdgeEnd): EdgeGeometry {
  const { sourceAnchor, targetAnchor } = display.keyShape;
  let points = simplify(route.points.length ? route.points : [centerOf(source.box), centerOf(target.box)]);
  points = attachEnd(points.reverse(), source, target.box, route.sourcePort ?? sourceAnchor);
  points = simplify(attachEnd(points.reverse(), target, source.box, route.targetPort ?? targetAnchor));
  const path = pathThrough(points, display.curve, display.keyShape.radius);
  return {
    path,
    points,
    labelAt: route.labelAt ?? middleOf(points),
    joint: route.joint,
    back: route.back,
  };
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

/** The middle of the segment that is half way along, or of a far longer one if that is too short to hold a pill. */
function middleOf(points: readonly Point[]): Point {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  let remaining = lengths.reduce((sum, length) => sum + length) / 2;
  const halfway = lengths.findIndex((length) => {
    remaining -= length;
    return remaining <= 0;
  });
  let index = Math.max(0, halfway);
  const longest = Math.max(...lengths);
  if (lengths[index] < Math.min(24, longest / 2)) index = lengths.indexOf(longest);
  return between(points[index], points[index + 1], 0.5);
}
