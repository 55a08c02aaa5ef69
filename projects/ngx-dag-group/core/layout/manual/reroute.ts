import { boundsOf, contains, inflate, intersects, type Box, type Point } from '../../geometry';
import { borderEdges, type VisibleEdge } from '../../model/fold';
import type { Drawing, LayoutInput, Route } from '../types';
import { blocksBetween, boxAt, clamp, ORIGIN, outsideOf, sameBox, samePoint, shifted, stepBetween } from './plane';
import type { Placed } from './push';
import { cached, homeOf, obstaclesFor, type Parent, type Scene } from './scene';
import { mend } from './square-route';
import { STRAIGHT_REACH, straightRoute } from './straight-route';
import { stretch, type End } from './stretch';

/** A detour may stray this far from the edge's course, and further for a long edge. */
const DETOUR_REACH = 240;
/** How far edges keep from the boxes that they go around. Different edges take different lanes. */
const LANES = [14, 11, 17, 8];

/** How much of a combo's top padding is taken to be its title. */
const TITLE_SHARE = 0.6;

/** A drawing that differs from its base in a few items. */
export interface MovedScene extends Scene {
  readonly base: Drawing;
  readonly input: LayoutInput;
  readonly items: readonly Placed[];
  /** Whether edges are straight lines, not orthogonal ones. */
  readonly straight: boolean;
  readonly avoidsBoxes: boolean;
  /** How far the members of a combo have moved with it and its ancestors. */
  offsetIn(parent: Parent): Point;
}

/** An edge that may need a new route, which is drawn only when somebody looks into `reach`. */
export interface Plan {
  readonly edge: VisibleEdge;
  readonly home: Parent;
  readonly reach: Box;
  draw(): Route;
}

/** The edges of the base under each placed item. Most items stay put from one frame of a drag to the next. */
const crossings = new WeakMap<Drawing, Map<string, { box: Box; edges: string[] }>>();

export function shiftedRoute(route: Route, step: Point): Route {
  if (samePoint(step, ORIGIN)) return route;
  return withPoints(
    route,
    route.points.map((point) => shifted(point, step)),
    step,
    step,
  );
}

/** The edges that a move may have broken, by id. */
export function planRoutes(scene: MovedScene): Map<string, Plan> {
  const { fold } = scene;
  const plans = new Map<string, Plan>();
  for (const item of scene.items) {
    const { id, box, from, shift } = item;
    if (!fold.isVisible(id) || (shift === ORIGIN && sameBox(box, from))) continue;
    const attached = shift !== ORIGIN && fold.isOpen(id) ? borderEdges(fold.graph, id) : [];
    const ids = [...fold.edgesAt(id), ...attached].map((edge) => edge.id);
    for (const edgeId of scene.avoidsBoxes ? ids.concat(edgesAround(scene, item)) : ids) {
      const edge = fold.edgeFor(edgeId)!;
      cached(plans, edge.id, () => (scene.straight ? planStraight : planSquare)(scene, edge, homeOf(fold.graph, edge)));
    }
  }
  return plans;
}

/** The edges that an item now covers, that it no longer holds, or that bowed around its old place. */
function edgesAround({ base, straight }: MovedScene, { id, box, from, shift }: Placed): string[] {
  const known = cached(crossings, base, () => new Map<string, { box: Box; edges: string[] }>());
  const inner = shifted(box, shift, -1);
  const edgesIn = (within: Parent, areas: Box[]): string[] =>
    areas.flatMap((area) => base.query(area, { within, minSize: Infinity }).edges);
  if (!known.has(id) || !sameBox(known.get(id)!.box, box)) {
    const areas = straight ? [inflate(box, LANES[0]), inflate(from, STRAIGHT_REACH / 2)] : [inflate(box, LANES[0])];
    known.set(id, { box, edges: edgesIn(base.fold.graph.parentOf(id), areas) });
  }
  const { edges } = known.get(id)!;
  return straight || contains(inflate(inner, 1), from) ? edges : edges.concat(edgesIn(id, outsideOf(inner)));
}

function planStraight(scene: MovedScene, edge: VisibleEdge, home: Parent): Plan {
  const reach = inflate(boundsOf([scene.box(edge.source)!, scene.box(edge.target)!]), STRAIGHT_REACH);
  return { edge, home, reach, draw: () => straightRoute(scene, edge, scene.avoidsBoxes) };
}

function planSquare(scene: MovedScene, edge: VisibleEdge, home: Parent): Plan {
  const { base, fold, input } = scene;
  const old = base.route(edge.id)!;
  const offset = scene.offsetIn(home);
  const around = (id: string): string[] => {
    const combos = id === home ? [] : fold.graph.ancestorsOf(id);
    return home === undefined ? combos : combos.slice(0, combos.indexOf(home));
  };
  const [source, target] = [edge.source, edge.target].map((id): End => ({
    box: scene.box(id)!,
    frames: [id, ...around(id)].map((item) => ({ box: base.box(item)!, step: scene.offsetIn(item) })),
  }));
  const lane = LANES[fold.graph.edgeIndex(edge.id) % LANES.length];
  const points = stretch(old.points, source, target, offset, lane - LANES[0]);
  const course = boundsOf([source.box, target.box, ...points]);
  const reach = inflate(course, DETOUR_REACH + (course.width + course.height) / 2);

  const titleOf = (id: string): Box[] => {
    const box = scene.box(id)!;
    const layout = input.comboOf(id);
    const height = layout.paddingFor(box).top * TITLE_SHARE;
    return layout.titleWidth && height > 0 ? [boxAt(box, { width: layout.titleWidth, height })] : [];
  };
  const draw = (): Route => {
    const careful = scene.avoidsBoxes;
    const combos = [...around(edge.source), ...around(edge.target), ...(home === undefined ? [] : [home])];
    const mended = mend(points, old.points, {
      from: source.box,
      to: target.box,
      inward: [edge.source, edge.target].map((id) => id === home && intersects(source.box, target.box)),
      lane,
      reach,
      home: careful && home !== undefined ? scene.box(home) : undefined,
      titles: careful ? combos.flatMap(titleOf) : [],
      obstaclesIn: careful ? obstaclesFor(scene, edge, undefined) : () => [],
    });
    const [start, end] = [0, -1].map((i) => stepBetween(old.points.at(i)!, mended.at(i)!));
    return withPoints(old, mended, samePoint(start, end) ? end : offset, end);
  };
  return { edge, home, reach, draw };
}

/** The route along other points. Its label goes to the nearest place on them, and its joint goes if it is off them. */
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

function nearestOn(points: readonly Point[], point: Point): Point {
  return points.reduce((best, end, i) => {
    const { x, y, width, height } = boundsOf([points[i && i - 1], end]);
    const near = { x: clamp(point.x, x, x + width), y: clamp(point.y, y, y + height) };
    return blocksBetween(near, point) < blocksBetween(best, point) ? near : best;
  });
}
