import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { Router } from '@angular/router';
import { pipeline } from '@support/workload';
import { ComboService, DagGroupModule } from 'ngx-dag-group';
import type { ComboMapper } from 'ngx-dag-group/core';
import { FoldTools } from '../common/fold-tools';
import { GraphSummary } from '../common/graph-summary';
import { SearchBox } from '../common/search-box';

const USUAL_NODES = 1000;
const MAX_NODES = 100_000;

function toNodeCount(text: string | undefined): number {
  const count = Math.round(Number(text));
  return count >= 1 ? Math.min(count, MAX_NODES) : USUAL_NODES;
}

/** A generated graph of any size up to 100,000 nodes. */
@Component({
  selector: 'app-scale-page',
  imports: [DagGroupModule, FoldTools, GraphSummary, SearchBox],
  providers: [ComboService],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <div class="bar">
      <div class="cluster" role="group" aria-label="Number of nodes">
        @for (size of sizes; track size) {
          <button type="button" class="button" [attr.aria-pressed]="size === nodes()" (click)="choose(size)">
            {{ size.toLocaleString('en') }}{{ $last ? ' nodes' : '' }}
          </button>
        }
      </div>
      <label class="setting">
        <input type="checkbox" [checked]="alternate()" (change)="alternate.set(!alternate())" />
        Turn every other level
      </label>
      <app-search-box class="push" />
      <app-fold-tools />
    </div>
    <div class="stage">
      <dag-group ariaLabel="Generated pipeline" [combo]="alternate() ? alternating : null">
        <dag-controls />
        <dag-minimap />
      </dag-group>
    </div>
    <div class="status">
      <h1>Generated pipeline</h1>
      <app-graph-summary />
      <span class="push roomy">From afar a canvas paints the graph. Zoom in, and what is in view becomes SVG.</span>
    </div>
  `,
})
export class ScalePage {
  /** From the address. */
  readonly nodes = input(USUAL_NODES, { transform: toNodeCount });

  protected readonly sizes = [100, USUAL_NODES, 10_000, MAX_NODES];
  /** A pipeline that runs one way at every level is a thin strip. */
  protected readonly alternate = signal(true);
  protected readonly alternating: ComboMapper = ({ id }) => ({
    direction: this.service.graph.depthOf(id) % 2 ? 'LR' : 'TB',
  });
  private readonly router = inject(Router);
  private readonly service = inject(ComboService);

  constructor() {
    afterRenderEffect(() => {
      this.alternate();
      untracked(() => this.service.fit());
    });
    effect(() => {
      const graph = pipeline(this.nodes());
      void untracked(() => this.service.loadData(graph, { fresh: true }));
    });
  }

  protected choose(nodes: number): void {
    void this.router.navigate([], { queryParams: { nodes } });
  }
}
