import type { ElementKind, Fields, NodeModel } from '../../model/elements';
import { checkLimit } from '../../model/limits';
import { isRecord } from '../../model/values';
import { quote } from '../../problem';
import { forEachPausing, type Pauses } from '../../steps';
import type { Builder, Convert } from '../builder';
import { styleWith, takeFields, toId, toList, twoParents, type Draft } from '../values';
import { addLists, topLevel } from './lists';

/** ngx-graph: edges are in `links`, and combos in `clusters` or `compoundNodes`, which list their `childNodeIds`. */
export function* readNgxGraph(input: unknown, builder: Builder): Pauses<Fields> {
  const { links, clusters, compoundNodes, ...top } = topLevel(input, 'links', 'clusters', 'compoundNodes');
  const parents = new Map<string, string>();
  const convertCluster: Convert = ({ childNodeIds, ...draft }, kind, where) => {
    const id = toId(draft['id'], 'id', where);
    const members = toList(childNodeIds, () => `${where()}.childNodeIds`);
    checkLimit('items', members.length);
    for (const entry of members) {
      const member = toId(entry, 'member', where);
      if (member === undefined || id === undefined) continue;
      const other = parents.get(member) ?? id;
      if (other !== id) throw twoParents(member, other, id);
      parents.set(member, id);
      checkLimit('items', parents.size);
    }
    return fromNgxGraph(draft, kind);
  };
  yield* builder.addAll('combo', clusters, 'clusters', convertCluster);
  yield* builder.addAll('combo', compoundNodes, 'compoundNodes', convertCluster);
  yield* builder.addAll('edge', links, 'links', fromNgxGraph);
  const rest = yield* addLists(top, builder, fromNgxGraph);
  yield* mergeCompoundNodes(builder);

  for (const items of [builder.nodes, builder.combos]) {
    yield* forEachPausing(items, (item, index) => {
      const combo = parents.get(item.id);
      if (parents.delete(item.id)) items[index] = { ...item, combo };
    });
  }
  for (const [member, combo] of parents) {
    const message = `Combo ${quote(combo)} lists a member ${quote(member)} that is not in the data.`;
    builder.warn({ code: 'unknown-id', message, ids: [combo, member] });
  }
  return rest;
}

function fromNgxGraph(draft: Draft, kind: ElementKind): Draft {
  if (kind === 'edge') {
    // Force layouts replace an edge's ends by the nodes themselves.
    for (const end of ['source', 'target']) if (isRecord(draft[end])) draft[end] = draft[end]['id'];
    return draft;
  }
  const { x, y } = takeFields(draft, 'position') ?? {};
  const { width, height } = takeFields(draft, 'dimension') ?? {};
  draft['style'] = styleWith(draft['style'], { x, y, width, height });
  return draft;
}

/** An id that is both a node and a compound node is one combo, with the fields of both. */
function* mergeCompoundNodes({ nodes, combos }: Builder): Pauses {
  const unmatched = new Map<string, number>();
  yield* forEachPausing(combos, ({ id }, index) => unmatched.set(id, index));
  yield* forEachPausing(nodes.splice(0), (node) => {
    const index = unmatched.get(node.id);
    if (index === undefined) nodes.push(node);
    else combos[index] = merge(node, combos[index]);
    unmatched.delete(node.id);
  });
}

function merge(node: NodeModel, combo: NodeModel): NodeModel {
  const merged: Draft = { ...node, ...combo };
  for (const field of ['data', 'style']) {
    const first = node[field];
    const second = combo[field];
    if (first !== second && isRecord(first) && isRecord(second)) merged[field] = { ...first, ...second };
  }
  return merged as NodeModel;
}
