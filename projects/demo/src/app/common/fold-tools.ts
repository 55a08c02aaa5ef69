import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService } from 'ngx-dag-group';
import { IconButton } from './icon-button';
import { counted } from './words';

/** Collapses or expands every combo, or opens them to a depth. */
@Component({
  selector: 'app-fold-tools',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cluster' },
  template: `
    <button appIcon="collapse" title="Collapse all" (click)="openTo(0)"></button>
    <button appIcon="expand" title="Expand all" (click)="openTo(Infinity)"></button>
    <select #choice class="field" aria-label="Open to a depth" (change)="openTo(+choice.value)">
      <option hidden [selected]="depth() === undefined">Depth</option>
      @for (name of names(); track $index) {
        <option [value]="$index" [selected]="depth() === $index">{{ name }}</option>
      }
    </select>
  `,
  styles: 'select { min-width: 92px; margin-inline-start: 2px; }',
})
export class FoldTools {
  private readonly service = inject(ComboService);
  private readonly graph = toSignal(this.service.model$, { requireSync: true });
  private readonly collapsed = toSignal(this.service.collapsed$, { requireSync: true });
  private readonly levels = computed(() =>
    this.graph().combos.reduce((most, { id }) => Math.max(most, this.graph().depthOf(id) + 1), 0),
  );

  protected readonly Infinity = Infinity;
  protected readonly names = computed(() =>
    Array.from({ length: this.levels() + 1 }, (_, depth) => counted(depth, 'level')),
  );
  /** The depth to which the combos are open, if it is the same everywhere. */
  protected readonly depth = computed(() => {
    const graph = this.graph();
    const depth = this.collapsed().reduce((least, id) => Math.min(least, graph.depthOf(id)), this.levels());
    return graph.combos.filter(({ id }) => graph.depthOf(id) >= depth).length === this.collapsed().length
      ? depth
      : undefined;
  });

  protected openTo(depth: number): void {
    this.service.batch(() => {
      this.service.expandToDepth(depth);
      this.service.fit();
    });
  }
}
