import { itemNearestCenter } from 'ngx-dag-group/internal';
import { focusedIn, listen } from '../../render/dom';
import type { RenderLoop } from '../../render/render-loop';
import type { Renderer } from '../../render/renderer';
import type { Camera } from '../../viewport/camera';
import { viewportShowing } from '../../viewport/framing';
import type { Current } from '../current';
import { Navigator } from './navigation';

export interface FocusNeeds {
  readonly surface: HTMLElement;
  readonly current: Current;
  readonly camera: Camera;
  readonly renderer: Pick<Renderer, 'near' | 'keepAlive'>;
  readonly loop: Pick<RenderLoop, 'drawn' | 'animated' | 'flush' | 'redraw'>;
}

/** Makes the graph one tab stop, and keeps the focus on a visible item whatever happens to the one that had it. */
export class FocusKeeper {
  readonly navigator: Navigator;

  /** The item that has the focus, or gets it when the graph does, then the combos around it for when it is removed. */
  private itemAndAncestors: readonly string[] = [];
  /** What `reveal` last flagged, to tell a new call from the same one. */
  private revealed?: ReadonlySet<string>;
  /** Whether the focus is in the graph, or was until a redraw removed its element. */
  private inside = false;
  /** Whether the last input was the pointer's. The view does not pan to what that focuses. */
  private byPointer = false;

  constructor(
    private readonly needs: FocusNeeds,
    signal: AbortSignal,
  ) {
    const { surface, current, loop } = needs;
    this.navigator = new Navigator(current);
    surface.tabIndex = 0;
    listen(
      surface,
      { signal, capture: true },
      {
        focusin: (event) => this.entered(event),
        focusout: (event) => this.left(event),
        pointerdown: () => (this.byPointer = true),
      },
    );
    listen(
      window,
      { signal, capture: true },
      {
        keydown: ({ key }) => {
          this.byPointer = false;
          if (key === 'Tab') this.skipOtherTemplates();
        },
      },
    );
    loop.drawn.subscribe(() => this.restoreAfterDrawing());
  }

  /** The item that had the focus last, or the visible combo nearest around it, or else one that is in view. */
  get lastFocused(): string | undefined {
    const { current, camera } = this.needs;
    const { scene } = current;
    if (!scene) return undefined;
    const known = this.itemAndAncestors.find((id) => scene.fold.graph.item(id));
    if (known) return scene.fold.visibleOf(known);
    const first = this.navigator.go(undefined, 'first');
    const box = first && scene.drawing.box(first);
    const firstIsInView = box && !viewportShowing(box, camera);
    return firstIsInView ? first : (itemNearestCenter(scene.drawing, camera.area) ?? first);
  }

  /** Gives an item the focus, and with `pan` brings it into view. */
  moveTo(id: string | undefined, { pan = false } = {}): void {
    const { current, renderer, loop } = this.needs;
    if (!id || !current.scene?.fold.isVisible(id)) return;
    this.remember(id);
    if (!renderer.near.items.has(id)) loop.redraw();
    renderer.near.items.get(id)?.element.focus({ preventScroll: true });
    if (pan) this.bringIntoView(id);
  }

  /** Goes to an item where the last command has put it, or to the combo that hides it there. */
  follow(id: string): void {
    this.remember(id);
    this.needs.loop.flush();
    this.moveTo(this.lastFocused, { pan: !this.byPointer });
  }

  private remember(id: string): void {
    const { current, renderer } = this.needs;
    this.itemAndAncestors = [id, ...current.state.graph.ancestorsOf(id)];
    renderer.keepAlive('focus', id);
  }

  private bringIntoView(id: string): void {
    const { camera, current, loop } = this.needs;
    const viewport = viewportShowing(current.scene!.drawing.box(id)!, camera);
    if (!viewport) return;
    if (loop.animated) camera.glideTo(viewport);
    else camera.panBy(viewport.x - camera.viewport.x, viewport.y - camera.viewport.y);
  }

  /** While the browser looks for the next tab stop, it sees only the focused item and the controls in its template. */
  private skipOtherTemplates(): void {
    const { renderer, surface } = this.needs;
    const focused = focusedIn(surface) ?? null;
    for (const { element, host } of renderer.near.items.values()) {
      const content = host?.element.firstElementChild;
      if (!content) continue;
      const own = element.contains(focused);
      const skip = (skipping: boolean): void => {
        content.toggleAttribute('inert', skipping && !own);
        if (element.hasAttribute('tabindex')) element.tabIndex = skipping && own ? 0 : -1;
      };
      skip(true);
      setTimeout(() => skip(false));
    }
  }

  private entered(event: FocusEvent): void {
    const { surface, renderer } = this.needs;
    const view = renderer.near.viewAt(event);
    const arriving = !this.inside || view?.id !== this.itemAndAncestors[0];
    this.inside = true;
    // Shift+Tab must leave the graph, not land on it again.
    surface.tabIndex = -1;
    if (view && view.display.kind !== 'edge') {
      this.remember(view.id);
      if (!this.byPointer && arriving) this.bringIntoView(view.id);
    } else if (event.target === surface && !this.byPointer) this.moveTo(this.lastFocused, { pan: true });
  }

  private left({ target, relatedTarget }: FocusEvent): void {
    const { surface } = this.needs;
    if (surface.contains(relatedTarget as Node | null)) return;
    surface.tabIndex = 0;
    // Losing the focus to a redraw is not leaving.
    queueMicrotask(() => (this.inside = !!focusedIn(surface) || !(target as Node).isConnected));
  }

  /** Moves the focus to an item that was just revealed, or away from one that has left the picture. */
  private restoreAfterDrawing(): void {
    const { current, surface } = this.needs;
    const { scene } = current;
    if (!scene) return;
    const focused = focusedIn(surface);
    this.inside &&= !!focused || document.activeElement === document.body;

    const revealed = scene.state.flags.get('revealed');
    const [found] = revealed && revealed !== this.revealed ? revealed : [];
    this.revealed = revealed;
    if (found && scene.fold.isVisible(found)) {
      if (this.inside) this.moveTo(found);
      else this.remember(found);
      return;
    }

    if (!this.inside || (focused && !focused.closest('.dag-leaving'))) return;
    const { lastFocused } = this;
    if (lastFocused) this.moveTo(lastFocused);
    else surface.focus({ preventScroll: true });
  }
}
