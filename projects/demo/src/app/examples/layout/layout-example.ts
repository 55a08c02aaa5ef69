import {
  afterRenderEffect,
  Component,
  computed,
  inject,
  signal,
} from '@angular/core';
import { ComboService, DagGroupModule } from 'ngx-dag-group';
import type { ComboMapper, Direction } from 'ngx-dag-group/core';
import { RENDER_FARM } from './render-farm';

@Component({
  selector: 'app-layout-example',
  imports: [DagGroupModule],
  providers: [ComboService],
  host: { class: 'page' },
  templateUrl: './layout-example.html',
})
export class LayoutExample {
  protected readonly farm = RENDER_FARM;
  protected readonly directions = ['LR', 'TB', 'RL', 'BT'] as const;

  protected readonly outer = signal<Direction>('LR');
  protected readonly inner = signal<Direction>('TB');
  protected readonly columns = signal(3);
  protected readonly joints = signal(true);

  // The same keys work in a combo's own `style`.
  protected readonly comboLayout = computed((): ComboMapper => {
    const direction = this.inner();
    const grid = this.columns();
    return ({ id }) => {
      if (id === 'Frames') return { grid, nodeGap: 8, rankGap: 8 };
      return id === 'Finishing' ? { direction, rankGap: 32 } : {};
    };
  });

  constructor() {
    const service = inject(ComboService);
    afterRenderEffect(() => {
      this.comboLayout();
      service.fit();
    });
  }
}
