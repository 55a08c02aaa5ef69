import { distance, nearestIn, type Box } from '../../geometry';
import type { Frame } from '../scope/frame';
import type { ScopeTask } from '../scope/member-layout';
import type { Path } from '../scope/scope-layout';
import { portPoint, sideOf } from './port-places';

/** A line that crosses the border nearer than this to a port seems to end on it. */
const MIN_DISTANCE = 4;
const GROWTH = 7;
const MAX_TRIES = 12;

/**
 * The frame of an open combo with ports of its own. Those are at fractions of its size, so where an edge from inside
 * would meet the border at one, a slightly larger frame parts the two.
 */
export function frameClearOfPorts(
  { scope, outer }: ScopeTask,
  content: Box,
  paths: readonly Path[],
  frameAround: (content: Box) => Frame,
): Frame {
  const uses = scope.owner?.portUses;
  for (let tries = 0; ; tries++) {
    const extra = tries * GROWTH;
    const frame = frameAround({ ...content, width: content.width + extra, height: content.height + extra });
    if (!uses || tries === MAX_TRIES) return frame;
    const box = { x: 0, y: 0, width: frame.width, height: frame.height };
    const ends = paths.flatMap((path) => [0, -2].map((i) => nearestIn(box, frame.point(path.at(i)!, path.at(i + 1)!))));
    const isClear = uses.every(({ edge, end }) => {
      const port = edge.ports![end]!;
      const point = portPoint(port, sideOf(port, end, outer.direction), box);
      return ends.every((other) => distance(other, point) >= MIN_DISTANCE);
    });
    if (isClear) return frame;
  }
}
