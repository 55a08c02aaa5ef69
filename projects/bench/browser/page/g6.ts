import { Graph, type GraphData } from '@antv/g6';
import { NODE_SIZE, type Contestant } from './contestant';

export const start: Contestant = (container, data, positioned) => {
  const labelText = ({ data }: { data?: Record<string, unknown> }): string => String(data?.['label']);
  return Promise.resolve(async () => {
    const graph = new Graph({
      container,
      data: data as unknown as GraphData,
      animation: false,
      autoFit: 'view',
      zoomRange: [0.0001, 10],
      node: { type: 'rect', style: { size: [NODE_SIZE.width, NODE_SIZE.height], labelText, labelPlacement: 'center' } },
      combo: { type: 'rect', style: { labelText } },
      edge: { style: { endArrow: true } },
      ...(!positioned && {
        layout: { type: 'antv-dagre', rankdir: 'LR', nodesep: 12, ranksep: 24, sortByCombo: true },
      }),
    });
    await graph.render();
    return {
      async look(node, fitted) {
        if (fitted) return graph.fitView(undefined, false);
        await graph.zoomTo(1, false);
        await graph.focusElement(node, false);
      },
      setCollapsed: (combo, collapsed) =>
        collapsed ? graph.collapseElement(combo, false) : graph.expandElement(combo, false),
      begin: (_, step) => ({ frame: () => graph.translateBy([-step, 0], false), end: () => Promise.resolve() }),
    };
  });
};
