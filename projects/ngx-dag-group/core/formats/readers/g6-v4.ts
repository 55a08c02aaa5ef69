import type { ElementKind, Fields } from '../../model/elements';
import type { Pauses } from '../../model/pauses';
import type { Builder } from '../builder';
import { fieldsOf, styleWith, toNumber, type Draft } from '../values';
import { addLists, topLevel } from './lists';

export function readG6v4(input: unknown, builder: Builder): Pauses<Fields> {
  return addLists(topLevel(input), builder, (draft, kind) => fromFlatG6(draft, kind, 'comboId'));
}

/** G6 3 and 4 keep on the element what G6 5 keeps in its style. `parentField` is where a node names its parent. */
export function fromFlatG6(draft: Draft, kind: ElementKind, parentField: string): Draft {
  const { shape, size, color, ...element } = draft;
  element['type'] ??= shape;
  const { fill: labelFill, fontSize: labelFontSize } = fieldsOf(fieldsOf(draft['labelCfg'])['style']);
  const look = { stroke: color, labelFill, labelFontSize };
  if (kind === 'edge') {
    element['style'] = styleWith(draft['style'], {}, { ...look, lineWidth: toNumber(size) ?? size });
    return element;
  }

  const { [parentField]: holder, parentId, x, y, padding, collapsed, ...item } = element;
  const radius = toNumber(fieldsOf(draft['style'])['r']);
  item['combo'] ??= holder ?? parentId;
  if (item['combo'] !== parentId) item['parentId'] = parentId;
  // An `x` in the style of a saved graph is the shape's offset from the centre, so the element's own comes first.
  const lifted = { x, y, size, padding, collapsed };
  item['style'] = styleWith(draft['style'], lifted, { ...look, size: radius && 2 * radius });
  return item;
}
