/** The ends of edges on fixed ports, for the routes that the layered layout does not make. */

import { centerOf, stepBetween, type Box, type Point } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import { onSide, type BoxSide, type Port } from '../../model/ports';
import { portPoint } from '../ports/port-places';
import type { Heading } from './plane';

/** The side that a route leaves by, for each `Heading`. */
export const HEADING_SIDES: readonly BoxSide[] = ['bottom', 'right', 'top', 'left'];

/** An end of a route that must stay where it is. */
export interface PortEnd {
  readonly point: Point;
  /** Where the route crosses the border of the box. It differs from `point` for a port that lies further in. */
  readonly border: Point;
  /** The way out of the box. */
  readonly heading: Heading;
}

export function portEndOf(port: Port, side: BoxSide, box: Box): PortEnd {
  return {
    point: portPoint(port, side, box),
    border: portPoint({ ...port, ...onSide(port, side) }, side, box),
    heading: HEADING_SIDES.indexOf(side),
  };
}

/** The side of a box that faces another, across the wider of the gaps between them. */
export function sideFacing(box: Box, other: Box): BoxSide {
  const { x, y } = stepBetween(centerOf(box), centerOf(other));
  const isBeside = 2 * Math.abs(x) - box.width - other.width >= 2 * Math.abs(y) - box.height - other.height;
  if (isBeside) return x < 0 ? 'left' : 'right';
  return y > 0 ? 'bottom' : 'top';
}

/** The points with their first and last replaced, where there is a replacement. */
export function withEnds(points: readonly Point[], [first, last]: readonly (Point | undefined)[]): readonly Point[] {
  return (first ?? last) ? [first ?? points[0], ...points.slice(1, -1), last ?? points.at(-1)!] : points;
}

export function hasPort({ sourcePort, targetPort }: VisibleEdge): boolean {
  return (sourcePort ?? targetPort) !== undefined;
}

/** How many ends two edges have in common. Two ports of one item are two ends. */
export function sharedEnds(a: VisibleEdge, b: VisibleEdge): number {
  const isEndOf = (edge: VisibleEdge, id: string, port: string | undefined): boolean =>
    (edge.source === id && edge.sourcePort === port) || (edge.target === id && edge.targetPort === port);
  return +isEndOf(b, a.source, a.sourcePort) + +isEndOf(b, a.target, a.targetPort);
}
