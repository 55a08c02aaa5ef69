import { focusedIn, listen } from '../../render/dom';
import { viewportShowing } from '../../viewport/framing';
import type { RenderLoop } from '../../render/render-loop';
import { Navigator } from './navigation';

/** Makes the graph one tab stop, and keeps the focus on a visible item whatever happens to the one that had it. */
export class FocusKeeper {
  readonly navigator: Navigator;

  /** The item that has the focus, or gets it when the graph does, and the combos around it for when it is removed. */
  private lineage: readonly string[] = [];
  private revealed?: ReadonlySet<string>;
  private inside = false;
  private byPointer = false;

  constructor(
    private readonly stage: RenderLoop,
    signal: AbortSignal,
  ) {
    const { surface } = stage.host;
    this.navigator = new Navigator(stage);
    surface.tabIndex = 0;
    listen(surface, signal, true, {
      focusin: (event) => this.entered(event),
      focusout: (event) => this.left(event),
      pointerdown: () => (this.byPointer = true),
    });
    listen(window, signal, true, {
      keydown: ({ key }) => {
        this.byPointer = false;
        if (key === 'Tab') this.skipOtherTemplates();
      },
    });
    stage.drawn.subscribe(() => this.recover());
  }

  /** The item that had the focus last, or the best that is left of it. */
  get current(): string | undefined {
    const { scene, camera } = this.stage;
    if (!scene) return undefined;
    const known = this.lineage.find((id) => scene.fold.graph.item(id));
    if (known) return scene.fold.visibleOf(known);
    const first = this.navigator.go(undefined, 'first');
    const box = first && scene.drawing.box(first);
    return box && !viewportShowing(box, camera) ? first : (scene.itemAmid(camera.area) ?? first);
  }

  /** Gives an item the focus, and with `show` pans to it. */
  moveTo(id: string | undefined, show: boolean): void {
    const { picture, scene } = this.stage;
    if (!id || !scene?.fold.isVisible(id)) return;
    this.remember(id);
    if (!picture.near.items.has(id)) this.stage.redraw();
    picture.near.items.get(id)?.element.focus({ preventScroll: true });
    if (show) this.bringIntoView(id);
  }

  /** Goes to an item where the last command has put it, or to the combo that hides it there. */
  follow(id: string): void {
    this.remember(id);
    this.stage.flush();
    this.moveTo(this.current, !this.byPointer);
  }

  private remember(id: string): void {
    const { engine, picture } = this.stage;
    this.lineage = [id, ...engine.store.state.graph.ancestorsOf(id)];
    picture.pins.set('focus', id);
  }

  private bringIntoView(id: string): void {
    const { camera, scene, animated } = this.stage;
    const viewport = viewportShowing(scene!.drawing.box(id)!, camera);
    if (!viewport) return;
    if (animated) camera.glideTo(viewport);
    else camera.panBy(viewport.x - camera.viewport.x, viewport.y - camera.viewport.y);
  }

  /** While the browser looks for the next tab stop, it sees only the focused item and the controls in its template. */
  private skipOtherTemplates(): void {
    const { picture, host } = this.stage;
    const focused = focusedIn(host.surface) ?? null;
    for (const { element, host: template } of picture.near.items.values()) {
      const content = template?.element.firstElementChild;
      if (!content) continue;
      const own = element.contains(focused);
      const skip = (skipping: boolean): void => {
        content.toggleAttribute('inert', skipping && !own);
        if (element.hasAttribute('tabindex')) element.tabIndex = skipping && own ? 0 : -1;
      };
      skip(true);
      setTimeout(skip, 0, false);
    }
  }

  private entered(event: FocusEvent): void {
    const { host, picture } = this.stage;
    const view = picture.near.viewAt(event);
    const arriving = !this.inside || view?.id !== this.lineage[0];
    this.inside = true;
    // Shift+Tab must leave the graph, not land on it again.
    host.surface.tabIndex = -1;
    if (view && view.display.kind !== 'edge') {
      this.remember(view.id);
      if (!this.byPointer && arriving) this.bringIntoView(view.id);
    } else if (event.target === host.surface && !this.byPointer) this.moveTo(this.current, true);
  }

  private left({ target, relatedTarget }: FocusEvent): void {
    const { surface } = this.stage.host;
    if (surface.contains(relatedTarget as Node | null)) return;
    surface.tabIndex = 0;
    // Losing the focus to a redraw is not leaving.
    queueMicrotask(() => (this.inside = !!focusedIn(surface) || !(target as Node).isConnected));
  }

  private recover(): void {
    const { scene, host } = this.stage;
    if (!scene) return;
    const focused = focusedIn(host.surface);
    this.inside &&= !!focused || document.activeElement === document.body;
    const revealed = scene.state.flags.get('revealed');
    const [found] = (revealed !== this.revealed && revealed) || [];
    this.revealed = revealed;
    if (found && scene.fold.isVisible(found)) return this.inside ? this.moveTo(found, false) : this.remember(found);
    if (!this.inside || (focused && !focused.closest('.dag-leaving'))) return;
    const { current } = this;
    if (current) this.moveTo(current, false);
    else host.surface.focus({ preventScroll: true });
  }
}
