import { Component, input } from '@angular/core';
import { mountHost } from '@support/mounted';
import { DagGroupModule, type GraphInput } from 'ngx-dag-group';
import { viewOf } from '../render/attached-view';

@Component({
  imports: [DagGroupModule],
  template: `
    <dag-group [data]="data()" [animated]="false">
      <ng-template dagNode let-node><div style="height: 30px" [style.width.px]="node.data.width"></div></ng-template>
    </dag-group>
  `,
})
class Host {
  readonly data = input<GraphInput>();
}

describe('measured sizes', () => {
  it('are forgotten with their nodes, also when the same update changes an edge’s label', async () => {
    const nodes = [50, 60, 170].map((width) => ({ id: `n${width}`, data: { width } }));
    const edges = (label: string) => [{ id: 'e', source: 'n50', target: 'n60', label }];
    const view = await mountHost(Host, { data: { nodes, edges: edges('old') } });
    const { sizes, loop } = viewOf(view.service)!;
    const removed = loop.scene!.item('n170');
    const remembered = () => sizes['wholes'].of(removed)!.width;
    expect(remembered()).toBe(170);
    await view.set({ data: { nodes: nodes.slice(0, 2), edges: edges('a new label') } });
    // What is left is the guess for any node that was never seen.
    expect(remembered()).toBe(50);
  });
});
