import { cached } from '../../collections';
import {
  boundsOf,
  clamp,
  inflate,
  intersects,
  nearestIn,
  ORIGIN,
  shifted,
  stepBetween,
  type Box,
  type Point,
} from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import { ENDS } from '../../model/ports';
import { portAt } from '../ports/port-places';
import type { Drawing, Route } from '../types';
import { obstaclesFor, type RerouteContext, type Parent, type PendingRoute } from './context';
import { keptApart, NUDGE_REACH } from './keep-apart';
import { nudged } from './nudge';
import { repairRoute } from './orthogonal-route';
import { headingOf } from './path-search';
import { manhattanDistance, boxAt, sameBox, samePoint } from './plane';
import { hasPort, HEADING_SIDES, portEndOf, sharedEnds, withEnds, type PortEnd } from './port-ends';
import { parallelEdgesOf } from './straight-route';
import { stretchRoute, type MovedEnd } from './stretch-route';

/** How far a detour may stray from the stretched route. A long edge gets more on top of this. */
const DETOUR_REACH = 240;
/** How far edges keep from the boxes that they go around. Edges take these in turn, so that they do not overlap. */
const MARGINS = [14, 11, 17, 8];
/** The edges of one item share this many rounds of searching, so that dragging a node with many edges stays fast. */
const ROUNDS_PER_ITEM = 1000;
const MIN_ROUNDS = 3;
const MAX_ROUNDS = 16;
/** More edges than this between two items have no room to keep apart. */
const MAX_NUDGED = 8;
/** With more edges than this to reroute, those on ports are not kept apart, so that a drag stays fast. */
const MAX_KEPT_APART = 200;
/** How much of a combo's top padding is taken to be its title. */
const TITLE_SHARE = 0.6;

/**
 * For each base drawing, the last reroute of each edge. It is valid while the edge's ends and their combos stay put.
 */
const pending = new WeakMap<Drawing, Map<string, OrthogonalReroute>>();

/** For each drawing, the routes before they are kept apart, which each of their neighbours asks for. */
const repairs = new WeakMap<Drawing, Map<PendingRoute, Route>>();

/** The pending route of an edge of the automatic layout. It is the last frame's object if that is still valid. */
export function rerouteOrthogonal(context: RerouteContext, edge: VisibleEdge, home: Parent): PendingRoute {
  const known = cached(pending, context.base, () => new Map<string, OrthogonalReroute>());
  if (!known.get(edge.id)?.isValidIn(context)) known.set(edge.id, new OrthogonalReroute(context, edge, home));
  return known.get(edge.id)!;
}

/**
 * Reroutes in two steps: the cheap `stretchRoute` at once, and the costly `repairRoute` only when the edge is drawn.
 */
class OrthogonalReroute implements PendingRoute {
  readonly reach: Box;

  /** The route in the base drawing. */
  private readonly old: Route;
  /** Its points from border to border, and the fixed ports at its ends now. */
  private readonly oldPoints: readonly Point[];
  private readonly ports: (PortEnd | undefined)[];
  private readonly stretched: Point[];
  private readonly margin: number;
  private readonly avoidsBoxes: boolean;
  /** The combos that the route runs in. */
  private readonly combos: string[];
  /** The source, the target and then `combos`, as they were when this was made. */
  private readonly boxes: { id: string; box: Box; offset: Point }[];
  /**
   * The last route, and each look-up of obstacles that led to it. While those give the same answers, the route holds.
   */
  private drawn?: { route: Route; lookups: [area: Box, obstacles: Box[]][] };

  constructor(
    context: RerouteContext,
    readonly edge: VisibleEdge,
    readonly home: Parent,
  ) {
    const { base, fold } = context;
    const ends = [edge.source, edge.target];
    // Each end, with the combos that the edge leaves on its way from there to its home.
    const lineages = ends.map((id) => {
      const combos = id === home ? [] : fold.graph.ancestorsOf(id);
      return [id, ...(home === undefined ? combos : combos.slice(0, combos.indexOf(home)))];
    });
    this.old = base.route(edge.id)!;
    const portsIn = (drawing: Drawing): (PortEnd | undefined)[] =>
      ENDS.map((end, i) => {
        const port = portAt(fold, edge, end);
        const [tip, next] = i ? this.old.points.slice(-2).reverse() : this.old.points;
        return port && portEndOf(port, HEADING_SIDES[headingOf(tip, next)], drawing.box(edge[end])!);
      });
    this.ports = portsIn(context);
    this.oldPoints = withEnds(
      this.old.points,
      portsIn(base).map((port) => port?.border),
    );
    const [source, target] = lineages.map((ids, i): MovedEnd => ({
      box: context.box(ids[0])!,
      port: this.ports[i]?.border,
      chain: ids.map((id) => ({ box: base.box(id)!, step: context.offsetIn(id) })),
    }));
    this.combos = lineages.flatMap((ids) => ids.slice(1)).concat(home ?? []);
    this.boxes = [...ends, ...this.combos].map((id) => ({
      id,
      box: context.box(id)!,
      offset: context.offsetIn(id),
    }));
    this.avoidsBoxes = context.avoidsBoxes;
    this.margin = MARGINS[fold.graph.edgeIndex(edge.id) % MARGINS.length];
    this.stretched = stretchRoute(this.oldPoints, source, target, context.offsetIn(home), this.margin - MARGINS[0]);
    const course = boundsOf([source.box, target.box, ...this.stretched]);
    this.reach = inflate(course, DETOUR_REACH + (course.width + course.height) / 2);
  }

