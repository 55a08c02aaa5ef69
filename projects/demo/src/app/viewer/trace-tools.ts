import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ComboService } from 'ngx-dag-group';
import { IconButton } from '../common/icon-button';
import { injectSelectedItems } from '../common/selected-items';

type Trace = 'upstream' | 'downstream' | 'paths';

/** Follows the selection's dependencies, or drills into it. A highlight lasts as long as its selection. */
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
        [attr.aria-pressed]="shown() === tool.trace"
        (click)="show(shown() === tool.trace ? undefined : tool.trace)"
      >
        <span class="roomy">{{ tool.name }}</span>
      </button>
    }
    <button
      appIcon="drill"
      title="Drill into the selected combo"
      [disabled]="!selected.combo()"
      (click)="service.drillInto(selected.combo()!)"
    >
      <span class="roomy">Drill in</span>
    </button>
  `,
})
export class TraceTools {
  protected readonly service = inject(ComboService);
  protected readonly selected = injectSelectedItems();
  protected readonly shown = signal<Trace | undefined>(undefined);
  protected readonly tools = [
    { trace: 'upstream', name: 'Upstream', hint: 'of the selected item', ends: 1 },
    { trace: 'downstream', name: 'Downstream', hint: 'of the selected item', ends: 1 },
    { trace: 'paths', name: 'Paths', hint: 'from the first selected item to the second', ends: 2 },
  ] as const;

  constructor() {
    this.service.selection$.pipe(takeUntilDestroyed()).subscribe(() => this.shown() && this.show(undefined));
    this.service.highlighting$.pipe(takeUntilDestroyed()).subscribe((on) => on || this.shown.set(undefined));
  }

  protected show(trace: Trace | undefined): void {
    const [first, second] = this.selected.ids();
    this.shown.set(trace);
    if (trace === 'upstream') this.service.highlightUpstream(first);
    else if (trace === 'downstream') this.service.highlightDownstream(first);
    else if (trace === 'paths') this.service.highlightPaths(first, second);
    else this.service.clearHighlight();
  }
}
