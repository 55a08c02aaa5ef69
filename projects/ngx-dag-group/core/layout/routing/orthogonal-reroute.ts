import { cached } from '../../collections';
import {
  boundsOf,
  clamp,
  inflate,
  intersects,
  nearestIn,
  shifted,
  stepBetween,
  type Box,
  type Point,
} from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import type { Drawing, Route } from '../types';
import { blocksBetween, boxAt, sameBox, samePoint } from './plane';
import { obstaclesFor, type MovedScene, type Parent, type Plan } from './context';
import { mend } from './orthogonal-route';
import { stretch, type End } from './stretch-route';

/** A detour may stray this far from the edge's course, and further for a long edge. */
const DETOUR_REACH = 240;
/** How far edges keep from the boxes that they go around. Different edges take different lanes. */
const LANES = [14, 11, 17, 8];
/** The edges of one item share its searches, so that dragging a hub stays bearable. */
const ROUNDS_PER_ITEM = 1000;
const FEWEST_ROUNDS = 3;
const MAX_ROUNDS = 16;
/** How much of a combo's top padding is taken to be its title. */
const TITLE_SHARE = 0.6;

/** The last plan for each edge, which holds for as long as its ends and their combos are where they were. */
const plans = new WeakMap<Drawing, Map<string, SquarePlan>>();

export function planSquare(scene: MovedScene, edge: VisibleEdge, home: Parent): Plan {
  const known = cached(plans, scene.base, () => new Map<string, SquarePlan>());
  if (!known.get(edge.id)?.holdsIn(scene)) known.set(edge.id, new SquarePlan(scene, edge, home));
  return known.get(edge.id)!;
}

/** An orthogonal route that is stretched to its moved ends at once, and mended when it is drawn. */
class SquarePlan implements Plan {
  readonly reach: Box;

  private readonly old: Route;
  private readonly stretched: Point[];
  private readonly lane: number;
  private readonly avoidsBoxes: boolean;
  /** The combos that the route runs in. */
  private readonly combos: string[];
  /** Those combos and the ends, as they were. */
  private readonly places: { id: string; box: Box; offset: Point }[];
  /** The last route, and what its search saw. The same sights give the same route. */
  private drawn?: { route: Route; sights: [area: Box, obstacles: Box[]][] };

  constructor(
    scene: MovedScene,
    readonly edge: VisibleEdge,
    readonly home: Parent,
  ) {
    const { base, fold } = scene;
    const lineages = [edge.source, edge.target].map((id) => {
      const combos = id === home ? [] : fold.graph.ancestorsOf(id);
      return [id, ...(home === undefined ? combos : combos.slice(0, combos.indexOf(home)))];
    });
    const [source, target] = lineages.map((ids): End => ({
      box: scene.box(ids[0])!,
      frames: ids.map((id) => ({ box: base.box(id)!, step: scene.offsetIn(id) })),
    }));
    this.combos = lineages.flatMap((ids) => ids.slice(1)).concat(home ?? []);
    this.places = [edge.source, edge.target, ...this.combos].map((id) => ({
      id,
      box: scene.box(id)!,
      offset: scene.offsetIn(id),
    }));
    this.avoidsBoxes = scene.avoidsBoxes;
    this.lane = LANES[fold.graph.edgeIndex(edge.id) % LANES.length];
    this.old = base.route(edge.id)!;
    this.stretched = stretch(this.old.points, source, target, scene.offsetIn(home), this.lane - LANES[0]);
    const course = boundsOf([source.box, target.box, ...this.stretched]);
    this.reach = inflate(course, DETOUR_REACH + (course.width + course.height) / 2);
  }

  holdsIn(scene: MovedScene): boolean {
    return (
      scene.avoidsBoxes === this.avoidsBoxes &&
      this.places.every(({ id, box, offset }) => sameBox(box, scene.box(id)!) && samePoint(offset, scene.offsetIn(id)))
    );
  }

  draw(scene: MovedScene): Route {
    const { edge, home, old, avoidsBoxes } = this;
    const obstaclesIn = avoidsBoxes ? obstaclesFor(scene, edge, undefined) : (): Box[] => [];
    const seesAgain = ([area, seen]: [Box, Box[]]): boolean => {
      const found = obstaclesIn(area);
      return found.length === seen.length && found.every((box, i) => sameBox(box, seen[i]));
    };
    if (this.drawn?.sights.every(seesAgain)) return this.drawn.route;

    const sights: [Box, Box[]][] = [];
    const [{ box: from }, { box: to }] = this.places;
    const degree = Math.max(...[edge.source, edge.target].map((id) => scene.fold.graph.edgesOf(id).length));
    const points = mend(this.stretched, old.points, {
      from,
      to,
      inward: [edge.source, edge.target].map((id) => id === home && intersects(from, to)),
      lane: this.lane,
      rounds: clamp(ROUNDS_PER_ITEM / degree, FEWEST_ROUNDS, MAX_ROUNDS),
      reach: this.reach,
      home: avoidsBoxes && home !== undefined ? scene.box(home) : undefined,
      titles: avoidsBoxes ? this.combos.flatMap((id) => titleOf(scene, id)) : [],
      obstaclesIn: (area) => {
        const found = obstaclesIn(area);
        sights.push([area, found]);
        return found;
      },
    });
    const [start, end] = [0, -1].map((i) => stepBetween(old.points.at(i)!, points.at(i)!));
    this.drawn = { route: withPoints(old, points, samePoint(start, end) ? end : scene.offsetIn(home), end), sights };
    return this.drawn.route;
  }
}

function titleOf(scene: MovedScene, id: string): Box[] {
  const box = scene.box(id)!;
  const layout = scene.input.comboOf(id);
  const height = layout.paddingFor(box).top * TITLE_SHARE;
  return layout.titleWidth ? [boxAt(box, { width: layout.titleWidth, height })] : [];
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
    const near = nearestIn(boundsOf([points[i && i - 1], end]), point);
    return blocksBetween(near, point) < blocksBetween(best, point) ? near : best;
  });
}
