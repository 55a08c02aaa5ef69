import type { Fields } from '../model/elements';
import { isRecord } from '../model/fields';
import { LIMITS } from '../model/limits';
import type { GraphFormat } from './input';
import { usesLinks } from './readers/lists';
import { fieldsOf, isAbsent, toNumber } from './values';

type Sign = (element: Fields) => boolean;

const NO_FIELDS: Fields = {};
const BETA_TYPE = /^(circle|rect|ellipse|diamond|hexagon|star|triangle|donut|image|modelRect)-(node|combo)$/;

/** Tells the format: first by how parents are named, then by the fields that only one format has. */
export function detectFormat(input: unknown): GraphFormat {
  if (Array.isArray(input)) {
    if (isWrapped(input)) return 'cytoscape';
    return some(input, has('children')) ? 'nice-dag-hierarchy' : 'nice-dag-flatten';
  }
  const top = fieldsOf(input);
  const { nodes, edges, combos, groups, clusters, compoundNodes } = top;
  const someItem = (sign: Sign): boolean => some(nodes, sign) || some(combos, sign);
  const hasCombos = some(combos, () => true);

  if (someItem(has('combo'))) return 'g6-v5';
  if (some(nodes, () => true) ? isWrapped(nodes) : isWrapped(edges) || ('elements' in top && !hasCombos))
    return 'cytoscape';
  if (some(nodes, has('comboId')) || (hasCombos && someItem(has('parentId')))) return 'g6-v4';
  if (hasCombos && someItem(hasBetaParent)) return 'g6-v5-beta';
  if (!hasCombos) {
    if (some(clusters, has('childNodeIds')) || some(compoundNodes, has('childNodeIds'))) return 'ngx-graph';
    const hasGroups = some(groups, has('id'));
    if (hasGroups && some(nodes, has('groupId'))) return 'g6-v3';
    if (some(nodes, has('parentId')) || some(nodes, has('parentNode'))) return 'react-flow';
    if (usesLinks(top) || some(nodes, (node) => isRecord(node['dimension']))) return 'ngx-graph';
    if (some(nodes, (node) => isRecord(node['position']))) return 'react-flow';
    if (hasGroups || some(nodes, has('groupId'))) return 'g6-v3';
    if (some(nodes, hasBetaParent) && !isTree(nodes)) return 'g6-v5-beta';
    if (some(clusters, has('id')) || some(compoundNodes, has('id'))) return 'ngx-graph';
  }
  if (someItem(hasFlatStyle) || some(combos, has('collapsed'))) return 'g6-v4';
  const closed = some(combos, ({ data }) => inner(data)['collapsed'] === true);
  return (closed || someItem(hasBetaStyle)) && !someItem(has('style')) ? 'g6-v5-beta' : 'g6-v5';
}

/** Skips a list that is too long for any graph: its reader refuses it. */
function some(list: unknown, sign: Sign): boolean {
  if (!Array.isArray(list)) return false;
  const end = Math.min(list.length, LIMITS.items + LIMITS.edges);
  for (let at = 0; at < end; at++) if (isRecord(list[at]) && sign(list[at])) return true;
  return false;
}

function has(field: string): Sign {
  return (element) => !isAbsent(element[field]);
}

function inner(value: unknown): Fields {
  return isRecord(value) ? value : NO_FIELDS;
}

/** Cytoscape.js keeps an element's id and ends in `data`, and none outside it. */
function isWrapped(list: unknown): boolean {
  const identified: Sign = ({ id, source }) => !isAbsent(id ?? source);
  return !some(list, identified) && some(list, ({ data }) => identified(inner(data)));
}

function betaParentOf({ data, style }: Fields): unknown {
  return inner(data)['parentId'] ?? inner(style)['parentId'];
}

function hasBetaParent(item: Fields): boolean {
  return isIdLike(betaParentOf(item));
}

function isIdLike(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** Whether `data.parentId` names nodes, as the payload of an org chart does. In G6 5 beta it names combos. */
function isTree(nodes: unknown): boolean {
  const ids = new Set<string>();
  some(nodes, ({ id }) => isIdLike(id) && !ids.add(String(id)));
  return some(nodes, (node) => hasBetaParent(node) && ids.has(String(betaParentOf(node))));
}

function hasFlatStyle({ x, y, size, shape, labelCfg }: Fields): boolean {
  return (
    !isAbsent(x ?? y ?? labelCfg) || typeof shape === 'string' || Array.isArray(size) || toNumber(size) !== undefined
  );
}

function hasBetaStyle({ data }: Fields): boolean {
  const { x, y, type, keyShape, labelShape } = inner(data);
  const isPlaced = toNumber(x) !== undefined && toNumber(y) !== undefined;
  return isPlaced || isRecord(keyShape ?? labelShape) || (typeof type === 'string' && BETA_TYPE.test(type));
}
