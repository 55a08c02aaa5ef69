import type { ElementDisplay, ElementKind, Point } from 'ngx-dag-group/core';
import type { Subject } from 'rxjs';
import { listen } from '../../render/dom';
import type { RenderLoop } from '../../render/render-loop';
import type { Actions } from '../user-commands';
import { Connection } from '../gestures/connection';
import { ConnectHandle } from './connect-handle';
import { ItemDrag } from '../gestures/item-drag';
import type { Gesture } from '../gestures/gesture';
import type { PickAndPlace } from '../gestures/pick-and-place';
import { hitTest, type Hit } from './hit-test';
import { Marquee } from '../gestures/marquee';
import { Overlay } from '../gestures/overlay';
import { Pan } from './pan';
import { Press } from './press';
import { isForControl, isInScroller, templatePath } from './template-events';

const DOUBLE_TAP_MS = 400;

/** The pointer on an element, or on the canvas. */
export interface DagPointerEvent {
  readonly type: 'click' | 'dblclick' | 'contextmenu' | 'hover';
  /** `null` on the canvas, like `kind` and `element`. */
  readonly id: string | null;
  readonly kind: ElementKind | null;
  readonly element: ElementDisplay | null;
  /** In graph coordinates. */
  readonly point: Point;
  readonly event: MouseEvent;
}

/** Turns pointer events into hovering, clicks and gestures. What it does not claim pans the view. */
export class PointerInput {
  private readonly stage: RenderLoop;
  private readonly overlay: Overlay;
  private readonly handle: ConnectHandle;
  private readonly pan: Pan;
  /** The latest press that could become a gesture, until the next. */
  private press?: Press;
  private byTouch = false;
  private beganOnToggle = false;
  private hovered?: Hit;
  private lastTap?: { readonly id: string | undefined; readonly time: number };

  constructor(
    private readonly actions: Actions,
    private readonly hand: PickAndPlace,
    private readonly events: Subject<DagPointerEvent>,
    signal: AbortSignal,
  ) {
    const stage = (this.stage = actions.stage);
    const { surface } = stage.host;
    this.overlay = new Overlay(surface, stage.camera);
    const handle = (this.handle = new ConnectHandle(actions, this.overlay, () => this.hovered?.item));
    const pan = (this.pan = new Pan(stage, signal));
    const hover = (event: PointerEvent): unknown =>
      event.buttons || event.target === handle.element || this.hover(hitTest(stage, event), event);

    listen(surface, signal, true, {
      // Before a template can stop it: the last press must not decide what this one does.
      pointerdown: (event) => this.reset(event),
      // The release that ends a gesture is no click, not for a template's own handlers either.
      click: (event) =>
        (this.press?.gesture || pan.moved) && event.detail && (event.stopPropagation(), event.preventDefault()),
    });
    listen(surface, signal, false, {
      pointerdown: (event) => event.isPrimary && this.pressed(event),
      // The middle button would start the browser's own scrolling.
      mousedown: (event) => event.button === 1 && pan.active && event.preventDefault(),
      pointerover: hover,
      pointermove: hover,
      pointerleave: (event) => this.hover(undefined, event),
      click: (event) => isForControl(event) || event.target === handle.element || this.clicked(event),
      dblclick: (event) => this.byTouch || isForControl(event) || this.doubleClicked(hitTest(stage, event), event),
      contextmenu: (event) => isForControl(event) || this.emit('contextmenu', hitTest(stage, event), event),
    });
    signal.addEventListener('abort', () => this.press?.end('cancel'));
  }

  private reset(event: PointerEvent): void {
    this.press?.end('cancel');
    this.press = undefined;
    this.byTouch = event.pointerType === 'touch';
    this.pan.add(event);
  }

