import { Directive, inject, input, TemplateRef, ViewContainerRef } from '@angular/core';
import type { EdgeDisplay, Fields } from 'ngx-dag-group/core';
import type { PayloadSource } from '../../components/templates';
import type { DagTemplateContext } from '../../render/template-context';
import { EdgeLayerComponent } from './edge-layer.component';

/** An edge as its content sees it. */
export type ContentEdge<D = Fields> = EdgeDisplay<D> & {
  /** The host's payload; an empty object where the data has none. */
  readonly data: D;
  readonly selected: boolean;
};

/**
 * Shows HTML in the middle of each edge, over the picture. T takes the focus to that of the selected edge.
 * @example <ng-template dagEdgeContent let-edge><button (click)="service.removeEdge(edge.edges)">×</button></ng-template>
 */
@Directive({ selector: 'ng-template[dagEdgeContent]' })
export class DagEdgeContentDirective<D> {
  /** The graph data, from which `edge.data` takes its type. */
  readonly dagEdgeContentOf = input<PayloadSource<D, 'edges'>>();

  constructor() {
    inject(ViewContainerRef).createComponent(EdgeLayerComponent).instance.template = inject(TemplateRef);
  }

  static ngTemplateContextGuard<D>(
    _: DagEdgeContentDirective<D>,
    _context: unknown,
  ): _context is DagTemplateContext<ContentEdge<D>> {
    return true;
  }
}
