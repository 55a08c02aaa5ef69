import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { IconButton } from '../common/icon-button';
import { counted } from '../common/words';
import type { Report } from './report';

/** Counts errors and warnings in the status bar. Only an error opens the list by itself, as that covers the graph. */
@Component({
  selector: 'app-problem-list',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'alert' },
  template: `
    @if (report().listed.length > 0) {
      <details [class.failed]="report().error > 0" [open]="report().error > 0">
        <summary [title]="report().listed[0]">{{ heading() }}</summary>
        <div class="card">
          <ul tabindex="0" aria-label="Messages">
            @for (message of report().listed; track $index) {
              <li>{{ message }}</li>
            }
            @if (unlisted(); as others) {
              <li>And {{ others.toLocaleString('en') }} more.</li>
            }
          </ul>
          <button appIcon="close" title="Dismiss" (click)="dismiss.emit()"></button>
        </div>
      </details>
    }
  `,
  styles: `
    :host {
      min-width: 0;
    }
    details {
      --tone: var(--warning);
    }
    .failed {
      --tone: var(--danger);
    }
    summary {
      overflow: hidden;
      color: var(--tone);
      font-weight: 600;
      text-overflow: ellipsis;
      cursor: pointer;
    }
    .card {
      position: fixed;
      inset: auto 12px 64px;
      display: flex;
      width: min(560px, 100% - 24px);
      max-height: 34%;
      margin-inline: auto;
      padding: 4px 4px 4px 14px;
      border: 1px solid color-mix(in srgb, var(--tone) 45%, var(--page));
      border-radius: 10px;
      background: color-mix(in srgb, var(--tone) 5%, var(--page));
      box-shadow: 0 6px 24px #0002;
      color: var(--text);
      font-size: 13px;
      white-space: normal;
    }
    ul {
      display: grid;
      flex: 1;
      gap: 6px;
      margin: 0;
      padding: 6px 0;
      overflow-y: auto;
      overflow-wrap: anywhere;
      list-style: none;
    }
  `,
})
export class ProblemList {
  readonly report = input.required<Report>();
  readonly dismiss = output();

  protected readonly unlisted = computed(() => {
    const { error, warning, listed } = this.report();
    return error + warning - listed.length;
  });
  protected readonly heading = computed(() => {
    const { error, warning, subject } = this.report();
    return `${error > 0 ? counted(error, 'error') : counted(warning, 'warning')} in ${subject}`;
  });
}
