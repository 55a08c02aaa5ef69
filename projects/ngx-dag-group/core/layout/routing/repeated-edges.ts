import { nearestIn, type Box, type Point } from '../../geometry';
import type { Drawing } from '../types';
import { EPSILON, polylineIntersects } from './plane';

/**
 * Those of some edges that add nothing to the picture of an area, as they run wholly under a later one there. Most
 * edges of a hub do: they share a trunk, and part out of view.
 */
export function repeatedEdges(drawing: Drawing, edges: readonly string[], area: Box): Set<string> {
  const seen = new Set<string>();
  const isRepeated = (id: string): boolean => {
    const { points } = drawing.route(id)!;
    const isOrthogonal = points.every(
      ({ x, y }, i) => i === 0 || Math.min(Math.abs(x - points[i - 1].x), Math.abs(y - points[i - 1].y)) < EPSILON,
    );
    if (!isOrthogonal) return false;
    const line = JSON.stringify(partIn(area, points));
    return seen.size === seen.add(line).size;
  };
  return new Set(edges.toReversed().filter(isRepeated));
}

/** The ends of each segment of an orthogonal line that passes through the area, cut off at its border. */
function partIn(area: Box, points: readonly Point[]): Point[] {
  return points.flatMap((_, i) => {
    const segment = points.slice(i, i + 2);
    return polylineIntersects(segment, area) ? segment.map((end) => nearestIn(area, end)) : [];
  });
}
