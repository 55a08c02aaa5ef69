import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ComboService, type DagDragEvent, type GraphChange } from 'ngx-dag-group';
import { map, merge, type Observable } from 'rxjs';

const MAX_LINES = 200;

interface Line {
  readonly stream: string;
  readonly text: string;
}

function lines<T>(stream: string, source: Observable<T>, describe: (value: T) => string): Observable<Line> {
  return source.pipe(map((value) => ({ stream, text: describe(value) })));
}

function list(ids: readonly string[]): string {
  return `[${ids.join(', ')}]`;
}

function describeDrag({ type, ids, target, allowed, delta }: DagDragEvent): string {
  const where = type === 'move' ? `by ${Math.round(delta.x)}, ${Math.round(delta.y)}` : `at ${target ?? 'the canvas'}`;
  return `${type} ${list(ids)} ${where}${allowed ? '' : ', refused'}`;
}

function describeChange({ action, changes }: GraphChange): string {
  return `${action}: ${changes.map(({ op, kind, id }) => `${op} ${kind} ${id}`).join(', ')}`;
}

function isMove(line: Line | undefined): boolean {
  return line?.stream === 'drag$' && line.text.startsWith('move');
}

/** What the page's `ComboService` emits, the newest first. */
@Component({
  selector: 'app-stream-log',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="bar">
      <h2>Streams</h2>
      <button type="button" class="button push" (click)="log.set([])">Clear</button>
    </div>
    <ol tabindex="0" aria-label="Emitted values, the newest first">
      @for (line of log(); track line) {
        <li>
          <b [attr.data-stream]="line.stream">{{ line.stream }}</b> <span>{{ line.text }}</span>
        </li>
      }
    </ol>
  `,
  styles: `
    h2 {
      padding-inline: 4px;
      font-size: inherit;
      font-weight: 600;
    }
    ol {
      flex: 1;
      margin: 0;
      padding: 6px 16px;
      overflow-y: auto;
      font: 11.5px/1.5 var(--mono);
    }
    li {
      display: grid;
      grid-template-columns: 11ch 1fr;
      gap: 4px;
      padding-block: 4px;
      overflow-wrap: anywhere;
    }
    b {
      color: var(--muted);
      font-weight: 400;
    }
    [data-stream='changes$'] {
      color: var(--success);
    }
    [data-stream='drag$'] {
      color: var(--accent);
    }
    [data-stream='problems$'] {
      color: var(--danger);
    }
  `,
})
export class StreamLog {
  protected readonly log = signal<readonly Line[]>([]);

  constructor() {
    const service = inject(ComboService);
    merge(
      lines('changes$', service.changes$, describeChange),
      lines('drag$', service.drag$, describeDrag),
      lines('selection$', service.selection$, list),
      lines('collapsed$', service.collapsed$, list),
      lines('problems$', service.problems$, ({ message }) => message),
    )
      .pipe(takeUntilDestroyed())
      // A run of moves keeps to one line, or it would push out everything else.
      .subscribe((line) =>
        this.log.update((log) => [line, ...log.slice(isMove(line) && isMove(log[0]) ? 1 : 0)].slice(0, MAX_LINES)),
      );
  }
}
