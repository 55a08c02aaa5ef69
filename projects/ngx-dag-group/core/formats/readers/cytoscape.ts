import type { ElementKind, Fields } from '../../model/elements';
import { isRecord } from '../../model/fields';
import type { Pauses } from '../../model/pauses';
import type { Builder } from '../builder';
import { fieldsOf, isAbsent, styleWith, type Draft } from '../values';
import { addLists, addMixed, hasEnds, topLevel } from './lists';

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

function fromCytoscape({ group, position, ...element }: Draft, kind: ElementKind): Draft {
  const { id, ...payload } = fieldsOf(element['data']);
  if (group !== 'nodes' && group !== 'edges') element['group'] = group;
  if (typeof payload['type'] === 'string') element['type'] ??= payload['type'];
  if (kind === 'edge') {
    const { source, target, ...data } = payload;
    return { ...element, id, source, target, data };
  }
  if (!isRecord(position)) element['position'] = position;
  const { parent, ...data } = payload;
  const { x, y } = fieldsOf(position);
  if (isAbsent(data['label']) && typeof data['name'] === 'string') element['label'] ??= data['name'];
  return { ...element, id, combo: parent, data, style: styleWith(element['style'], { x, y }) };
}
