import type { Box, Point } from 'ngx-dag-group/core';
import { applyMoves, distance, liftItems, ORIGIN, movesToPlace, stepBetween } from 'ngx-dag-group/internal';
import { changedSet } from '../../state/collections';
import type { DagDragEvent, DropEffect } from '../../state/events';
import type { RenderLoop } from '../../render/render-loop';
import type { Actions } from '../user-commands';
import type { Gesture } from './gesture';
import { itemsAt } from '../pointer/hit-test';
import { place, regroup, shiftedBoxes } from './item-mover';
import type { Overlay } from './overlay';

const REST_TO_OPEN_MS = 700;
/** A pointer that has moved less than this many pixels is resting. */
const RESTING_PIXELS = 6;

/** Drags items, from the first move to the drop. */
export class ItemDrag implements Gesture {
  private readonly stage: RenderLoop;
  private readonly effect: DropEffect;
  private readonly boxes: ReadonlyMap<string, Box>;
  private readonly oldParent: string | null;
  /** The combos that resting on them has opened. */
  private readonly opened: string[] = [];
  private delta = ORIGIN;
  /** The combo, or the top level, that is directly under the pointer. */
  private over: string | null;
  /** The deepest one there that takes the items; none if the drop is refused. */
  private target?: string | null;
  private rest?: { readonly at: Point; readonly timer: ReturnType<typeof setTimeout> };

  constructor(
    private readonly actions: Actions,
    private readonly overlay: Overlay,
    private readonly ids: readonly string[],
    private readonly start: Point,
  ) {
    this.stage = actions.stage;
    this.effect = this.stage.options.dropEffect;
    this.boxes = actions.boxesOf(ids);
    this.over = this.oldParent = actions.parentOf(ids[0]);
    this.target = this.effect === 'link' ? this.targetAt(this.over) : this.over;
    actions.markLifted(ids, this.effect === 'link');
    this.emit('start');
  }

  move(point: Point): boolean {
    const { stage, ids, effect, start } = this;
    if (!stage.scene || !this.actions.areShown(ids)) return false;
    this.delta = stepBetween(start, point);
    const corners = shiftedBoxes(this.boxes, this.delta);
    if (effect === 'link') this.takeAim(point);
    if (stage.options.dragGhost) {
      const ghosts = [...corners].map(
        ([id, box]) => [box, stage.scene!.item(id).outline === 'rect' ? 8 : box.width] as const,
      );
      this.overlay.showBoxes('dag-ghost', ghosts);
    } else {
      stage.showPreview(({ base, input }, moves) => {
        if (effect !== 'link') {
          return applyMoves(base, input, movesToPlace(base, input, moves, corners, effect === 'move'));
        }
        const drawing = applyMoves(base, input, moves);
        const box = drawing.box(ids[0]);
        const corner = corners.get(ids[0])!;
        return box ? liftItems(drawing, input, ids, stepBetween(box, corner)) : drawing;
      });
    }
    this.emit('move');
    return true;
  }

  finish(): void {
    const { actions, ids, target } = this;
    const { store } = actions;
    if (!actions.areShown(ids)) return this.cancel();
    if (target === undefined) {
      actions.announceRefusal(ids, this.over);
      return this.cancel();
    }
    const corners = shiftedBoxes(this.boxes, this.delta);
    const drop = (): void => {
      this.clearAway();
      if (this.effect === 'link' && !actions.areIn(ids, target)) return regroup(actions, ids, target, corners);
      place(actions, corners);
      actions.announce(actions.text.moved(actions.nameOf(ids)));
    };
    if (actions.run(() => store.runUndoable(drop, this.collapsedBefore()))) this.emit('drop');
    else this.cancel();
  }

  cancel(): void {
    const { store } = this.actions;
    this.actions.run(() =>
      store.run(() => {
        this.clearAway();
        store.update({ collapsed: this.collapsedBefore() });
      }),
    );
    this.emit('cancel');
  }

  private collapsedBefore(): ReadonlySet<string> {
    const { graph, collapsed } = this.actions.store.state;
    const opened = this.opened.filter((id) => graph.isCombo(id));
    return changedSet(collapsed, opened);
  }

  private clearAway(): void {
    clearTimeout(this.rest?.timer);
    this.overlay.clear();
    this.stage.showPreview(undefined);
    this.actions.markLifted([], false);
  }

  private takeAim(point: Point): void {
    const { actions, stage, ids, rest } = this;
    const { graph } = actions.store.state;
    const under = itemsAt(stage.scene!, point).find(
      (id) => graph.item(id) && !ids.some((dragged) => graph.isWithin(id, dragged)),
    );
    const over = !under ? actions.topLevel : graph.isCombo(under) ? under : actions.parentOf(under);
    const entered = over !== this.over;
    if (entered) {
      if (this.over) this.emit('leave', this.over);
      [this.over, this.target] = [over, this.targetAt(over)];
      if (over) this.emit('enter', over);
    }
    actions.markAim(over, this.target === over, this.target);
    const strayed = !rest || distance(point, rest.at) * stage.camera.viewport.zoom > RESTING_PIXELS;
    if (!entered && !strayed) return;
    clearTimeout(rest?.timer);
    this.rest = { at: point, timer: setTimeout(() => this.open(), REST_TO_OPEN_MS) };
  }

  /** A combo that refuses hands the items to the one around it, but never to the top level or to where they are. */
  private targetAt(over: string | null): string | null | undefined {
    const { actions, ids } = this;
    if (actions.permissions.canDrop(ids, over)) return over;
    const outer = over ? this.stage.scene!.fold.graph.ancestorsOf(over) : [];
    const target = outer.find((combo) => actions.permissions.canDrop(ids, combo));
    return target && !actions.areIn(ids, target) ? target : undefined;
  }

  private open(): void {
    const { actions, over } = this;
    const { collapsed } = actions.store.state;
    if (!over || this.target !== over || !collapsed.has(over)) return;
    this.opened.push(over);
    actions.run(() => actions.store.update({ collapsed: changedSet(collapsed, [], [over]) }));
  }

  private emit(type: DagDragEvent['type'], target = this.target === undefined ? this.over : this.target): void {
    const { ids, oldParent, delta } = this;
    this.actions.emitDrag({ type, ids, oldParent, target, allowed: target === this.target, delta });
  }
}
