import { Graph, type GraphData } from '@antv/g6';
import { colorOf, NODE_SIZE, panWay, type Contestant } from './contestant';

export const start: Contestant = (container, data, { positioned, live }) => {
  const labelText = ({ data }: { data?: Record<string, unknown> }): string => String(data?.['label']);
  const fill = ({ data = {} }: { data?: Record<string, unknown> }): string => colorOf(data);
  return Promise.resolve(async () => {
    const graph = new Graph({
      container,
      data: data as unknown as GraphData,
      animation: false,
      autoFit: 'view',
      zoomRange: [0.0001, 10],
      node: {
        type: 'rect',
        style: {
          size: [NODE_SIZE.width, NODE_SIZE.height],
          labelText,
          labelPlacement: 'center',
          ...(live && { fill }),
        },
      },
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
      setStatuses(changes) {
        graph.updateNodeData([...changes].map(([id, status]) => ({ id, data: { status } })));
        return graph.draw();
      },
      checkStatuses(expected) {
        for (const [id, status] of expected) {
          const { fill } = graph.getElementRenderStyle(id);
          if (fill !== colorOf({ status })) throw new Error(`${id} is not shown as ${status}.`);
        }
      },
      begin: (_, step) => ({
        frame: (index) => graph.translateBy([-step * panWay(index), 0], false),
        end: () => Promise.resolve(),
      }),
    };
  });
};
