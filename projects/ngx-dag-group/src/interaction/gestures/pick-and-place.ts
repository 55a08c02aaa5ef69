import { DagError, type Point } from 'ngx-dag-group/core';
import { ORIGIN } from 'ngx-dag-group/internal';
import type { DagDragEvent } from '../../state/events';
import type { Actions } from '../user-commands';
import type { FocusKeeper } from '../keyboard/focus-keeper';
import { place, regroup, shiftedBoxes } from './item-mover';

/** Moves, regroups and connects with no dragging: pick something up, then say where it goes. */
export class PickAndPlace {
  holding?: 'move' | 'connect';
  private ids: readonly string[] = [];
  private oldParent: string | null = null;

  constructor(
    private readonly actions: Actions,
    readonly focus: FocusKeeper,
  ) {}

  /** Shifts an item, or the selection that it is in, as one drag. */
  nudge(id: string, x: number, y: number): void {
    const { actions } = this;
    if (!Number.isFinite(x + y)) throw new DagError('bad-option', 'A move needs finite numbers.');
    if (!this.take(id)) return;
    const { ids } = this;
    actions.run(() => place(actions, shiftedBoxes(actions.boxesOf(ids), { x, y })));
    this.emit('drop', this.oldParent, { x, y });
    actions.announce(actions.text.moved(actions.nameOf(ids)));
  }

  /** Picks up an item, or the selection that it is in, to regroup. */
  pickUp(id: string): void {
    const { actions } = this;
    if (actions.stage.options.dropEffect !== 'link' || !this.take(id)) return;
    this.holding = 'move';
    this.focus.moveTo(id, false);
    actions.markLifted(this.ids, true);
    actions.announce(actions.text.pickedUp(actions.nameOf(this.ids)));
  }

  startEdge(source: string): void {
    const { actions } = this;
    this.letGo();
    actions.stage.flush();
    if (!actions.stage.options.editable || !actions.permissions.isInteractive(source)) return;
    this.holding = 'connect';
    this.ids = [source];
    actions.markLifted(this.ids, false);
    actions.announce(actions.text.connecting(actions.nameOf(this.ids)));
  }

  /** Shows whether what is held could be put on an item. */
  aimAt(id: string | undefined): void {
    if (this.holding) this.actions.markAim(...this.aimFor(id));
  }

  /** Ends on an item, or on the canvas. A refusal keeps what is held. */
  putOn(id: string | undefined): void {
    const { actions, ids, holding } = this;
    const [target, allowed] = this.aimFor(id);
    if (!actions.areShown(ids) || (holding === 'connect' && !target)) return this.letGo();
    if (!allowed) return actions.announceRefusal(ids, target);
    this.release();
    if (holding === 'connect') return actions.connect(ids[0], target!);
    const done = actions.run(() => actions.store.run(() => regroup(actions, ids, target)));
    this.emit(done ? 'drop' : 'cancel', target);
    this.focus.follow(ids[0]);
  }

  letGo(): void {
    const { actions, holding } = this;
    if (!holding) return;
    this.release();
    if (holding === 'move') this.emit('cancel');
    actions.announce(actions.text.cancelled);
  }

  /** Starts a drag, if the item may be dragged. */
  private take(id: string): boolean {
    const { actions } = this;
    this.letGo();
    actions.stage.flush();
    this.ids = actions.permissions.movingWith(id);
    if (this.ids.length === 0) return false;
    this.oldParent = actions.parentOf(this.ids[0]);
    this.emit('start');
    return true;
  }

  /** Where it would go, and whether it may. To regroup, a node or a held item stands for its combo. */
  private aimFor(id = ''): [string | null, boolean] {
    const { actions, ids } = this;
    const { graph } = actions.store.state;
    if (!actions.areShown(ids)) return [null, false];
    if (this.holding === 'connect') return [(id !== ids[0] && id) || null, actions.permissions.canConnect(ids[0], id)];
    const inside = graph.isCombo(id) && !ids.includes(id);
    const target = inside ? id : graph.item(id) ? actions.parentOf(id) : actions.topLevel;
    return [target, actions.permissions.canDrop(ids, target)];
  }

  private release(): void {
    this.holding = undefined;
    this.actions.markLifted([], false);
  }

  private emit(type: DagDragEvent['type'], target = this.oldParent, delta: Point = ORIGIN): void {
    this.actions.emitDrag({ type, ids: this.ids, oldParent: this.oldParent, target, allowed: true, delta });
  }
}
