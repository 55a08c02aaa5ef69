import type { Box, Point } from 'ngx-dag-group/core';
import { applyMoves, boundsOf, movesToPlace, shifted } from 'ngx-dag-group/internal';
import type { RenderLoop } from '../../render/render-loop';
import type { ComboService } from '../../state/combo.service';
import { foldInPassing } from '../../state/commands/gesture-commands';
import { setMoves } from '../../state/commands/view-state-commands';
import { movesOf } from '../../state/state';
import { boxesOf, type Current } from '../current';

/** A combo's default padding, so that what is put below its members lines up with them. */
const GAP = 20;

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

  /** Gives items manual positions. */
  place(corners: Corners): void {
    const { state, options } = this.current;
    const layout = this.loop.layoutNow();
    if (!layout) return;
    const push = options.dropEffect !== 'none';
    setMoves(this.service.engine.store, movesToPlace(layout.base, layout.input, movesOf(state), corners, push));
  }

  /** Moves items into a combo. Among given positions they stay at `corners`; else the layout places them. */
  regroup(ids: readonly string[], target: string | null, corners?: Corners): void {
    const { store, displays } = this.service.engine;
    if (!displays.usesGivenPositions()) return this.reparent(ids, target, undefined, corners);
    if (!target || !store.state.collapsed.has(target)) {
      return this.reparent(ids, target, corners ?? this.placesBelow(ids, target), corners);
    }
    // Hidden items cannot be placed, so a collapsed combo opens for the length of this command.
    const closedBox = boxesOf(this.current, [target]);
    foldInPassing(store, [], [target]);
    this.reparent(ids, target, this.placesBelow(ids, target), corners);
    foldInPassing(store, [target], []);
    this.place(closedBox);
  }

  private reparent(ids: readonly string[], target: string | null, places?: Corners, droppedAt?: Corners): void {
    const { loop } = this;
    this.service.reparent(ids, target);
    if (places) return this.place(places);
    // In a big graph the corner of the combo can be far from where people look, so the dragged item stays put.
    const followItem = droppedAt && !this.current.options.dragGhost && loop.culled;
    loop.keepInPlace(followItem ? ids[0] : (target ?? undefined));
  }

  /** Room for items below the members of a combo, or for the top level below the combos that they leave. */
  private placesBelow(ids: readonly string[], target: string | null): Corners | undefined {
    const layout = this.loop.layoutNow();
    if (!layout) return undefined;
    const drawing = applyMoves(layout.base, layout.input, movesOf(this.current.state));
    const to = drawing.box(target ?? '') ?? drawing.box(drawing.fold.graph.ancestorsOf(ids[0]).pop() ?? '');
    const boxes = boxesOf(this.current, ids);
    const from = boundsOf(boxes.values());
    return to && shiftedBoxes(boxes, { x: to.x + GAP - from.x, y: to.y + to.height + GAP - from.y });
  }
}