  private pressed(event: PointerEvent): void {
    const { button } = event;
    if (isForControl(event) || isInScroller(event)) return;
    // Shift would stretch the page's text selection to here.
    if (event.shiftKey) getSelection()?.removeAllRanges();
    const begin = button === 0 && this.gestureFor(hitTest(this.stage, event), event);
    const selectsText = !this.byTouch && templatePath(event).length > 0;
    this.pan.active = button === 1 || (button === 0 && !begin && !selectsText);
    if (begin) this.press = new Press(this.stage, event, (start) => (this.hand.letGo(), begin(start)));
  }

  private gestureFor(hit: Hit | undefined, event: PointerEvent): ((start: Point) => Gesture | undefined) | undefined {
    const { actions, overlay } = this;
    const { options } = this.stage;
    const item = hit && actions.permissions.isLive(hit.display) ? hit.item : undefined;
    const source = event.target === this.handle.element ? this.handle.owner : options.editable && event.altKey && item;
    if (source) return () => new Connection(actions, overlay, source);
    if (event.shiftKey && options.selectable && (!item || hit!.onBody)) {
      return (start) => new Marquee(actions, overlay, start);
    }
    if (!item || (hit!.onBody && options.dragComboBy !== 'body') || !actions.permissions.canDrag(item)) {
      return undefined;
    }
    return (start) => {
      const ids = actions.permissions.movingWith(item);
      return ids.length > 0 ? new ItemDrag(actions, overlay, ids, start) : undefined;
    };
  }

  private clicked(event: MouseEvent): void {
    const { actions, stage, hand, lastTap } = this;
    const hit = hitTest(stage, event);
    const id = hit?.display.id;
    // A double-click toggles once wherever it lands, and so does a triple click.
    if (event.detail < 2) {
      this.beganOnToggle = !!hit?.onToggle && !this.byTouch && stage.options.toggleOn === 'dblclick';
    } else if (this.beganOnToggle && event.detail < 4) return;
    // The browser cannot focus what is only on the canvas.
    if (hit?.item && event.target === stage.host.surface) hand.focus.moveTo(hit.item, false);
    if (hit?.onClick) {
      const context = { id: id!, ...stage.commandsFor(id!) };
      if (actions.permissions.isLive(hit.display)) {
        actions.run(() => stage.engine.problems.guard('onClick', hit.onClick!, [context], undefined, [id!]));
      }
      return;
    }
    if (hand.holding) return hand.putOn(hit?.item);
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    actions.select(hit?.display, adding);
    this.emit('click', hit, event);
    if (hit && !adding && stage.options.toggleOn === 'click') actions.activate(hit.display);

    // Browsers differ in whether two taps make a double-click.
    const second = this.byTouch && lastTap && lastTap.id === id && event.timeStamp - lastTap.time < DOUBLE_TAP_MS;
    this.lastTap = second ? undefined : { id, time: event.timeStamp };
    if (second) this.doubleClicked(hit, event);
  }

  private doubleClicked(hit: Hit | undefined, event: MouseEvent): void {
    if (hit?.onClick || this.beganOnToggle) return;
    this.emit('dblclick', hit, event);
    if (!hit || this.stage.options.toggleOn !== 'dblclick') return;
    if (hit.display.kind === 'combo') getSelection()?.removeAllRanges();
    this.actions.activate(hit.display);
  }

  private hover(hit: Hit | undefined, event: MouseEvent): void {
    const { actions, hovered } = this;
    const display = hit?.display;
    if (hovered?.display.id === display?.id && hovered?.item === hit?.item) return;
    this.hovered = hit;
    this.stage.picture.pins.set('hover', hit?.item);
    actions.mark({ hover: display && actions.permissions.isLive(display) ? actions.referencesOf(display) : [] });
    this.hand.aimAt(hit?.item);
    this.emit('hover', hit, event);
  }

  private emit(type: DagPointerEvent['type'], hit: Hit | undefined, event: MouseEvent): void {
    const { camera } = this.stage;
    const element = hit?.display ?? null;
    const point = camera.toGraph(camera.fromClient(event));
    this.events.next({ type, id: element?.id ?? null, kind: element?.kind ?? null, element, point, event });
  }
}
