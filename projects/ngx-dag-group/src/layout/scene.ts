import type { Box, EdgeDisplay, ItemDisplay, Measure } from 'ngx-dag-group/core';
import {
  boundsOf,
  centerOf,
  distance,
  edgeGeometry,
  endsOf,
  extentOf,
  itemMarks,
  type Drawing,
  type EdgeGeometry,
  type Fold,
} from 'ngx-dag-group/internal';
import type { Displays } from '../state/selectors/displays';
import type { State } from '../state/state';
import { markOptions } from '../render/mark-options';

/** A state with its drawing: all that is needed to paint it, near or far. */
export class Scene {
  readonly fold: Fold;

  constructor(
    readonly state: State,
    readonly drawing: Drawing,
    private readonly displays: Displays,
  ) {
    this.fold = drawing.fold;
  }

  get isDragging(): boolean {
    return !!this.state.flags.get('dragging')?.size;
  }

  item(id: string): ItemDisplay {
    return this.displays.item(id, this.state);
  }

  edge(id: string): EdgeDisplay {
    return this.displays.edge(this.fold.edgeFor(id)!, this.state);
  }

  geometry(id: string): EdgeGeometry {
    const route = this.drawing.route(id)!;
    const [source, target] = endsOf(route, this.drawing, (end) => this.item(end));
    return edgeGeometry(this.edge(id), route, source, target, this.fold);
  }

  /** The box around everything, labels outside their shapes too. It visits every item, so it is for small scenes. */
  boundsWithLabels(measure: Measure): Box {
    const { drawing } = this;
    const labels = this.fold.items().flatMap((id) => {
      const box = drawing.box(id)!;
      return extentOf(itemMarks(this.item(id), box, markOptions(1, measure)), box, measure);
    });
    return boundsOf([drawing.bounds, ...labels]);
  }

  /** The box of an item, or of the collapsed combo that hides it. */
  boxAround(id: string): Box | undefined {
    return this.drawing.box(this.fold.visibleOf(id));
  }

  /** The node or collapsed combo nearest to the middle of an area, looking no further than that area. */
  itemAmid(area: Box): string | undefined {
    const middle = centerOf(area);
    let nearest: string | undefined;
    let least = Infinity;
    for (const share of [1 / 16, 1 / 4, 1]) {
      const width = area.width * share;
      const height = area.height * share;
      const around = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
      for (const id of this.drawing.query(around, { minSize: area.width / 50 }).items) {
        const box = this.drawing.box(id)!;
        const away = distance(centerOf(box), middle) + (this.fold.isOpen(id) ? box.width + box.height : 0);
        if (away < least) {
          nearest = id;
          least = away;
        }
      }
      if (least < width) break;
    }
    return nearest;
  }
}