  isValidIn(context: RerouteContext): boolean {
    return (
      context.avoidsBoxes === this.avoidsBoxes &&
      this.boxes.every(
        ({ id, box, offset }) => sameBox(box, context.box(id)!) && samePoint(offset, context.offsetIn(id)),
      )
    );
  }

  /** The repaired route, moved off those of the earlier edges between the same two items. */
  draw(context: RerouteContext): Route {
    const { edge, old, boxes } = this;
    const route = this.repaired(context);
    if (hasPort(edge)) {
      const apart = keptApart(context, route, this.strangersNear(context, route));
      return apart === route.points ? route : withPoints(route, apart, ORIGIN, ORIGIN);
    }
    const parallel = parallelEdgesOf(context.fold, edge);
    if (parallel.length < 2 || parallel.length > MAX_NUDGED) return route;
    // Those that the layout has led to one port may stay together.
    const isApart = ({ id }: VisibleEdge): boolean =>
      [0, -1].every((end) => !samePoint(context.base.route(id)!.points.at(end)!, old.points.at(end)!));
    const earlier = parallel.filter((other) => other.id < edge.id && isApart(other));
    const obstaclesIn = obstaclesFor(context, edge, undefined);
    const ends = boxes.slice(0, 2).map(({ box }) => box);
    const isFree = (area: Box): boolean =>
      obstaclesIn(area).length === 0 &&
      ends.every((box, i) => boxes[i].id === this.home || !intersects(inflate(box, -1), area));
    const points = nudged(
      route.points,
      earlier.map(({ id }) => context.route(id)!.points),
      ends,
      isFree,
    );
    return points === route.points ? route : withPoints(route, points, ORIGIN, ORIGIN);
  }

  /**
   * The routes with no end in common that one may run along. Those to be rerouted are kept apart in the order of their
   * ids, so the later ones count as they are before that.
   */
  private strangersNear(context: RerouteContext, route: Route): Route[] {
    const { base, pending } = context;
    if (pending.size > MAX_KEPT_APART) return [];
    const area = inflate(boundsOf(route.points), NUDGE_REACH);
    const stayed = base.query(shifted(area, context.offsetIn(this.home), -1)).edges.filter((id) => !pending.has(id));
    const known = cached(repairs, context, () => new Map<PendingRoute, Route>());
    const moved = ([...pending.values()] as OrthogonalReroute[])
      .filter((other) => intersects(boundsOf(other.stretched), area))
      .map((other) =>
        other.edge.id < route.id ? context.route(other.edge.id)! : cached(known, other, () => other.repaired(context)),
      );
    return [...moved, ...stayed.map((id) => context.route(id)!)].filter((other) => !sharedEnds(route, other));
  }

  private repaired(context: RerouteContext): Route {
    const { edge, home, old, avoidsBoxes } = this;
    const obstaclesIn = avoidsBoxes ? obstaclesFor(context, edge, undefined) : (): Box[] => [];
    const isUnchanged = ([area, seen]: [Box, Box[]]): boolean => {
      const found = obstaclesIn(area);
      return found.length === seen.length && found.every((box, i) => sameBox(box, seen[i]));
    };
    if (this.drawn?.lookups.every(isUnchanged)) return this.drawn.route;

    const lookups: [Box, Box[]][] = [];
    const ends = [edge.source, edge.target];
    const [{ box: from }, { box: to }] = this.boxes;
    const degree = Math.max(...ends.map((id) => context.fold.graph.edgesOf(id).length));
    const repaired = repairRoute(this.stretched, this.oldPoints, {
      from,
      to,
      inward: ends.map((id) => id === home && intersects(from, to)),
      fixed: this.ports.map(Boolean),
      margin: this.margin,
      rounds: clamp(ROUNDS_PER_ITEM / degree, MIN_ROUNDS, MAX_ROUNDS),
      reach: this.reach,
      home: avoidsBoxes && home !== undefined ? context.box(home) : undefined,
      titles: avoidsBoxes ? this.combos.flatMap((id) => titleOf(context, id)) : [],
      obstaclesIn: (area) => {
        const found = obstaclesIn(area);
        lookups.push([area, found]);
        return found;
      },
    });
    const points = withEnds(
      repaired,
      this.ports.map((port) => port?.point),
    );
    const [sourceStep, targetStep] = [0, -1].map((i) => stepBetween(old.points.at(i)!, points.at(i)!));
    const labelStep = samePoint(sourceStep, targetStep) ? targetStep : context.offsetIn(home);
    this.drawn = { route: withPoints(old, points, labelStep, targetStep), lookups };
    return this.drawn.route;
  }
}

/** The box of a combo's title, as a list that is empty if it has none. */
function titleOf(context: RerouteContext, id: string): Box[] {
  const box = context.box(id)!;
  const layout = context.input.comboOf(id);
  const height = layout.paddingFor(box).top * TITLE_SHARE;
  return layout.titleWidth ? [boxAt(box, { width: layout.titleWidth, height })] : [];
}

/**
 * The route along other points. Its label moves by `labelStep`, and then to its old distance from the line. Its joint
 * moves by `jointStep`, and is dropped if that takes it off the line.
 */
function withPoints(route: Route, points: readonly Point[], labelStep: Point, jointStep: Point): Route {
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
