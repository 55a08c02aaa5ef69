import { centerOf, distance, type Box } from '../geometry';
import type { Drawing } from './types';

/** The search looks in ever larger parts of the area, as shares of its width and height, to visit few items. */
const SEARCH_SHARES = [1 / 16, 1 / 4, 1];

/** The node or collapsed combo nearest to the middle of an area, looking no further than that area. */
export function itemNearestCenter(drawing: Drawing, area: Box): string | undefined {
  const middle = centerOf(area);
  let nearest: string | undefined;
  let least = Infinity;
  for (const share of SEARCH_SHARES) {
    const width = area.width * share;
    const height = area.height * share;
    const around = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
    for (const id of drawing.query(around, { minSize: area.width / 50 }).items) {
      const box = drawing.box(id)!;
      // An open combo wins only where it has no member near.
      const penalty = drawing.fold.isOpen(id) ? box.width + box.height : 0;
      const away = distance(centerOf(box), middle) + penalty;
      if (away >= least) continue;
      nearest = id;
      least = away;
    }
    if (least < width) break;
  }
  return nearest;
}
