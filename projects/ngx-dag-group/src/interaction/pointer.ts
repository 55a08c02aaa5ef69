import type { ElementDisplay, ElementKind, Point } from 'ngx-dag-group/core';
import type { Subject } from 'rxjs';
import { isForControl, templatePath } from '../view/dom';
import type { Stage } from '../view/stage';
import type { Actions } from './actions';
import { Connection } from './connect';
import { ItemDrag } from './drag';
import type { Gesture } from './gesture';
import { hitTest, type Hit } from './hit-test';
import { Marquee } from './marquee';
import { outletOf, Overlay } from './overlay';
import { Press } from './press';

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
  /** Gets first refusal of a click, while items wait to be put somewhere. */
  interceptClick: (hit: Hit | undefined) => boolean = () => false;

  private readonly stage: Stage;
  private readonly overlay: Overlay;
  private readonly listening = new AbortController();
  private press?: Press;
  private pans = true;
  private dragged = false;
  private byTouch = false;
  private hovered?: ElementDisplay;
  private lastTap?: { readonly id: string | undefined; readonly time: number };

  constructor(
    private readonly actions: Actions,
    private readonly events: Subject<DagPointerEvent>,
  ) {
    const stage = (this.stage = actions.stage);
    const { surface } = stage.host;
    this.overlay = new Overlay(surface, stage.camera);
    stage.allowsCamera = (event) => this.allowsCamera(event);
    stage.drawn.subscribe(() => this.placeHandle());
    const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void): void =>
      surface.addEventListener(type, handle, { signal: this.listening.signal });
    on('pointerdown', (event) => this.pressed(event));
    on(
      'pointermove',
      (event) =>
        event.buttons === 0 && event.target !== this.overlay.handle && this.hover(hitTest(stage, event), event),
    );
    on('pointerleave', (event) => this.hover(undefined, event));
    on('click', (event) => this.clicked(event));
    on('dblclick', (event) => this.byTouch || isForControl(event) || this.doubleClicked(hitTest(stage, event), event));
    on('contextmenu', (event) => this.emit('contextmenu', hitTest(stage, event), event));
  }

  destroy(): void {
    this.press?.end('cancel');
    this.listening.abort();
  }

  private allowsCamera(event: Event): boolean {
    if (!(event instanceof WheelEvent)) return event.type === 'DOMMouseScroll' ? false : this.pans;
    const { wheel } = this.stage.options;
    const zooms = wheel === 'zoom' || (wheel === 'ctrl-zoom' && (event.ctrlKey || event.metaKey));
    return zooms && (event.ctrlKey || !templatePath(event).some(scrolls));
  }

  private pressed(event: PointerEvent): void {
    [this.byTouch, this.dragged] = [event.pointerType === 'touch', false];
    if (!event.isPrimary) {
      // A second finger makes a pinch of whatever the first one began.
      this.pans = true;
      return this.press?.end('cancel');
    }
    this.press?.end('cancel');
    const hit = hitTest(this.stage, event);
    // A touch is lost with the element that it began on.
    this.stage.picture.pins.set('press', hit?.display.kind === 'edge' ? undefined : hit?.display.id);
    const begin = event.button === 0 && !isForControl(event) ? this.gestureFor(hit, event) : undefined;
    const selectsText = !this.byTouch && templatePath(event).length > 0;
    this.pans = !begin && !isForControl(event) && (event.button === 1 || (event.button === 0 && !selectsText));
    if (!begin) return;
    this.press = new Press(this.stage, event, begin, (dragged) => {
      [this.press, this.dragged] = [undefined, dragged];
      this.placeHandle();
    });
  }

  private gestureFor(hit: Hit | undefined, event: PointerEvent): ((start: Point) => Gesture | undefined) | undefined {
    const { actions, overlay } = this;
    const { options } = this.stage;
    const item = hit && hit.display.kind !== 'edge' && actions.isLive(hit.display) ? hit.display.id : undefined;
    const source =
      event.target === overlay.handle ? this.connectable() : options.editable && event.altKey ? item : undefined;
    if (source !== undefined) return () => new Connection(actions, overlay, source);

    const grabbed = item !== undefined && !hit!.onClick && (!hit!.onBody || options.dragComboBy === 'body');
    const onSolid = item !== undefined && !hit!.onBody;
    if (event.shiftKey && options.selectable && !onSolid) return (start) => new Marquee(actions, overlay, start);
    if (!grabbed || actions.movingWith(item).length === 0) return undefined;
    return (start) => {
      const ids = actions.movingWith(item);
      return ids.length > 0 ? new ItemDrag(actions, overlay, ids, start) : undefined;
    };
  }

  private clicked(event: MouseEvent): void {
    const { actions, stage, dragged, lastTap } = this;
    this.dragged = false;
    if (dragged || isForControl(event) || event.target === this.overlay.handle) return;
    const hit = hitTest(stage, event);
    const id = hit?.display.id;
    if (hit?.onClick) {
      const context = { id: id!, ...stage.commandsFor(id!) };
      if (actions.isLive(hit.display))
        actions.run(() => stage.engine.problems.guard('onClick', hit.onClick!, [context], undefined, [id!]));
      return;
    }
    if (this.interceptClick(hit)) return;
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    actions.select(hit?.display, adding);
    this.emit('click', hit, event);
    if (hit && !adding && stage.options.toggleOn === 'click') actions.activate(hit.display);

    // Browsers differ in whether two taps make a double-click.
    const second = this.byTouch && !!lastTap && lastTap.id === id && event.timeStamp - lastTap.time < DOUBLE_TAP_MS;
    this.lastTap = second ? undefined : { id, time: event.timeStamp };
    if (second) this.doubleClicked(hit, event);
  }

  private doubleClicked(hit: Hit | undefined, event: MouseEvent): void {
    if (hit?.onClick) return;
    this.emit('dblclick', hit, event);
    if (!hit || this.stage.options.toggleOn !== 'dblclick') return;
    if (hit.display.kind === 'combo') getSelection()?.removeAllRanges();
    this.actions.activate(hit.display);
  }

  private hover(hit: Hit | undefined, event: MouseEvent): void {
    const [old, display] = [this.hovered, hit?.display];
    if (old?.id === display?.id && old?.kind === display?.kind) return;
    this.hovered = display;
    this.stage.picture.pins.set('hover', display?.kind === 'edge' ? undefined : display?.id);
    this.actions.mark({ hover: display && this.actions.isLive(display) ? this.actions.referencesOf(display) : [] });
    this.emit('hover', hit, event);
  }

  /** The item that shows a handle: the one under the pointer, else the one that is selected, for touch. */
  private connectable(): string | undefined {
    const { hovered, actions, stage } = this;
    const { selection } = actions.store.state;
    const solid = hovered && hovered.kind !== 'edge' && !stage.scene?.fold.isOpen(hovered.id);
    const id = solid ? hovered.id : selection.length === 1 ? selection[0] : undefined;
    const usable =
      stage.options.editable &&
      id !== undefined &&
      stage.scene?.fold.isVisible(id) &&
      actions.isLive(stage.scene.item(id));
    return usable ? id : undefined;
  }

  private placeHandle(): void {
    const { scene, options } = this.stage;
    const id = scene?.state.marks.get('dragging')?.size ? undefined : this.connectable();
    this.overlay.showHandle(
      id === undefined ? undefined : outletOf(scene!.drawing.box(id)!, options.settings.direction),
    );
  }

  private emit(type: DagPointerEvent['type'], hit: Hit | undefined, event: MouseEvent): void {
    const { camera } = this.stage;
    const element = hit?.display ?? null;
    this.events.next({
      type,
      id: element?.id ?? null,
      kind: element?.kind ?? null,
      element,
      point: camera.toGraph(camera.fromClient(event)),
      event,
    });
  }
}

function scrolls(element: Element): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  const may = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';
  return (
    (may(overflowY) && element.scrollHeight > element.clientHeight) ||
    (may(overflowX) && element.scrollWidth > element.clientWidth) ||
    element.matches('dag-group')
  );
}
