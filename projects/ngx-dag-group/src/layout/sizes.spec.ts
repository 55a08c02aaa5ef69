import { Component, input } from '@angular/core';
import { mountHost } from '@support/mounted';
import { pipeline } from '@support/workload';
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

describe('an edit of a large graph', () => {
  it('maps again only what it changes, and the combos around that', async () => {
    const { nodes, ...rest } = pipeline(1000);
    const data = { ...rest, nodes: nodes.map((node) => ({ ...node, style: { size: [120, 36] } })) };
    const view = await mountHost(Host, { data });
    const { displays, store } = viewOf(view.service)!.sizes.engine;
    const plain = spyOn(displays, 'plain').and.callThrough();
    await view.set({
      data: { ...data, nodes: data.nodes.with(500, { ...data.nodes[500], style: { size: [200, 36] } }) },
    });
    expect(view.service.boxOf('n500')!.width).toBe(200);
    const mapped = new Set(plain.calls.allArgs().map(([id]) => id));
    expect(mapped).toEqual(new Set(['n500', ...store.state.graph.ancestorsOf('n500')]));
  });
});
