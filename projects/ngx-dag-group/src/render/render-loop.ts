import type { NgZone, PendingTasks } from '@angular/core';
import type { Box, LayoutSettings } from 'ngx-dag-group/core';
import { DEFAULT_FIT_ZOOM, sameValue } from 'ngx-dag-group/internal';
import { Subject, type Subscription } from 'rxjs';
import { LayoutRunner, type Layout, type Opening } from '../layout/layout-runner';
import type { Scene } from '../layout/scene';
import { SceneBuilder, type Preview } from '../layout/scene-builder';
import type { Sizes } from '../layout/sizes';
import { SurfaceShape } from '../layout/surface-shape';
import { announceRows } from '../state/commands/component-commands';
import { answerOpening, waitingOpening } from '../state/commands/opening-commands';
import type { Engine } from '../state/engine';
import { neighbourhoodOf } from '../state/state';
import type { Camera, CameraCause } from '../viewport/camera';
import { CameraPolicy } from '../viewport/camera-policy';
import { fitClearOfPanels } from '../viewport/fit-clear';
import { prefersReducedMotion } from '../viewport/tween';
import type { HostObserver } from './host-observer';
import { boundsWithLabels } from './label-bounds';
import { Lifecycle } from './lifecycle';
import type { ViewOptions } from './options';
import { PassScheduler } from './pass-scheduler';
import type { Renderer } from './renderer';
import type { RowTracker } from './rows/row-tracker';
import { measureViews } from './svg/measuring';

/** Measuring can bring new templates into view, which are measured in turn. After this many rounds, a frame passes. */
const MAX_MEASURING_ROUNDS = 4;
/** While combos are being chosen, each round can also open others, whose members have not been measured. */
const MAX_OPENING_ROUNDS = 8;

/** What the loop drives. */
interface LoopParts {
  readonly engine: Engine;
  readonly sizes: Sizes;
  readonly camera: Camera;
  readonly renderer: Renderer;
  readonly observer: HostObserver;
  readonly surface: HTMLElement;
  readonly zone: NgZone;
  readonly tasks: PendingTasks;
}

/**
 * Keeps the picture in step with the state. After each command, a *pass* lays out, places the camera, draws and
 * measures, and goes round again if a size has changed.
 */
export class RenderLoop {
  /** Fires after each change of the scene or the camera. */
  readonly drawn = new Subject<void>();
  /** Set by the first `dagPort`. */
  rows?: RowTracker;
  readonly runner: LayoutRunner;

  private readonly scheduler: PassScheduler;
  private readonly scenes: SceneBuilder;
  private readonly policy: CameraPolicy;
  private readonly lifecycle = new Lifecycle((id) => this.parts.renderer.near.items.get(id)?.animation);
  private readonly commits: Subscription;
  private readonly shape = new SurfaceShape();
  private preview?: Preview;
  /** The layout of the scene on screen. */
  private shown?: Layout;
  private directionChanged = false;

  constructor(
    private readonly parts: LoopParts,
    private options: ViewOptions,
  ) {
    const { engine, sizes, camera, zone, tasks } = parts;
    this.scheduler = new PassScheduler(zone, tasks, () => this.tryPass());
    this.runner = new LayoutRunner(engine, sizes, () => this.schedule());
    this.scenes = new SceneBuilder(engine);
    this.policy = new CameraPolicy(camera);
    this.commits = engine.store.committed.subscribe(() => this.schedule());
    this.schedule();
  }

  /** What is on screen. */
  get scene(): Scene | undefined {
    return this.parts.renderer.scene;
  }

  /** Whether the graph on screen is too big to be in the DOM whole. */
  get culled(): boolean {
    return !!this.scene && !this.parts.renderer.isWhole(this.scene);
  }

  /** Whether the picture is still to catch up with the state, or with data that is being read. */
  get working(): boolean {
    const { scheduler, runner } = this;
    return (
      !scheduler.stopped &&
      (scheduler.queued || runner.busy || runner.extension?.working || this.parts.engine.feed.busy)
    );
  }

  get animated(): boolean {
    return this.options.animated && !prefersReducedMotion();
  }

  /** The settings to lay out with. */
  get settings(): LayoutSettings {
    const { settings, followsShape } = this.options;
    return followsShape ? this.shape.applyTo(settings, this.parts.observer.size) : settings;
  }

  /** The layout of the present state, however long that takes. */
  layoutNow(): Layout | undefined {
    return this.runner.current(this.settings, { blocking: true });
  }

