import { between, centerOf, contains, distance, type Box, type Point } from '../../geometry';
import type { Drawing, Route } from '../../layout/types';
import type { ItemDisplay } from '../display';
import type { AnchorShape } from '../shapes';
import { indexedShapes } from './metrics';
import { outlineCrossing, isOpen, isRect, outlineOf, pointOnOutline } from './outline';

/** What an edge starts or ends on. */
export interface EdgeEnd {
  readonly display: ItemDisplay;
  readonly box: Box;
}

/** How far an edge runs straight out of a port before it turns, and keeps from a box that it goes around, in pixels. */
const PORT_CLEARANCE = 14;

/** A place where edges attach. A style lists an item's ports under `anchorShapes` or `ports`. */
interface Port {
  /** What an edge may call it: its index, its key, or the name of its position. */
  readonly names: readonly unknown[];
  /** In canvas coordinates. */
  readonly point: Point;
}

function portsOf({ display, box }: EdgeEnd): Port[] {
  return indexedShapes<AnchorShape>(display.anchorShapes).map(([index, { key, position }]) => {
    const { x, y } = pointOnOutline(display, box, position);
    return { names: [index, String(index), key, position], point: { x: box.x + x, y: box.y + y } };
  });
}

/** How many points on the way ahead of a route's end are tested for being inside the outline. */
const PROBES = 24;

/**
 * Extends or trims a route so that it ends on an item: at the port called `portName`, or with no name at the nearest
 * port, or else on the outline. `other` is the box at the route's other end.
 */
export function attachEnd(points: Point[], item: EdgeEnd, other: Box, portName?: number | string): Point[] {
  const { display, box } = item;
  const end = points.at(-1)!;
  // An edge between a combo and one of its own members meets the outline from within, and uses no port.
  const fromInside = isOpen(display) && contains(box, other) && !contains(other, box);
  const ports = portsOf(item).flatMap(({ names, point }) =>
    portName === undefined || names.includes(portName) ? point : [],
  );
  if (ports.length && !fromInside) {
    const nearest = ports.reduce((a, b) => (distance(b, end) < distance(a, end) ? b : a));
    return distance(nearest, end) < 0.01 ? points : routeToPort(points, box, nearest);
  }
  // The layout ends routes on the box, which is near enough to the outline unless the corners are very round.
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

  // The route stops short of the outline. Extend it straight on if that meets the outline, or else towards the middle.
  const before = points.at(-2)!;
  const middle = centerOf(box);
  const reach = distance(end, middle) / (distance(before, end) || 1);
  for (let step = 1; step <= PROBES; step++) {
    const ahead = between(before, end, 1 + (reach * step) / PROBES);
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

/** Leads a route to a port at right angles, around the box if the port is on another side than the route arrives at. */
function routeToPort(points: Point[], box: Box, port: Point): Point[] {
  const [before, end] = points.slice(-2);
  const dx = Math.abs(end.x - before.x);
  const dy = Math.abs(end.y - before.y);
  // A slanted last segment has no right angles to keep.
  if (Math.min(dx, dy) > 1) return [...points.slice(0, -1), port];
  if (dy > dx) {
    // The code below handles a horizontal arrival, so swap the axes for a vertical one.
    const flip = ({ x, y }: Point): Point => ({ x: y, y: x });
    return routeToPort(points.map(flip), { ...flip(box), width: box.height, height: box.width }, flip(port)).map(flip);
  }

  const heading = end.x < before.x ? -1 : 1;
  const turnX = end.x - heading * Math.min(PORT_CLEARANCE, dx / (points.length > 2 ? 1 : 2));
  const [left, top, right, bottom] = distancesToSides(port, box);
  const near = heading > 0 ? left : right;
  const far = heading > 0 ? right : left;
  const detourY = top <= bottom ? box.y - PORT_CLEARANCE : box.y + box.height + PORT_CLEARANCE;
  const route = [...points.slice(0, -1), { x: turnX, y: end.y }];
  if (near <= Math.min(top, bottom, far) + 0.5) {
    // The port is on the side that the route arrives at.
    route.push({ x: turnX, y: port.y });
  } else if (Math.min(top, bottom) <= far) {
    // It is on the top or the bottom.
    route.push({ x: turnX, y: detourY }, { x: port.x, y: detourY });
  } else {
    // It is on the far side.
    const beyondX = port.x + heading * (far + PORT_CLEARANCE);
    route.push({ x: turnX, y: detourY }, { x: beyondX, y: detourY }, { x: beyondX, y: port.y });
  }
  return [...route, port];
}

/** The source and the target of a route. */
export function endsOf({ source, target }: Route, drawing: Drawing, displayOf: (id: string) => ItemDisplay): EdgeEnd[] {
  return [source, target].map((id) => ({ display: displayOf(id), box: drawing.box(id)! }));
}
