import { Component, inject } from '@angular/core';
import { ComboService, DagGroupModule } from 'ngx-dag-group';
import { WAREHOUSE } from './warehouse';

@Component({
  selector: 'app-lineage-example',
  imports: [DagGroupModule],
  providers: [ComboService],
  host: { class: 'stage' },
  styleUrl: './lineage-example.css',
  template: `
    <dag-group
      ariaLabel="Data lineage"
      [data]="warehouse"
      [edge]="{ type: 'smooth' }"
      (selectionChange)="trace($event)"
    >
      <ng-template dagNode [dagNodeOf]="warehouse" let-table>
        <div class="table">
          <p class="name">
            {{ table.label }} <small>{{ table.data.rows }}</small>
          </p>
          @for (column of table.data.columns; track column[0]) {
            <p>
              {{ column[0] }} <small>{{ column[1] }}</small>
            </p>
          }
        </div>
      </ng-template>
      <dag-controls />
    </dag-group>
  `,
})
export class LineageExample {
  private readonly service = inject(ComboService);
  protected readonly warehouse = WAREHOUSE;

  protected trace(selection: string[]): void {
    const id = selection.find((id) => this.service.graph.item(id));
    if (id) this.service.highlightUpstream(id);
    else this.service.clearHighlight();
  }
}
