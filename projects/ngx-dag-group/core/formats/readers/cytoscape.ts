import type { ElementKind, Fields } from '../../model/elements';
import { definedFields, isAbsent, isRecord } from '../../model/values';
import type { Pauses } from '../../steps';
import type { Builder } from '../builder';
import { fieldsOf, styleWith, take, takeFields, type Draft } from '../values';
import { addLists, addMixed, hasEnds, topLevel } from './lists';

/**
 * Cytoscape.js: `elements` is one list, or has `nodes` and `edges`. Ids, ends and `parent` are in each element's
 * `data`.
 */
export function* readCytoscape(input: unknown, builder: Builder): Pauses<Fields> {
  const isList = Array.isArray(input);
  const { elements, ...top } = isList ? { elements: input } : topLevel(input, 'elements');
  if (!isRecord(elements)) yield* addMixed(elements, isList ? '' : 'elements', builder, isEdge, fromCytoscape);
  const beside = isRecord(elements) ? yield* addLists(topLevel(elements), builder, fromCytoscape) : {};
  return { ...beside, ...(yield* addLists(top, builder, fromCytoscape)) };
}

function isEdge({ group, data }: Fields): boolean {
  return group === 'edges' || (group !== 'nodes' && hasEnds(fieldsOf(data)));
}

function fromCytoscape(draft: Draft, kind: ElementKind): Draft {
  const data = { ...fieldsOf(draft['data']) };
  const { x, y } = takeFields(draft, 'position') ?? {};
  if (draft['group'] === 'nodes' || draft['group'] === 'edges') take(draft, 'group');
  if (typeof data['type'] === 'string') draft['type'] ??= data['type'];
  for (const field of kind === 'edge' ? ['id', 'source', 'target'] : ['id']) {
    draft[field] = take(data, field) ?? draft[field];
  }
  if (kind !== 'edge') {
    draft['combo'] ??= take(data, 'parent');
    draft['style'] = styleWith(draft['style'], { x, y });
    if (isAbsent(data['label']) && typeof data['name'] === 'string') draft['label'] ??= data['name'];
  }
  draft['data'] = definedFields(Object.entries(data));
  return draft;
}
