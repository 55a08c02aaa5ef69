import type { Point } from 'ngx-dag-group/core';
import { hitsItem, stepBetween } from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';

/**
 * The items under a point of the graph: nodes and collapsed combos before open combos, and the deepest first. Nothing
 * is found inside an open combo whose longer side is under `minSize`.
 */
export function itemsAt(scene: Scene, point: Point, minSize = 0): string[] {
  const { drawing, fold } = scene;
  const isHit = (id: string): boolean => {
    const box = drawing.box(id)!;
    return hitsItem(scene.item(id), box, stepBetween(box, point));
  };
  const topFirst = (a: string, b: string): number =>
    Number(fold.isOpen(a)) - Number(fold.isOpen(b)) || fold.graph.depthOf(b) - fold.graph.depthOf(a);
  const { items } = drawing.query({ ...point, width: 0, height: 0 }, { minSize });
  return items.filter(isHit).reverse().sort(topFirst);
}
