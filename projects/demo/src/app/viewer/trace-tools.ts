import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ComboService } from 'ngx-dag-group';
import { IconButton } from '../common/icon-button';
import { injectSelectedItems } from '../common/selected-items';
import { Tracing } from './tracing';

/** Follows the selection's dependencies, or drills into it. */
@Component({
  selector: 'app-trace-tools',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cluster' },
  template: `
    @for (tool of tools; track tool.trace) {
      <button
        [appIcon]="tool.trace"
        [title]="tool.name + ' ' + tool.hint"
        [disabled]="selected.ids().length !== tool.ends"
        [attr.aria-pressed]="tracing.shown() === tool.trace"
        (click)="tracing.show(tracing.shown() === tool.trace ? undefined : tool.trace)"
      >
        @if (tool.ends === 1) {
          <span class="roomy">{{ tool.name }}</span>
        }
      </button>
    }
    <button
      appIcon="drill"
      title="Drill into the selected combo"
      [disabled]="!selected.combo()"
      (click)="service.drillInto(selected.combo()!)"
    ></button>
  `,
})
export class TraceTools {
  protected readonly service = inject(ComboService);
  protected readonly tracing = inject(Tracing);
  protected readonly selected = injectSelectedItems();
  protected readonly tools = [
    { trace: 'lineage', name: 'Lineage', hint: 'of the selected item', ends: 1 },
    { trace: 'upstream', name: 'Upstream', hint: 'of the selected item', ends: 1 },
    { trace: 'downstream', name: 'Downstream', hint: 'of the selected item', ends: 1 },
    { trace: 'paths', name: 'Paths', hint: 'from the first selected item to the second', ends: 2 },
  ] as const;
}
