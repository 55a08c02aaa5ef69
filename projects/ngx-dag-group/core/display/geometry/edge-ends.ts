import { between, centerOf, contains, distance, type Box, type Point } from '../../geometry';
import type { Drawing, Route } from '../../layout/types';
import type { ItemDisplay } from '../display';
import { outlineCrossing, isOpen, isRect, outlineOf, pointOnOutline } from './outline';
import { indexedShapes } from './metrics';
import type { AnchorShape } from '../shapes';

/** What an edge starts or ends on. */
export interface EdgeEnd {
  readonly display: ItemDisplay;
  readonly box: Box;
}

/** How far an edge runs straight out of an anchor. */
const PORT_CLEARANCE = 14;

function portsOf({ display, box }: EdgeEnd): { readonly names: readonly unknown[]; readonly place: Point }[] {
  return indexedShapes<AnchorShape>(display.anchorShapes).map(([index, { key, position }]) => {
    const { x, y } = pointOnOutline(display, box, position);
    return { names: [index, String(index), key, position], place: { x: box.x + x, y: box.y + y } };
  });
}

/** The places of the anchors that have this index, key or position name. */
export function namedPorts(end: EdgeEnd, name: number | string | undefined): Point[] {
  return name === undefined ? [] : portsOf(end).flatMap(({ names, place }) => (names.includes(name) ? place : []));
}

/** Makes the last point one on the outline, or an anchor. */
export function attachEnd(points: Point[], { display, box }: EdgeEnd, other: Box, wanted?: number | string): Point[] {
  const end = points.at(-1)!;
  const fromInside = isOpen(display) && contains(box, other) && !contains(other, box);
  const named = namedPorts({ display, box }, wanted);
  const places = named.length ? named : portsOf({ display, box }).map(({ place }) => place);
  if (places.length && !fromInside) {
    return routeToPort(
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
      outlineCrossing((point) => inside(point) !== fromInside, points[last], points[last + 1]),
    ];
  }
  if (fromInside) return points;

  // It goes straight on if that meets the outline, and else turns to the middle.
  const before = points.at(-2)!;
  const middle = centerOf(box);
  const reach = distance(end, middle) / (distance(before, end) || 1);
  for (let step = 1; step <= 24; step++) {
    const ahead = between(before, end, 1 + (reach * step) / 24);
    if (inside(ahead)) return [...points.slice(0, -1), outlineCrossing(inside, end, ahead)];
  }
  return [...points, outlineCrossing(inside, end, middle)];
}

/** How far a point is from the left, top, right and bottom side. */
function distancesToSides({ x, y }: Point, box: Box): number[] {
  return [x - box.x, y - box.y, box.x + box.width - x, box.y + box.height - y];
}

function onBorder(point: Point, box: Box): boolean {
  return Math.abs(Math.min(...distancesToSides(point, box))) < 0.5;
}

/** Leads a route to an anchor at right angles, around the box if the anchor is on another side. */
function routeToPort(points: Point[], box: Box, anchor: Point): Point[] {
  const [before, end] = points.slice(-2);
  const dx = Math.abs(end.x - before.x);
  const dy = Math.abs(end.y - before.y);
  if (Math.min(dx, dy) > 1) return [...points.slice(0, -1), anchor];
  if (dy > dx) {
    const flip = ({ x, y }: Point): Point => ({ x: y, y: x });
    return routeToPort(points.map(flip), { ...flip(box), width: box.height, height: box.width }, flip(anchor)).map(
      flip,
    );
  }

  const heading = end.x < before.x ? -1 : 1;
  const turn = { x: end.x - heading * Math.min(PORT_CLEARANCE, dx / (points.length > 2 ? 1 : 2)), y: end.y };
  const [left, top, right, bottom] = distancesToSides(anchor, box);
  const [near, far] = heading > 0 ? [left, right] : [right, left];
  const lane = top <= bottom ? box.y - PORT_CLEARANCE : box.y + box.height + PORT_CLEARANCE;
  const beyond = anchor.x + heading * (far + PORT_CLEARANCE);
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
