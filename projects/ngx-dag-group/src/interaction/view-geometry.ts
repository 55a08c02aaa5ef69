import { DagError, type Point } from 'ngx-dag-group/core';
import { isFiniteNumber } from 'ngx-dag-group/internal';
import type { RenderLoop } from '../render/render-loop';
import type { ViewQueries } from '../state/view-queries';
import type { Camera } from '../viewport/camera';
import { itemsAt } from './gestures/items-at';
import { edgeAt } from './pointer/hit-test';

/** Answers from the drawing and the camera, and never from the DOM, which holds only what is near and in view. */
export function geometryOf(loop: Pick<RenderLoop, 'sceneNow' | 'layoutNow'>, camera: Camera): ViewQueries {
  const toGraph = (client: Point): Point => {
    const { x, y } = checked(client);
    return camera.toGraph(camera.fromClient({ clientX: x, clientY: y }));
  };
  return {
    layout: () => loop.layoutNow(),
    toGraph,
    toClient: (point) => camera.toClient(camera.toView(checked(point))),
    boxOf(reference) {
      const scene = loop.sceneNow();
      const element = scene?.fold.graph.element(reference);
      return element && scene!.boxOf(element.id, { isEdge: !scene!.fold.graph.item(reference) });
    },
    elementAt(client) {
      const point = toGraph(client);
      const scene = loop.sceneNow();
      if (!scene) return null;
      const [item] = itemsAt(scene, point);
      // Edges lie over open combos, and under all other items.
      const edge = (!item || scene.fold.isOpen(item)) && edgeAt(scene, point, camera.viewport.zoom);
      if (edge) return scene.edge(edge);
      return item ? scene.item(item) : null;
    },
  };
}

function checked(point: Point): Point {
  if (isFiniteNumber(point?.x) && isFiniteNumber(point.y)) return point;
  throw new DagError('bad-option', 'A point needs a finite x and y.');
}
