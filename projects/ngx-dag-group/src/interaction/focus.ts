import { focusedIn } from '../view/dom';
import { viewportShowing } from '../view/framing';
import type { Stage } from '../view/stage';
import { Navigator } from './navigation';

/** Makes the graph one tab stop, and keeps the focus on a visible item whatever happens to the one that had it. */
export class FocusKeeper {
  readonly navigator: Navigator;
  /** The item that has the focus, or gets it when the graph does. */
  current?: string;

  /** The current item and the combos around it, for when it is removed. */
  private lineage: readonly string[] = [];
  private revealed?: ReadonlySet<string>;
  private inside = false;
  private byPointer = false;
  private readonly listening = new AbortController();

  constructor(private readonly stage: Stage) {
    const { surface } = stage.host;
    const { signal } = this.listening;
    this.navigator = new Navigator(
      () => stage.scene!,
      () => stage.options.settings.direction,
    );
    surface.tabIndex = 0;
    surface.addEventListener('focusin', (event) => this.entered(event), { signal });
    surface.addEventListener('focusout', (event) => this.left(event), { signal });
    surface.addEventListener('pointerdown', () => (this.byPointer = true), { signal, capture: true });
    addEventListener('keydown', () => (this.byPointer = false), { signal, capture: true });
    stage.drawn.subscribe(() => this.recover());
  }

  /** Gives an item the focus, and with `show` pans to it. */
  moveTo(id: string, show: boolean): void {
    const { picture, scene } = this.stage;
    if (!scene?.fold.isVisible(id)) return;
    this.remember(id);
    if (!picture.near.items.has(id)) this.stage.redraw();
    picture.near.items.get(id)?.element.focus({ preventScroll: true });
    if (show) this.bringIntoView(id);
  }

  /** Makes an item the one that the keyboard starts from. */
  remember(id: string): void {
    this.current = id;
    this.lineage = [id, ...(this.stage.scene?.fold.graph.ancestorsOf(id) ?? [])];
    this.stage.picture.pins.set('focus', id);
  }

  destroy(): void {
    this.listening.abort();
  }

  private bringIntoView(id: string): void {
    const { camera, scene, animated } = this.stage;
    const viewport = viewportShowing(scene!.drawing.box(id)!, camera);
    if (!viewport) return;
    if (animated) camera.glideTo(viewport);
    else camera.panBy(viewport.x - camera.viewport.x, viewport.y - camera.viewport.y);
  }

  private entered(event: FocusEvent): void {
    const { surface } = this.stage.host;
    const arriving = !this.inside;
    this.inside = true;
    // Shift+Tab must leave the graph, not land on it again.
    surface.tabIndex = -1;
    const view = this.stage.picture.near.viewAt(event);
    if (view && view.display.kind !== 'edge') {
      const elsewhere = view.id !== this.current;
      this.remember(view.id);
      if (!this.byPointer && (arriving || elsewhere)) this.bringIntoView(view.id);
    } else if (event.target === surface && !this.byPointer) {
      const id = this.nearestVisible();
      if (id !== undefined) this.moveTo(id, true);
    }
  }

  private left(event: FocusEvent): void {
    const { surface } = this.stage.host;
    if (surface.contains(event.relatedTarget as Node | null)) return;
    surface.tabIndex = 0;
    // Losing the focus to a redraw is not leaving: `recover` has it back by the time that this runs.
    queueMicrotask(() => (this.inside = !!focusedIn(surface)));
  }

  private recover(): void {
    const { scene, host, picture } = this.stage;
    if (!scene) return;
    const revealed = scene.state.marks.get('revealed');
    const [found] = revealed !== this.revealed ? (revealed ?? []) : [];
    this.revealed = revealed;
    if (found !== undefined && scene.fold.isVisible(found))
      return this.inside ? this.moveTo(found, false) : this.remember(found);

    if (!this.inside || this.current === undefined) return;
    const focused = focusedIn(host.surface);
    const view = picture.near.items.get(this.current);
    if (focused && (focused === host.surface || (view && !view.leaving))) return;
    const id = this.nearestVisible();
    if (id !== undefined) this.moveTo(id, false);
    else host.surface.focus({ preventScroll: true });
  }

  private nearestVisible(): string | undefined {
    const { scene, picture, camera } = this.stage;
    if (!scene) return undefined;
    const known = this.lineage.find((id) => scene.fold.graph.item(id));
    if (known !== undefined) return scene.fold.visibleOf(known);
    return (picture.isWhole(scene) ? undefined : scene.itemAmid(camera.area)) ?? this.navigator.go(undefined, 'first');
  }
}
