/** Asks the router for the edges among given positions: those on ports, or all if `edgeRouting` is `orthogonal`. */

import { between, boundsOf, inflate, shifted, stepBetween, type Point } from '../../geometry';
import { sameValue } from '../../model/equal';
import type { Fold, VisibleEdge } from '../../model/fold';
import { BOX_SIDES, ENDS, type Port } from '../../model/ports';
import { finish } from '../../steps';
import type { Route } from '../types';
import { directionAt, portAt, sideOf } from '../ports/port-places';
import { homeOf, type IndexedDrawing } from './context';
import { givenBends } from './control-points';
import { endOnPort, limitsFor, obstaclesBetween } from './drawing-requests';
import { EPSILON, HEADINGS, polylineIntersects } from './plane';
import { endOn, fromWithin, hasPort, sideFacing, type RouteEnd } from './route-task';
import type { RouteRequest } from './router';
import { CURVE_STEPS, parallelEdgesOf, straightRoute } from './straight-route';

/** The types, in our words or those of G6 or React Flow, whose edges take the direct way where that is clear. */
const STRAIGHT_TYPE = /^(straight|line)(-edge)?$/;
export const SMOOTH_TYPE = /^(smooth|(simple)?bezier|arc|quadratic|cubic(-horizontal|-vertical|-radial)?)(-edge)?$/;
/** How far a direct line keeps from boxes. */
const CLEARANCE = 4;
/** How far the control points of parallel edges lie from each other, and at most from the direct way. */
const BOW_STEP = 18;
const MAX_BOW = 100;
const TRUNK_DISTANCE = 24;

const NO_PORT: Port = { key: '', x: 0.5, y: 0.5 };

/** Whether an edge among given positions is the router's. Any other is a `straightRoute`. */
export function isRouted({ input }: IndexedDrawing, edge: VisibleEdge): boolean {
  return input.settings.edgeRouting === 'orthogonal' || hasPort(edge);
}

/** The drawn edges that are the router's. */
export function routedEdges(drawing: IndexedDrawing): VisibleEdge[] {
  const { fold, input } = drawing;
  if (input.settings.edgeRouting === 'orthogonal') return fold.edges();
  const withPorts = fold.ports ? [...finish(fold.ports.all()).keys()] : [];
  return withPorts.flatMap((id) => fold.drawnEdge(id) ?? []).filter(hasPort);
}

/** The route of an edge along the points that the router found. */
export function routeAlong(drawing: IndexedDrawing, edge: VisibleEdge, points: readonly Point[]): Route {
  const loop = isPlainLoop(edge) ? straightRoute(drawing, edge) : undefined;
  return loop && sameValue(loop.points, points) ? loop : { ...edge, points };
}

/** A loop with no ports has a shape of its own, with room for its label, unless a box is in the way. */
function isPlainLoop(edge: VisibleEdge): boolean {
  return edge.source === edge.target && !hasPort(edge);
}

