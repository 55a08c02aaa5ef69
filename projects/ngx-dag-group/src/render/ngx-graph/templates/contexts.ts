/** Turns what our own templates are told into the nodes, clusters and links that ngx-graph 13 gives its templates. */

import type { ClusterNode, Edge } from '@swimlane/ngx-graph';
import type { Graph, Point, Size } from 'ngx-dag-group/core';
import { cached, pathThrough } from 'ngx-dag-group/internal';
import type { TemplateCombo, TemplateEdge, TemplateNode } from '../../template-context';

/** ngx-graph's default colour scheme, which it does not export. */
const COLORS = '#a8385d #7aa3e5 #a27ea8 #aae3f5 #adcded #a95963 #8796c0 #7ed3ed #50abcc #ad6886';

const colorsByGraph = /* @__PURE__ */ new WeakMap<Graph, Map<unknown, string>>();

/** As in ngx-graph, colours go round the scheme by label: those of the nodes in sorted order, and then the clusters'. */
function colorOf(graph: Graph, id: string): string | undefined {
  const nameOf = (item?: { readonly id: string; readonly label?: unknown }): unknown => item?.label ?? item?.id;
  const byName = cached(colorsByGraph, graph, () => {
    const colors = COLORS.split(' ');
    const names = new Set([...graph.nodes.map(nameOf).sort(), ...graph.combos.map(nameOf)]);
    return new Map([...names].map((name, i) => [name, colors[i % colors.length]]));
  });
  return byName.get(nameOf(graph.item(id)));
}

/** A node or a cluster. `middle` is called only if the template reads where it is. */
export function ngxNodeOf(
  item: TemplateNode | TemplateCombo,
  graph: Graph,
  { dimension, forceDimensions }: { dimension: Size; forceDimensions: boolean },
  middle: () => Point,
): ClusterNode {
  return {
    ...item,
    ...(item.kind === 'combo' && { childNodeIds: [...item.children] }),
    dimension,
    data: { color: colorOf(graph, item.id), ...item.data },
    meta: { forceDimensions, ...(item['meta'] as object) },
    hidden: false,
    get position() {
      return middle();
    },
    get transform() {
      const { x, y } = middle();
      return `translate(${x - dimension.width / 2}, ${y - dimension.height / 2})`;
    },
  };
}

/** A link. Its text runs from left to right, whichever way it points. `old` is the same link as it was last drawn. */
export function ngxLinkOf(edge: TemplateEdge, old?: Edge): Edge & { dominantBaseline: string } {
  const { path: line, points, labelAt, curve, keyShape } = edge;
  const runsLeft = points.at(-1)!.x < points[0].x;
  return {
    ...edge,
    line,
    midPoint: labelAt,
    textPath: runsLeft ? pathThrough([...points].reverse(), curve, keyShape.radius) : line,
    dominantBaseline: runsLeft ? 'text-before-edge' : 'text-after-edge',
    textTransform: `translate(${labelAt.x},${labelAt.y})`,
    textAngle: 0,
    oldLine: old?.line ?? line,
    oldTextPath: old?.textPath,
    previousPoints: old?.points as Point[] | undefined,
  };
}

/** The context around a node, a cluster or a link. Elements move by our own animation, never by ngx-graph's. */
export function contextOf<T>($implicit: T): { $implicit: T; transitionAfterChangesActive: boolean } {
  return { $implicit, transitionAfterChangesActive: false };
}
