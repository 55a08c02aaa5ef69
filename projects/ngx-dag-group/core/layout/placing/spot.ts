import { boundsOf, centerOf, inflate, type Box, type Size } from '../../geometry';
import type { GrowingBoxIndex } from '../routing/box-index';
import { boxAt, EPSILON, manhattanDistance } from '../routing/plane';
import { isReversed, isVertical } from '../scope/scope-layout';
import type { Flow } from '../types';

/** The far end of an edge of the items to be placed. */
export interface Neighbour {
  /** The box of their sibling that is that end, or holds it. */
  readonly sibling: Box;
  /** The box that the edge is drawn to. */
  readonly end: Box;
  readonly isUpstream: boolean;
  /** The room that the edge's label needs. */
  readonly label?: Size;
}

/**
 * A free box of this size: one rank after the neighbours upstream, or else before those downstream, and level with
 * them. With no neighbours it is beside `content`, the box around all siblings. Where that is taken, it slides across
 * the flow to the nearest gap, so that no sibling has to move.
 */
export function findSpot(
  size: Size,
  neighbours: readonly Neighbour[],
  { content, taken }: { content: Box; taken: GrowingBoxIndex },
  { direction, nodeGap, rankGap }: Flow,
): Box {
  const [along, length, across, breadth] = isVertical(direction)
    ? (['y', 'height', 'x', 'width'] as const)
    : (['x', 'width', 'y', 'height'] as const);
  const upstream = neighbours.filter(({ isUpstream }) => isUpstream);
  const nearest = upstream.length > 0 ? upstream : neighbours;
  const wanted = { ...boxAt(content, size), [across]: content[across] + content[breadth] + nodeGap };
  if (nearest.length > 0) {
    const siblings = boundsOf(nearest.map(({ sibling }) => sibling));
    const goesAfter = upstream.length > 0 !== isReversed(direction);
    const gap = nearest.reduce((most, { label }) => Math.max(most, rankGap + (label?.[length] ?? 0)), 0);
    wanted[along] = siblings[along] + (goesAfter ? siblings[length] + gap : -gap - size[length]);
    wanted[across] = centerOf(boundsOf(nearest.map(({ end }) => centerOf(end))))[across] - size[breadth] / 2;
  }

  const slide = (forwards: boolean): Box => {
    for (const box = { ...wanted }; ;) {
      const inTheWay = taken.search(inflate(box, Math.min(nodeGap, rankGap) - EPSILON));
      if (inTheWay.length === 0) return box;
      const covered = boundsOf(inTheWay.map((entry) => entry[1]));
      const next = covered[across] + (forwards ? covered[breadth] + nodeGap : -nodeGap - size[breadth]);
      // At huge coordinates, rounding swallows the step.
      if (forwards ? next <= box[across] : next >= box[across]) return box;
      box[across] = next;
    }
  };
  const ahead = slide(true);
  const back = slide(false);
  return manhattanDistance(back, wanted) < manhattanDistance(ahead, wanted) - EPSILON ? back : ahead;
}
