import type { Box, Measure } from 'ngx-dag-group/core';
import { boundsOf, extentOf, itemMarks } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';
import { markOptions } from './mark-options';

/** The box around everything, labels outside their shapes too. It visits every item, so it is for small scenes. */
export function boundsWithLabels(scene: Scene, measure: Measure): Box {
  const { drawing, fold } = scene;
  const labels = fold.items().flatMap((id) => {
    const box = drawing.box(id)!;
    return extentOf(itemMarks(scene.item(id), box, markOptions(1, measure)), box, measure);
  });
  return boundsOf([drawing.bounds, ...labels]);
}
