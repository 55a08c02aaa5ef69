import type { Box, ElementDisplay, ElementKind, Point } from 'ngx-dag-group/core';

/** The pointer on an element, or on the canvas. */
export interface DagPointerEvent {
  readonly type: 'click' | 'dblclick' | 'contextmenu' | 'hover';
  /** `null` on the canvas, like `kind`, `element` and `box`. */
  readonly id: string | null;
  readonly kind: ElementKind | null;
  readonly element: ElementDisplay | null;
  /** The element's box in graph coordinates, as `boxOf` gives it. */
  readonly box?: Box | null;
  /** In graph coordinates. */
  readonly point: Point;
  readonly event: MouseEvent;
}
