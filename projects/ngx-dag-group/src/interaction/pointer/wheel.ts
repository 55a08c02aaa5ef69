import { clamp } from 'ngx-dag-group/internal';
import type { Camera } from '../../viewport/camera';
import type { WheelOption } from '../options';
import { isInScroller } from './template-events';

/** How far the wheel turns to double the zoom. With Ctrl it is mostly a touchpad's pinch, which sends far less. */
const WHEEL_PIXELS_PER_DOUBLING = 500;
const PINCH_PIXELS_PER_DOUBLING = 50;
/** In doublings, so that one notch of a mouse with Ctrl is no leap. */
const MAX_WHEEL_STEP = 0.4;
/** For browsers that count the wheel in lines. */
const LINE_PIXELS = 25;

/** Zooms by the wheel and by a touchpad's pinch, and pans by a sideways scroll. */
export function turnWheel(
  event: WheelEvent,
  option: WheelOption,
  camera: Pick<Camera, 'fromClient' | 'panBy' | 'panAndZoom'>,
): void {
  if (!isForGraph(event, option)) return;
  event.preventDefault();
  const unit = event.deltaMode ? LINE_PIXELS : 1;
  const x = -event.deltaX * unit;
  const y = -event.deltaY * unit;
  if (Math.abs(x) > Math.abs(y)) return camera.panBy(x, 0);
  const step = y / (event.ctrlKey ? PINCH_PIXELS_PER_DOUBLING : WHEEL_PIXELS_PER_DOUBLING);
  const at = camera.fromClient(event);
  camera.panAndZoom(at, at, 2 ** clamp(step, -MAX_WHEEL_STEP, MAX_WHEEL_STEP));
}

function isForGraph(event: WheelEvent, option: WheelOption): boolean {
  // A graph inside a template may have used it.
  if (event.defaultPrevented) return false;
  return event.ctrlKey || event.metaKey ? option !== 'none' : option === 'zoom' && !isInScroller(event);
}
