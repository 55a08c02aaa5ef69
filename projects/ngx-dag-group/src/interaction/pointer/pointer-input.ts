import type { Point } from 'ngx-dag-group/core';
import { listen } from '../../render/dom';
import type { RenderLoop } from '../../render/render-loop';
import type { Renderer } from '../../render/renderer';
import type { Camera } from '../../viewport/camera';
import { referencesOf } from '../current';
import type { Overlay } from '../gestures/overlay';
import type { PickAndPlace } from '../gestures/pick-and-place';
import type { FocusKeeper } from '../keyboard/focus-keeper';
import type { ToolHooks } from '../tool-hooks';
import type { UserCommands } from '../user-commands';
import { chooseGesture, type GestureNeeds } from './choose-gesture';
import { Clicks } from './clicks';
import type { Handles } from './connect-handle';
import { ContextMenus } from './context-menus';
import type { Hit, HitTester } from './hit-test';
import { Pan } from './pan';
import type { DagPointerEvent } from './pointer-event';
import { Press, preventFling, startsDrag } from './press';
import { isForControl, isInScroller, templatePath } from './template-events';
import { turnWheel } from './wheel';

const MAIN_BUTTON = 0;
const MIDDLE_BUTTON = 1;
/** The wheel counts as turning until this long after its last event. */
const WHEEL_IDLE_MS = 150;

export type PointerNeeds = GestureNeeds & {
  readonly surface: HTMLElement;
  readonly camera: Camera;
  readonly commands: UserCommands;
  readonly overlay: Overlay;
  readonly handles: Handles;
  readonly hits: HitTester;
  readonly hooks: ToolHooks;
  readonly pickAndPlace: PickAndPlace;
  readonly focus: Pick<FocusKeeper, 'moveTo'>;
  readonly renderer: Pick<Renderer, 'keepAlive' | 'near'>;
  readonly loop: Pick<RenderLoop, 'drawn'>;
  tellHost(event: DagPointerEvent): void;
};

/** Listens to pointer events, and hands each to hovering, clicks, a gesture or the pan. */
export class PointerInput {
  private readonly pan: Pan;
  private readonly clicks: Clicks;
  /** The latest press that could become a gesture, until the next. */
  private press?: Press;
  private hovered?: Hit;
  private lastWheelTime = -Infinity;

  constructor(
    private readonly needs: PointerNeeds,
    signal: AbortSignal,
  ) {
    const { surface, camera, current, overlay, handles, hits, loop } = needs;
    const pan = new Pan({ camera, startsDrag: (down, now) => startsDrag(surface, down, now) });
    const clicks = new Clicks({
      ...needs,
      pointOf: (event) => this.pointOf(event),
      emit: (type, hit, event) => this.emit(type, hit, event),
    });
    this.pan = pan;
    this.clicks = clicks;
    overlay.svg.append(handles.element);
    loop.drawn.subscribe(() => handles.place(this.hovered?.item));

    const hover = (event: PointerEvent): void => {
      if (!event.buttons && !handles.dragFrom(event.target)) this.hover(hits.at(event), event);
    };
    listen(
      window,
      { signal, capture: true },
      {
        pointermove: (event) => pan.move(event),
        pointerup: (event) => pan.release(event),
        pointercancel: (event) => pan.release(event),
      },
    );
    // In the capture phase, before a template can stop the event.
    listen(
      surface,
      { signal, capture: true },
      {
        pointerdown: (event) => this.reset(event),
        click: (event) => this.swallowClickAfterDrag(event),
      },
    );
    listen(
      surface,
      { signal },
      {
        pointerdown: (event) => this.pressed(event),
        mousedown: (event) => {
          // The middle button would start the browser's own scrolling.
          if (event.button === MIDDLE_BUTTON && pan.active) event.preventDefault();
        },
        touchmove: (event) => {
          if (this.press?.gesture || (pan.active && pan.moved)) preventFling(event);
        },
        pointerover: hover,
        pointermove: hover,
        pointerleave: (event) => this.hover(undefined, event),
        click: (event) => {
          if (!isForControl(event) && !handles.dragFrom(event.target)) clicks.click(hits.at(event), event);
        },
        dblclick: (event) => {
          if (!clicks.byTouch && !isForControl(event)) clicks.doubleClick(hits.at(event), event);
        },
        wheel: (event) => {
          this.lastWheelTime = performance.now();
          turnWheel(event, current.options.wheel, camera);
        },
      },
    );
    new ContextMenus(
      {
        surface,
        hits,
        near: needs.renderer.near,
        emit: (hit, event) => {
          // So that a menu has an item to give the focus back to, also after a long press or on the canvas.
          needs.focus.moveTo(hit?.item);
          this.emit('contextmenu', hit, event);
        },
        endPress: () => {
          this.cancel();
          pan.active = false;
        },
      },
      signal,
    );
    signal.addEventListener('abort', () => this.cancel());
  }

