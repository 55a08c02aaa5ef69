import type { Box, Point } from 'ngx-dag-group/core';
import type { GestureFactory } from './pointer/choose-gesture';
import type { Hit } from './pointer/hit-test';

/**
 * Where the optional tools change what pointer and keyboard do. Keys need no hook: a tool listens on the surface in
 * the capture phase, and prevents the default of those that it takes.
 */
export interface ToolHooks {
  /** Each is asked about a press of the main button, before the built-in gestures are. */
  readonly presses: Set<(event: PointerEvent, hit: Hit | undefined) => GestureFactory | undefined>;
  /** Corrects the step by which people move items from `boxes`, as snapping does. */
  adjustStep?: (boxes: ReadonlyMap<string, Box>, step: Point, by: 'pointer' | 'keys') => Point;
  /** The spacing of the grid that items snap to, while there is one. */
  gridSize?: number;
  /** While set, clicks and presses count as if Shift were held. */
  extendsSelection?: boolean;
}
