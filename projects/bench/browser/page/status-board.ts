import { ChangeDetectionStrategy, Component, input, viewChild } from '@angular/core';
import { DagGroupComponent, DagNodeDirective } from 'ngx-dag-group';
import type { GraphData, NodeMapper } from 'ngx-dag-group/core';
import { colorOf, NODE_SIZE, type Task } from './contestant';

/** Nodes as HTML cards that show a status. The canvas cannot paint those, so a mapper gives it their colours. */
@Component({
  selector: 'dag-status-board',
  imports: [DagGroupComponent, DagNodeDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dag-group [data]="data()" [node]="node" [nodeSize]="nodeSize" [animated]="false">
      <ng-template dagNode let-node [dagNodeOf]="tasks">
        <div class="card" [style.border-color]="colorOf(node.data)">
          <b>{{ node.label }}</b>
          <small>{{ node.data.status }}</small>
        </div>
      </ng-template>
    </dag-group>
  `,
  styles: `
    .card {
      display: grid;
      align-content: center;
      padding: 0 8px;
      border: 1px solid;
      border-left-width: 6px;
      border-radius: 6px;
      background: white;
      font: 12px/14px sans-serif;
    }
  `,
})
export class StatusBoard {
  readonly data = input.required<GraphData>();
  readonly graph = viewChild.required(DagGroupComponent);

  protected readonly tasks: { data: Task }[] = [];
  protected readonly nodeSize = NODE_SIZE;
  protected readonly colorOf = colorOf;
  protected readonly node: NodeMapper<Task> = { keyShape: { stroke: ({ data }) => colorOf(data) } };
}
