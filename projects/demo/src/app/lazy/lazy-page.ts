import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { ComboService, DagGroupModule, type ChildLoader } from 'ngx-dag-group';
import type { DagProblem } from 'ngx-dag-group/core';
import { map, tap, timer } from 'rxjs';
import { GraphSummary } from '../common/graph-summary';
import { membersOf, REGIONS } from './inventory';

const DELAY = 900;

/** Combos whose members come from a slow and unreliable server. */
@Component({
  selector: 'app-lazy-page',
  imports: [DagGroupModule, GraphSummary],
  providers: [ComboService],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <div class="intro">
      <h1>Lazy combos</h1>
      <p>
        Open a combo: <code>loadChildren</code> fetches its members, once. Asia fails at first, and closing a combo
        cancels its request.
      </p>
    </div>
    <div class="stage">
      <dag-group ariaLabel="Regions" [data]="regions" [loadChildren]="load" (problem)="failure.set($event)">
        <dag-controls />
      </dag-group>
      <div class="corner" role="alert">
        @if (failure(); as failure) {
          <p>
            {{ failure.message }}
            <button type="button" class="button outlined" (click)="service.expand(failure.ids)">Retry</button>
          </p>
        }
      </div>
    </div>
    <div class="status">
      <app-graph-summary />
      <output class="push">{{ request() }}</output>
    </div>
  `,
  styles: `
    .corner p {
      display: flex;
      align-items: center;
      gap: 12px;
      margin-inline-start: 12px;
      padding: 6px 6px 6px 14px;
      border: 1px solid var(--danger);
      border-radius: 10px;
      background: var(--page);
    }
  `,
})
export class LazyPage {
  protected readonly service = inject(ComboService);
  protected readonly regions = REGIONS;
  protected readonly request = signal('No request yet');
  protected readonly failure = signal<DagProblem | undefined>(undefined);
  private readonly unreliable = new Set(['asia']);

  protected readonly load: ChildLoader = ({ id }, abort) => {
    const note = (news: string) => (): void => this.request.set(`${id}: ${news}`);
    abort.addEventListener('abort', note('cancelled'));
    if (this.failure()?.ids.includes(id)) this.failure.set(undefined);
    return timer(DELAY).pipe(
      map(() => {
        if (this.unreliable.delete(id)) throw new Error('the server timed out.');
        return membersOf(id);
      }),
      tap({ subscribe: note('loading…'), next: note('loaded'), error: note('failed') }),
    );
  };
}
