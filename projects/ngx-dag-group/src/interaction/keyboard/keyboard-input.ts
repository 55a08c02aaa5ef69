import type { Point } from 'ngx-dag-group/core';
import { listen } from '../../render/dom';
import type { NearView } from '../../render/svg/near-view';
import { isHighlighting } from '../../state/selectors/emphasis';
import { rootComboOf } from '../../state/state';
import type { Camera } from '../../viewport/camera';
import type { Overflow } from '../../viewport/overflow';
import { parentOf } from '../current';
import type { PickAndPlace } from '../gestures/pick-and-place';
import { templatePath } from '../pointer/template-events';
import type { FocusKeeper } from './focus-keeper';
import { group, remove, selectAll, selectNextEdge, undoOrRedo, ungroup, type KeyActionNeeds } from './key-actions';
import { stepFor, type NavigationStep } from './navigation';

const ZOOM_STEP = 1.25;
const NUDGE_PIXELS = 10;
const PAN_PIXELS = 80;
const ARROWS = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

export interface KeyboardNeeds extends KeyActionNeeds {
  readonly surface: HTMLElement;
  readonly near: Pick<NearView, 'viewAt'>;
  readonly camera: Pick<Camera, 'panBy'>;
  readonly overflow: Pick<Overflow, 'combo'>;
  readonly focus: FocusKeeper;
  readonly pickAndPlace: PickAndPlace;
}

/** A key that is pressed, with letters in lower case. */
interface KeyPress {
  readonly key: string;
  readonly shift: boolean;
  /** The item with the focus. After a click on the canvas none shows it, so none is acted on. */
  readonly id?: string;
}

/** Turns keys into commands. Each handler returns whether the key was the graph's. */
export class KeyboardInput {
  constructor(
    private readonly needs: KeyboardNeeds,
    signal: AbortSignal,
  ) {
    listen(needs.surface, { signal }, { keydown: (event) => this.keyPressed(event) });
  }

  private keyPressed(event: KeyboardEvent): void {
    const { current, near } = this.needs;
    const forOthers = event.defaultPrevented || event.altKey || event.isComposing || templatePath(event).length > 0;
    if (!current.scene || forOthers) return;
    const view = near.viewAt(event);
    const id = view?.display.kind === 'edge' ? undefined : view?.id;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const press = { key, shift: event.shiftKey, id };
    const handled = event.ctrlKey || event.metaKey ? this.shortcut(press) : this.onView(press) || this.onItem(press);
    if (!handled) return;
    event.preventDefault();
    // The CDK's dialogs close on any Escape that reaches them.
    if (key === 'Escape') event.stopPropagation();
  }

  /** With Ctrl, or Command. */
  private shortcut({ key, shift, id }: KeyPress): boolean {
    const { needs } = this;
    const { selectable, editable } = needs.current.options;
    const arrow = ARROWS.get(key);
    if (arrow) needs.camera.panBy(-arrow.x * PAN_PIXELS, -arrow.y * PAN_PIXELS);
    else if (key === 'z' && !shift) undoOrRedo(needs, 'undo');
    else if (key === 'z' || key === 'y') undoOrRedo(needs, 'redo');
    else if (key === 'a' && selectable) selectAll(needs);
    else if (key === 'g' && editable && shift) ungroup(needs, id);
    else if (key === 'g' && editable) group(needs, id);
    else return false;
    return true;
  }

  /** The keys that work with or without a focused item. */
  private onView({ key, shift, id }: KeyPress): boolean {
    const { current, commands, overflow } = this.needs;
    const toFit = overflow.combo() ?? id;
    const step = shift ? undefined : stepFor(key, current.options.settings.direction);
    if (step) this.navigate(step, id);
    else if (key === '+' || key === '=') commands.run((service) => service.zoomBy(ZOOM_STEP));
    else if (key === '-' || key === '_') commands.run((service) => service.zoomBy(1 / ZOOM_STEP));
    else if (key === '0') commands.run((service) => service.fit());
    else if (key === 'f' && toFit && current.state.graph.item(toFit)) commands.run((service) => service.fit(toFit));
    else if (key === '1' && id && current.state.graph.item(id)) commands.run((service) => service.focus(id, 1));
    else if (key === '1') commands.run((service) => service.zoomTo(1));
    else if ((key === 'Delete' || key === 'Backspace') && current.options.editable) remove(this.needs, id);
    else if (key === 'Escape') return this.backOut();
    else return false;
    return true;
  }

  private onItem({ key, shift, id }: KeyPress): boolean {
    // Space would scroll the page.
    if (!id) return key === ' ';
    const { current, commands, pickAndPlace, focus } = this.needs;
    const display = current.scene!.item(id);
    const arrow = ARROWS.get(key);
    if (arrow) {
      pickAndPlace.nudge(id, arrow.x * NUDGE_PIXELS, arrow.y * NUDGE_PIXELS, { byKey: true });
      focus.follow(id);
    } else if (key === 'Enter' && shift && display.kind === 'combo') commands.run((service) => service.drillInto(id));
    else if (key === 'Enter') commands.activate(display);
    else if (key === ' ') commands.select(display, { adding: true });
    else if (key === 'u' && display.more) commands.run((service) => service.showMore(id, 'upstream'));
    else if (key === 'd' && display.more) commands.run((service) => service.showMore(id, 'downstream'));
    else if (key === 'e') selectNextEdge(this.needs, id);
    else if (key === 'm' && pickAndPlace.holding === 'move') pickAndPlace.putOn(shift ? undefined : id);
    else if (key === 'm') pickAndPlace.pickUp(id);
    else if (key === 'c' && pickAndPlace.holding === 'connect') pickAndPlace.putOn(id);
    else if (key === 'c') pickAndPlace.startEdge(id);
    else return pickAndPlace.keyPressed(key, id);
    return true;
  }

  /** With no focused item, an arrow only brings the focus back to the item that had it last. */
  private navigate(step: NavigationStep, id: string | undefined): void {
    const { focus, pickAndPlace } = this.needs;
    const from = id ?? focus.lastFocused;
    const goes = id || step === 'first' || step === 'last';
    const next = from && goes ? (focus.navigator.go(from, step) ?? from) : from;
    focus.moveTo(next, { pan: true });
    pickAndPlace.aimAt(next);
  }

  /** Escape undoes one thing at a time. With nothing left it is the page's, say to close a dialog. */
  private backOut(): boolean {
    const { current, commands, pickAndPlace, focus } = this.needs;
    const { selection } = current.state;
    const root = rootComboOf(current.state);
    if (pickAndPlace.holding) pickAndPlace.cancel();
    else if (selection.length > 0 && current.options.selectable) commands.select(undefined);
    else if (isHighlighting(current.state)) commands.run((service) => service.clearHighlight());
    else if (root) {
      commands.run((service) => service.drillInto(parentOf(current, root)));
      focus.follow(root);
    } else return false;
    return true;
  }
}