  /** The scene of the present state, which is the one on screen unless a pass is still to come. */
  sceneNow(): Scene | undefined {
    // A view that is not displayed draws nothing, so it can be behind with no pass waiting.
    const isBehind = this.scheduler.queued || this.runner.busy || this.scene?.state !== this.parts.engine.store.state;
    const layout = isBehind && this.layoutNow();
    return layout ? this.scenes.build(layout, this.preview, this.scene) : this.scene;
  }

  configure(options: ViewOptions): void {
    if (options.settings.direction !== this.options.settings.direction) this.directionChanged = true;
    this.options = options;
    this.schedule();
  }

  /** Shows a drag frame at once. With no preview, the picture goes back to the state's. */
  showPreview(preview: Preview | undefined): void {
    this.preview = preview;
    this.policy.markUserMoved();
    if (preview) this.flush();
    else this.schedule();
  }

  /** Keeps an item where it is on screen through the next layout. */
  keepInPlace(id: string | undefined): void {
    this.policy.fixItem(id);
  }

  /** Brings the picture up to date before the next paint. */
  schedule(): void {
    this.scheduler.schedule();
  }

  /** Brings the picture up to date now. */
  flush(): void {
    this.scheduler.flush();
  }

  /** Draws the same scene again, to add what is kept alive or to clear away what has left. */
  redraw(): void {
    if (!this.scene) return;
    this.parts.renderer.show(this.scene, this.options.templates, { animate: false });
    this.measureAndReport();
  }

  /** Measures every template in the DOM, and lays out again if one has another size. */
  remeasure(): void {
    // Headers follow their combos' widths in each frame of a motion, which says nothing new.
    if (this.parts.renderer.near.moving || this.preview) this.parts.observer.measureSoon();
    else this.measure('all');
    if (this.parts.sizes.hasChanges) this.flush();
  }

  cameraMoved(cause?: CameraCause): void {
    if (cause === 'user') this.policy.markUserMoved();
    const domChanged = this.parts.renderer.followCamera();
    if (domChanged) this.measureAndReport();
    else this.report();
  }

  destroy(): void {
    const { engine, camera } = this.parts;
    this.scheduler.stop();
    engine.store.screen.release(engine.store.state.epoch, camera.destination);
    this.commits.unsubscribe();
    this.lifecycle.destroy();
    this.runner.cancel();
    engine.store.endProgress('layout');
    this.drawn.complete();
  }

  /** Returns whether the work is done. If not, the layout goes on in slices and schedules a pass at its end. */
  private tryPass(): boolean {
    try {
      this.pass();
    } catch (error) {
      this.parts.engine.problems.reportUncaught(error);
    }
    return !this.runner.busy;
  }

  private pass(): void {
    const { policy } = this;
    const { engine, sizes, camera, renderer, observer } = this.parts;
    const { store } = engine;
    const { size } = observer;
    if (size.width === 0 || size.height === 0) return;
    const resized = !sameValue(size, camera.size);
    camera.size = size;

    const showsThisEpoch = (): boolean => store.state.epoch === this.scene?.state.epoch;
    const fresh = !showsThisEpoch();
    if (fresh && this.scene) {
      renderer.clear();
      store.screen.report(undefined);
    }
    policy.beginPass(resized && !fresh);
    if (fresh) policy.request({ kind: 'fit' });

    const opening = this.opening();
    for (let round = 0; round < (opening ? MAX_OPENING_ROUNDS : MAX_MEASURING_ROUNDS); round++) {
      // A choice made before its templates were measured must not be painted, so the next one does not pause.
      const layout = this.runner.current(this.settings, { opening, blocking: opening && round > 0 });
      if (!layout) {
        if (resized) this.cameraMoved();
        return;
      }
      // A subscriber has replaced the graph meanwhile, which has scheduled a pass of its own.
      if (round > 0 && !showsThisEpoch()) return;
      if (this.directionChanged) policy.request({ kind: 'fit' });
      this.directionChanged = false;
      policy.request(...store.screen.takeCameraRequests());
      const animated = this.animated && !fresh;
      this.present(layout, { animate: animated && (round === 0 || renderer.near.moving), glide: animated && !resized });
      this.measure('new');
      if (!sizes.hasChanges) break;
    }
    if (sizes.hasChanges) observer.measureSoon();
    this.endOpening();
    if (!sizes.hasChanges) {
      this.runner.keeper.passEnded(this.scene!, this.shown!, (command) => this.parts.zone.run(command));
    }
  }

