import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal, output, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ComboService } from 'ngx-dag-group';
import { Icon } from './icon';

/** Marks matches as one types. Enter reveals the next one, and Shift+Enter the one before. */
@Component({
  selector: 'app-search-box',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'search' },
  template: `
    <app-icon name="search" />
    <input
      #box
      class="field"
      type="search"
      placeholder="Search"
      aria-label="Search the graph"
      [value]="query()"
      (input)="search(box.value)"
      (keydown.enter)="step(1)"
      (keydown.shift.enter)="step(-1)"
    />
    <output>{{ tally() }}</output>
  `,
  styles: `
    :host {
      position: relative;
      display: flex;
      flex: 1 1 120px;
      align-items: center;
      max-width: 260px;
    }
    input {
      width: 100%;
      padding-inline: 31px 78px;
    }
    input:placeholder-shown {
      padding-inline-end: 0;
    }
    input::-webkit-search-cancel-button {
      display: none;
    }
    app-icon,
    output {
      position: absolute;
      color: var(--muted);
      pointer-events: none;
    }
    app-icon {
      inset-inline-start: 9px;
    }
    output {
      inset-inline-end: 9px;
      font-size: 12px;
      font-variant-numeric: tabular-nums;
    }
  `,
})
export class SearchBox {
  /** The match that Enter has gone to. */
  readonly revealed = output<string>();

  private readonly service = inject(ComboService);
  private readonly matches = toSignal(this.service.matches$, { requireSync: true });
  private readonly place = linkedSignal<string[], number | null>({ source: this.matches, computation: () => null });

  protected readonly query = signal('');
  protected readonly tally = computed(() => {
    const place = this.place();
    const count = this.matches().length;
    if (this.query() === '') return '';
    return place === null ? `${count} found` : `${place + 1} of ${count}`;
  });

  /** Searches for a text, or ends the search with `''`. */
  search(query: string): void {
    this.query.set(query);
    this.service.search(query);
  }

  protected step(by: 1 | -1): void {
    const matches = this.matches();
    if (matches.length === 0) return;
    const place = ((this.place() ?? (by > 0 ? -1 : 0)) + by + matches.length) % matches.length;
    this.service.reveal(matches[place]);
    this.place.set(place);
    this.revealed.emit(matches[place]);
  }
}
