import type { Fields } from '../model/elements';
import { LIMITS } from '../model/limits';
import { isAbsent, isRecord, toNumber } from '../model/values';
import type { GraphFormat } from './input';
import { hasEnds, usesLinks } from './readers/lists';
import { fieldsOf } from './values';

/** A test for something in an element that points to one format. */
type Clue = (element: Fields) => boolean;

const MAX_LINE_WIDTH = 40;
const BETA_TYPE = /^(circle|rect|ellipse|diamond|hexagon|star|triangle|donut|image|modelRect)-(node|combo)$/;

/** Tells the format: first by how parents are named, then by the fields that only one format has. */
export function detectFormat(input: unknown): GraphFormat {
  if (Array.isArray(input)) return formatOfList(input);
  const top = fieldsOf(input);
  const { nodes, edges, combos } = top;
  const someItem = (clue: Clue): boolean => some(nodes, clue) || some(combos, clue);
  const hasNoItems = !someItem(() => true);

  if (someItem(has('combo'))) return 'g6-v5';
  if (hasIdsInData(nodes) || (hasIdsInData(edges) && !someItem(has('id'))) || (hasNoItems && 'elements' in top)) {
    return 'cytoscape';
  }
  if (some(nodes, has('comboId'))) return 'g6-v4';
  if (some(combos, () => true)) {
    if (someItem(has('parentId'))) return 'g6-v4';
    if (someItem(hasBetaParent)) return 'g6-v5-beta';
  } else {
    const format = formatWithoutCombos(top);
    if (format) return format;
  }

  if (someItem(hasG6v5Style)) return 'g6-v5';
  if (someItem(hasFlatStyle) || some(edges, hasFlatLine) || some(combos, has('collapsed'))) return 'g6-v4';
  const isBeta = someItem(hasBetaStyle) || some(combos, ({ data }) => fieldsOf(data)['collapsed'] === true);
  return isBeta && !someItem(({ style, type }) => !isAbsent(style ?? type)) ? 'g6-v5-beta' : 'g6-v5';
}

function formatOfList(list: readonly unknown[]): GraphFormat {
  if (!some(list, hasOwnId) && some(list, ({ data }) => isRecord(data))) return 'cytoscape';
  if (some(list, has('children'))) return 'nice-dag-hierarchy';
  const isFlow = !some(list, has('dependencies')) && some(list, hasPosition) && some(list, hasEnds);
  return isFlow ? 'react-flow' : 'nice-dag-flatten';
}

function formatWithoutCombos(top: Fields): GraphFormat | undefined {
  const { nodes, groups, clusters, compoundNodes } = top;
  const someCluster = (clue: Clue): boolean => some(clusters, clue) || some(compoundNodes, clue);
  const hasGroups = some(groups, has('id'));
  const namesGroups = some(nodes, has('groupId'));
  if (someCluster(has('childNodeIds'))) return 'ngx-graph';
  if (hasGroups && namesGroups) return 'g6-v3';
  if (some(nodes, has('parentId')) || some(nodes, has('parentNode'))) return 'react-flow';
  if (usesLinks(top) || some(nodes, ({ dimension }) => isRecord(dimension))) return 'ngx-graph';
  if (some(nodes, hasPosition)) return 'react-flow';
  if (hasGroups || namesGroups) return 'g6-v3';
  if (some(nodes, hasBetaParent) && !isTree(nodes)) return 'g6-v5-beta';
  return someCluster(has('id')) ? 'ngx-graph' : undefined;
}

/**
 * Whether any object in a list shows the clue. It stops at the length of the largest graph, as a longer list is refused
 * anyway.
 */
function some(list: unknown, clue: Clue): boolean {
  if (!Array.isArray(list)) return false;
  const end = Math.min(list.length, LIMITS.items + LIMITS.edges);
  for (let at = 0; at < end; at++) if (isRecord(list[at]) && clue(list[at])) return true;
  return false;
}

function has(field: string): Clue {
  return (element) => !isAbsent(element[field]);
}

/** Cytoscape.js keeps an element's id and ends in `data`, and none outside it. */
function hasIdsInData(list: unknown): boolean {
  return !some(list, hasOwnId) && some(list, ({ data }) => hasOwnId(fieldsOf(data)));
}

function hasOwnId({ id, source }: Fields): boolean {
  return !isAbsent(id ?? source);
}

function betaParentOf({ data, style }: Fields): unknown {
  return fieldsOf(data)['parentId'] ?? fieldsOf(style)['parentId'];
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
  // `some` serves as a loop here, for its checks of the list.
  some(nodes, ({ id }) => {
    if (isIdLike(id)) ids.add(String(id));
    return false;
  });
  return some(nodes, (node) => hasBetaParent(node) && ids.has(String(betaParentOf(node))));
}

function hasPosition({ position }: Fields): boolean {
  return isRecord(position);
}

/** Whether the style has what only G6 5 puts there. */
function hasG6v5Style(item: Fields): boolean {
  const { x, size, collapsed, labelText } = fieldsOf(item['style']);
  return !isAbsent(size ?? collapsed ?? labelText) || (!isAbsent(x) && isAbsent(item['x']));
}

/** Whether the element itself has what G6 5 keeps in `style`, as in G6 4. */
function hasFlatStyle({ x, y, size, shape, labelCfg, anchorPoints, img, icon, donutAttrs, color }: Fields): boolean {
  return (
    !isAbsent(x ?? y ?? labelCfg ?? anchorPoints ?? img ?? donutAttrs ?? fieldsOf(icon)['show']) ||
    typeof color === 'string' ||
    typeof shape === 'string' ||
    Array.isArray(size) ||
    toNumber(size) !== undefined
  );
}

/** The same for an edge. A `size` that is too large for a line is the host's own, such as a number of bytes. */
function hasFlatLine({ color, size, labelCfg, controlPoints }: Fields): boolean {
  return typeof color === 'string' || toNumber(size)! <= MAX_LINE_WIDTH || !isAbsent(labelCfg ?? controlPoints);
}

/** Whether `data` has what G6 5 keeps in `style`, as in G6 5 beta. */
function hasBetaStyle({ data }: Fields): boolean {
  const { x, y, type, keyShape, labelShape } = fieldsOf(data);
  const hasCoordinates = toNumber(x) !== undefined && toNumber(y) !== undefined;
  return hasCoordinates || isRecord(keyShape ?? labelShape) || (typeof type === 'string' && BETA_TYPE.test(type));
}
