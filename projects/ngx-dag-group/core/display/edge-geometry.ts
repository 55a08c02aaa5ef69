import { centerOf, contains, type Box, type Point } from '../geometry';
import type { Route } from '../layout/types';
import type { Fold } from '../model/fold';
import type { Curve, EdgeDisplay, ItemDisplay } from './display';
import { placeOn } from './item-marks';
import { listed } from './marks';
import { between, crossing, distance, isOpen, isRect, outlineOf, xy } from './outline';
import type { AnchorShape } from './shapes';

/** What an edge starts or ends on. */
export interface EdgeEnd {
  readonly display: ItemDisplay;
  readonly box: Box;
}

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

/** How far an edge runs straight out of an anchor. */
const STUB = 14;
const SMOOTH_REACH = 36;

/** Takes a route on to the true outlines or the anchors of its ends, and gives it the edge's curve. `fold` is absent in motion. */
export function edgeGeometry(
  display: EdgeDisplay,
  route: Route,
  source: EdgeEnd,
  target: EdgeEnd,
  fold?: Fold,
): EdgeGeometry {
  const { sourceAnchor, targetAnchor } = display.keyShape;
  let points = withoutNeedless(route.points.length ? route.points : [centerOf(source.box), centerOf(target.box)]);
  // A bow only keeps parallel edges apart, which anchors of their own do better.
  const bowed = fold && points.length > 2 && points[0].x !== points[1].x && points[0].y !== points[1].y;
  const own =
    bowed && route.source !== route.target
      ? [namedAnchors(source, sourceAnchor)[0], namedAnchors(target, targetAnchor)[0]]
      : [];
  if (own[0] && own[1]) points = own;
  else {
    points = attach(points.reverse(), source, target.box, sourceAnchor);
    points = withoutNeedless(attach(points.reverse(), target, source.box, targetAnchor));
  }
  const path = pathThrough(points, display.curve, display.keyShape.radius);
  return {
    path,
    points,
    labelAt: route.labelAt ?? (fold && countPlace(route, points, fold)) ?? middleOf(points),
    joint: route.joint,
    back: route.back,
  };
}

const degrees = /* @__PURE__ */ new WeakMap<Fold, Map<string, number>>();

/** Edges that share an end share their line near it, so a count goes to the end where fewer do. */
function countPlace(route: Route, points: readonly Point[], fold: Fold): Point | undefined {
  if (route.edges.length < 2 || points.length < 3) return undefined;
  const known = degrees.get(fold) ?? new Map<string, number>();
  degrees.set(fold, known);
  const [leaving, arriving] = (['source', 'target'] as const).map((end) => {
    const key = `${end} ${route[end]}`;
    if (!known.has(key)) known.set(key, fold.edgesAt(route[end]).filter((edge) => edge[end] === route[end]).length);
    return known.get(key)!;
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
function withoutNeedless(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)!];
    if (distance(last, point) < 0.01) continue;
    if (before && distance(before, last) + distance(last, point) - distance(before, point) < 1e-4) kept.pop();
    kept.push(point);
  }
  return kept.length > 1 ? kept : [kept[0], kept[0]];
}

function anchorsOf({ display, box }: EdgeEnd): { readonly names: readonly unknown[]; readonly place: Point }[] {
  return listed<AnchorShape>(display.anchorShapes).map(([index, { key, position }]) => {
    const { x, y } = placeOn(display, box, position);
    return { names: [index, String(index), key, position], place: { x: box.x + x, y: box.y + y } };
  });
}

/** The places of the anchors that have this index, key or position name. */
function namedAnchors(end: EdgeEnd, name: number | string | undefined): Point[] {
  return name === undefined ? [] : anchorsOf(end).flatMap(({ names, place }) => (names.includes(name) ? place : []));
}

