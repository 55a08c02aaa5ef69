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
  const { position, style: font } = fieldsOf(draft['labelCfg']);
  const { fill: labelFill, fontSize, fontWeight, background } = fieldsOf(font);
  const common = {
    stroke: draft['color'],
    labelFill,
    labelFontSize: fontSize,
    labelFontWeight: fontWeight,
    labelPlacement: position,
    labelBackgroundShape: background,
    state: draft['stateStyles'],
  };
  if (!isAbsent(draft['shape'])) draft['type'] ??= take(draft, 'shape');
  if (kind === 'edge') {
    const controlPoints = take(draft, 'controlPoints');
    draft['style'] = styleWith(draft['style'], {}, { ...common, lineWidth: size, controlPoints });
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
  const icon = fieldsOf(draft['icon']);
  const donuts = Object.entries(fieldsOf(draft['donutAttrs'])).map(([name, value]) => ({
    value,
    fill: fieldsOf(draft['donutColorMap'])[name],
  }));
  if (donuts.length > 0) draft['type'] ??= 'donut';
  // G6 4 writes a label on its node, and the colour was chosen for that.
  if (labelFill && kind === 'node' && draft['type'] !== 'image') common.labelPlacement ??= 'center';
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
    {
      ...common,
      size: radius && 2 * radius,
      ports,
      src: draft['img'],
      iconShape: icon['show'] ? icon : undefined,
      donuts: donuts[0] && donuts,
      direction: draft['direction'],
    },
  );
  return draft;
}
