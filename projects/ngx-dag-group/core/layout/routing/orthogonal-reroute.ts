/** Asks the router for the edges of the automatic layout that a move may have broken. */

import { boundsOf, intersects, nearestIn, shifted, stepBetween, type Point } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import { ENDS } from '../../model/ports';
import { portAt } from '../ports/port-places';
import type { Route } from '../types';
import { homeOf, type RerouteContext } from './context';
import { combosLeftFrom, endOnPort, limitsFor, obstaclesBetween } from './drawing-requests';
import { headingOf, manhattanDistance, samePoint, type Heading } from './plane';
import { HEADING_SIDES, type RouteEnd } from './route-task';
import type { RouteRequest } from './router';
import { stretchRoute, type MovedEnd } from './stretch-route';

/** An edge's line in the base drawing, and stretched to where its ends are now. The lists go by end. */
interface StretchedEdge {
  readonly old: readonly Point[];
  readonly stretched: readonly Point[];
  readonly headings: readonly Heading[];
  readonly onPorts: readonly (RouteEnd | undefined)[];
}

export function stretchEdge(context: RerouteContext, edge: VisibleEdge): StretchedEdge {
  const { base, fold } = context;
  const home = homeOf(fold.graph, edge);
  const old = [...base.route(edge.id)!.points];
  const headings = [headingOf(old[0], old[1]), headingOf(old.at(-1)!, old.at(-2)!)];
  const onPorts = ENDS.map((end, i) => {
    const port = portAt(fold, edge, end);
    if (!port) return undefined;
    const inward = edge[end] === home;
    const side = inward ? port.side! : HEADING_SIDES[headings[i]];
    old[i && old.length - 1] = endOnPort(base.box(edge[end])!, side, port, inward).border;
    return endOnPort(context.box(edge[end])!, side, port, inward);
  });
  const [source, target] = [edge.source, edge.target].map((id, i): MovedEnd => ({
    box: context.box(id)!,
    port: onPorts[i]?.border,
    chain: [id, ...combosLeftFrom(context, id, home)].map((each) => ({
      box: base.box(each)!,
      step: context.offsetIn(each),
    })),
  }));
  return { old, stretched: stretchRoute(old, source, target, context.offsetIn(home)), headings, onPorts };
}

/** The request to repair an edge's route, after stretching it. */
export function repairRequest(context: RerouteContext, edge: VisibleEdge): RouteRequest {
  const { fold, avoidsBoxes } = context;
  const { old, stretched, headings, onPorts } = stretchEdge(context, edge);
  const home = homeOf(fold.graph, edge);
  const [source, target] = ENDS.map((end) => context.box(edge[end])!);
  const ends = [source, target].map(
    (box, i): RouteEnd =>
      onPorts[i] ?? {
        box,
        border: stretched.at(-i)!,
        heading: headings[i],
        freedom: 'any',
        inward: edge[ENDS[i]] === home && intersects(source, target),
      },
  );
  return {
    edge,
    task: { ends, repair: { stretched, old }, ...(avoidsBoxes && limitsFor(context, edge)) },
    obstaclesIn: avoidsBoxes ? obstaclesBetween(context, edge, ends) : () => [],
  };
}

/**
 * The route along other points. Its label moves with both ends, or else by `homeStep`, and then to its old distance
 * from the line. Its joint moves with the target, and is dropped if that takes it off the line.
 */
export function withPoints(route: Route, points: readonly Point[], homeStep: Point): Route {
  const [sourceStep, jointStep] = [0, -1].map((i) => stepBetween(route.points.at(i)!, points.at(i)!));
  const labelStep = samePoint(sourceStep, jointStep) ? jointStep : homeStep;
  const { labelAt, joint, ...rest } = route;
  const label = labelAt && shifted(labelAt, labelStep);
  const meeting = joint && shifted(joint, jointStep);
  return {
    ...rest,
    points,
    ...(label && {
      labelAt: shifted(nearestOn(points, label), stepBetween(nearestOn(route.points, labelAt), labelAt)),
    }),
    ...(meeting && samePoint(meeting, nearestOn(points, meeting)) && { joint: meeting }),
  };
}

/** The point on an orthogonal polyline that is nearest to `point`. */
function nearestOn(points: readonly Point[], point: Point): Point {
  // With no initial value, `reduce` starts at the second point.
  return points.reduce((best, end, i) => {
    const near = nearestIn(boundsOf([points[i - 1], end]), point);
    return manhattanDistance(near, point) < manhattanDistance(best, point) ? near : best;
  });
}