export function givenRequest(drawing: IndexedDrawing, edge: VisibleEdge, avoidsBoxes: boolean = true): RouteRequest {
  const { fold, input } = drawing;
  const { source, target } = edge;
  const isOrthogonal = input.settings.edgeRouting === 'orthogonal';
  const home = homeOf(fold.graph, edge);
  const boxes = [drawing.box(source)!, drawing.box(target)!];
  const ends = ENDS.map((end, i): RouteEnd => {
    const id = edge[end];
    const port = portAt(fold, edge, end);
    const hasSide = isOrthogonal || (port?.side ?? port?.isRow);
    const own = BOX_SIDES.find((side) => side === fold.graph.item(id)![`${end}Position`]);
    const side = hasSide
      ? sideOf(port ?? { ...NO_PORT, side: own }, end, directionAt(input, id))
      : sideFacing(boxes[i], boxes[1 - i]);
    // The place of a handle that its item does not list is only a guess, and may give way to a straight line.
    if (port && isOrthogonal && !fold.ports!.named(id, port.key)) return endOn(boxes[i], side, 'side', port);
    if (port) return endOnPort(boxes[i], side, port, id === home);
    const plain = endOn(boxes[i], side, isOrthogonal ? 'side' : 'any');
    if (id !== home) return plain;
    // An edge between a combo and its member meets the border from within, on the side that the member's end faces.
    return fromWithin(endOn(boxes[i], side, 'any'));
  });

  const obstaclesIn = avoidsBoxes ? obstaclesBetween(drawing, edge, ends) : (): [] => [];
  const isClear = (line: readonly Point[]): boolean =>
    !obstaclesIn(inflate(boundsOf(line), CLEARANCE)).some((box) => polylineIntersects(line, inflate(box, CLEARANCE)));
  const hasBends = givenBends(drawing, edge).length > 0;
  if (hasBends || isPlainLoop(edge)) {
    const line = straightRoute(drawing, edge).points;
    if (hasBends || isClear(line)) return { edge, obstaclesIn, task: { ends, line, isPinned: true } };
  }
  const type = input.typeOf?.(edge) ?? fold.graph.edge(edge.id)?.type ?? '';
  const isSmooth = isOrthogonal && SMOOTH_TYPE.test(type);
  const task = { ends, turn: trunkOf(fold, edge, ends), ...limitsFor(drawing, edge) };
  if (source !== target && (!isOrthogonal || isSmooth || STRAIGHT_TYPE.test(type))) {
    const twins = parallelEdgesOf(fold, edge).filter(
      (other) => other.source === source && ENDS.every((end) => other[`${end}Port`] === edge[`${end}Port`]),
    );
    const place = twins.findIndex(({ id }) => id === edge.id) - (twins.length - 1) / 2;
    const bow = twins.length > 1 ? place * Math.min(BOW_STEP, (2 * MAX_BOW) / twins.length) : 0;
    const line = directLine(ends, isSmooth, bow);
    if (facesOther(ends[0], ends[1]) && facesOther(ends[1], ends[0]) && isClear(line)) {
      return { edge, obstaclesIn, task: { ...task, line, isPinned: line.length > 2 } };
    }
  }
  return { edge, obstaclesIn, task };
}

/** Where an edge turns if it is one of a fan: near the end that they have in common, so that they share a trunk. */
function trunkOf({ graph, ports }: Fold, edge: VisibleEdge, ends: readonly RouteEnd[]): Partial<Point> | undefined {
  const index = ENDS.findIndex((end) =>
    graph
      .edgesOf(edge[end])
      .some(
        (other) =>
          other.id !== edge.id && other[end] === edge[end] && ports?.at(other)?.[end]?.key === edge[`${end}Port`],
      ),
  );
  if (index < 0) return undefined;
  const { border, heading } = ends[index];
  const axis = heading % 2 ? 'x' : 'y';
  const sign = HEADINGS[heading][axis];
  const gap = (ends[1 - index].border[axis] - border[axis]) * sign;
  return gap > 2 * TRUNK_DISTANCE ? { [axis]: border[axis] + sign * TRUNK_DISTANCE } : undefined;
}

/** Whether a direct line would leave an end forwards, and not through its own box. */
function facesOther({ border, heading, inward }: RouteEnd, other: RouteEnd): boolean {
  const { x, y } = stepBetween(border, other.border);
  return !inward && x * HEADINGS[heading].x + y * HEADINGS[heading].y > 0;
}

/** A straight line, or a cubic Bézier curve that meets each side square on. `bow` bends either to one side. */
function directLine(ends: readonly RouteEnd[], isSmooth: boolean, bow: number): Point[] {
  const [from, to] = ends.map(({ border }) => border);
  const step = stepBetween(from, to);
  if (!bow && (!isSmooth || Math.min(Math.abs(step.x), Math.abs(step.y)) < EPSILON)) return [from, to];
  const [first, second] = ends.map(({ border, heading }, end) => {
    const unit = HEADINGS[heading];
    const ahead = Math.abs(step.x * unit.x + step.y * unit.y) / 2;
    const control = isSmooth ? shifted(border, unit, ahead) : between(from, to, (end + 1) / 3);
    return shifted(control, { x: -step.y, y: step.x }, bow / Math.hypot(step.x, step.y));
  });
  return Array.from({ length: CURVE_STEPS + 1 }, (_, i) => {
    // De Casteljau's construction.
    let points = [from, first, second, to];
    while (points.length > 1) points = points.slice(1).map((point, j) => between(points[j], point, i / CURVE_STEPS));
    return points[0];
  });
}
