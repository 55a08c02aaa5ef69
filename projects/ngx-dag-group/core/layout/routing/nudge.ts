/**
 * Nudging: moves the segments of an orthogonal route sideways where they run along those of other routes.
 *
 * - In: a route, the routes to keep off, and the boxes of its two ends.
 * - Out: the same bends, some moved by a few pixels. It is the same list if none had to move.
 * - Cost: the product of the numbers of segments, and a spatial query for each nudge that is tried.
 */

import { boundsOf, contains, inflate, intersects, shifted, type Box, type Point } from '../../geometry';
import { headingOf } from './path-search';
import { manhattanDistance } from './plane';
import { ARROWHEAD_ROOM } from './stretch-route';

const NUDGES = [-7, 7, -14, 14, -21, 21];
/** Lines closer than this read as one. */
const MIN_DISTANCE = 3;

/** `isFree` says whether a segment may lie in an area. A segment that has nowhere to go stays. */
export function nudged(
  route: readonly Point[],
  others: readonly (readonly Point[])[],
  ends: readonly Box[],
  isFree: (area: Box) => boolean,
): readonly Point[] {
  const taken = others.flatMap((points) => points.slice(1).map((point, i) => boundsOf([points[i], point])));
  let points = route;
  for (let i = 1; i < route.length; i++) {
    const old = points;
    const upright = headingOf(old[i - 1], old[i]) % 2 === 0;
    const areaIn = (tried: readonly Point[]): Box => boundsOf([tried[i - 1], tried[i]]);
    const runsAlong = (tried: readonly Point[]): boolean => {
      const near = upright ? inflate(areaIn(tried), MIN_DISTANCE, -0.5) : inflate(areaIn(tried), -0.5, MIN_DISTANCE);
      return taken.some((other) => upright === other.height > other.width && intersects(near, other));
    };
    if (!runsAlong(old)) continue;
    // Each end stays on its box, and no segment turns round or gets too short for an arrowhead.
    const keepsShape = (tried: readonly Point[]): boolean =>
      tried.every((point, j) => {
        const box = ends[j && 1];
        if ((j === 0 || j === old.length - 1) && !contains(inflate(box, 0.5), point)) return false;
        if (j === 0) return true;
        const least = Math.min(ARROWHEAD_ROOM, manhattanDistance(old[j - 1], old[j])) - 0.01;
        const before = tried[j - 1];
        return headingOf(before, point) === headingOf(old[j - 1], old[j]) && manhattanDistance(before, point) >= least;
      });
    const tries = NUDGES.map((by) => {
      const step = upright ? { x: by, y: 0 } : { x: 0, y: by };
      return old.map((point, j) => (j === i - 1 || j === i ? shifted(point, step) : point));
    });
    points = tries.find((tried) => keepsShape(tried) && !runsAlong(tried) && isFree(areaIn(tried))) ?? old;
  }
  return points;
}
