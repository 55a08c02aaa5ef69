/**
 * The router: orthogonal lines among boxes that stay where they are, one edge after another.
 *
 * 1. Each edge gets a *draft*, which goes round the boxes and knows of no other edge.
 * 2. Each draft that runs along no earlier one, and blocks no port, becomes a route.
 * 3. The others are repaired among the routes so far.
 *
 * The result depends on the requests alone. Each search is remembered with all that it looked up, and is repeated only
 * if one of the answers has changed. So after a box moves, the edges that it does not affect cost only their look-ups.
 */

import { addTo, cached } from '../../collections';
import { inflate, shifted, type Box, type Point } from '../../geometry';
import { sameValue } from '../../model/equal';

import { END_RUNS } from './end-pieces';
import { isAnyTaken, orthogonalRoute } from './orthogonal-route';
import { HEADINGS, samePoint, segmentsOf } from './plane';
import { hasPort, type EdgeEnds, type Line, type RouteTask, type Surroundings } from './route-task';
import { ACROSS, axisOf, LINE_TOLL, runsBeside, STRANGER_TOLL } from './tolls';

/** How far from a segment other lines are looked for. */
const LOOK_ASIDE = 24;
/** A segment that slants by more than this many pixels is no line to keep off. */
const MAX_SLANT = 2;
const MAX_PREVIEW_DRAFTS = 12;
/** These allow a few seconds for a tangle, and more than 120 tables of column lineage take. */
const BASE_WORK = 50_000;
const WORK_PER_EDGE = 20;
/** What the keys of an edge's two searches start with. */
const DRAFT = 'd';
const REPAIR = 'r';

/** An edge with the points of its route. */
export interface RoutedEdge extends EdgeEnds {
  readonly points: readonly Point[];
}

export interface RouteRequest {
  readonly edge: EdgeEnds;
  readonly task: RouteTask;
  /** The boxes in an area that the edge has to go around, without its own ends. */
  obstaclesIn(area: Box): readonly Box[];
  /** The routes in an area that are not among the requests, and stay as they are. */
  fixedIn?(area: Box): readonly RoutedEdge[];
}

type Lookup = readonly [kind: keyof Surroundings, area: Box, answer: readonly Box[]];

/** One run of `orthogonalRoute`, with each look-up that it made. */
interface Search {
  readonly task: RouteTask;
  readonly lookups: readonly Lookup[];
  readonly points: readonly Point[];
}

/** The last search for each draft and each repair. */
export type RouterMemory = Map<string, Search>;

/** A segment of a route, and the segments before and after it. */
interface Stretch {
  readonly route: RoutedEdge;
  readonly segments: readonly Box[];
}

interface RouterOptions {
  /** From an earlier call. It saves work, and changes no result. */
  readonly memory?: RouterMemory;
  /** For one frame of a drag: if many drafts are new, they are not kept apart, so that the frame stays quick. */
  readonly isPreview?: boolean;
  /** Once the searches have looked at this many boxes and lines, the remaining edges take the direct way. */
  readonly maxWork?: number;
}

/** The points of each edge's route, by its id. */
export function routeEdges(
  requests: readonly RouteRequest[],
  { memory = new Map(), isPreview, maxWork = BASE_WORK + WORK_PER_EDGE * requests.length }: RouterOptions = {},
): Map<string, readonly Point[]> {
  const routes = new Map<string, readonly Point[]>();
  const taken = new StretchIndex();
  const place = ({ edge, task }: RouteRequest, points: readonly Point[]): void => {
    const [first, last] = task.ends.map(({ port }) => port);
    routes.set(edge.id, [first ?? points[0], ...points.slice(1, -1), last ?? points.at(-1)!]);
    taken.add(edge, points);
  };

  // A remembered search counts as much as a new one, so the memory changes no result.
  let work = 0;
  const find = (key: string, task: RouteTask, around: Surroundings): readonly Point[] => {
    const { points, lookups } = search(memory, key, work > maxWork ? { ...task, rounds: 1 } : task, around);
    for (const [, , answer] of lookups) work += answer.length;
    return points;
  };

  const drafts: [RouteRequest, readonly Point[]][] = [];
  let newDrafts = 0;
  for (const request of requests) {
    const { edge, task } = request;
    if (task.isPinned) {
      place(request, task.line!);
      continue;
    }
    const last = memory.get(DRAFT + edge.id);
    const draft = find(DRAFT + edge.id, task, surroundingsOf(request));
    drafts.push([request, draft]);
    if (draft !== last?.points) {
      newDrafts++;
      memory.delete(REPAIR + edge.id);
    }
    task.ends.forEach(({ freedom, border, heading }, end) => {
      if (freedom === 'fixed') taken.add(edge, [border, shifted(border, HEADINGS[heading], END_RUNS[end])]);
    });
  }
  if (isPreview && newDrafts > MAX_PREVIEW_DRAFTS) {
    for (const [request, draft] of drafts) place(request, memory.get(REPAIR + request.edge.id)?.points ?? draft);
    return routes;
  }

  drafts.sort(([a, [p]], [b, [q]]) => p.y - q.y || p.x - q.x || (a.edge.id < b.edge.id ? -1 : 1));
  const clashing = drafts.filter(([request, draft]) => {
    if (isAnyTaken(draft, surroundingsOf(request, taken))) return true;
    place(request, draft);
    memory.delete(REPAIR + request.edge.id);
    return false;
  });
  for (const [request, draft] of clashing) {
    const { edge, task } = request;
    const repair = task.line ? undefined : { stretched: draft, old: draft };
    const around = surroundingsOf(request, taken);
    place(request, work > maxWork ? draft : find(REPAIR + edge.id, { ...task, repair, line: undefined }, around));
  }

  return routes;
}

