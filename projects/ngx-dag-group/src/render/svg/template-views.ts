import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  viewChild,
  ViewContainerRef,
  type AfterRenderRef,
  type ComponentRef,
  type EmbeddedViewRef,
  type Injector,
  type NgZone,
  type TemplateRef,
} from '@angular/core';

/** Holds one instance of a template. Being `OnPush`, checking it costs next to nothing unless Angular has marked that. */
@Component({
  selector: 'dag-error-boundary',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<ng-template #outlet />',
})
class ErrorBoundary {
  readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });
}

/** Who hears when an instance throws. */
export interface FailureListener {
  /** Called for each error. */
  threw(error: unknown): void;
  /** Called after `threw` if that was in one of Angular's checks, and so no caller learns of it. */
  failedInCheck(): void;
}

/** One instance of a host's template. None of its methods throws. */
export interface TemplateView {
  readonly template: TemplateRef<unknown>;
  readonly rootNodes: readonly Node[];
  /** Gives it a new context, and checks it at once. Returns whether that worked. */
  update(context: unknown): boolean;
  destroy(): void;
}

interface Instance {
  readonly boundary: ComponentRef<ErrorBoundary>;
  readonly listener: FailureListener;
  view?: EmbeddedViewRef<{ $implicit: unknown }>;
}

/**
 * Creates, checks and destroys the instances of a host's templates, so that one that throws harms no other.
 *
 * An error in Angular's own check ends that check for the whole application. So each instance is in a detached
 * `ErrorBoundary`: Angular still marks what must be refreshed in there, and `check` does the refreshing.
 */
export class TemplateViews {
  private readonly instances = new Set<Instance>();
  private readonly afterRender: AfterRenderRef;
  private sentinel?: ComponentRef<ErrorBoundary>;
  private holdsZone = false;

  /** The instances live in `container`, so that an event in one marks the host for checking. */
  constructor(
    private readonly container: ViewContainerRef,
    private readonly zone: NgZone,
    injector: Injector,
  ) {
    // When only a signal in a template has changed, Angular calls no other hook. The first phase leaves all the phases
    // to the render hooks of what the check creates.
    this.afterRender = afterEveryRender({ earlyRead: () => this.check() }, { injector, manualCleanup: true });
  }

  /** Creates an instance and checks it. There is none if that throws. */
  create(template: TemplateRef<unknown>, context: unknown, listener: FailureListener): TemplateView | undefined {
    return this.inZone(() => {
      this.sentinel ??= this.createSentinel();
      const boundary = this.createBoundary();
      const instance: Instance = { boundary, listener };
      const created = attempt(instance, () => {
        const outlet = boundary.instance.outlet();
        instance.view = outlet.createEmbeddedView(template as TemplateRef<{ $implicit: unknown }>, {
          $implicit: context,
        });
        boundary.hostView.detectChanges();
      });
      if (!created) {
        this.remove(instance);
        return undefined;
      }
      this.instances.add(instance);
      const view = instance.view!;
      return {
        template,
        rootNodes: view.rootNodes as Node[],
        update: (next) => {
          view.context.$implicit = next;
          return this.inZone(() => attempt(instance, () => view.detectChanges()));
        },
        destroy: () => this.inZone(() => this.remove(instance)),
      };
    });
  }

  /** Refreshes what Angular has marked. Call it during Angular's check of the application. */
  check(): void {
    if (this.instances.size === 0) return;
    const checkEach = (): void => {
      for (const instance of this.instances) {
        if (!attempt(instance, () => instance.boundary.hostView.detectChanges())) instance.listener.failedInCheck();
      }
    };
    // A stable zone means that this check was started outside it. Entering it would start another inside this one.
    if (this.zone.isStable) checkEach();
    else this.zone.run(checkEach);
  }

  /**
   * Runs work in Angular's zone. With zone.js, leaving the zone checks the whole application, unless a microtask waits
   * there. One is left waiting, so that all the work of one pass over the templates causes one check.
   */
  inZone<T>(work: () => T): T {
    return this.zone.run(() => {
      if (!this.holdsZone) {
        this.holdsZone = true;
        void Promise.resolve().then(() => (this.holdsZone = false));
      }
      return work();
    });
  }

  destroy(): void {
    this.afterRender.destroy();
  }

  private createBoundary(): ComponentRef<ErrorBoundary> {
    const boundary = this.container.createComponent(ErrorBoundary);
    boundary.hostView.detach();
    return boundary;
  }

  /**
   * Angular destroys a component's views in order, before the component, and gives up at the first error. This empty
   * one comes first, and destroys the instances one by one.
   */
  private createSentinel(): ComponentRef<ErrorBoundary> {
    const sentinel = this.createBoundary();
    sentinel.onDestroy(() => this.instances.forEach(destroyView));
    return sentinel;
  }

  private remove(instance: Instance): void {
    this.instances.delete(instance);
    destroyView(instance);
    instance.boundary.destroy();
  }
}

/** Runs the host's code, and returns whether it ended with no error. */
function attempt({ listener }: Instance, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    listener.threw(error);
    return false;
  }
}

function destroyView(instance: Instance): void {
  const { view } = instance;
  if (view && !view.destroyed) attempt(instance, () => view.destroy());
}
