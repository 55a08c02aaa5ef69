import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { DagProblem } from 'ngx-dag-group/core';
import { IconButton } from '../shared/icon-button';
import { counted } from '../shared/words';

const MOST_LISTED = 50;

/** What the list shows of an error or a warning. */
export type Notice = Pick<DagProblem, 'severity' | 'message'>;

/** The errors and warnings about one file. */
export interface Report {
  readonly subject: string;
  readonly notices: readonly Notice[];
}

/** Errors and warnings, in a card over a corner of the graph. */
@Component({
  selector: 'app-problem-list',
  imports: [IconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'alert' },
  template: `
    @if (problems().length > 0) {
      <div class="card" [class.failed]="errors() > 0">
        <h2>{{ heading() }}</h2>
        <button appIcon="close" title="Dismiss" (click)="dismiss.emit()"></button>
        <ul tabindex="0" aria-label="Messages">
          @for (problem of listed(); track $index) {
            <li>{{ problem.message }}</li>
          }
          @if (problems().length - listed().length; as others) {
            <li>And {{ others }} more.</li>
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

  protected readonly problems = computed(() => this.report().notices);
  protected readonly listed = computed(() => this.problems().slice(0, MOST_LISTED));
  protected readonly errors = computed(() => this.problems().filter(({ severity }) => severity === 'error').length);
  protected readonly heading = computed(() => {
    const what = this.errors() > 0 ? counted(this.errors(), 'error') : counted(this.problems().length, 'warning');
    return `${what} in ${this.report().subject}`;
  });
}
