import type { Point } from 'ngx-dag-group/core';
import { centerOf, contains, ORIGIN, shifted, stepBetween } from 'ngx-dag-group/internal';
import { listen } from '../render/dom';
import type { Viewport } from '../state/events';
import type { Camera } from '../viewport/camera';

/** How far an arrow key pans, as a share of the view. */
const KEY_STEP = 0.25;

/** Moves the camera by a click, a drag or an arrow key on a minimap. `mapOf` tells how the graph lies on that, if it does. */
export function steerFrom(
  minimap: HTMLElement,
  camera: Camera,
  mapOf: () => Viewport | undefined,
  signal: AbortSignal,
): void {
  const pointOf = (event: PointerEvent): Point => {
    const { left, top, width } = minimap.firstElementChild!.getBoundingClientRect();
    const scale = minimap.clientWidth / width;
    return camera.toGraph({ x: (event.clientX - left) * scale, y: (event.clientY - top) * scale }, mapOf());
  };
  /** From the pointer to the middle of the view. */
  let grabOffset = ORIGIN;
  const drag = (event: PointerEvent): void => {
    if (!mapOf() || !minimap.hasPointerCapture(event.pointerId)) return;
    const { x, y } = stepBetween(shifted(pointOf(event), grabOffset), centerOf(camera.area));
    camera.panBy(x * camera.viewport.zoom, y * camera.viewport.zoom);
  };
  listen(
    minimap,
    { signal },
    {
      pointerdown: (event) => {
        if (!mapOf() || event.button !== 0) return;
        const point = pointOf(event);
        grabOffset = contains(camera.area, point) ? stepBetween(point, centerOf(camera.area)) : ORIGIN;
        minimap.setPointerCapture(event.pointerId);
        drag(event);
      },
      pointermove: drag,
      keydown: (event) => {
        const along = (back: string, on: string): number =>
          KEY_STEP * (Number(event.key === back) - Number(event.key === on));
        const x = along('ArrowLeft', 'ArrowRight');
        const y = along('ArrowUp', 'ArrowDown');
        if (!mapOf() || (!x && !y)) return;
        event.preventDefault();
        camera.panBy(x * camera.size.width, y * camera.size.height);
      },
    },
  );
}
