import {
  boundsOf,
  centerOf,
  clamp,
  contains,
  inflate,
  shifted,
  stepBetween,
  type Box,
  type Point,
} from '../../geometry';
import { EPSILON, samePoint } from './plane';

/** The shortest straight run into a target that still holds an arrowhead. */
export const ARROWHEAD_ROOM = 10;
/** A port keeps this far from the corners of its box, unless it was nearer before. */
const CORNER_INSET = 12;
/** Where a jog goes, as a share of its segment, if the gap between the ends is no place for it. */
const EARLY_JOG_SHARE = 0.4;

/** One end of an edge whose boxes have moved. */
export interface MovedEnd {
  /** Its box now. */
  readonly box: Box;
  /** Where the route must meet that box, if it ends on a fixed port. */
  readonly port?: Point;
  /**
   * The end itself, then each combo around it that the edge leaves, from the inside out. Each has its old box, and how
   * far it has moved.
   */
  readonly chain: readonly { readonly box: Box; readonly step: Point }[];
}

/** `end` is the end that a bend moves with. Of two neighbouring bends, the one with more `depth` keeps its place. */
interface Bend {
  x: number;
  y: number;
  readonly end?: MovedEnd;
  readonly depth: number;
}

/** The points without repeats, and without those where the line does not turn. */
export function cornersOf(points: readonly Point[]): Point[] {
  const corners: Point[] = [];
  const spread = (a: number, b: number, c: number): number => Math.max(a, b, c) - Math.min(a, b, c);
  const inLine = (a: Point, b: Point, c: Point): boolean =>
    spread(a.x, b.x, c.x) < EPSILON || spread(a.y, b.y, c.y) < EPSILON;
  for (const point of points) {
    while (corners.length > 1 && inLine(corners.at(-2)!, corners.at(-1)!, point)) corners.pop();
    if (!corners.length || !samePoint(corners.at(-1)!, point)) corners.push(point);
  }
  return corners.length > 1 ? corners : [points[0], points.at(-1)!];
}

/** The same place on the same side of a box that has moved, and perhaps been resized. */
function portOn(port: Point, { box, chain: [{ box: old, step }] }: MovedEnd): Point {
  const along = (at: number, oldLow: number, oldSize: number, low: number, size: number, move: number): number => {
    const inset = Math.min(at - oldLow, oldLow + oldSize - at, size / 2, CORNER_INSET);
    // On the axis that crosses the port's side, the port stays on the border.
    if (inset < EPSILON) return at < oldLow + oldSize / 2 ? low : low + size;
    return clamp(at + move, low + inset, low + size - inset);
  };
  return {
    x: along(port.x, old.x, old.width, box.x, box.width, step.x),
    y: along(port.y, old.y, old.height, box.y, box.height, step.y),
  };
}

/**
 * Rubber-banding: makes an orthogonal route follow its moved ends, with no regard for obstacles.
 *
 * Each bend moves with the innermost combo around it, or else by `offset`, which is how far the edge's home has moved.
 * A segment that runs straight from one end's part to the other's gets a jog in the middle of the
 * gap between them. Out: an orthogonal polyline from port to port. Cost: O(bends × depth of nesting).
 */
export function stretchRoute(route: readonly Point[], source: MovedEnd, target: MovedEnd, offset: Point): Point[] {
  const old = cornersOf(route);
  const ends = [source, target];
  const outer = ends.map(({ chain }) => chain.at(-1)!);
  const common = samePoint(outer[0].step, outer[1].step) ? outer[0].step : offset;

  const bendAt = ({ x, y }: Point, depth: number, end?: MovedEnd): Bend => ({ x, y, end, depth });
  const bends = old.map((point, i) => {
    if (i === 0 || i === old.length - 1) {
      const end = i ? target : source;
      return bendAt(end.port ?? portOn(point, end), Infinity, end);
    }
    for (const end of ends) {
      const index = end.chain.findIndex(({ box }, i) => i > 0 && contains(inflate(box, -1), point));
      if (index > 0) return bendAt(shifted(point, end.chain[index].step), end.chain.length - index, end);
    }
    return bendAt(shifted(point, common), 0);
  });

  const points: Point[] = [];
  bends.forEach((bend, i) => {
    const last = bends[i - 1];
    if (last) {
      const { x, y } = stepBetween(old[i - 1], old[i]);
      const along = Math.abs(x) > Math.abs(y) ? 'x' : 'y';
      const across = along === 'x' ? 'y' : 'x';
      if (last.end === source && bend.end === target) {
        const [first, second] = outer.map(({ box, step }) => shifted(box, step));
        const gap = gapBetween(first, second)[along];
        const run = bend[along] - last[along];
        const share = (gap - last[along]) / run;
        const leavesRoomForArrowhead = share > 0 && (1 - share) * Math.abs(run) > ARROWHEAD_ROOM;
        const turn = leavesRoomForArrowhead ? gap : last[along] + run * EARLY_JOG_SHARE;
        points.push({ ...last, [along]: turn }, { ...bend, [along]: turn });
      } else if (last.depth > bend.depth) bend[across] = last[across];
      else last[across] = bend[across];
    }
    points.push(bend);
  });
  return cornersOf(points.map(({ x, y }) => ({ x, y })));
}

/** The middle of the room between two boxes, on each axis. */
export function gapBetween(a: Box, b: Box): Point {
  return centerOf(
    boundsOf([
      { x: Math.max(a.x, b.x), y: Math.max(a.y, b.y) },
      { x: Math.min(a.x + a.width, b.x + b.width), y: Math.min(a.y + a.height, b.y + b.height) },
    ]),
  );
}
