import { Component, createComponent, input, output } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { GraphComponent, LayoutService, type ClusterNode, type Edge, type Node } from '@swimlane/ngx-graph';
import type { NodeModel } from 'ngx-dag-group/core';
import { NODE_SIZE, type Contestant } from './contestant';

@Component({
  selector: 'bench-plain',
  imports: [GraphComponent],
  providers: [LayoutService],
  template: `
    <ngx-graph
      layout="dagreCluster"
      [view]="view"
      [nodes]="nodes()"
      [links]="links()"
      [clusters]="clusters()"
      [animate]="false"
      [autoZoom]="true"
      [minZoomLevel]="0.001"
      (drawComplete)="drawn.emit()"
    >
      <ng-template #nodeTemplate let-node>
        <svg:rect [attr.width]="size.width" [attr.height]="size.height" fill="white" stroke="gray" />
        <svg:text x="10" y="24">{{ node.label }}</svg:text>
      </ng-template>
    </ngx-graph>
  `,
})
class Plain {
  readonly nodes = input.required<Node[]>();
  readonly links = input.required<Edge[]>();
  readonly clusters = input.required<ClusterNode[]>();
  readonly drawn = output();
  protected readonly view: [number, number] = [innerWidth, innerHeight];
  protected readonly size = NODE_SIZE;
}

/** Plain ngx-graph cannot collapse a cluster, so it only shows a first picture. */
export const start: Contestant = async (host, { nodes, edges, combos }) => {
  const app = await createApplication();
  const labelled = ({ id, data }: NodeModel): object => ({ id, label: data?.['label'] });
  const items = nodes.concat(combos);
  const inputs = {
    nodes: nodes.map((node) => ({ ...labelled(node), dimension: { ...NODE_SIZE } })),
    links: edges.map((edge) => ({ ...edge })),
    clusters: combos.map((combo) => ({
      ...labelled(combo),
      childNodeIds: items.filter((item) => item.combo === combo.id).map(({ id }) => id),
    })),
  };
  return () =>
    new Promise((resolve) => {
      const view = createComponent(Plain, { environmentInjector: app.injector, hostElement: host });
      for (const [name, value] of Object.entries(inputs)) view.setInput(name, value);
      view.instance.drawn.subscribe(() => resolve(undefined));
      app.attachView(view.hostView);
    });
};
