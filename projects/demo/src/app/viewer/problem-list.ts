import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { IconButton } from '../common/icon-button';
import { counted } from '../common/words';
import type { Report } from './report';

/** Errors and warnings, in a card over a corner of the graph. */
@Component({
  selector: 'app-problem-list',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'alert' },
  template: `
    @if (report().listed.length > 0) {
      <div class="card" [class.failed]="report().error > 0">
        <h2>{{ heading() }}</h2>
        <button appIcon="close" title="Dismiss" (click)="dismiss.emit()"></button>
        <ul tabindex="0" aria-label="Messages">
          @for (message of report().listed; track $index) {
            <li>{{ message }}</li>
          }
          @if (unlisted(); as others) {
            <li>And {{ others.toLocaleString('en') }} more.</li>
          }
        </ul>
      </div>
    }
  `,
  styles: `
    .card {
      --tone: var(--warning);
      position: absolute;
      inset: 12px 12px auto auto;
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
      width: min(400px, 100% - 24px);
      max-height: 34%;
      padding: 4px 4px 10px 14px;
      border: 1px solid color-mix(in srgb, var(--tone) 45%, var(--page));
      border-radius: 10px;
      background: color-mix(in srgb, var(--tone) 5%, var(--page));
      box-shadow: 0 6px 24px #0002;
    }
    .failed {
      --tone: var(--danger);
    }
    h2 {
      align-self: center;
      overflow: hidden;
      color: var(--tone);
      font-size: inherit;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    ul {
      display: grid;
      grid-column: span 2;
      gap: 6px;
      margin: 0;
      padding: 0 10px 0 0;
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
