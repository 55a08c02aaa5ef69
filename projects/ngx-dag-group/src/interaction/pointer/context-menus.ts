import { centerOf, clamp } from 'ngx-dag-group/internal';
import { listen } from '../../render/dom';
import type { NearView } from '../../render/svg/near-view';
import type { Hit, HitTester } from './hit-test';
import { isDrag } from './press';
import { isForControl } from './template-events';

const LONG_PRESS_MS = 500;

export interface ContextMenuNeeds {
  readonly surface: HTMLElement;
  readonly near: Pick<NearView, 'viewAt'>;
  readonly hits: Pick<HitTester, 'at'>;
  /** Tells the host. */
  emit(hit: Hit | undefined, event: MouseEvent): void;
  /** Keeps the finger that has opened a menu from dragging or panning. */
  endPress(): void;
}

/**
 * Makes one `contextmenu` event of a right click, a menu key or a long press. Browsers differ: iOS has none for a long
 * press, macOS none for Shift+F10, and that of a key may lie over another item. So for those it dispatches its own,
 * and stops the browser's if that follows.
 */
export class ContextMenus {
  /** The event that was dispatched for the present key or press. */
  private own?: MouseEvent;
  /** Set while the event is a key's, which is for the focused item whatever lies at its point. */
  private focused?: { readonly hit: Hit | undefined };
  /** The finger or pen that is being held still. */
  private held?: { readonly down: PointerEvent; readonly target: EventTarget };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly needs: ContextMenuNeeds,
    signal: AbortSignal,
  ) {
    const { surface, hits, emit } = needs;
    const letGo = (): void => this.letGo();
    const startOver = (): void => {
      letGo();
      this.own = undefined;
    };
    // On the window, since a menu that has opened gets the events that follow.
    listen(
      window,
      { signal, capture: true },
      {
        pointerdown: startOver,
        keydown: ({ repeat }) => repeat || startOver(),
        pointermove: (event) => this.held && isDrag(this.held.down, event) && letGo(),
        pointerup: letGo,
        pointercancel: letGo,
        contextmenu: (event) => this.stopDouble(event),
      },
    );
    listen(
      surface,
      { signal },
      {
        pointerdown: (event) => this.pressed(event),
        keydown: (event) => this.keyPressed(event),
        touchend: (event) => {
          // Lifting the finger would be a click, which closes the menu.
          if (this.own?.defaultPrevented && event.cancelable) event.preventDefault();
        },
        contextmenu: (event) => {
          if (!isForControl(event)) emit(this.focused ? this.focused.hit : hits.at(event), event);
        },
      },
    );
    signal.addEventListener('abort', letGo);
  }

  private pressed(down: PointerEvent): void {
    if (down.pointerType === 'mouse' || down.button || !down.isPrimary || isForControl(down)) return;
    this.held = { down, target: down.composedPath()[0] };
    this.timer = setTimeout(() => this.longPress(), LONG_PRESS_MS);
  }

  private letGo(): void {
    clearTimeout(this.timer);
    this.held = undefined;
  }

  private longPress(): void {
    const { held } = this;
    this.letGo();
    if (held && this.dispatch(held.target, held.down)) this.needs.endPress();
  }

  private keyPressed(event: KeyboardEvent): void {
    const { surface, near } = this.needs;
    const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (!isMenuKey || event.defaultPrevented || isForControl(event)) return;
    const view = near.viewAt(event);
    const target = view?.element ?? surface;
    const { x, y } = centerOf(target.getBoundingClientRect());
    const { left, right, top, bottom } = surface.getBoundingClientRect();
    this.focused = { hit: view && { display: view.display, item: view.display.kind === 'edge' ? undefined : view.id } };
    if (this.dispatch(target, { clientX: clamp(x, left, right), clientY: clamp(y, top, bottom) })) {
      event.preventDefault();
    }
    this.focused = undefined;
  }

  /** Returns whether the host has a menu of its own, which it says by preventing the default. */
  private dispatch(target: EventTarget, { clientX, clientY }: MouseEventInit): boolean {
    this.own = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, composed: true, clientX, clientY });
    return !target.dispatchEvent(this.own);
  }

  private stopDouble(event: MouseEvent): void {
    if (event === this.own) return;
    // The browser's long press may be shorter than ours.
    this.longPress();
    if (!this.own) return;
    event.stopPropagation();
    if (this.own.defaultPrevented) event.preventDefault();
  }
}
