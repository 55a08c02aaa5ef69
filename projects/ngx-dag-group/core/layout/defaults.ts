import type { Padding, Size } from '../geometry';
import type { LayoutSettings } from './types';

/** The settings of a layout for which the host gives none. */
export const DEFAULT_SETTINGS: LayoutSettings = { direction: 'LR', nodeGap: 24, rankGap: 48, joints: false };
/** The room between an open combo's border and its members. The top has room for the title. */
export const DEFAULT_PADDING: Padding = { top: 40, right: 20, bottom: 20, left: 20 };
/** The size of a node in the automatic layout, unless its data or the host gives one. */
export const DEFAULT_NODE_SIZE: Size = { width: 120, height: 36 };

/** The default size of a node with a position: such data is mostly placed for small circles. */
export const PRESET_NODE_SIZE: Size = { width: 30, height: 30 };
