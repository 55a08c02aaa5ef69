import type { Padding, Size } from '../geometry';
import type { LayoutSettings } from './types';

export const DEFAULT_SETTINGS: LayoutSettings = { direction: 'LR', nodeGap: 24, rankGap: 48, joints: false };
export const DEFAULT_PADDING: Padding = { top: 40, right: 20, bottom: 20, left: 20 };
export const DEFAULT_NODE_SIZE: Size = { width: 120, height: 36 };

/** The default size of a node with a position: such data is mostly placed for small circles. */
export const PRESET_NODE_SIZE: Size = { width: 30, height: 30 };
