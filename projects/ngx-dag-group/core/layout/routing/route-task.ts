/** What the router is asked for. Throughout the router, a pair holds the source's value and then the target's. */

import { centerOf, stepBetween, type Box, type Point } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import { onSide, type BoxSide } from '../../model/ports';
import { opposite, pointIn, type Heading } from './plane';

/** The side that a route leaves by, for each `Heading`. */
export const HEADING_SIDES: readonly BoxSide[] = ['bottom', 'right', 'top', 'left'];

/** Whether the router must keep an end where it is, may slide it along its side, or may also take another side. */
export type Freedom = 'fixed' | 'side' | 'any';

/** Where a route meets a box. */
export interface RouteEnd {
  readonly box: Box;
  /** Where the route crosses the border of the box. */
  readonly border: Point;
  /** Where it ends, if that is a port, which may lie further in. */
  readonly port?: Point;
  /** The way that it goes from there. */
  readonly heading: Heading;
  readonly freedom: Freedom;
  /** Whether the box is a combo around the other end, so that the route leaves its border inwards. */
  readonly inward?: boolean;
}

/** All that a route depends on, apart from the boxes and lines in its way. It is plain data, so it can be compared. */
export interface RouteTask {
  readonly ends: readonly RouteEnd[];
  /** A line of any shape that is clear of boxes. It is the route, unless it runs along another. */
  readonly line?: readonly Point[];
  /** Whether `line` is the route in any case. */
  readonly isPinned?: boolean;
  /** An orthogonal line from border to border that is changed as little as can be, and the route that it came from. */
  readonly repair?: { readonly stretched: readonly Point[]; readonly old: readonly Point[] };
  /** Where it would rather turn than midway between its ends. */
  readonly turn?: Partial<Point>;
  /** The route leaves this box only if it must, and never by more than `MAX_OVERSHOOT`. */
  readonly home?: Box;
  /** The combos that the route runs in. It keeps off their borders. */
  readonly combos?: readonly Box[];
  /** Text to go around: the titles of those combos, and the labels outside the ends. */
  readonly texts?: readonly Box[];
  /** How many searches it may take to find a way. */
  readonly rounds?: number;
}

/** A horizontal or vertical stretch that routes keep off, as a box with no height or no width. */
export interface Line extends Box {
  /** What it costs to run on it for one pixel. */
  readonly toll: number;
}

/** Finds what is in an edge's way. */
export interface Surroundings {
  obstaclesIn(area: Box): readonly Box[];
  /** The lines of other routes that run beside a segment, each with the lines that it turns into. */
  linesBeside(segment: Box): readonly Line[];
}

/** How far a route can stray from its home. */
export const MAX_OVERSHOOT = 120;

/** What an edge joins. */
export type EdgeEnds = Omit<VisibleEdge, 'edges'>;

export function hasPort({ sourcePort, targetPort }: EdgeEnds): boolean {
  return (sourcePort ?? targetPort) !== undefined;
}

/** An end on a side of a box. `at` is in fractions of the box. */
export function endOn(box: Box, side: BoxSide, freedom: Freedom, at: Point = { x: 0.5, y: 0.5 }): RouteEnd {
  return { box, border: pointIn(box, onSide(at, side)), heading: HEADING_SIDES.indexOf(side), freedom };
}

/** The same end on a combo that holds the other end, so that the route leaves it inwards. */
export function fromWithin(end: RouteEnd): RouteEnd {
  return { ...end, heading: opposite(end.heading), inward: true };
}

/** The side of a box that faces another, across the wider of the gaps between them. */
export function sideFacing(box: Box, other: Box): BoxSide {
  const { x, y } = stepBetween(centerOf(box), centerOf(other));
  const isBeside = 2 * Math.abs(x) - box.width - other.width >= 2 * Math.abs(y) - box.height - other.height;
  if (isBeside) return x < 0 ? 'left' : 'right';
  return y > 0 ? 'bottom' : 'top';
}
