import type { EnvironmentInjector, NgZone, PendingTasks, ViewContainerRef } from '@angular/core';
import { Observable } from 'rxjs';
import { Sizes } from '../layout/sizes';
import { comboCommands } from '../state/commands/view-state-commands';
import type { Engine } from '../state/engine';
import { Camera } from '../viewport/camera';
import { Overflow } from '../viewport/overflow';
import { Failures } from './failures';
import { HostObserver } from './host-observer';
import type { ViewOptions } from './options';
import { RenderLoop } from './render-loop';
import { looksOf, Renderer } from './renderer';
import { SettleWatcher } from './settle-watcher';
import type { ViewEnvironment } from './svg/element-view';
import { TemplateViews } from './svg/template-views';
import type { DagText } from './text';
import { isRtl, textMeasure } from './theme/browser-text';

/** What a view takes from its component. */
export interface ViewHost {
  /** The element to draw in. */
  readonly surface: HTMLElement;
  /** Where the views of the host's templates live. */
  readonly container: ViewContainerRef;
  readonly engine: Engine;
  readonly injector: EnvironmentInjector;
  readonly zone: NgZone;
  readonly tasks: PendingTasks;
  readonly text: DagText;
}

/** Creates the parts that show a service in one `<dag-group>`, and connects them. Create it outside Angular's zone. */
export class GraphView {
  readonly surface: HTMLElement;
  readonly sizes: Sizes;
  readonly camera: Camera;
  readonly environment: ViewEnvironment;
  readonly renderer: Renderer;
  readonly loop: RenderLoop;
  readonly overflow: Overflow;
  readonly observer: HostObserver;

  private readonly zone: NgZone;

  constructor(
    { surface, container, engine, injector, zone, tasks, text }: ViewHost,
    public options: ViewOptions,
  ) {
    let measure = textMeasure(surface);
    const sizes = new Sizes(engine, measure);
    const measureAnew = (): void => {
      measure = textMeasure(surface);
      sizes.useMeasure(measure);
    };
    const followDirection = (): void => {
      if (isRtl(surface) !== measure.rtl) measureAnew();
    };
    sizes.configure(options);
    const camera = new Camera(surface, (cause) => loop.cameraMoved(cause));
    const observer = new HostObserver(surface, {
      resized: () => {
        followDirection();
        loop.flush();
      },
      templatesResized: () => loop.remeasure(),
      themeChanged: () => {
        followDirection();
        renderer.forgetColors();
        loop.schedule();
      },
      fontsLoaded: () => {
        measureAnew();
        loop.schedule();
      },
    });
    const templateViews = new TemplateViews(container, zone, injector);
    // Later, since a subscriber must not change the state in the middle of a pass, or of Angular's check.
    const failures = new Failures((problem) =>
      templateViews.inZone(() => queueMicrotask(() => engine.store.report(problem))),
    );
    this.environment = {
      templateViews,
      failures,
      text,
      sizes,
      resizes: observer.templates,
      commandsFor: (id) => comboCommands(engine.store, id),
      requestDraw: () => loop.schedule(),
    };
    const renderer: Renderer = new Renderer(surface, camera, injector, this.environment, () => loop.redraw());
    const loop: RenderLoop = new RenderLoop(
      { engine, sizes, camera, renderer, observer, surface, zone, tasks },
      options,
    );
    this.surface = surface;
    this.zone = zone;
    this.sizes = sizes;
    this.camera = camera;
    this.observer = observer;
    this.renderer = renderer;
    this.loop = loop;
    this.overflow = new Overflow(camera);
    loop.drawn.subscribe(() => this.overflow.follow(loop.scene));
  }

  /** Fires each time that the picture has changed, shows the state and is at rest. `isBusy` holds it back, as a gesture does. */
  settled(isBusy: () => boolean): Observable<void> {
    const { loop, renderer, camera } = this;
    const picture = (): unknown[] | undefined => {
      const { scene } = loop;
      if (!scene || loop.working || renderer.moving || camera.gliding || isBusy()) return undefined;
      const { x, y, zoom } = camera.viewport;
      return [scene.drawing, x, y, zoom, ...looksOf(scene.state)];
    };
    return new Observable((subscriber) => {
      const watcher = new SettleWatcher(picture, () => subscriber.next());
      subscriber.add(() => watcher.destroy());
      return loop.drawn.subscribe(() => {
        const state = loop.scene?.state;
        const hasHadData = state && (state.document > 0 || !state.graph.isEmpty);
        if (hasHadData) this.zone.runOutsideAngular(() => watcher.changed());
      });
    });
  }

  configure(options: ViewOptions): void {
    this.options = options;
    this.sizes.configure(options);
    this.loop.configure(options);
  }

  destroy(): void {
    for (const part of [this.loop, this.camera, this.renderer, this.observer, this.environment.templateViews]) {
      part.destroy();
    }
  }
}
