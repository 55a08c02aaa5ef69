import type { EnvironmentInjector, NgZone, PendingTasks, ViewContainerRef } from '@angular/core';
import type { SiblingOrder } from 'ngx-dag-group/core';
import { applyMoves, sameValue, type Drawing, type Moves } from 'ngx-dag-group/internal';
import { Subject, type Subscription } from 'rxjs';
import { memo } from '../state/collections';
import type { ComboService } from '../state/combo.service';
import { engineOf, type Engine } from '../state/engine';
import type { Anchor, State } from '../state/state';
import type { ViewLink } from '../state/store';
import { Camera } from '../viewport/camera';
import { CameraPolicy } from '../viewport/camera-policy';
import { LayoutRunner, type Layout } from '../layout/layout-runner';
import { Lifecycle } from './lifecycle';
import type { ComboCommands, ViewEnvironment } from './svg/element-view';
import { measureViews } from './svg/measuring';
import type { ViewOptions } from './options';
import { Renderer } from './renderer';
import { Scene } from '../layout/scene';
import { textMeasure } from './theme/browser-text';
import { Sizes } from '../layout/sizes';
import { HostObserver } from './host-observer';
import type { DagText } from '../components/text';
import { prefersReducedMotion } from '../viewport/tween';

/** Measuring can bring new templates into view, which are measured in turn. */
const MAX_MEASURING_ROUNDS = 4;
const NO_MOVES: Moves = new Map();

/** What a stage takes from Angular. */
export interface RenderHost {
  readonly surface: HTMLElement;
  readonly service: ComboService;
  readonly container: ViewContainerRef;
  readonly injector: EnvironmentInjector;
  readonly zone: NgZone;
  readonly tasks: PendingTasks;
  readonly text: DagText;
}

/** The picture of a drag in progress, in place of the one with the state's own moves. */
type Preview = (layout: Layout, moves: Moves) => Drawing;

/** Keeps the picture in step with the state: lays out, places the camera, draws and measures. Lives outside the zone. */
export class RenderLoop implements ViewLink {
  readonly engine: Engine;
  readonly camera: Camera;
  readonly director: CameraPolicy;
  readonly sizes: Sizes;
  readonly picture: Renderer;
  readonly environment: ViewEnvironment;
  /** Fires after each change of the scene or the camera. */
  readonly drawn = new Subject<void>();

  private readonly runner: LayoutRunner;
  private readonly surroundings: HostObserver;
  private readonly lifecycle = new Lifecycle((id) => this.picture.near.items.get(id)?.animation);
  private readonly subscription: Subscription;
  private readonly arranged = memo((layout: Layout, moves: Moves, preview?: Preview) =>
    preview ? preview(layout, moves) : applyMoves(layout.base, layout.input, moves),
  );
  private preview?: Preview;
  private shown?: Layout;
  private queued = false;
  private endTask?: () => void;
  private destroyed = false;

  constructor(
    readonly host: RenderHost,
    public options: ViewOptions,
  ) {
    const { surface, service, zone } = host;
    const engine = (this.engine = engineOf(service));
    const sizes = (this.sizes = new Sizes(engine, textMeasure(surface)));
    sizes.configure(options);
    this.runner = new LayoutRunner(engine, sizes, () => this.schedule());
    this.camera = new Camera(surface, (byHand) => this.cameraMoved(byHand));
    this.director = new CameraPolicy(this.camera);
    this.surroundings = new HostObserver(surface, {
      resized: () => this.flush(),
      templatesResized: () => this.measure(true) && this.flush(),
      themeChanged: () => {
        this.picture.forgetColors();
        this.schedule();
      },
      fontsLoaded: () => {
        sizes.useMeasure(textMeasure(surface));
        this.schedule();
      },
    });
    const commandsFor = (id: string): ComboCommands => this.commandsFor(id);
    this.environment = {
      container: host.container,
      zone,
      text: host.text,
      sizes,
      commandsFor,
      resizes: this.surroundings.templates,
    };
    this.picture = new Renderer(surface, this.camera, host.injector, this.environment, () => this.redraw());
    engine.store.view = this;
    this.subscription = engine.store.committed.subscribe(() => this.schedule());
    this.schedule();
  }

  get scene(): Scene | undefined {
    return this.picture.scene;
  }

  get animated(): boolean {
    return this.options.animated && !prefersReducedMotion();
  }

  /** The layout of the present state, unless that is still being worked out. `atOnce` blocks until it is. */
  layoutNow(atOnce: boolean = false): Layout | undefined {
    return this.runner.update(this.engine.store.state, this.options.settings, atOnce) ? this.runner.layout : undefined;
  }

  /** What a combo's template or a clickable shape can do to it. */
  commandsFor(id: string): ComboCommands {
    const { service } = this.host;
    return { toggle: () => service.toggle(id), collapse: () => service.collapse(id), expand: () => service.expand(id) };
  }

  movesOf(state: State): Moves {
    return state.moves.get(state.root) ?? NO_MOVES;
  }

  orderOnScreen(): SiblingOrder | undefined {
    return this.shown?.state.epoch === this.engine.store.state.epoch ? this.shown.base.order() : undefined;
  }

  anchorOnScreen(): Anchor | undefined {
    const { scene, camera } = this;
    const id = scene && !this.picture.isWhole(scene) ? scene.itemAmid(camera.area) : undefined;
    if (id === undefined) return undefined;
    const { x, y } = camera.toView(scene!.drawing.box(id)!);
    return { id, x, y };
  }

  configure(options: ViewOptions): void {
    if (options.settings.direction !== this.options.settings.direction) {
      this.engine.store.cameraQueue.unshift({ kind: 'fit' });
    }
    this.options = options;
    this.sizes.configure(options);
    this.schedule();
  }

