import type { ElementDisplay, ElementKind, Point } from 'ngx-dag-group/core';

/** The pointer on an element, or on the canvas. */
export interface DagPointerEvent {
  readonly type: 'click' | 'dblclick' | 'contextmenu' | 'hover';
  /** `null` on the canvas, like `kind` and `element`. */
  readonly id: string | null;
  readonly kind: ElementKind | null;
  readonly element: ElementDisplay | null;
  /** In graph coordinates. */
  readonly point: Point;
  readonly event: MouseEvent;
}
