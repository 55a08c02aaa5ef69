import { afterNextRender, computed, inject, Injectable, Injector } from '@angular/core';
import { ComboService, type NeighbourhoodSteps } from 'ngx-dag-group';
import { counted } from '../../common/words';

/** What the menus and the filter's strip share: commands that also fit the view, and words for what is hidden. */
@Injectable()
export class Filtering {
  private readonly service = inject(ComboService);
  private readonly injector = inject(Injector);

  /** Such as `12 nodes and 1 edge hidden`. The members of a hidden combo count. */
  readonly summary = computed(() => {
    const graph = this.service.model();
    const hidden = new Set(this.service.hidden());
    if (hidden.size === 0) return 'Nothing hidden';
    const isHidden = (id: string | undefined): boolean =>
      id !== undefined && (hidden.has(id) || isHidden(graph.parentOf(id)));
    const nodes = graph.nodes.filter(({ id }) => isHidden(id)).length;
    const edges = [...hidden].filter((id) => !graph.item(id)).length;
    const parts = [nodes && counted(nodes, 'node'), edges && counted(edges, 'edge')].filter(Boolean);
    return `${parts.join(' and ') || counted(hidden.size, 'combo')} hidden`;
  });

  /** The name of one item, or the number of several elements. */
  nameOf(ids: readonly string[]): string {
    const { service } = this;
    if (ids.length === 1 && service.model().item(ids[0])) return service.getLabel(ids[0]);
    return counted(ids.length, ids.some((id) => service.model().item(id)) ? 'element' : 'edge');
  }

  showOnly(ids: readonly string[], steps: NeighbourhoodSteps): void {
    this.service.showOnly(ids, steps);
    // The fit can keep clear of the strip only once that is in the page.
    afterNextRender(() => this.service.fit(), { injector: this.injector });
  }

  showAll(): void {
    const { neighbourhood } = this.service.filter();
    this.service.batch(() => {
      this.service.showAll();
      if (neighbourhood) this.service.fit();
    });
  }
}
