import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService, DagGroupModule, type DropEffect, type SavedState } from 'ngx-dag-group';
import { HistoryTools } from '../common/history-tools';
import { IconButton } from '../common/icon-button';
import { injectSelectedItems } from '../common/selected-items';
import { canConnect, canDrag, canDrop, PLAN } from './plan';
import { StreamLog } from './stream-log';

const STEP = 20;

/** Every way to edit a graph, beside what the host hears of it. */
@Component({
  selector: 'app-streams-page',
  imports: [DagGroupModule, HistoryTools, IconButton, StreamLog],
  providers: [ComboService],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './streams-page.html',
  styles: '.split { --side: 320px; }',
})
export class StreamsPage {
  protected readonly service = inject(ComboService);
  protected readonly selection = toSignal(this.service.selection$, { requireSync: true });
  protected readonly selected = injectSelectedItems();
  protected readonly dropEffect = signal<DropEffect>('link');
  protected readonly ghost = signal(false);
  protected readonly saved = signal<SavedState | undefined>(undefined);

  protected readonly plan = PLAN;
  protected readonly vetoes = { canDrag, canDrop, canConnect };
  protected readonly dropEffects = ['link', 'move', 'none'] as const;
  protected readonly nudges = [
    { way: 'left', x: -STEP, y: 0 },
    { way: 'up', x: 0, y: -STEP },
    { way: 'down', x: 0, y: STEP },
    { way: 'right', x: STEP, y: 0 },
  ] as const;

  private tasks = 0;
  private groups = 0;

  /** Adds a node into the selected combo, or after the selected node. */
  protected add(): void {
    const { service } = this;
    const id = `task-${++this.tasks}`;
    const node = { id, data: { label: `Task ${this.tasks}` } };
    const chosen = service.graph.item(this.selected.ids().at(0) ?? '');
    const inside = chosen && service.graph.isCombo(chosen.id);
    const parent = service.graph.item((inside ? chosen.id : chosen?.combo) ?? '');
    service.batch(() => {
      service.addNode({ ...node, combo: parent && canDrop(node, parent) ? parent.id : null });
      if (chosen && !inside) service.addEdge({ source: chosen.id, target: id });
      service.select(id);
    });
  }

  protected group(): void {
    const { service } = this;
    const combo = { data: { label: `Group ${++this.groups}` } };
    service.batch(() => service.select(service.group(this.selected.ids(), combo)));
  }
}
