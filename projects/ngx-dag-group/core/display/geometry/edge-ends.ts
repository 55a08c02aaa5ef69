import { between, centerOf, contains, distance, type Box, type Point } from '../../geometry';
import type { Drawing, Route } from '../../layout/types';
import type { ItemDisplay } from '../display';
import { crossing, isOpen, isRect, outlineOf, placeOn } from './outline';
import { listed } from './metrics';
import type { AnchorShape } from '../shapes';

/** What an edge starts or ends on. */
export interface EdgeEnd {
  readonly display: ItemDisplay;
  readonly box: Box;
}

/** How far an edge runs straight out of an anchor. */
const STUB = 14;

function anchorsOf({ display, box }: EdgeEnd): { readonly names: readonly unknown[]; readonly place: Point }[] {
  return listed<AnchorShape>(display.anchorShapes).map(([index, { key, position }]) => {
    const { x, y } = placeOn(display, box, position);
    return { names: [index, String(index), key, position], place: { x: box.x + x, y: box.y + y } };
  });
}

/** The places of the anchors that have this index, key or position name. */
export function namedAnchors(end: EdgeEnd, name: number | string | undefined): Point[] {
  return name === undefined ? [] : anchorsOf(end).flatMap(({ names, place }) => (names.includes(name) ? place : []));
}

/** Makes the last point one on the outline, or an anchor. */
export function attach(points: Point[], { display, box }: EdgeEnd, other: Box, wanted?: number | string): Point[] {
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
  const before = points.at(-2)!;
  const middle = centerOf(box);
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
  const dx = Math.abs(end.x - before.x);
  const dy = Math.abs(end.y - before.y);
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

/** The source and the target of a route. */
export function endsOf({ source, target }: Route, drawing: Drawing, displayOf: (id: string) => ItemDisplay): EdgeEnd[] {
  return [source, target].map((id) => ({ display: displayOf(id), box: drawing.box(id)! }));
}