  /** Whether a pointer is down or the wheel is turning, so that more movement is to come. */
  get busy(): boolean {
    return this.pan.pressed || performance.now() - this.lastWheelTime < WHEEL_IDLE_MS;
  }

  /** Gives up the running gesture, if there is one. */
  cancel(): void {
    this.press?.end('cancel');
  }

  /** The last press must not decide what this one does. A second finger always pinches. */
  private reset(event: PointerEvent): void {
    this.cancel();
    this.press = undefined;
    this.clicks.byTouch = event.pointerType === 'touch';
    this.pan.press(event);
    this.pan.active = !event.isPrimary && !isInScroller(event);
  }

  /** The release that ends a gesture is no click, not for a template's own handlers either. A key's click has no `detail`. */
  private swallowClickAfterDrag(event: MouseEvent): void {
    const dragged = this.press?.gesture || this.pan.moved;
    if (!dragged || !event.detail) return;
    event.stopPropagation();
    event.preventDefault();
  }

  private pressed(event: PointerEvent): void {
    const { needs } = this;
    const { button, target, altKey } = event;
    const shiftKey = event.shiftKey || !!needs.hooks.extendsSelection;
    if (!event.isPrimary || isForControl(event) || isInScroller(event)) return;
    // Shift would stretch the page's text selection to here.
    if (shiftKey) getSelection()?.removeAllRanges();
    if (button !== MAIN_BUTTON) {
      this.pan.active = button === MIDDLE_BUTTON;
      return;
    }
    const hit = needs.hits.at(event);
    const ofTool = [...needs.hooks.presses].map((choose) => choose(event, hit)).find(Boolean);
    const create = ofTool ?? chooseGesture(needs, { hit, target, altKey, shiftKey });
    const selectsText = !this.clicks.byTouch && templatePath(event).length > 0;
    this.pan.active = !create && !selectsText;
    if (!create) return;
    this.press = new Press(needs, event, (start) => {
      needs.pickAndPlace.cancel();
      return create(start);
    });
  }

  private hover(hit: Hit | undefined, event: MouseEvent): void {
    const { current, permissions, commands, pickAndPlace, renderer } = this.needs;
    const display = hit?.display;
    // Before the next line, as the port that an edge would end on changes within one item.
    if (pickAndPlace.holding) pickAndPlace.aimAt(hit?.item, this.pointOf(event));
    if (this.hovered?.display.id === display?.id && this.hovered?.item === hit?.item) return;
    this.hovered = hit;
    renderer.keepAlive('hover', hit?.item);
    commands.setFlags({ hover: display && permissions.isEnabled(display) ? referencesOf(current, display) : [] });
    this.emit('hover', hit, event);
  }

  private pointOf(event: MouseEvent): Point {
    const { camera } = this.needs;
    return camera.toGraph(camera.fromClient(event));
  }

  private emit(type: DagPointerEvent['type'], hit: Hit | undefined, event: MouseEvent): void {
    const { current, tellHost } = this.needs;
    const element = hit?.display ?? null;
    const point = this.pointOf(event);
    const box = (element && current.scene?.boxOf(element.id, { isEdge: element.kind === 'edge' })) ?? null;
    tellHost({ type, id: element?.id ?? null, kind: element?.kind ?? null, element, box, point, event });
  }
}
