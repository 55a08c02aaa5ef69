import type { Padding } from '../geometry';
import type { Fields } from '../model/elements';
import type { Graph } from '../model/graph';
import { isFiniteNumber, toPadding } from '../model/values';
import { DEFAULT_SETTINGS } from './defaults';
import type { ComboLayout, Direction } from './types';

/** Whether a value is one of the four directions. */
export function isDirection(value: unknown): value is Direction {
  return value === 'LR' || value === 'RL' || value === 'TB' || value === 'BT';
}

/** The direction that applies unless the host sets one: the data's top-level `direction`, else the default. */
export function directionOf({ data: { direction } }: Graph): Direction {
  return isDirection(direction) ? direction : DEFAULT_SETTINGS.direction;
}

/** Whether a value can be a distance in pixels: a finite number of 0 or more. */
export function isGap(value: unknown): value is number {
  return isFiniteNumber(value) && value >= 0;
}

/** Whether a value can be a width over a height: a finite number above 0. */
export function isAspectRatio(value: unknown): value is number {
  return isFiniteNumber(value) && value > 0;
}

/**
 * Reads a combo's own layout from its style: `direction`, `nodeGap`, `rankGap`, `grid` and `padding`. A value that
 * makes no sense counts as absent.
 */
export function comboLayoutOf(style: Fields | undefined, defaultPadding: Padding): ComboLayout {
  const { direction, nodeGap, rankGap, grid, padding } = style ?? {};
  const own = padding === undefined ? defaultPadding : toPadding(padding, defaultPadding);
  return {
    direction: isDirection(direction) ? direction : undefined,
    nodeGap: isGap(nodeGap) ? nodeGap : undefined,
    rankGap: isGap(rankGap) ? rankGap : undefined,
    grid: isFiniteNumber(grid) && grid >= 1 ? Math.floor(grid) : grid === true,
    paddingFor: () => own,
  };
}
