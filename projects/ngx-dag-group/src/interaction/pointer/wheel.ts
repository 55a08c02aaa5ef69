import { clamp } from 'ngx-dag-group/internal';
import type { Camera } from '../../viewport/camera';
import { listen } from '../../render/dom';
import type { ViewOptions } from '../../render/options';
import type { RenderLoop } from '../../render/render-loop';
import { isInScroller } from './template-events';

/** How far the wheel turns to double the zoom. With Ctrl it is mostly a touchpad's pinch, which sends far less. */
const WHEEL_PIXELS = 500;
const PINCH_PIXELS = 50;
/** In doublings, so that one notch of a mouse with Ctrl is no leap. */
const MAX_WHEEL_STEP = 0.4;
const LINE_PIXELS = 25;

/** Zooms by the wheel and by a touchpad's pinch, and pans by a sideways scroll. */
export function followWheel(stage: RenderLoop, signal: AbortSignal): void {
  listen(stage.host.surface, signal, false, {
    wheel: (event) => isOurs(event, stage.options) && turn(event, stage.camera),
  });
}

function isOurs(event: WheelEvent, { wheel }: ViewOptions): boolean {
  // A graph inside a template may have had it.
  if (event.defaultPrevented) return false;
  return event.ctrlKey || event.metaKey ? wheel !== 'none' : wheel === 'zoom' && !isInScroller(event);
}

function turn(event: WheelEvent, camera: Camera): void {
  event.preventDefault();
  const [x, y] = [event.deltaX, event.deltaY].map((delta) => -delta * (event.deltaMode ? LINE_PIXELS : 1));
  if (Math.abs(x) > Math.abs(y)) return camera.panBy(x, 0);
  const step = y / (event.ctrlKey ? PINCH_PIXELS : WHEEL_PIXELS);
  const at = camera.fromClient(event);
  camera.carry(at, at, 2 ** clamp(step, -MAX_WHEEL_STEP, MAX_WHEEL_STEP));
}
