/**
 * Packs components towards a shape, by their real sizes and in their order: they fill rows like words, and a small one
 * goes below the one before it where a taller neighbour has left room.
 *
 * - In: the layered graph of each component, each with coordinates from its own origin.
 * - Out: the same graphs moved apart, and the size of them all.
 * - Cost: linear in the components for each of a logarithmic number of widths.
 */

import type { Point, Size } from '../../geometry';
import type { LayeredGraph } from '../layered/layered-graph';
import { translate } from '../layered/packing/pack-components';
import { sum, widestOf } from '../lists';
import type { Flow } from '../types';
import { screenFor } from './shape';

/** The factor from one width that is tried to the next. */
const WIDTH_STEP = 1.05;

interface Packing extends Size {
  readonly corners: readonly Point[];
}

/** `main` is the graph whose lines reach the border. It has a row to itself. */
export function packToShape(
  graphs: readonly LayeredGraph[],
  main: LayeredGraph | undefined,
  flow: Flow,
  aspectRatio: number,
): Size {
  let limit = widestOf(graphs);
  let best = packWithin(graphs, main, flow, limit);
  const oneRow = sum(graphs, ({ width }) => width + flow.rankGap + flow.nodeGap);
  // Wider rows can help for as long as the height is what limits the fit.
  while (graphs.length > 1 && limit < Math.min(oneRow, best.height * aspectRatio)) {
    limit = limit * WIDTH_STEP + 1;
    const packing = packWithin(graphs, main, flow, limit);
    if (screenFor(packing, aspectRatio) < screenFor(best, aspectRatio)) best = packing;
  }
  graphs.forEach((layered, i) => translate(layered, best.corners[i].x, best.corners[i].y));
  return best;
}

function packWithin(
  graphs: readonly LayeredGraph[],
  main: LayeredGraph | undefined,
  { nodeGap, rankGap }: Flow,
  limit: number,
): Packing {
  let width = 0;
  let height = -nodeGap;
  let rowTop = 0;
  // The stack that the last component is in: its left, where the next would start below it, and on its right.
  let x = 0;
  let below = Infinity;
  let beside = Infinity;
  const corners = graphs.map((layered) => {
    let y = below;
    if (layered === main || below + layered.height > height || x + layered.width > limit) {
      if (layered === main || beside + layered.width > limit) {
        rowTop = height + nodeGap;
        beside = 0;
      }
      x = beside;
      y = rowTop;
    }
    const gap = layered.slots.length > 1 ? rankGap : nodeGap;
    below = y + layered.height + nodeGap;
    beside = layered === main ? Infinity : Math.max(beside, x + layered.width + gap);
    width = Math.max(width, x + layered.width);
    height = Math.max(height, y + layered.height);
    return { x, y };
  });
  return { width, height, corners };
}
