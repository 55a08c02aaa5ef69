import type { Point } from 'ngx-dag-group/core';
import { listen } from '../../render/dom';
import type { Actions } from '../user-commands';
import type { PickAndPlace } from '../gestures/pick-and-place';
import { stepFor } from './navigation';
import { templatePath } from '../pointer/template-events';

const ZOOM_STEP = 1.25;
const NUDGE_PIXELS = 10;
const PAN_PIXELS = 80;
const ARROWS = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/** Turns keys into commands. Each handler returns whether the key was ours. */
export class KeyboardInput {
  constructor(
    private readonly actions: Actions,
    private readonly hand: PickAndPlace,
    signal: AbortSignal,
  ) {
    listen(actions.stage.host.surface, signal, false, { keydown: (event) => this.keyed(event) });
  }

  private keyed(event: KeyboardEvent): void {
    const { scene, picture } = this.actions.stage;
    if (!scene || event.defaultPrevented || event.altKey || event.isComposing || templatePath(event).length > 0) return;
    // After a click on the canvas no item shows the focus, so none is acted on.
    const view = picture.near.viewAt(event);
    const id = view?.display.kind === 'edge' ? undefined : view?.id;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const shift = event.shiftKey;
    const handled =
      event.ctrlKey || event.metaKey
        ? this.shortcut(key, shift, id)
        : this.onView(key, shift, id) || (id ? this.onItem(key, shift, id) : key === ' ');
    if (!handled) return;
    event.preventDefault();
    // The CDK's dialogs close on any Escape that reaches them.
    if (key === 'Escape') event.stopPropagation();
  }

  private shortcut(key: string, shift: boolean, id: string | undefined): boolean {
    const { actions } = this;
    const { service, stage, text } = actions;
    const arrow = ARROWS.get(key);
    if (arrow) stage.camera.panBy(-arrow.x * PAN_PIXELS, -arrow.y * PAN_PIXELS);
    else if (key === 'z' && !shift) actions.run(() => service.undo() && actions.announce(text.undone));
    else if (key === 'z' || key === 'y') actions.run(() => service.redo() && actions.announce(text.redone));
    else if (key === 'a' && stage.options.selectable) {
      const scene = stage.scene!;
      actions.run(() =>
        service.select(scene.fold.items().filter((each) => actions.permissions.isLive(scene.item(each)))),
      );
    } else if (key === 'g' && stage.options.editable) this.regroup(shift, id);
    else return false;
    return true;
  }

  private onView(key: string, shift: boolean, id: string | undefined): boolean {
    const { actions, hand } = this;
    const { service, stage, store } = actions;
    const { focus } = hand;
    const step = shift ? undefined : stepFor(key, stage.options.settings.direction);
    if (step) {
      const from = id ?? focus.current;
      const next = (from && (id || step === 'first' || step === 'last') && focus.navigator.go(from, step)) || from;
      focus.moveTo(next, true);
      hand.aimAt(next);
    } else if (key === '+' || key === '=') actions.run(() => service.zoomBy(ZOOM_STEP));
    else if (key === '-' || key === '_') actions.run(() => service.zoomBy(1 / ZOOM_STEP));
    else if (key === '0') actions.run(() => service.fit());
    else if (key === '1') {
      actions.run(() => (id && store.state.graph.item(id) ? service.focus(id, 1) : service.zoomTo(1)));
    } else if ((key === 'Delete' || key === 'Backspace') && stage.options.editable) this.remove(id);
    else return key === 'Escape' && this.backOut();
    return true;
  }

  private onItem(key: string, shift: boolean, id: string): boolean {
    const { actions, hand } = this;
    const display = actions.stage.scene!.item(id);
    const arrow = ARROWS.get(key);
    if (arrow) {
      hand.nudge(id, arrow.x * NUDGE_PIXELS, arrow.y * NUDGE_PIXELS);
      hand.focus.follow(id);
    } else if (key === 'Enter' && shift && display.kind === 'combo') actions.run(() => actions.service.drillInto(id));
    else if (key === 'Enter') actions.activate(display);
    else if (key === ' ') actions.select(display, true);
    else if (key === 'e') this.selectNextEdge(id);
    else if (key === 'm' && hand.holding === 'move') hand.putOn(shift ? undefined : id);
    else if (key === 'm') hand.pickUp(id);
    else if (key === 'c' && hand.holding === 'connect') hand.putOn(id);
    else if (key === 'c') hand.startEdge(id);
    else return false;
    return true;
  }

  /** Escape undoes one thing at a time. With nothing left it is the page's, say to close a dialog. */
  private backOut(): boolean {
    const { actions, hand } = this;
    const { selection, trace } = actions.store.state;
    const root = actions.topLevel;
    if (hand.holding) hand.letGo();
    else if (selection.length > 0 && actions.stage.options.selectable) actions.select(undefined, false);
    else if (trace) actions.run(() => actions.service.clearHighlight());
    else if (root) {
      actions.run(() => actions.service.drillInto(actions.parentOf(root)));
      hand.focus.follow(root);
    } else return false;
    return true;
  }

  /** Edges take no focus, so this selects each edge of an item in turn. */
  private selectNextEdge(id: string): void {
    const { actions } = this;
    const scene = actions.stage.scene!;
    const edges = scene.fold.edgesAt(id).map((edge) => scene.edge(edge.id));
    const next = edges[(edges.findIndex(({ states }) => states.includes('selected')) + 1) % edges.length];
    if (!next || !actions.stage.options.selectable) return;
    actions.select(next, false);
    actions.announce(actions.text.edge(scene.item(next.source).label, scene.item(next.target).label));
  }

  /** The selection, or else the focused item. */
  private subjects(id: string | undefined): readonly string[] {
    const { actions } = this;
    const { selection } = actions.store.state;
    return selection.length === 0 && id && actions.permissions.isLive(actions.stage.scene!.item(id)) ? [id] : selection;
  }

  private remove(id: string | undefined): void {
    const { actions } = this;
    const ids = this.subjects(id);
    if (ids.length === 0) return;
    actions.announce(actions.text.removed(actions.nameOf(ids)));
    actions.run(() => actions.service.remove(ids));
  }

  private regroup(apart: boolean, id: string | undefined): void {
    const { actions } = this;
    const { service, text, store } = actions;
    const ids = this.subjects(id).filter((each) =>
      apart ? store.state.graph.isCombo(each) : store.state.graph.item(each),
    );
    if (ids.length === 0) return;
    actions.announce(text[apart ? 'ungrouped' : 'grouped'](actions.nameOf(ids)));
    let next = store.state.graph.childrenOf(ids[0])[0] ?? ids[0];
    actions.run(() =>
      service.batch(() =>
        apart ? ids.forEach((each) => service.ungroup(each)) : service.select((next = service.group(ids))),
      ),
    );
    this.hand.focus.follow(next);
  }
}
