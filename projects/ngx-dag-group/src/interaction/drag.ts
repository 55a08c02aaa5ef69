import { ɵarrange as arrange, ɵlift as lift, ɵplaceAt as placeAt, type Box, type Point } from 'ngx-dag-group/core';
import { changedSet } from '../state/collections';
import type { DagDragEvent, DropEffect } from '../state/events';
import type { Stage } from '../view/stage';
import type { Actions } from './actions';
import type { Gesture } from './gesture';
import { itemsAt } from './hit-test';
import type { Overlay } from './overlay';

const REST_TO_OPEN_MS = 700;
/** A pointer that has moved less than this many pixels is resting. */
const RESTING_PIXELS = 6;

/** Where a drop would go. */
interface Aim {
  /** The combo, or the top level, that is directly under the pointer. */
  readonly over: string | null;
  /** The deepest one that takes the items; none if the drop is refused. */
  readonly target?: string | null;
}

/** Drags items, from the first move to the drop. */
export class ItemDrag implements Gesture {
  private readonly stage: Stage;
  private readonly effect: DropEffect;
  private readonly boxes: readonly Box[];
  private readonly oldParent: string | null;
  /** The combos that resting on them has opened. */
  private readonly opened: string[] = [];
  private delta: Point = { x: 0, y: 0 };
  private aim: Aim;
  private rest?: { readonly at: Point; readonly timer: ReturnType<typeof setTimeout> };

  constructor(
    private readonly actions: Actions,
    private readonly overlay: Overlay,
    private readonly ids: readonly string[],
    private readonly start: Point,
  ) {
    this.stage = actions.stage;
    this.effect = this.stage.options.dropEffect;
    this.boxes = ids.map((id) => this.stage.scene!.drawing.box(id)!);
    this.oldParent = actions.parentOf(ids[0]);
    this.aim = { over: this.oldParent, target: this.oldParent };
    actions.mark({
      dragging: ids,
      hover: [],
      'drop-origin': this.effect === 'link' ? ids.map((id) => actions.parentOf(id)) : [],
    });
    this.emit('start');
  }

  /** Whether everything that is dragged is still in the picture. */
  private get intact(): boolean {
    const fold = this.stage.engine.displays.fold();
    return this.ids.every((id) => fold.isVisible(id));
  }

  private get corners(): Map<string, Point> {
    return new Map(
      this.ids.map((id, i) => [id, { x: this.boxes[i].x + this.delta.x, y: this.boxes[i].y + this.delta.y }]),
    );
  }

  move(point: Point): void {
    if (!this.intact) return;
    this.delta = { x: point.x - this.start.x, y: point.y - this.start.y };
    const { stage, ids, corners, effect } = this;
    if (effect === 'link') this.takeAim(point);
    if (stage.options.dragGhost) {
      this.overlay.showBoxes(
        'dag-ghost',
        this.boxes.map((box, i) => ({ ...box, ...corners.get(ids[i]) })),
      );
    } else {
      stage.showPreview(({ base, input }, moves) => {
        if (effect !== 'link') return arrange(base, input, placeAt(base, input, moves, corners, effect === 'move'));
        const drawing = arrange(base, input, moves);
        const [box, corner] = [drawing.box(ids[0]), corners.get(ids[0])!];
        return box ? lift(drawing, input, ids, { x: corner.x - box.x, y: corner.y - box.y }) : drawing;
      });
    }
    this.emit('move');
  }

  finish(): void {
    const { actions, ids, corners } = this;
    const { store } = actions;
    const { target } = this.aim;
    if (target === undefined)
      actions.announce(actions.text.refused(actions.nameOf(ids), actions.placeName(this.aim.over)));
    if (target === undefined || !this.intact) return this.cancel();
    const regroups = this.effect === 'link' && ids.some((id) => actions.parentOf(id) !== target);
    actions.run(() =>
      store.runUndoable(
        () => {
          this.clearAway();
          if (regroups) return actions.regroup(ids, target, corners);
          actions.place(corners);
          actions.announce(actions.text.moved(actions.nameOf(ids)));
        },
        changedSet(store.state.collapsed, this.opened),
      ),
    );
    this.emit('drop');
  }

  cancel(): void {
    const { store } = this.actions;
    this.actions.run(() =>
      store.run(() => {
        this.clearAway();
        const { graph, collapsed } = store.state;
        store.update({
          collapsed: changedSet(
            collapsed,
            this.opened.filter((id) => graph.isCombo(id)),
          ),
        });
      }),
    );
    this.emit('cancel');
  }

  private clearAway(): void {
    clearTimeout(this.rest?.timer);
    this.overlay.clear();
    this.stage.host.surface.classList.remove('dag-refusing');
    this.stage.showPreview(undefined);
    this.actions.mark({ dragging: [], 'drop-origin': [], 'drop-target': [], 'drop-refused': [] });
  }

  private takeAim(point: Point): void {
    const { actions, stage, ids, aim: old } = this;
    const scene = stage.scene!;
    const { graph } = actions.store.state;
    const under = itemsAt(scene, point).find(
      (id) => graph.item(id) && !ids.some((dragged) => graph.isWithin(id, dragged)),
    );
    const around =
      under === undefined ? [] : [under, ...scene.fold.graph.ancestorsOf(under)].filter((id) => graph.isCombo(id));
    const over = around[0] ?? actions.topLevel;
    if (over !== old.over) {
      const target = (around.length > 0 ? around : [over]).find((combo) => actions.canDrop(ids, combo));
      // Falling back from a refusal to where the items already are would only drop them on top of the refusing combo.
      const pointless = target !== over && ids.every((id) => actions.parentOf(id) === target);
      if (old.over !== null) this.emit('leave', old.over);
      this.aim = { over, target: pointless ? undefined : target };
      if (over !== null) this.emit('enter', over);
      stage.host.surface.classList.toggle('dag-refusing', this.aim.target === undefined);
    }
    const { target } = this.aim;
    actions.mark({ 'drop-target': [target], 'drop-refused': target === over ? [] : [over] });
    this.openOnRest(point, over !== old.over);
  }

  private openOnRest(point: Point, entered: boolean): void {
    const { rest, actions, stage } = this;
    const moved =
      !rest || Math.hypot(point.x - rest.at.x, point.y - rest.at.y) * stage.camera.viewport.zoom > RESTING_PIXELS;
    if (!moved && !entered) return;
    clearTimeout(rest?.timer);
    const open = (): void => {
      const { over, target } = this.aim;
      const { collapsed } = actions.store.state;
      if (over === null || target !== over || !collapsed.has(over)) return;
      this.opened.push(over);
      actions.run(() => actions.store.update({ collapsed: changedSet(collapsed, [], [over]) }));
    };
    this.rest = { at: point, timer: setTimeout(open, REST_TO_OPEN_MS) };
  }

  private emit(type: DagDragEvent['type'], about?: string): void {
    const { ids, oldParent, delta, aim } = this;
    const target = about ?? (aim.target === undefined ? aim.over : aim.target);
    this.actions.emitDrag({ type, ids, oldParent, target, allowed: target === aim.target, delta });
  }
}