/** Runs `orthogonalRoute`, unless its last result under this key still holds. */
function search(memory: RouterMemory, key: string, task: RouteTask, around: Surroundings): Search {
  const last = memory.get(key);
  const holds = ([kind, area, answer]: Lookup): boolean => sameValue(around[kind](area), answer);
  if (last && sameValue(last.task, task) && last.lookups.every(holds)) return last;

  const lookups = new Map<string, Lookup>();
  const lookUp = (kind: keyof Surroundings, area: Box): readonly Box[] =>
    cached(lookups, [kind, area.x, area.y, area.width, area.height].join(), (): Lookup => [
      kind,
      area,
      around[kind](area),
    ])[2];
  const points =
    task.line ??
    orthogonalRoute(task, {
      obstaclesIn: (area) => lookUp('obstaclesIn', area),
      linesBeside: (segment) => lookUp('linesBeside', segment) as Line[],
    });
  const found = { task, lookups: [...lookups.values()], points };
  memory.set(key, found);
  return found;
}

/** What an edge sees: the boxes, and the other lines too if `taken` is given. */
function surroundingsOf({ edge, task, obstaclesIn, fixedIn }: RouteRequest, taken?: StretchIndex): Surroundings {
  return {
    // In the order of their places, which does not depend on how they got there.
    obstaclesIn: (area) => [...obstaclesIn(area)].sort((a, b) => a.x - b.x || a.y - b.y),
    linesBeside(segment) {
      if (!taken || !isLevel(segment)) return [];
      const fixed = fixedIn?.(inflate(segment, LOOK_ASIDE)).flatMap((route) => stretchesOf(route)) ?? [];
      return taken
        .near(segment)
        .concat(fixed)
        .flatMap(({ route, segments }) => {
          const toll = runsBeside(segment, segments[0], LOOK_ASIDE) && tollOf(edge, route, task.repair?.stretched);
          return toll ? segments.map(({ x, y, width, height }) => ({ x, y, width, height, toll })) : [];
        });
    },
  };
}

/**
 * What it costs an edge to run on the line of another. Edges out of one port, or into one, share a trunk for nothing.
 * Edges with more than that in common, or with the same port as start and as end, part as soon as they can.
 */
function tollOf(edge: EdgeEnds, other: RoutedEdge, laidOut?: readonly Point[]): number {
  const sameSource = edge.source === other.source && edge.sourcePort === other.sourcePort;
  const sameTarget = edge.target === other.target && edge.targetPort === other.targetPort;
  if (edge.id === other.id || sameSource !== sameTarget) return 0;
  if (sameSource && laidOut && !hasPort(edge)) {
    // The automatic layout nests loops, however closely, and may join parallel edges at one end. Each is still drawn.
    const meetAt = (end: number): boolean => samePoint(laidOut.at(end)!, other.points.at(end)!);
    if (edge.source === edge.target || meetAt(0) !== meetAt(-1)) return 0;
  }
  const follows = (a: EdgeEnds, b: EdgeEnds): boolean => a.source === b.target && a.sourcePort === b.targetPort;
  return sameSource || follows(edge, other) || follows(other, edge) ? LINE_TOLL : STRANGER_TOLL;
}

function isLevel({ width, height }: Box): boolean {
  return Math.min(width, height) < MAX_SLANT;
}

function stretchesOf(route: RoutedEdge): Stretch[] {
  const all = segmentsOf(route.points).filter(isLevel);
  return all.map((segment, i) => ({ route, segments: [segment, all[i - 1], all[i + 1]].filter(Boolean) }));
}

/** Stretches in bands of `LOOK_ASIDE` pixels, the horizontal and the vertical ones apart. */
class StretchIndex {
  private readonly bands = new Map<number, Stretch[]>();

  add(edge: EdgeEnds, points: readonly Point[]): void {
    for (const stretch of stretchesOf({ ...edge, points })) addTo(this.bands, bandOf(stretch.segments[0]), stretch);
  }

  /** Those that run beside a segment. */
  near(segment: Box): Stretch[] {
    const band = bandOf(segment);
    return [band - 2, band, band + 2].flatMap(
      (each) => this.bands.get(each)?.filter(({ segments }) => runsBeside(segment, segments[0], LOOK_ASIDE)) ?? [],
    );
  }
}

/** Even for a horizontal segment, and odd for a vertical one. */
function bandOf(segment: Box): number {
  const axis = axisOf(segment);
  return 2 * Math.floor(segment[ACROSS[axis]] / LOOK_ASIDE) + (axis === 'x' ? 0 : 1);
}
