/** The ports of an open combo itself, seen from inside. */

import { boundsOf, distance, inflate, intersects, nearestIn, type Box, type Point } from '../../geometry';
import { ENDS } from '../../model/ports';
import type { Edge, PortUse, Scope } from '../layered/topology';
import { titleIn } from '../routing/drawing-requests';
import { headingOf, outsideOf } from '../routing/plane';
import { endOn, fromWithin, type RouteEnd } from '../routing/route-task';
import { routeEdges, type RouteRequest } from '../routing/router';
import { cornersOf } from '../routing/stretch-route';
import type { Frame } from '../scope/frame';
import type { ScopeTask } from '../scope/member-layout';
import { LINE_GAP, type Path } from '../scope/scope-layout';
import { portPoint, sideOf } from './port-places';

/** A line that crosses the border nearer than this to a port seems to end on it. */
const MIN_DISTANCE = 4;
const GROWTH = 7;
const MAX_TRIES = 12;

/** The ends that edges between a combo and its members have on the combo's ports. */
function innerUsesOf({ edges }: Scope): PortUse[] {
  const uses: PortUse[] = [];
  for (const edge of edges) {
    const end = edge.from ? 'target' : 'source';
    if (!(edge.from && edge.to) && edge.ports?.[end] && !edge.ports[end].isHidden) uses.push({ edge, end });
  }
  return uses;
}

/**
 * Fits a frame around the content of a scope, maps the paths to it, and leads those that end on the combo's own ports
 * there. The ports are at fractions of its size, so where another line would meet the border at one, a slightly larger
 * frame parts the two.
 *
 * @param edgePaths By `Edge.index`. They are among `paths`, which are changed in place.
 */
export function frameWithPorts(
  task: ScopeTask,
  content: Box,
  paths: readonly Path[],
  edgePaths: readonly (Path | undefined)[],
  frameAround: (content: Box) => Frame,
): Frame {
  const { scope, outer } = task;
  const inner = innerUsesOf(scope).filter(({ edge }) => edgePaths[edge.index]);
  const uses = inner.concat(scope.owner?.portUses ?? []);
  if (uses.length === 0) return applied(frameAround(content), paths);
  const led = new Set(inner.map(({ edge }) => edgePaths[edge.index]));
  const others = paths.filter((path) => !led.has(path));
  const padded = inflate(content, (inner.length * LINE_GAP) / 2);
  for (let tries = 0; ; tries++) {
    const extra = tries * GROWTH;
    const frame = frameAround({ ...padded, width: padded.width + extra, height: padded.height + extra });
    const box = { x: 0, y: 0, width: frame.width, height: frame.height };
    const ends = others.flatMap((path) =>
      [0, -2].map((i) => nearestIn(box, frame.point(path.at(i)!, path.at(i + 1)!))),
    );
    const isClear = uses.every(({ edge, end }) => {
      const port = edge.ports![end]!;
      const point = portPoint(port, sideOf(port, end, outer.direction), box);
      return ends.every((other) => distance(other, point) >= MIN_DISTANCE);
    });
    if (!isClear && tries < MAX_TRIES) continue;

    applied(frame, paths);
    const { x, y, width, height } = content;
    const taken = boundsOf([frame.point(x, y), frame.point(x + width, y + height)]);
    const fixed = others.map((path) => ({ id: '', source: '', target: '', points: pointsOf(path) }));
    const requests = inner.map((use) => ({
      ...requestFor(task, use, edgePaths[use.edge.index]!, box, taken),
      fixedIn: () => fixed,
    }));
    const routes = requests.length > 0 ? routeEdges(requests) : undefined;
    for (const { edge } of inner) replaceEnd(edgePaths[edge.index]!, edge, routes!.get(edge.id)!);
    return frame;
  }
}

/** Maps the paths to a frame, in place, and returns the frame. */
function applied(frame: Frame, paths: readonly Path[]): Frame {
  for (const path of paths) frame.apply(path);
  return frame;
}

/** Asks the router for the way through the padding, between a port and where its edge leaves the content. */
function requestFor({ combo }: ScopeTask, { edge, end }: PortUse, path: Path, box: Box, content: Box): RouteRequest {
  const port = edge.ports![end]!;
  const points = pointsOf(path);
  const [onBorder, next] = edge.from ? points.reverse() : points;
  const border = nearestIn(content, onBorder);
  const atContent: RouteEnd = { box: content, border, heading: headingOf(next, onBorder), freedom: 'fixed' };
  const ends = ENDS.map((each) => (each === end ? fromWithin(endOn(box, port.side!, 'fixed', port)) : atContent));
  const { source, target } = edge.ports!;
  return {
    edge: {
      id: edge.id,
      source: edge.source.id,
      target: edge.target.id,
      sourcePort: source?.key,
      targetPort: target?.key,
    },
    task: { ends, home: box, texts: titleIn(box, combo!) },
    obstaclesIn: (area) => outsideOf(box).filter((side) => intersects(side, area)),
  };
}

/** Puts some points in the place of a path's end on the border. */
function replaceEnd(path: Path, { from }: Edge, way: readonly Point[]): void {
  const old = pointsOf(path);
  const points = cornersOf(from ? old.slice(0, -1).concat(way) : way.concat(old.slice(1)));
  path.splice(0, path.length, ...points.flatMap(({ x, y }) => [x, y]));
}

function pointsOf(path: Path): Point[] {
  return path.flatMap((x, i) => (i % 2 ? [] : { x, y: path[i + 1] }));
}
