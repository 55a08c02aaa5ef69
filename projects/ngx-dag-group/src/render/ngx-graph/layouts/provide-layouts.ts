import { DestroyRef, NgZone, PendingTasks, type Injector, type Provider } from '@angular/core';
import type { DagProblem } from 'ngx-dag-group/core';
import { differences, ExternalLayouts, type Drawing, type LayoutInput, type Steps } from 'ngx-dag-group/internal';
import type { LayoutExtension } from '../../../layout/layout-runner';
import type { GraphView } from '../../graph-view';
import { LAYOUT_EXTENSION } from '../layout-extension';
import { NgxGraphPlacer } from './ngx-graph-placer';

/** The longest that the application counts as unstable for answers that are still to come. */
const MAX_UNSTABLE_MS = 1000;
/** A simulation answers in every frame. Its answers are drawn this far apart, and the animation fills in between. */
const DRAW_INTERVAL_MS = 100;

/**
 * Lets `[layout]` and a combo's `style.layout` take ngx-graph's layouts. Put it among the providers of the application,
 * of a route or of a component.
 *
 * @example
 * bootstrapApplication(App, { providers: [provideNgxGraphLayouts()] });
 */
export function provideNgxGraphLayouts(): Provider {
  const extend = (view: GraphView, injector: Injector): void => {
    view.loop.runner.extension = new NgxGraphLayouts(view, injector);
  };
  return { provide: LAYOUT_EXTENSION, useValue: extend };
}

/** Connects ngx-graph's layouts to one view, and has it drawn again when they answer later. */
class NgxGraphLayouts implements LayoutExtension {
  private readonly placer: NgxGraphPlacer;
  private readonly layouts: ExternalLayouts;
  private readonly zone: NgZone;
  private readonly tasks: PendingTasks;
  /** A member of each scope that has an answer which is not drawn yet. */
  private readonly answered = new Set<string>();
  /** Set while the next answers must wait to be drawn. */
  private drawTimer?: ReturnType<typeof setTimeout>;
  /** Set from the start of a wait for answers to its end, which may come after the application is stable again. */
  private endWait?: () => void;
  private collapsed?: ReadonlySet<string>;
  /** The combo whose toggle the awaited answers are for. */
  private toggled?: string;

  constructor(
    private readonly view: GraphView,
    injector: Injector,
  ) {
    this.zone = injector.get(NgZone);
    this.tasks = injector.get(PendingTasks);
    this.placer = new NgxGraphPlacer({
      changed: (member) => this.zone.runOutsideAngular(() => this.takeAnswer(member)),
      outsideZone: (work) => this.zone.runOutsideAngular(work),
      report: (problem) => this.report(problem),
    });
    this.layouts = new ExternalLayouts(this.placer);
    injector.get(DestroyRef).onDestroy(() => {
      this.placer.destroy();
      clearTimeout(this.drawTimer);
      this.endWait?.();
    });
  }

  get working(): boolean {
    return this.placer.working || this.answered.size > 0;
  }

  run(input: LayoutInput, resized: Iterable<string> | 'all'): Steps<Drawing> {
    const { collapsed } = input.fold;
    const toggled = differences(this.collapsed ?? collapsed, collapsed);
    if (toggled.length > 0) this.toggled = toggled.length === 1 ? toggled[0] : undefined;
    this.collapsed = collapsed;
    return this.thenWait(this.layouts.run(input, resized));
  }

  private *thenWait(steps: Steps<Drawing>): Steps<Drawing> {
    const drawing = yield* steps;
    if (this.working) {
      this.endWait ??= this.holdStability();
    } else {
      this.endWait?.();
      this.endWait = undefined;
      this.toggled = undefined;
    }
    return drawing;
  }

  /** Has tests wait for the picture, but not for long. Returns a function that lets go sooner. */
  private holdStability(): () => void {
    const endTask = this.tasks.add();
    const timer = this.zone.runOutsideAngular(() => setTimeout(endTask, MAX_UNSTABLE_MS));
    return () => {
      clearTimeout(timer);
      endTask();
    };
  }

  private takeAnswer(member: string): void {
    this.answered.add(member);
    this.endWait ??= this.holdStability();
    this.drawTimer ??= setTimeout(() => this.drawAnswers());
  }

  private drawAnswers(): void {
    const { sizes, loop } = this.view;
    this.drawTimer = undefined;
    if (this.answered.size === 0) return;
    for (const member of this.answered) sizes.markStale(member);
    this.answered.clear();
    this.layouts.answered();
    if (this.toggled !== undefined) loop.keepInPlace(this.toggled);
    loop.schedule();
    if (this.placer.working) this.drawTimer = setTimeout(() => this.drawAnswers(), DRAW_INTERVAL_MS);
  }

  /** Later, since a subscriber must not change the state in the middle of a pass. */
  private report(problem: DagProblem): void {
    queueMicrotask(() => this.zone.run(() => this.view.sizes.engine.store.report(problem)));
  }
}
