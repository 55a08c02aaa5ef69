import { DagError, type Fields, type Graph } from 'ngx-dag-group/core';
import { Builder, bytesOf, finish, isRecord, parseJson } from 'ngx-dag-group/internal';
import { sourceOf, type FileInput, type FileOptions } from '../text/source';
import { ElkEdges } from './edges';
import { labelText, recordsIn } from './labels';
import { styleOf } from './node-style';
import { ElkTree, hasChildren } from './tree';
import { undrawnFields } from './undrawn-fields';

const DRAWN = ['id', 'children', 'edges', 'labels', 'x', 'y', 'width', 'height'];
/** Fields of a node that a plain tree of `children` does not have. */
const ELK_SIGNS = ['edges', 'layoutOptions', 'labels', 'ports', 'width'];

/**
 * Reads the JSON of the Eclipse Layout Kernel, as text, bytes or parsed: children, ports, both styles of edge, labels,
 * the direction, and the positions if it is laid out. Other fields are in each element's `data`.
 *
 * @throws DagError if the input is not an ELK graph, contradicts itself or is over a limit.
 *
 * @example
 * ```ts
 * const graph = readElk({ id: 'root', children: [{ id: 'a' }, { id: 'b' }], edges: [{ sources: ['a'], targets: ['b'] }] });
 * ```
 */
export function readElk(input: FileInput | object, options?: FileOptions): Graph {
  const builder = new Builder();
  let root: unknown = input;
  if (typeof input === 'string' || bytesOf(input)) {
    const { text, warnings } = sourceOf(input as FileInput, options);
    for (const warning of warnings) builder.warn(warning);
    root = parseJson(text);
  }
  if (!isRecord(root) || 'nodes' in root || !('children' in root || 'id' in root)) {
    throw new DagError('not-a-graph', 'This is not an ELK graph, which is an object with "children".');
  }
  const tree = new ElkTree(root);
  const { isLaidOut } = tree;
  const edges = new ElkEdges(tree, builder);
  const hasLabels = tree.nodes.some(({ fields }) => labelText(fields));
  for (const node of tree.nodes) {
    const style = styleOf(node, { isLaidOut, hasLabels, edges });
    const draft = { id: node.id, combo: node.parent!.id, data: undrawnFields(node.fields, DRAWN), style };
    builder.add(hasChildren(node) ? 'combo' : 'node', draft, () => `the node ${node.id}`);
  }
  return finish(builder.build({ direction: tree.root.direction, data: undrawnFields(root, ['children', 'edges']) }));
}

/** Whether parsed JSON is an ELK graph, and not a plain tree or another format. */
export function isElk(data: unknown): boolean {
  if (!isRecord(data) || !Array.isArray(data['children']) || 'nodes' in data) return false;
  const hasSign = (node: Fields): boolean => ELK_SIGNS.some((name) => name in node);
  return hasSign(data) || recordsIn(data, 'children').some(hasSign);
}
