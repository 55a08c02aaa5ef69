import type { ElementDisplay } from './display';
import type { LodLevel } from './shapes';

const DEFAULT_LEVELS: readonly LodLevel[] = [
  { zoomRange: [0, 0.5] },
  { zoomRange: [0.5, 1.5], primary: true },
  { zoomRange: [1.5, Infinity] },
];

/**
 * The level of detail at a zoom: 0 in the primary range, negative further out and positive further in. A zoom between
 * two ranges counts as in the lower one.
 */
export function detailLevelOf({ lodLevels = DEFAULT_LEVELS }: ElementDisplay, zoom: number): number {
  const reached = lodLevels.findLastIndex(({ zoomRange }) => zoom >= zoomRange[0]);
  return Math.max(0, reached) - lodLevels.findIndex(({ primary }) => primary);
}
