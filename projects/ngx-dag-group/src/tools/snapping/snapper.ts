import type { Box, Point } from 'ngx-dag-group/core';
import {
  boundsOf,
  guidesFor,
  memo,
  shifted,
  snapDrag,
  snapNudge,
  type Drawing,
  type Guide,
} from 'ngx-dag-group/internal';
import type { Current } from '../../interaction/current';
import type { Camera } from '../../viewport/camera';

/** Within this distance on screen, a box jumps into line with another. */
const REACH_PIXELS = 6;
/** What is inside a combo that is smaller than this on screen is too small to align with. */
const MIN_OPEN_PIXELS = 48;

export interface SnapperNeeds {
  readonly current: Current;
  readonly camera: Pick<Camera, 'area' | 'viewport'>;
  /** The directive's inputs, at this moment. */
  settings(): { readonly grid: number; readonly toBoxes: boolean };
  showGuides(guides: readonly Guide[]): void;
}

/** Corrects the steps of moved items, which snap as one box. */
export class Snapper {
  /** The drawing at the start of a drag. Later ones have boxes that the drag itself has pushed. */
  private readonly drawingAtStart = memo((_boxes: unknown): Drawing => this.needs.current.scene!.drawing);

  constructor(private readonly needs: SnapperNeeds) {}

  adjust(moved: ReadonlyMap<string, Box>, step: Point, by: 'pointer' | 'keys'): Point {
    const { camera, settings, showGuides } = this.needs;
    if (moved.size === 0) {
      showGuides([]);
      return step;
    }
    const { grid, toBoxes } = settings();
    const box = boundsOf(moved.values());
    const boxes = toBoxes ? this.boxesBeside(moved) : [];
    const snapped =
      by === 'keys'
        ? snapNudge(box, step, { grid, boxes })
        : snapDrag(box, step, { grid, boxes }, REACH_PIXELS / camera.viewport.zoom);
    showGuides(guidesFor(shifted(box, snapped), boxes));
    return snapped;
  }

  /** The boxes in view that hold still: not those inside the moved items, nor the combos that grow with them. */
  private boxesBeside(moved: ReadonlyMap<string, Box>): Box[] {
    const { area, viewport } = this.needs.camera;
    const drawing = this.drawingAtStart(moved);
    const { graph } = drawing.fold;
    const around = new Set([...moved.keys()].flatMap((id) => graph.ancestorsOf(id)));
    const isMoved = (id: string): boolean => [id, ...graph.ancestorsOf(id)].some((each) => moved.has(each));
    const { items } = drawing.query(area, { minSize: MIN_OPEN_PIXELS / viewport.zoom });
    return items.filter((id) => !around.has(id) && !isMoved(id)).map((id) => drawing.box(id)!);
  }
}
