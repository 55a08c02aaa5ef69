import type { ElementKind, Fields } from '../../model/elements';
import { definedFields, isAbsent, isRecord } from '../../model/values';
import type { DagWarning } from '../../problem';
import type { Pauses } from '../../steps';
import type { Builder } from '../builder';
import { fieldsOf, styleWith, take, takeFields, type Draft, type Where } from '../values';
import { addLists, addMixed, hasEnds, topLevel } from './lists';

/** Stylesheets take too much code for every viewer to carry, so the entry point `formats` applies them. */
export const UNAPPLIED_STYLESHEET: DagWarning = {
  code: 'bad-value',
  message: 'The Cytoscape.js stylesheet is not applied. Read the file with readAny to apply it.',
  ids: [],
};

/**
 * Cytoscape.js: `elements` is one list, or has `nodes` and `edges`. Ids, ends and `parent` are in each element's
 * `data`.
 */
export function* readCytoscape(input: unknown, builder: Builder): Pauses<Fields> {
  const isList = Array.isArray(input);
  const { elements, ...top } = isList ? { elements: input } : topLevel(input, 'elements');
  if (!isRecord(elements)) yield* addMixed(elements, isList ? '' : 'elements', builder, isEdge, fromCytoscape);
  if (Array.isArray(top['style']) && top['style'].length > 0) builder.warn(UNAPPLIED_STYLESHEET);
  const beside = isRecord(elements) ? yield* addLists(topLevel(elements), builder, fromCytoscape) : {};
  return { ...beside, ...(yield* addLists(top, builder, fromCytoscape)) };
}

function isEdge({ group, data }: Fields): boolean {
  return group === 'edges' || (group !== 'nodes' && hasEnds(fieldsOf(data)));
}

function fromCytoscape(draft: Draft, kind: ElementKind, where: Where): Draft {
  const data = { ...fieldsOf(draft['data']) };
  const { x, y } = takeFields(draft, 'position') ?? {};
  if (draft['group'] === 'nodes' || draft['group'] === 'edges') take(draft, 'group');
  if (typeof data['type'] === 'string') draft['type'] ??= data['type'];
  for (const field of kind === 'edge' ? ['id', 'source', 'target'] : ['id']) {
    draft[field] = take(data, field) ?? draft[field];
  }
  if (kind !== 'edge') {
    // Cytoscape.js makes up an id too. The place in the file is one that stays the same.
    draft['id'] ??= where();
    draft['combo'] ??= take(data, 'parent');
    draft['style'] = styleWith(draft['style'], { x, y });
    if (isAbsent(data['label']) && typeof data['name'] === 'string') draft['label'] ??= data['name'];
  }
  draft['data'] = definedFields(Object.entries(data));
  return draft;
}
