import type { ElementKind, Fields } from '../../model/elements';
import { isAbsent, textOf, toNumber } from '../../model/values';
import type { Pauses } from '../../steps';
import type { Builder } from '../builder';
import { fieldsOf, styleWith, take, type Draft } from '../values';
import { addLists, topLevel } from './lists';

/** G6 4: a node names its combo in `comboId`, and a combo in `parentId`. */
export function readG6v4(input: unknown, builder: Builder): Pauses<Fields> {
  return addLists(topLevel(input), builder, (draft, kind) => fromFlatG6(draft, kind, 'comboId'));
}

/** G6 3 and 4 keep on the element what G6 5 keeps in its style. `parentField` is where a node names its parent. */
export function fromFlatG6(draft: Draft, kind: ElementKind, parentField: string): Draft {
  const size = take(draft, 'size');
  const stroke = take(draft, 'color');
  const { fill: labelFill, fontSize: labelFontSize } = fieldsOf(fieldsOf(draft['labelCfg'])['style']);
  if (!isAbsent(draft['shape'])) draft['type'] ??= take(draft, 'shape');
  if (kind === 'edge') {
    draft['style'] = styleWith(draft['style'], {}, { stroke, labelFill, labelFontSize, lineWidth: size });
    // As with React Flow's handles, the places of anchors may be in the application's code and not in the file.
    for (const end of ['source', 'target']) {
      if (textOf(draft[`${end}Anchor`])) draft[`${end}Handle`] ??= textOf(take(draft, `${end}Anchor`));
    }
    return draft;
  }

  draft['combo'] ??= take(draft, parentField) ?? take(draft, 'parentId');
  const radius = toNumber(fieldsOf(draft['style'])['r']);
  const anchors = take(draft, 'anchorPoints');
  // G6 4 does not draw them.
  const ports = Array.isArray(anchors)
    ? anchors.map((placement: unknown) => ({ placement, visible: false }))
    : undefined;
  // An `x` in the style of a saved graph is the shape's offset from the centre, so the element's own comes first.
  draft['style'] = styleWith(
    draft['style'],
    {
      x: take(draft, 'x'),
      y: take(draft, 'y'),
      size,
      padding: take(draft, 'padding'),
      collapsed: take(draft, 'collapsed'),
    },
    { stroke, labelFill, labelFontSize, size: radius && 2 * radius, ports },
  );
  return draft;
}
