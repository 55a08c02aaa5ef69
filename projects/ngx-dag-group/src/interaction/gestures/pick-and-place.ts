import { DagError, type Point } from 'ngx-dag-group/core';
import { ORIGIN } from 'ngx-dag-group/internal';
import type { RenderLoop } from '../../render/render-loop';
import type { DagDragEvent } from '../../state/events';
import { rootComboOf } from '../../state/state';
import { boxesOf, parentOf, type Current } from '../current';
import type { FocusKeeper } from '../keyboard/focus-keeper';
import type { Narrator } from '../narrator';
import type { Permissions } from '../permissions';
import type { ToolHooks } from '../tool-hooks';
import type { UserCommands } from '../user-commands';
import { connect } from './connection';
import type { Aim, DropFeedback } from './drop-feedback';
import { shiftedBoxes, type ItemMover } from './item-mover';

export interface PickAndPlaceNeeds {
  readonly current: Current;
  readonly hooks?: Pick<ToolHooks, 'adjustStep'>;
  readonly permissions: Pick<Permissions, 'movingWith' | 'isInteractive' | 'canDrop' | 'canConnect'>;
  readonly commands: Pick<UserCommands, 'run' | 'emitDrag'>;
  readonly mover: ItemMover;
  readonly feedback: DropFeedback;
  readonly narrator: Pick<Narrator, 'say' | 'tell' | 'relate'>;
  readonly focus: Pick<FocusKeeper, 'moveTo' | 'follow'>;
  readonly loop: Pick<RenderLoop, 'flush'>;
}

/** Moves, regroups and connects with no dragging: pick something up, then say where it goes. */
export class PickAndPlace {
  /** What the items that are picked up are for; none while there are none. */
  holding?: 'move' | 'connect';
  private ids: readonly string[] = [];
  private oldParent: string | null = null;

  constructor(private readonly needs: PickAndPlaceNeeds) {}

  /** Shifts an item, or the selection that it is in, as one drag. Only a key's step may be adjusted. */
  nudge(id: string, x: number, y: number, { byKey = false } = {}): void {
    const { current, commands, mover, narrator, hooks } = this.needs;
    if (!Number.isFinite(x + y)) throw new DagError('bad-option', 'A move needs finite numbers.');
    if (!this.startDrag(id)) return;
    const { ids } = this;
    const boxes = boxesOf(current, ids);
    const step = (byKey && hooks?.adjustStep?.(boxes, { x, y }, 'keys')) || { x, y };
    commands.run(() => mover.place(shiftedBoxes(boxes, step)));
    this.emit('drop', this.oldParent, step);
    narrator.tell('moved', ids);
  }

  /** Picks up an item, or the selection that it is in, to regroup. */
  pickUp(id: string): void {
    const { current, focus, feedback, narrator } = this.needs;
    if (current.options.dropEffect !== 'link' || !this.startDrag(id)) return;
    this.holding = 'move';
    focus.moveTo(id);
    feedback.showLifted(this.ids, { regrouping: true });
    narrator.tell('pickedUp', this.ids);
  }

  // The parameters that are not used here, and `keyPressed`, serve `PortPickAndPlace`.

  keyPressed(_key: string, _id: string): boolean {
    return false;
  }

  startEdge(source: string, _port?: string): void {
    const { current, permissions, feedback, narrator, loop } = this.needs;
    this.cancel();
    loop.flush();
    if (!current.options.editable || !permissions.isInteractive(source)) return;
    this.holding = 'connect';
    this.ids = [source];
    feedback.showLifted(this.ids);
    narrator.tell('connecting', this.ids);
  }

  /** Shows whether what is held could be put on an item. */
  aimAt(id: string | undefined, _point?: Point): void {
    if (this.holding) this.needs.feedback.showAim(this.aimFor(id));
  }

  /** Ends on an item, or on the canvas. A refusal keeps what is held. */
  putOn(id: string | undefined, _point?: Point): void {
    const { ids, holding } = this;
    const { current, commands, mover, narrator, focus } = this.needs;
    const { at: target, allowed } = this.aimFor(id);
    if (!current.shows(ids) || (holding === 'connect' && !target)) return this.cancel();
    if (!allowed) return narrator.relate('refused', ids, target);
    this.release();
    if (holding === 'connect') return connect(this.needs, ids[0], target!);
    const moved = commands.run(() => mover.regroup(ids, target));
    if (moved) narrator.relate('movedInto', ids, target);
    this.emit(moved ? 'drop' : 'cancel', target);
    focus.follow(ids[0]);
  }

  /** Puts down what is held, if anything is, where it was. */
  cancel(): void {
    const { holding } = this;
    if (!holding) return;
    this.release();
    if (holding === 'move') this.emit('cancel');
    this.needs.narrator.say('cancelled');
  }

  /** Returns whether the item may be dragged. */
  private startDrag(id: string): boolean {
    const { current, permissions, loop } = this.needs;
    this.cancel();
    loop.flush();
    this.ids = permissions.movingWith(id);
    if (this.ids.length === 0) return false;
    this.oldParent = parentOf(current, this.ids[0]);
    this.emit('start');
    return true;
  }

  private aimFor(id: string | undefined): Aim {
    const { ids } = this;
    const { current, permissions } = this.needs;
    if (!current.shows(ids)) return { at: null, allowed: false };
    if (this.holding === 'connect') {
      const at = id && id !== ids[0] ? id : null;
      return { at, allowed: at !== null && permissions.canConnect(ids[0], at) };
    }
    const at = this.comboFor(id);
    return { at, allowed: permissions.canDrop(ids, at) };
  }

  /** A node or a held item stands for the combo that holds it. */
  private comboFor(id: string | undefined): string | null {
    const { current } = this.needs;
    const { graph } = current.state;
    if (!id || !graph.item(id)) return rootComboOf(current.state);
    return graph.isCombo(id) && !this.ids.includes(id) ? id : parentOf(current, id);
  }

  private release(): void {
    this.holding = undefined;
    this.needs.feedback.clear();
  }

  private emit(type: DagDragEvent['type'], target = this.oldParent, delta: Point = ORIGIN): void {
    const { ids, oldParent } = this;
    this.needs.commands.emitDrag({ type, ids, oldParent, target, allowed: true, delta });
  }
}
