import type { Box, Point } from 'ngx-dag-group/core';
import { boundsOf, centerOf } from 'ngx-dag-group/internal';
import type { Camera } from '../../viewport/camera';

export interface PanNeeds {
  readonly camera: Pick<Camera, 'fromClient' | 'panAndZoom'>;
  /** Whether a press has moved too far to be a click. */
  startsDrag(down: PointerEvent, now: PointerEvent): boolean;
}

/** Pans with one pointer, and pinches with more. */
export class Pan {
  /** Whether the pointers that are down are its to follow. */
  active = false;
  /** Whether they have moved the view. Stays set until the next press. */
  moved = false;

  private firstPress!: PointerEvent;
  /** Where each pointer that is down was last seen, in view coordinates. */
  private readonly pointers = new Map<number, Point>();

  constructor(private readonly needs: PanNeeds) {}

  get pressed(): boolean {
    return this.pointers.size > 0;
  }

  /** Hears of every press, as a second finger makes a pinch of whatever the first one began. */
  press(event: PointerEvent): void {
    if (event.isPrimary) this.pointers.clear();
    if (this.pointers.size === 0) {
      this.firstPress = event;
      this.moved = false;
    }
    this.pointers.set(event.pointerId, this.needs.camera.fromClient(event));
  }

  move(event: PointerEvent): void {
    const { pointers, active } = this;
    const { camera, startsDrag } = this.needs;
    if (!pointers.has(event.pointerId)) return;
    // A context menu can swallow the release.
    if (!event.buttons) return this.release(event);
    if (active) {
      this.moved ||= pointers.size > 1 || startsDrag(this.firstPress, event);
      if (!this.moved) return;
    }
    const from = boundsOf(pointers.values());
    pointers.set(event.pointerId, camera.fromClient(event));
    const to = boundsOf(pointers.values());
    if (active) camera.panAndZoom(centerOf(from), centerOf(to), pinchFactor(from, to));
  }

  release(event: PointerEvent): void {
    this.pointers.delete(event.pointerId);
  }
}

/** How much the box around the pointers has grown. One pointer's has no size, and zooms nothing. */
function pinchFactor(from: Box, to: Box): number {
  const before = Math.hypot(from.width, from.height);
  const after = Math.hypot(to.width, to.height);
  return before && after ? after / before : 1;
}