  /** The request to open what can be read, if one waits, with what this view has room for. */
  private opening(): Opening | undefined {
    const { engine, camera } = this.parts;
    const request = waitingOpening(engine.store, this.options.autoCollapse);
    if (!request) return undefined;
    const { minZoom = DEFAULT_FIT_ZOOM } = request;
    return {
      request,
      room: camera.roomAt(minZoom),
      // Fitting keeps clear of the controls, which must not take the zoom under the least.
      accepts: (drawing) =>
        fitClearOfPanels(drawing.bounds, drawing, camera).zoom >=
        Math.min(minZoom, camera.fitting(drawing.bounds).zoom),
    };
  }

  /** Tells the store which combos were chosen, now that their sizes are known, unless it has asked anew meanwhile. */
  private endOpening(): void {
    const { engine, zone } = this.parts;
    const { store } = engine;
    const { state, opening } = this.shown!;
    if (!state.graph.isEmpty) store.screen.pictured = state.document;
    if (opening && opening === store.state.opening) zone.run(() => answerOpening(store, state.collapsed));
  }

  /** Shows a layout. `animate` moves the elements to their new places, and `glide` the camera. */
  private present(layout: Layout, { animate, glide }: { animate: boolean; glide: boolean }): void {
    const { policy, options, shown, preview, scene: before } = this;
    const { camera, renderer } = this.parts;
    const scene = this.scenes.build(layout, preview, before);
    const culled = !renderer.isWhole(scene);
    const laidOutAgain = !!before && layout.base !== shown?.base;
    const reshaped = laidOutAgain && layout.input.settings.aspectRatio !== shown?.input.settings.aspectRatio;
    if (reshaped || (laidOutAgain && layout.base.isRearranged)) policy.followReshaping(before);
    const shift = laidOutAgain ? policy.keepInPlace(before, scene, { culled, given: layout.given }) : undefined;
    if (laidOutAgain && layout.given !== shown?.given && !layout.placed) policy.request({ kind: 'fit' });
    if (laidOutAgain && !culled) policy.keepAllInView(scene);
    this.shown = layout;

    const bounds = this.boundsToFit(scene, layout, culled);
    camera.limit(options.minZoom, options.maxZoom, bounds);
    policy.moveCamera(scene, bounds, { glide, first: !before });

    const moved = !!before && before.drawing !== scene.drawing && (laidOutAgain || !preview);
    renderer.show(scene, options.templates, {
      animate: animate && moved && !renderer.near.holdsStill(before, scene),
      shift,
    });
    this.lifecycle.follow(scene);
    this.report();
  }

  private boundsToFit(scene: Scene, layout: Layout, culled: boolean): Box {
    const withLabels = this.policy.hasRequests && !culled && this.options.templates.node.size === 0;
    if (withLabels) return boundsWithLabels(scene, this.parts.sizes.measure);
    // The bounds of a drag frame would cost routing edges that are far out of view.
    return (this.preview ? layout.base : scene.drawing).bounds;
  }

  /** Measures the templates that may have changed since they were last measured, or all of them. */
  private measure(which: 'new' | 'all'): void {
    const { engine, renderer, surface, sizes, zone } = this.parts;
    if (!this.scene) return;
    const views = [...renderer.near.items.values()].filter(
      (view) => view.host && !view.leaving && (which === 'all' || view.unmeasured),
    );
    measureViews(views, surface, sizes, this.scene.state);
    if (views.length === 0) return;
    const rows = this.rows?.measure(views, this.scene);
    const changed = views.filter(({ id }) => sizes.recordRows(id, rows?.get(id) ?? []));
    // Later, since a subscriber must not change the state in the middle of a pass.
    const announce = (): void => announceRows(engine.store, engine.displays.rows.version);
    if (changed.length > 0) queueMicrotask(() => zone.run(announce));
  }

  private measureAndReport(): void {
    this.measure('new');
    if (this.parts.sizes.hasChanges) this.schedule();
    this.report();
  }

  /** Tells the store, and those who follow `drawn`, what is on screen. */
  private report(): void {
    const { scene, shown, culled } = this;
    const { engine, camera, zone } = this.parts;
    const { screen } = engine.store;
    const { viewport, area } = camera;
    screen.report(
      scene && {
        epoch: scene.state.epoch,
        neighbourhood: neighbourhoodOf(scene.state),
        base: shown!.base,
        drawing: scene.drawing,
        culled,
        viewport,
        area,
      },
    );
    if (!sameValue(screen.viewport.value, viewport)) {
      // Entering the zone costs a check of the whole application.
      if (screen.viewport.observed) zone.run(() => screen.viewport.next(viewport));
      else screen.viewport.next(viewport);
    }
    this.drawn.next();
  }
}
