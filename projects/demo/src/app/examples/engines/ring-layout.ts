import type { Graph, Layout } from '@swimlane/ngx-graph';

/** A layout of one's own, as ngx-graph takes it: the nodes in a ring. */
export class RingLayout implements Layout {
  run(graph: Graph): Graph {
    const arcs = graph.nodes.map(
      ({ dimension }) =>
        Math.hypot(dimension!.width, dimension!.height) + 24,
    );
    const radius = arcs.reduce((sum, arc) => sum + arc) / (2 * Math.PI);
    let passed = 0;
    graph.nodes.forEach((node, i) => {
      const angle = (passed + arcs[i] / 2) / radius;
      node.position = {
        x: radius * Math.cos(angle),
        y: radius * Math.sin(angle),
      };
      passed += arcs[i];
    });
    return graph;
  }

  updateEdge(graph: Graph): Graph {
    return graph;
  }
}
