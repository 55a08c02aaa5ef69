import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService } from 'ngx-dag-group';
import { counted } from './words';

/** The size of the page's graph. */
@Component({
  selector: 'app-graph-summary',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '{{ summary() }}',
})
export class GraphSummary {
  private readonly graph = toSignal(inject(ComboService).model$, { requireSync: true });

  protected readonly summary = computed(() => {
    const { nodes, combos, edges } = this.graph();
    return [counted(nodes.length, 'node'), counted(combos.length, 'combo'), counted(edges.length, 'edge')].join(' · ');
  });
}
