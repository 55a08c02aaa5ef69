import type { Box, Point } from 'ngx-dag-group/core';
import { boundsOf, centerOf, contains, differences, inflate, stepBetween } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';
import type { CameraRequest } from '../state/camera-request';
import type { Viewport } from '../state/events';
import type { Camera } from './camera';
import { fitClearOfPanels } from './fit-clear';

// Where the camera goes: on request, and to keep what people look at in place.

/** Focusing from further out than this zooms in, or there would be nothing to see. */
const MIN_READABLE_ZOOM = 0.4;
/** The room, in view pixels, around an item that is panned into view. */
const SHOW_MARGIN = 16;

/** `bounds` is what fitting everything shows. */
export function viewportFor(request: CameraRequest, scene: Scene, camera: Camera, bounds: Box): Viewport {
  const now = camera.destination;
  switch (request.kind) {
    case 'set': {
      const { viewport, anchor } = request;
      const box = anchor && scene.drawing.box(anchor.id);
      const anchored = box && {
        x: anchor.x - box.x * viewport.zoom,
        y: anchor.y - box.y * viewport.zoom,
        zoom: viewport.zoom,
      };
      return anchored && Math.hypot(anchored.x - viewport.x, anchored.y - viewport.y) > 0.01 ? anchored : viewport;
    }
    case 'zoom': {
      const middle = camera.toGraph({ x: camera.size.width / 2, y: camera.size.height / 2 }, now);
      return camera.centering(middle, request.relative ? now.zoom * request.zoom : request.zoom);
    }
    case 'fit': {
      const box = request.ids ? boxOf(request.ids, scene) : bounds;
      return box ? fitClearOfPanels(box, scene.drawing, camera) : now;
    }
    case 'focus': {
      const box = boxOf(request.ids, scene);
      if (!box) return now;
      const readable =
        request.readable && now.zoom < MIN_READABLE_ZOOM ? Math.max(now.zoom, camera.fitting(box).zoom) : now.zoom;
      return camera.centering(centerOf(box), request.zoom ?? readable);
    }
  }
}

/** The nearest viewport that shows a box, or its top left corner if it is too big. */
export function viewportShowing(box: Box, camera: Camera): Viewport | undefined {
  const { x, y, zoom } = camera.destination;
  const wanted = inflate(camera.toView(box, camera.destination), SHOW_MARGIN);
  if (contains({ x: 0, y: 0, ...camera.size }, wanted)) return undefined;
  const shift = (start: number, length: number, room: number): number =>
    Math.max(-start, Math.min(0, room - start - length));
  return {
    x: x + shift(wanted.x, wanted.width, camera.size.width),
    y: y + shift(wanted.y, wanted.height, camera.size.height),
    zoom,
  };
}

function boxOf(ids: readonly string[], scene: Scene): Box | undefined {
  const { graph } = scene.fold;
  const parts = ids.flatMap((id): readonly (Box | Point)[] => {
    if (graph.item(id)) return [scene.boxAround(id)!];
    const edge = graph.edge(graph.element(id)?.id ?? '');
    return edge && graph.isAttached(edge) ? [scene.boxAround(edge.source)!, scene.boxAround(edge.target)!] : [];
  });
  return parts.length > 0 ? boundsOf(parts) : undefined;
}

/** The combos that show in both scenes, open in one and closed in the other. */
export function toggledCombos(before: Scene, after: Scene): string[] {
  return differences(before.fold.collapsed, after.fold.collapsed).filter(
    (id) => before.fold.isVisible(id) && after.fold.isVisible(id),
  );
}

/** How far an item has moved between two scenes: its top left corner, where the header is, or its middle if it is round. */
export function shiftOf(id: string, before: Scene, after: Scene, givenPositions: boolean): Point | undefined {
  const shown = after.fold.graph.item(id) && after.fold.visibleOf(id);
  if (!shown) return undefined;
  const old = before.drawing.box(shown);
  const fresh = after.drawing.box(shown);
  if (!old || !fresh) return undefined;
  const display = after.item(shown);
  const round = !givenPositions && (display.outline !== 'rect' || !!display.definition?.outline);
  return round ? stepBetween(centerOf(old), centerOf(fresh)) : stepBetween(old, fresh);
}
