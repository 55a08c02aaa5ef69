import { Component, computed, inject, input } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService, type TemplateCombo } from 'ngx-dag-group';
import { COLORS, type Status } from './run';

/** Sums up the jobs in a stage, at any depth. */
@Component({
  selector: 'app-stage-header',
  host: { '[class.closed]': 'stage().collapsed' },
  template: `
    <button tabindex="-1" (click)="stage().toggle()">
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M4 6l4 4 4-4" />
      </svg>
      {{ stage().label }}
    </button>
    <small>{{ passed() }}/{{ statuses().length }}</small>
    <div>
      @for (status of statuses(); track $index) {
        <i [style.background]="colors[status]"></i>
      }
    </div>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: 1fr auto;
      align-items: center;
      min-width: 156px;
      padding: 4px 14px 8px;
    }
    :host(.closed) {
      width: 184px;
      padding-block: 6px 12px;
      border: 1px solid var(--dag-combo-border-2);
      border-radius: 10px;
      background: var(--dag-combo-2);
    }
    button {
      display: flex;
      align-items: center;
      justify-self: start;
      gap: 4px;
      height: 28px;
      padding: 0;
      border: 0;
      background: none;
      color: inherit;
      font: inherit;
      font-weight: 600;
      cursor: pointer;
    }
    svg {
      width: 14px;
      fill: none;
      stroke: var(--dag-muted);
      stroke-width: 1.8;
    }
    :host(.closed) svg {
      rotate: -90deg;
    }
    small {
      color: var(--dag-muted);
      font-size: 11.5px;
    }
    div {
      display: flex;
      grid-column: span 2;
      gap: 2px;
    }
    i {
      flex: 1;
      height: 3px;
      border-radius: 2px;
    }
  `,
})
export class StageHeader {
  readonly stage = input.required<TemplateCombo>();

  private readonly graph = toSignal(inject(ComboService).model$, {
    requireSync: true,
  });

  protected readonly colors = COLORS;
  protected readonly statuses = computed(() =>
    this.graph()
      .nodes.filter(({ id }) =>
        this.graph().isWithin(id, this.stage().id),
      )
      .map(({ data }) => data?.['status'] as Status),
  );
  protected readonly passed = computed(
    () =>
      this.statuses().filter((status) => status === 'passed').length,
  );
}