  /** Shows a drag frame at once. With no preview, the picture goes back to the state's. */
  showPreview(preview: Preview | undefined): void {
    this.preview = preview;
    this.director.markUserMoved();
    if (preview) this.flush();
    else this.schedule();
  }

  /** Brings the picture up to date before the next paint. Angular counts as unstable until then. */
  schedule(): void {
    if (this.queued || this.destroyed) return;
    this.queued = true;
    this.endTask ??= this.host.tasks.add();
    this.host.zone.runOutsideAngular(() => queueMicrotask(() => this.queued && this.flush()));
  }

  flush(): void {
    if (this.destroyed) return;
    this.queued = false;
    try {
      this.host.zone.runOutsideAngular(() => this.catchUp());
    } catch (error) {
      this.engine.problems.reportUncaught(error);
    }
    if (!this.runner.busy && !this.queued) this.finishTask();
  }

  /** Draws the same scene again, after a change of what is pinned. */
  redraw(): void {
    if (!this.scene) return;
    this.picture.show(this.scene, this.options.templates, { animate: false });
    this.afterDrawing();
  }

  destroy(): void {
    this.destroyed = true;
    // The next component on this service carries on from here.
    const { store } = this.engine;
    if (this.scene?.state.epoch === store.state.epoch) {
      store.cameraQueue.unshift({ kind: 'set', viewport: this.camera.destination, anchor: this.anchorOnScreen() });
    }
    this.subscription.unsubscribe();
    for (const part of [this.lifecycle, this.camera, this.picture, this.surroundings]) part.destroy();
    this.runner.cancel();
    store.view = undefined;
    this.drawn.complete();
    this.finishTask();
  }

  private finishTask(): void {
    this.endTask?.();
    this.endTask = undefined;
  }

  private catchUp(): void {
    const { camera, director, picture } = this;
    const { store } = this.engine;
    const size = this.surroundings.size;
    if (size.width === 0 || size.height === 0) return;
    const resized = !sameValue(size, camera.size);
    camera.size = size;

    const fresh = store.state.epoch !== this.scene?.state.epoch;
    if (fresh && this.scene) picture.clear();
    director.beginPass(resized && !fresh);
    if (fresh) director.ask([{ kind: 'fit' }]);
    for (let round = 0; round < MAX_MEASURING_ROUNDS; round++) {
      const layout = this.layoutNow();
      if (!layout) return void (resized && this.cameraMoved(false));
      // A subscriber has replaced the graph meanwhile, which has scheduled a pass of its own.
      if (round > 0 && store.state.epoch !== this.scene?.state.epoch) return;
      director.ask(store.cameraQueue.splice(0));
      const animated = this.animated && !fresh;
      this.present(layout, animated && (round === 0 || picture.near.moving), animated && !resized);
      if (!this.measure(false)) return;
    }
    this.surroundings.measureSoon();
  }

  private present(layout: Layout, animate: boolean, glide: boolean): void {
    const { camera, director, picture, options, shown, scene: before } = this;
    const newest = this.engine.store.state;
    // A layout that failed leaves the last good picture, with its own state.
    const state = layout.state.graph === newest.graph && layout.state.root === newest.root ? newest : layout.state;
    const drawing = this.arranged(layout, this.movesOf(state), this.preview);
    const scene =
      before?.drawing === drawing && before.state === state ? before : new Scene(state, drawing, this.engine.displays);
    const whole = picture.isWhole(scene);
    const relaid = !!before && layout.base !== shown?.base;
    const shift = relaid ? director.keepInPlace(before, scene, whole, layout.preset) : undefined;
    if (relaid && layout.preset !== shown?.preset) director.ask([{ kind: 'fit' }]);
    if (relaid && whole) director.keepWhole(scene);
    this.shown = layout;

    const withLabels = director.hasRequests && whole && options.templates.node.size === 0;
    // The bounds of a drag frame would cost routing edges that are far out of view.
    const bounds = withLabels
      ? scene.boundsWithLabels(this.sizes.measure)
      : (this.preview ? layout.base : drawing).bounds;
    camera.limit(options.minZoom, options.maxZoom, bounds);
    director.aim(scene, bounds, glide, !before);

    const moved = !!before && before.drawing !== drawing && (relaid || !this.preview);
    picture.show(scene, options.templates, {
      animate: animate && moved && !picture.near.holdsStill(before, scene),
      shift,
    });
    this.lifecycle.follow(scene);
    this.announceDrawing();
  }

  /** Measures the templates that may have changed, or all. Returns whether the layout has to follow. */
  private measure(all: boolean): boolean {
    const { near } = this.picture;
    // Headers follow their combos' widths in each frame of a motion, which says nothing new.
    if (all && (near.moving || this.preview)) this.surroundings.measureSoon();
    else if (this.scene) {
      const views = [...near.items.values()].filter((view) => view.host && !view.leaving && (all || view.unmeasured));
      measureViews(views, this.host.surface, this.sizes, this.scene.state);
    }
    return this.sizes.hasChanges;
  }

  private cameraMoved(byHand: boolean): void {
    if (byHand) this.director.markUserMoved();
    if (this.picture.follow()) this.afterDrawing();
    else this.announceDrawing();
  }

  private afterDrawing(): void {
    if (this.measure(false)) this.schedule();
    this.announceDrawing();
  }

  private announceDrawing(): void {
    const { viewport } = this.engine.store;
    const now = this.camera.viewport;
    if (!sameValue(viewport.value, now)) {
      if (viewport.observed) this.host.zone.run(() => viewport.next(now));
      else viewport.next(now);
    }
    this.drawn.next();
  }
}