/** Makes the last point one on the outline, or an anchor. */
function attach(points: Point[], { display, box }: EdgeEnd, other: Box, wanted?: number | string): Point[] {
  const end = points.at(-1)!;
  const fromInside = isOpen(display) && contains(box, other) && !contains(other, box);
  const named = namedAnchors({ display, box }, wanted);
  const places = named.length ? named : anchorsOf({ display, box }).map(({ place }) => place);
  if (places.length && !fromInside) {
    return toAnchor(
      points,
      box,
      places.reduce((a, b) => (distance(b, end) < distance(a, end) ? b : a)),
    );
  }
  if (isRect(display) && !((display.keyShape.radius ?? 0) > 10) && onBorder(end, box)) return points;

  const outline = outlineOf(display, box);
  const inside = ({ x, y }: Point): boolean => outline.contains({ x: x - box.x, y: y - box.y });
  if (inside(end) !== fromInside) {
    // The route has crossed the outline already.
    const last = points.findLastIndex((point) => inside(point) === fromInside);
    if (last < 0) return points;
    return [
      ...points.slice(0, last + 1),
      crossing((point) => inside(point) !== fromInside, points[last], points[last + 1]),
    ];
  }
  if (fromInside) return points;

  // It goes straight on if that meets the outline, and else turns to the middle.
  const [before, middle] = [points.at(-2)!, centerOf(box)];
  const reach = distance(end, middle) / (distance(before, end) || 1);
  for (let step = 1; step <= 24; step++) {
    const ahead = between(before, end, 1 + (reach * step) / 24);
    if (inside(ahead)) return [...points.slice(0, -1), crossing(inside, end, ahead)];
  }
  return [...points, crossing(inside, end, middle)];
}

/** How far a point is from the left, top, right and bottom side. */
function gaps({ x, y }: Point, box: Box): number[] {
  return [x - box.x, y - box.y, box.x + box.width - x, box.y + box.height - y];
}

function onBorder(point: Point, box: Box): boolean {
  return Math.abs(Math.min(...gaps(point, box))) < 0.5;
}

/** Leads a route to an anchor at right angles, around the box if the anchor is on another side. */
function toAnchor(points: Point[], box: Box, anchor: Point): Point[] {
  const [before, end] = points.slice(-2);
  const [dx, dy] = [Math.abs(end.x - before.x), Math.abs(end.y - before.y)];
  if (Math.min(dx, dy) > 1) return [...points.slice(0, -1), anchor];
  if (dy > dx) {
    const flip = ({ x, y }: Point): Point => ({ x: y, y: x });
    return toAnchor(points.map(flip), { ...flip(box), width: box.height, height: box.width }, flip(anchor)).map(flip);
  }

  const heading = end.x < before.x ? -1 : 1;
  const turn = { x: end.x - heading * Math.min(STUB, dx / (points.length > 2 ? 1 : 2)), y: end.y };
  const [left, top, right, bottom] = gaps(anchor, box);
  const [near, far] = heading > 0 ? [left, right] : [right, left];
  const lane = top <= bottom ? box.y - STUB : box.y + box.height + STUB;
  const beyond = anchor.x + heading * (far + STUB);
  const way: [number, number][] =
    near <= Math.min(top, bottom, far) + 0.5
      ? [[turn.x, anchor.y]]
      : Math.min(top, bottom) <= far
        ? [
            [turn.x, lane],
            [anchor.x, lane],
          ]
        : [
            [turn.x, lane],
            [beyond, lane],
            [beyond, anchor.y],
          ];
  return [...points.slice(0, -1), turn, ...way.map(([x, y]) => ({ x, y })), anchor];
}

export function pathThrough(points: readonly Point[], curve: Curve, radius = 0): string {
  let path = `M${xy(points[0])}`;
  for (let i = 1; i < points.length - 1; i++) {
    const corner = points[i];
    const sides = [points[i - 1], points[i + 1]];
    // A corner may take half of a stretch that it shares. At the ends it leaves the arrowhead a straight piece.
    const free = sides.map((side, j) => {
      const length = distance(corner, side);
      return (j ? i === points.length - 2 : i === 1) ? Math.max(length / 3, length - 9) : length / 2;
    });
    const [from, to] = sides.map((side, j) => {
      const cut = curve === 'smooth' ? Math.min(SMOOTH_REACH, free[j]) : Math.min(radius, ...free);
      return xy(between(corner, side, cut / (distance(corner, side) || 1)));
    });
    path += curve === 'straight' ? `L${xy(corner)}` : `L${from}Q${xy(corner)} ${to}`;
  }
  return `${path}L${xy(points.at(-1)!)}`;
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
