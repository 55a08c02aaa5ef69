import {
  createComponent,
  Injector,
  RendererFactory2,
  ɵChangeDetectionScheduler as ChangeDetectionScheduler,
  type ComponentRef,
  type EnvironmentInjector,
  type Renderer2,
} from '@angular/core';
import type { Edge, Node } from '@swimlane/ngx-graph';
import { cached, sameList } from 'ngx-dag-group/internal';
import { NgxGraphHostComponent, proxy } from './ngx-graph-host.component';

/** The elements to draw, each list from back to front. */
interface Layers {
  readonly clusters: readonly Element[];
  readonly links: readonly Element[];
  readonly nodes: readonly Element[];
}

/** ngx-graph's listeners would cancel every wheel event, and have the application checked at each mouse move. */
function withoutListeners(factory: RendererFactory2): RendererFactory2 {
  const listen = { value: () => (): void => undefined };
  return {
    createRenderer: (host, type) => Object.create(factory.createRenderer(host, type), { listen }) as Renderer2,
    begin: () => factory.begin?.(),
    end: () => factory.end?.(),
  };
}

/**
 * After each new list of elements, ngx-graph asks for a check, and a frame later for another. Neither would reach it,
 * but with zone.js each checks the whole application. Angular has no public way to keep a view from asking.
 */
const NO_SCHEDULER: ChangeDetectionScheduler = { notify: () => undefined, runningTick: false };

/**
 * A frame after each new list, ngx-graph measures every node and redraws every link, and searches the whole list for
 * each. Nothing uses those sizes or lines.
 */
const NO_REDRAWING = {
  applyNodeDimensions: () => undefined,
  redrawLines: () => undefined,
  repaintLinkPathsDomFromModel: () => undefined,
};

/**
 * Draws elements as ngx-graph's clusters, links and nodes. They place themselves, so that a drag or an animation never
 * passes through ngx-graph's update. The component is in no change detection tree, and is checked for a new list of elements only.
 */
export class GraphLayer {
  private readonly host: ComponentRef<NgxGraphHostComponent>;
  private readonly proxies = new WeakMap<Element, Node>();
  private shown: Layers = { clusters: [], links: [], nodes: [] };
  /** Whether ngx-graph's starting timer has fired. */
  private started = false;
  private destroyed = false;

  /** Call outside Angular's zone. `overLinks` is put between the links and the nodes. */
  constructor(parent: HTMLElement, environmentInjector: EnvironmentInjector, overLinks?: Element) {
    const renderers = withoutListeners(environmentInjector.get(RendererFactory2));
    const elementInjector = Injector.create({
      providers: [
        { provide: RendererFactory2, useValue: renderers },
        { provide: ChangeDetectionScheduler, useValue: NO_SCHEDULER },
      ],
    });
    this.host = createComponent(NgxGraphHostComponent, { environmentInjector, elementInjector });
    parent.append(this.host.location.nativeElement as HTMLElement);
    this.check();
    Object.assign(this.host.instance.graph(), NO_REDRAWING);
    this.send();
    // Left to itself, ngx-graph first draws in a timer, a frame late.
    this.host.instance.graph().update();
    this.check();

    parent.querySelector('svg')!.setAttribute('role', 'none');
    if (overLinks) parent.querySelector('.nodes')!.before(overLinks);
    setTimeout(() => {
      this.started = true;
      if (this.destroyed) this.host.destroy();
    });
  }

  /** Has ngx-graph draw these elements, unless it already does. */
  show(layers: Layers): void {
    if ((['clusters', 'links', 'nodes'] as const).every((key) => sameList(layers[key], this.shown[key]))) return;
    this.shown = layers;
    this.send();
    this.check();
  }

  /**
   * Removes ngx-graph. It never cancels its starting timer, and complains if that finds the component destroyed. So
   * until the timer has fired it is only stopped, and the constructor's own timer destroys it.
   */
  destroy(): void {
    this.destroyed = true;
    (this.host.location.nativeElement as HTMLElement).remove();
    if (this.started) this.host.destroy();
    else this.host.instance.graph().ngOnDestroy();
  }

  private check(): void {
    this.host.changeDetectorRef.detectChanges();
  }

  private send(): void {
    const node = (element: Element): Node => cached(this.proxies, element, () => proxy(element));
    // ngx-graph tells links apart by their ends, so each gets ends of its own.
    const link = (element: Element): Edge => {
      const { id, meta, position } = node(element);
      return { id, source: id, target: id, points: [position, position], meta } as Edge;
    };
    const { clusters, links, nodes } = this.shown;
    const { graphs, placeholders } = this.host.instance;
    graphs.next({ clusters: clusters.map(node), edges: links.map(link), nodes: [...placeholders, ...nodes.map(node)] });
  }
}
