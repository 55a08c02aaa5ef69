import type { DagDragEvent } from '../state/events';
import type { Actions } from './actions';

/** Moves, regroups and connects with no dragging: pick something up, then say where it goes. */
export class Hand {
  private held?: { readonly ids: readonly string[]; readonly to: 'move' | 'connect' };

  constructor(private readonly actions: Actions) {}

  get holding(): 'move' | 'connect' | undefined {
    return this.held?.to;
  }

  /** Shifts an item, or the selection that it is in, as one drag. */
  nudge(id: string, x: number, y: number): void {
    const { actions } = this;
    const ids = actions.movingWith(id);
    if (ids.length === 0) return;
    const boxes = ids.map((each) => [each, actions.stage.scene!.drawing.box(each)!] as const);
    const event = { ...this.eventFor(ids, actions.parentOf(ids[0])), delta: { x, y } };
    actions.emitDrag({ ...event, type: 'start', delta: { x: 0, y: 0 } });
    actions.run(() => actions.place(new Map(boxes.map(([each, box]) => [each, { x: box.x + x, y: box.y + y }]))));
    actions.emitDrag({ ...event, type: 'drop' });
    actions.announce(actions.text.moved(actions.nameOf(ids)));
  }

  /** Picks up an item, or the selection that it is in, to regroup. */
  pickUp(id: string): void {
    const { actions } = this;
    const ids = actions.stage.options.dropEffect === 'link' ? actions.movingWith(id) : [];
    this.letGo();
    if (ids.length === 0) return;
    this.held = { ids, to: 'move' };
    actions.mark({ dragging: ids, 'drop-origin': ids.map((each) => actions.parentOf(each)) });
    actions.emitDrag({ ...this.eventFor(ids, actions.parentOf(ids[0])), type: 'start' });
    actions.announce(actions.text.pickedUp(actions.nameOf(ids)));
  }

  startEdge(source: string): void {
    const { actions } = this;
    this.letGo();
    if (!actions.stage.options.editable || !actions.isLive(actions.stage.scene!.item(source))) return;
    this.held = { ids: [source], to: 'connect' };
    actions.mark({ dragging: [source] });
    actions.announce(actions.text.connecting(actions.nameOf([source])));
  }

  /** Ends on an item, or on the canvas. A node stands for its combo. A refusal keeps what is held. */
  putOn(id: string | undefined): void {
    const { actions, held } = this;
    const { graph } = actions.store.state;
    if (!held?.ids.every((each) => graph.item(each))) return this.letGo();
    const { ids } = held;
    if (held.to === 'connect') {
      this.release();
      return id === undefined ? undefined : actions.connect(ids[0], id);
    }
    const target =
      id === undefined || !graph.item(id) ? actions.topLevel : graph.isCombo(id) ? id : actions.parentOf(id);
    if (!actions.canDrop(ids, target))
      return actions.announce(actions.text.refused(actions.nameOf(ids), actions.placeName(target)));
    const event = this.eventFor(ids, target);
    this.release();
    actions.run(() => actions.store.run(() => actions.regroup(ids, target)));
    actions.emitDrag({ ...event, type: 'drop' });
  }

  letGo(): void {
    const { actions, held } = this;
    if (!held) return;
    this.release();
    if (held.to === 'move')
      actions.emitDrag({ ...this.eventFor(held.ids, actions.parentOf(held.ids[0])), type: 'cancel' });
    actions.announce(actions.text.cancelled);
  }

  private release(): void {
    this.held = undefined;
    this.actions.mark({ dragging: [], 'drop-origin': [] });
  }

  private eventFor(ids: readonly string[], target: string | null): Omit<DagDragEvent, 'type'> {
    return { ids, oldParent: this.actions.parentOf(ids[0]), target, allowed: true, delta: { x: 0, y: 0 } };
  }
}
