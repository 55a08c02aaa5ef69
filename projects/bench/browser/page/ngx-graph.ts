import { createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { GraphComponent, LayoutService } from '@swimlane/ngx-graph';
import type { NodeModel } from 'ngx-dag-group/core';
import { NODE_SIZE, type Contestant } from './contestant';

/** Plain ngx-graph cannot collapse a cluster, so it only shows a first picture. */
export const start: Contestant = async (host, { nodes, edges, combos }) => {
  const app = await createApplication({ providers: [LayoutService] });
  const labelled = ({ id, data }: NodeModel): object => ({ id, label: data?.['label'] });
  const items = nodes.concat(combos);
  const inputs = {
    nodes: nodes.map((node) => ({ ...labelled(node), dimension: { ...NODE_SIZE } })),
    links: edges.map((edge) => ({ ...edge })),
    clusters: combos.map((combo) => ({
      ...labelled(combo),
      childNodeIds: items.filter((item) => item.combo === combo.id).map(({ id }) => id),
    })),
    layout: 'dagreCluster',
    view: [innerWidth, innerHeight],
    nodeWidth: NODE_SIZE.width,
    nodeHeight: NODE_SIZE.height,
    animate: false,
    autoZoom: true,
  };
  return () =>
    new Promise((resolve) => {
      const view = createComponent(GraphComponent, { environmentInjector: app.injector });
      for (const [name, value] of Object.entries(inputs)) view.setInput(name, value);
      view.instance.drawComplete.subscribe(() => resolve(undefined));
      host.append(view.location.nativeElement as HTMLElement);
      app.attachView(view.hostView);
    });
};
