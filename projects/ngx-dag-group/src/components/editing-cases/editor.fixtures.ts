import { Component, input, linkedSignal } from '@angular/core';
import type { Mounted } from '@support/mounted';
import { applyChanges, type GraphData } from 'ngx-dag-group/core';
import { DagGroupModule } from '../../dag-group.module';
import type { GraphChange } from '../../state/events';
import type { SavedState } from '../../state/saved/saved-format';

/** An editor that feeds each change back into its data. */
@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group
      positions="keep"
      dropEffect="link"
      [animated]="false"
      [data]="copy()"
      [state]="state()"
      (graphChange)="keep($event)"
    >
      @if (templates()) {
        <ng-template dagNode let-node
          ><div [style.height.px]="20 + 30 * node.label.length" style="width: 170px"></div
        ></ng-template>
      }
    </dag-group>
  `,
})
export class Editor {
  readonly data = input.required<GraphData>();
  readonly state = input<SavedState>();
  readonly templates = input(false);
  readonly copy = linkedSignal(this.data);

  keep({ changes }: GraphChange): void {
    this.copy.update((data) => applyChanges(data, changes));
  }
}

/** `[x, y, width, height]` of each item that is drawn, with no rounding errors. */
export function boxesOf({ service }: Mounted<unknown>): Record<string, number[]> {
  const entries = service.graph.descendantsOf().flatMap((id) => {
    const box = service.boxOf(id);
    return box ? [[id, [box.x, box.y, box.width, box.height].map((value) => Math.round(value * 16) / 16 + 0)]] : [];
  });
  return Object.fromEntries(entries);
}
