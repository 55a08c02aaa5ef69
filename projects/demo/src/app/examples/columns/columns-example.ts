import { Component, inject, signal } from '@angular/core';
import { ComboService, DagGroupModule } from 'ngx-dag-group';
import { BIKE_HIRE } from './bike-hire';

@Component({
  selector: 'app-columns-example',
  imports: [DagGroupModule],
  providers: [ComboService],
  host: { class: 'stage' },
  styleUrl: './columns-example.css',
  template: `
    <dag-group
      ariaLabel="Column lineage"
      editable
      [data]="bikeHire"
      [allowCycles]="false"
      (elementClick)="service.clearHighlight()"
    >
      <ng-template dagNode [dagNodeOf]="bikeHire" let-table>
        @let open = !folded().includes(table.id);
        <div class="table">
          <p>
            {{ table.label }}
            <button
              [attr.aria-label]="'Columns of ' + table.label"
              [attr.aria-expanded]="open"
              (click)="fold(table.id)"
            >
              {{ open ? '−' : '+' }}
            </button>
          </p>
          @if (open) {
            @for (column of table.data.columns; track column) {
              <button
                [dagPort]="column"
                (click)="service.highlightLineage(table.id, column)"
              >
                {{ column }}
              </button>
            }
          }
        </div>
      </ng-template>
      <dag-controls />
    </dag-group>
  `,
})
export class ColumnsExample {
  protected readonly service = inject(ComboService);
  protected readonly bikeHire = BIKE_HIRE;
  protected readonly folded = signal<string[]>([]);

  protected fold(id: string): void {
    this.folded.update((ids) =>
      ids.includes(id)
        ? ids.filter((other) => other !== id)
        : [...ids, id],
    );
  }
}
