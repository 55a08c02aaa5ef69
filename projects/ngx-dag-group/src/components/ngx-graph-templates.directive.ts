import { computed, contentChild, Directive, effect, inject, Injector, TemplateRef, untracked } from '@angular/core';
import { AttachedView } from '../render/attached-view';
import { createAdapter } from '../render/ngx-graph/templates/template-adapter.component';

/**
 * Lets `<dag-group>` take ngx-graph's `#nodeTemplate`, `#clusterTemplate`, `#linkTemplate` and `#defsTemplate`, with the
 * context that ngx-graph gives them. To import it is enough: it needs no attribute.
 *
 * @example
 * <dag-group [data]="{ nodes, links }">
 *   <ng-template #nodeTemplate let-node>
 *     <svg:rect [attr.width]="node.dimension.width" [attr.height]="node.dimension.height" />
 *   </ng-template>
 * </dag-group>
 */
@Directive({ selector: 'dag-group' })
export class DagNgxGraphTemplates {
  // Not of descendants, which would find those of a graph inside one of this graph's templates.
  private readonly node = contentChild('nodeTemplate', { read: TemplateRef, descendants: false });
  private readonly combo = contentChild('clusterTemplate', { read: TemplateRef, descendants: false });
  private readonly edge = contentChild('linkTemplate', { read: TemplateRef, descendants: false });
  private readonly defs = contentChild('defsTemplate', { read: TemplateRef, descendants: false });

  constructor() {
    const injector = inject(Injector);
    // Other templates get another adapter, so that the view forgets what it has measured.
    const adapter = computed(() => {
      const given = { node: this.node(), combo: this.combo(), edge: this.edge(), defs: this.defs() };
      return Object.values(given).some(Boolean) ? untracked(() => createAdapter(given, injector)) : undefined;
    });
    const attached = inject(AttachedView);
    attached.completeTemplates = (own) => adapter()?.addTo(own) ?? own;
    effect((onCleanup) => {
      const view = attached.view();
      const current = adapter();
      if (view && current) onCleanup(untracked(() => current.attach(view)));
    });
  }
}
