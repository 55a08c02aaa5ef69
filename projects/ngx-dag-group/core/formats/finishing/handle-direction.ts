import type { NodeModel } from '../../model/elements';
import { hasPlaceholders } from '../../model/fields';
import type { Graph } from '../../model/graph';
import type { Direction } from '../../layout/types';

/** The flow, by the side on which edges leave a node. */
const DIRECTIONS = new Map<unknown, Direction>([
  ['bottom', 'TB'],
  ['top', 'BT'],
  ['right', 'LR'],
  ['left', 'RL'],
]);

/** The direction of a React Flow file that is still to be laid out, if the handles of its nodes agree on one. */
export function handleDirection(graph: Graph): Direction | undefined {
  if (!hasPlaceholders(graph) || !graph.nodes.every(({ style }) => style?.['origin'])) return undefined;
  const sides = new Set(graph.edges.flatMap(({ source }) => leavingSide(graph.item(source)) ?? []));
  return sides.size === 1 ? DIRECTIONS.get([...sides][0]) : undefined;
}

/** Edges leave React Flow's own types at the bottom. A custom type keeps its handles in code. */
function leavingSide(node: NodeModel | undefined): unknown {
  const isBuiltIn = node && /^(default|input)$/.test(node.type ?? 'default');
  return node?.['sourcePosition'] ?? (isBuiltIn ? 'bottom' : undefined);
}
