import { ChangeDetectionStrategy, Component, Directive, ElementRef, inject, Input, viewChild } from '@angular/core';
import { GraphComponent, LayoutService, type Graph, type Layout, type Node } from '@swimlane/ngx-graph';
import { BehaviorSubject } from 'rxjs';

/** ngx-graph puts ids in the DOM, so they are counted across all graphs on the page. */
let lastId = 0;

/**
 * The node that ngx-graph gets in place of an element. It writes to its nodes and puts their ids in the DOM, so it
 * never sees the host's.
 */
export function proxy(element?: Element): Node {
  return {
    id: `dag-${++lastId}`,
    meta: { element, forceDimensions: true },
    position: { x: 0, y: 0 },
    dimension: { width: 1, height: 1 },
  };
}

/** Puts an element where ngx-graph draws its proxy. */
@Directive({ selector: '[dagOutlet]' })
export class OutletDirective {
  private readonly outlet = inject<ElementRef<Element>>(ElementRef).nativeElement;

  @Input() set dagOutlet(element: Element | undefined) {
    if (element) this.outlet.append(element);
  }
}

/** ngx-graph with its own layouts and gestures off, drawing the graphs that it is sent. */
@Component({
  selector: 'dag-scene',
  imports: [GraphComponent, OutletDirective],
  providers: [LayoutService],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // ngx-graph rewrites the first path in a link, so each link starts with an empty one.
  template: `
    <ngx-graph
      [layout]="layout"
      [nodes]="placeholders"
      [view]="[1, 1]"
      [enableDrag]="false"
      [enablePan]="false"
      [enableZoom]="false"
      [centerNodesOnPositionChange]="false"
      [edgePathSampleCount]="2"
      [groupResultsBy]="oneGroup"
    >
      <ng-template #clusterTemplate let-cluster><svg:g [dagOutlet]="cluster.meta.element" /></ng-template>
      <ng-template #nodeTemplate let-node><svg:g [dagOutlet]="node.meta.element" /></ng-template>
      <ng-template #linkTemplate let-link
        ><svg:path class="edge" display="none" />
        <svg:g [dagOutlet]="link.meta.element"
      /></ng-template>
    </ngx-graph>
  `,
})
export class NgxGraphHostComponent {
  readonly graph = viewChild.required(GraphComponent);
  /** What ngx-graph draws: it takes each value as the result of its layout. */
  readonly graphs = new BehaviorSubject<Graph>({ nodes: [], edges: [] });
  /** ngx-graph retries for several frames, and then warns, unless its input and the graph that it is sent both have a node. */
  readonly placeholders = [proxy()];

  protected readonly layout: Layout = { run: () => this.graphs, updateEdge: (graph) => graph };
  /** Puts all nodes in one of ngx-graph's colour groups, as its colours are not used. */
  protected readonly oneGroup = (): string => '';
}
