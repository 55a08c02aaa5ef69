import type { ElementKind, Fields } from '../../model/elements';
import { isRecord } from '../../model/fields';
import type { Pauses } from '../../model/pauses';
import { forEachDraft, type Builder } from '../builder';
import { fieldsOf, isAbsent, styleWith, type Draft } from '../values';
import { addLists, topLevel } from './lists';

export function* readCytoscape(input: unknown, builder: Builder): Pauses<Fields> {
  const isList = Array.isArray(input);
  const { elements, ...top } = isList ? { elements: input } : topLevel(input, 'elements');
  if (isRecord(elements)) return yield* addLists({ ...top, ...topLevel(elements) }, builder, fromCytoscape);
  yield* forEachDraft(elements, isList ? '' : 'elements', (draft, place) => {
    const kind = kindOf(draft);
    builder.add(kind, fromCytoscape(draft, kind), place);
  });
  return yield* addLists(top, builder, fromCytoscape);
}

function kindOf({ group, data }: Draft): ElementKind {
  const { source, target } = fieldsOf(data);
  return group === 'edges' || (group !== 'nodes' && !isAbsent(source) && !isAbsent(target)) ? 'edge' : 'node';
}

function fromCytoscape({ group, position, ...element }: Draft, kind: ElementKind): Draft {
  const { id, ...payload } = fieldsOf(element['data']);
  if (group !== 'nodes' && group !== 'edges') element['group'] = group;
  if (typeof payload['type'] === 'string') element['type'] ??= payload['type'];
  if (kind === 'edge') {
    const { source, target, ...data } = payload;
    return { ...element, id, source, target, data };
  }
  const { parent, ...data } = payload;
  const { x, y } = fieldsOf(position);
  if (isAbsent(data['label']) && typeof data['name'] === 'string') element['label'] ??= data['name'];
  return { ...element, id, combo: parent, data, style: styleWith(element['style'], { x, y }) };
}
