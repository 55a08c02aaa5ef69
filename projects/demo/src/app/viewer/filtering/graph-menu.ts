import { CdkMenuModule } from '@angular/cdk/menu';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ComboService } from 'ngx-dag-group';
import { Icon } from '../../common/icon';
import { Tracing } from '../tracing';
import { Filtering } from './filtering';

/** What can be done with some elements, and with the filter as a whole. It is the toolbar's menu and the context menu. */
@Component({
  selector: 'app-graph-menu',
  imports: [CdkMenuModule, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './graph-menu.html',
  styleUrl: './graph-menu.css',
})
export class GraphMenu {
  /** The nodes, combos and edges to act on. */
  readonly ids = input.required<readonly string[]>();

  protected readonly service = inject(ComboService);
  protected readonly filtering = inject(Filtering);
  protected readonly items = computed(() => this.ids().filter((id) => this.service.model().item(id)));
  protected readonly name = computed(() => (this.ids().length > 0 ? this.filtering.nameOf(this.ids()) : ''));
  protected readonly hidesImplied = computed(() => this.service.filter().impliedEdges === 'hide');
  protected readonly reaches = [
    { steps: 1, name: 'Show 1 step either way' },
    { steps: 2, name: 'Show 2 steps either way' },
    { steps: Infinity, name: 'Show all steps either way' },
  ];

  private readonly tracing = inject(Tracing);

  protected showAround(steps: number): void {
    this.service.select(this.items());
    this.filtering.showOnly(this.items(), { upstream: steps, downstream: steps });
  }

  protected highlightLineage(): void {
    this.service.select(this.items());
    this.tracing.show('lineage');
  }

  /** What is hidden leaves the selection, or the toolbar would go on acting on it. */
  protected hide(): void {
    const { service } = this;
    const ids = new Set(this.ids());
    service.hide([...ids]);
    service.select(service.selection().filter((id) => !ids.has(id)));
  }
}
