import type { Box, Point } from 'ngx-dag-group/core';
import {
  asShown,
  filteredMap,
  frozen,
  restyled,
  movesToPlace,
  positionsAfterDrop,
  reparentAt,
  shifted,
} from 'ngx-dag-group/internal';
import type { RenderLoop } from '../../render/render-loop';
import type { ComboService } from '../../state/combo.service';
import { keepPositions } from '../../state/commands/position-commands';
import { edit } from '../../state/commands/undoable-edits';
import { setMoves } from '../../state/commands/view-state-commands';
import { movesOf } from '../../state/state';
import type { Current } from '../current';

/** For each item, where its top left corner is to be, in graph coordinates. */
type Corners = ReadonlyMap<string, Point>;

/** Boxes by id, shifted. */
export function shiftedBoxes(boxes: ReadonlyMap<string, Box>, step: Point): Map<string, Box> {
  return new Map([...boxes].map(([id, box]) => [id, shifted(box, step)]));
}

/** Turns the end of a drag into commands, for pointer and keyboard. Call it inside a command. */
export class ItemMover {
  constructor(
    private readonly service: ComboService,
    private readonly current: Current,
    private readonly loop: Pick<RenderLoop, 'layoutNow' | 'keepInPlace' | 'culled'>,
  ) {}

  /** Gives items manual positions, or under `positions="keep"` new positions in the data. */
  place(corners: Corners): void {
    const { state, options } = this.current;
    const layout = this.loop.layoutNow();
    if (!layout) return;
    const push = options.dropEffect !== 'none';
    const { store } = this.service.engine;
    const moves = movesToPlace(layout.base, layout.input, movesOf(state), corners, push);
    if (state.styling.keepPositions) keepPositions(store, frozen(layout.input, moves).fold.graph);
    else setMoves(store, moves);
  }

  /**
   * Moves items into a combo. Among given positions they stay at `corners`, and the edit carries the positions of the
   * picture, so that the host's copy gives the same one. Otherwise the layout places them.
   */
  regroup(ids: readonly string[], target: string | null, corners?: Corners): void {
    const { loop, current } = this;
    const { store, displays } = this.service.engine;
    const layout = displays.usesGivenPositions() && loop.layoutNow();
    if (layout) {
      const drop = { ids, parent: target ?? undefined, corners };
      // The combo that is drilled into is the layout's canvas.
      const drawn = target === current.state.root ? { ...drop, parent: undefined } : drop;
      const { input } = layout;
      if (current.state.styling.keepPositions) {
        const styles = asShown(input, positionsAfterDrop(input, movesOf(current.state), drawn, { lean: false }));
        return keepPositions(store, restyled(input, styles).fold.graph, { drop });
      }
      const positions = positionsAfterDrop(input, movesOf(current.state), drawn);
      edit(store, 'reparent', (graph) => reparentAt(graph, drop, positions));
      // Hidden items are not in the picture, so they keep their moves.
      const moves = movesOf(current.state);
      if (moves.size > 0) {
        setMoves(
          store,
          filteredMap(moves, (id) => current.hides(id)),
        );
      }
      return;
    }
    this.service.reparent(ids, target);
    // In a big graph the corner of the combo can be far from where people look, so the dragged item stays put.
    const followItem = corners && !current.options.dragGhost && loop.culled;
    loop.keepInPlace(followItem ? ids[0] : (target ?? undefined));
  }
}
