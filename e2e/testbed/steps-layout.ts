import type { Edge, Graph, Layout, Node } from '@swimlane/ngx-graph';

const COLUMN_GAP = 110;
const ROW_GAP = 30;
const PADDING = { top: 40, side: 20 };

const stepOf = (node: Node): number => (node.data as { step: number }).step;

/** A custom layout for ngx-graph: a column for each `data.step`, a box around each cluster, and straight links. */
export class StepsLayout implements Layout {
  run(graph: Graph): Graph {
    let left = 0;
    for (const step of [...new Set(graph.nodes.map(stepOf))].sort()) {
      const column = graph.nodes.filter((node) => stepOf(node) === step);
      const width = Math.max(...column.map(({ dimension }) => dimension!.width));
      let top = 200 - column.reduce((sum, { dimension }) => sum + dimension!.height + ROW_GAP, -ROW_GAP) / 2;
      for (const node of column) {
        node.position = { x: 40 + left + width / 2, y: top + node.dimension!.height / 2 };
        top += node.dimension!.height + ROW_GAP;
      }
      left += width + COLUMN_GAP;
    }
    for (const cluster of graph.clusters ?? []) {
      const members = graph.nodes.filter(({ id }) => cluster.childNodeIds!.includes(id));
      const left = Math.min(...members.map((node) => sideOf(node, -1).x)) - PADDING.side;
      const right = Math.max(...members.map((node) => sideOf(node, 1).x)) + PADDING.side;
      const top = Math.min(...members.map((node) => node.position!.y - node.dimension!.height / 2)) - PADDING.top;
      const bottom = Math.max(...members.map((node) => node.position!.y + node.dimension!.height / 2)) + PADDING.side;
      cluster.position = { x: (left + right) / 2, y: (top + bottom) / 2 };
      cluster.dimension = { width: right - left, height: bottom - top };
    }
    for (const edge of graph.edges) this.updateEdge(graph, edge);
    return graph;
  }

  updateEdge(graph: Graph, edge: Edge): Graph {
    const nodeOf = (end: string): Node => graph.nodes.find(({ id }) => id === end)!;
    edge.points = [sideOf(nodeOf(edge.source), 1), sideOf(nodeOf(edge.target), -1)];
    return graph;
  }
}

/** The middle of a node's left side, or of its right. */
function sideOf({ position, dimension }: Node, side: -1 | 1): { x: number; y: number } {
  return { x: position!.x + (side * dimension!.width) / 2, y: position!.y };
}
