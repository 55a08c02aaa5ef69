/** Edges on fixed ports among given positions, where no flow says which way they go. */

import { centerOf, stepBetween, type Box } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import { ENDS, type Port } from '../../model/ports';
import { portAt, sideOf } from '../ports/port-places';
import type { Route } from '../types';
import { homeOf, obstaclesFor, type IndexedDrawing } from './context';
import { keptApart } from './keep-apart';
import { routeBetween } from './orthogonal-route';
import { HEADINGS } from './plane';
import { portEndOf, sharedEnds, sideFacing, withEnds, type PortEnd } from './port-ends';

/** How far a route keeps from the boxes that it goes round, and how often it looks for a way. */
const MARGIN = 16;
const ROUNDS = 6;
/** More edges than this between two items have no room to keep apart. */
const MAX_KEPT_APART = 16;

/** Stands for the port at an end that has none. */
const ANY_SIDE: Port = { key: '', x: 0.5, y: 0.5 };

/** The ports at the source and the target. One with no side, unless it is a row, faces the other end. */
export function portEndsOf(drawing: IndexedDrawing, edge: VisibleEdge, fallback?: Port): (PortEnd | undefined)[] {
  const boxes = ENDS.map((end) => drawing.box(edge[end])!);
  return ENDS.map((end, i) => {
    const port = portAt(drawing.fold, edge, end) ?? fallback;
    if (!port) return undefined;
    const hasSide = port.side ?? port.isRow;
    const side = hasSide ? sideOf(port, end, drawing.input.settings.direction) : sideFacing(boxes[i], boxes[1 - i]);
    return portEndOf(port, side, boxes[i]);
  });
}

/** Whether a straight line would leave a port backwards, through its own item. */
export function facesAway(ports: readonly (PortEnd | undefined)[], boxes: readonly Box[]): boolean {
  return ports.some((port, i) => {
    if (!port) return false;
    const { x, y } = stepBetween(port.point, ports[1 - i]?.point ?? centerOf(boxes[1 - i]));
    return x * HEADINGS[port.heading].x + y * HEADINGS[port.heading].y < 0;
  });
}

/** An orthogonal route round the ends of an edge, within `reach`. `parallel` are the edges between the same items. */
export function routeRound(
  drawing: IndexedDrawing,
  edge: VisibleEdge,
  { reach, parallel }: { reach: Box; parallel: readonly VisibleEdge[] },
): Route {
  const ports = portEndsOf(drawing, edge, ANY_SIDE) as PortEnd[];
  const found = routeBetween(ports, {
    from: drawing.box(edge.source)!,
    to: drawing.box(edge.target)!,
    inward: [],
    fixed: [true, true],
    margin: MARGIN,
    rounds: ROUNDS,
    reach,
    titles: [],
    obstaclesIn: obstaclesFor(drawing, edge, homeOf(drawing.fold.graph, edge)),
  });
  const route = {
    ...edge,
    points: withEnds(
      found,
      ports.map(({ point }) => point),
    ),
  };
  if (parallel.length > MAX_KEPT_APART) return route;
  const earlier = parallel.filter((other) => other.id < edge.id && !sharedEnds(edge, other));
  return {
    ...edge,
    points: keptApart(
      drawing,
      route,
      earlier.map(({ id }) => drawing.route(id)!),
    ),
  };
}
