import type { Point } from 'ngx-dag-group/core';
import { boundsOf, centerOf } from 'ngx-dag-group/internal';
import { listen } from '../../render/dom';
import type { RenderLoop } from '../../render/render-loop';
import { takeOver } from './press';
import { isInScroller } from './template-events';

/** Pans with one pointer, and pinches with more. */
export class Pan {
  /** Whether the pointers that are down are its to follow. */
  active = false;
  /** Whether they have moved the view. Stays set until the next press. */
  moved = false;

  private first!: PointerEvent;
  private readonly pointers = new Map<number, Point>();

  constructor(
    private readonly stage: RenderLoop,
    signal: AbortSignal,
  ) {
    const release = (event: PointerEvent): boolean => this.pointers.delete(event.pointerId);
    listen(window, signal, true, {
      pointermove: (event) => this.pointers.has(event.pointerId) && (event.buttons ? this.move(event) : release(event)),
      pointerup: release,
      pointercancel: release,
    });
  }

  /** Hears of every press. A second finger makes a pinch of whatever the first one began. */
  add(event: PointerEvent): void {
    if (event.isPrimary) this.pointers.clear();
    if (this.pointers.size === 0) {
      this.first = event;
      this.moved = false;
    }
    this.active = !event.isPrimary && !isInScroller(event);
    this.pointers.set(event.pointerId, this.stage.camera.fromClient(event));
  }

  private move(event: PointerEvent): void {
    const { pointers, active } = this;
    const { camera, host } = this.stage;
    if (active && !(this.moved ||= pointers.size > 1 || takeOver(host.surface, this.first, event))) return;
    const from = boundsOf(pointers.values());
    const to = boundsOf(pointers.set(event.pointerId, camera.fromClient(event)).values());
    const [before, after] = [from, to].map(({ width, height }) => Math.hypot(width, height));
    if (active) camera.carry(centerOf(from), centerOf(to), before && after ? after / before : 1);
  }
}
