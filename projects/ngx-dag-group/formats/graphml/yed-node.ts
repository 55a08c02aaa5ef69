import type { Box, Fields } from 'ngx-dag-group/core';
import { stepBetween, toNumber } from 'ngx-dag-group/internal';
import type { ItemLook } from './look';
import { attributesOf, childOf, childrenOf, leadingText, type XmlElement } from './xml';
import { inkOf, labelsOf, labelStyle, lineStyle, pointOf, type YedLabel } from './yed-paint';
import { outlineOf, pictureIdOf, type ImageOf } from './yed-shapes';

/** The look of a node, or of a group with these `members`, from its `nodegraphics`, such as a `<y:ShapeNode>`. */
export function yedItemLook(graphics: XmlElement, imageOf: ImageOf, members?: readonly XmlElement[]): ItemLook {
  // A group has one realizer for when it is open and one for when it is closed.
  const list = childOf(graphics, 'Realizers');
  const realizers = list ? childrenOf(list) : [graphics];
  const active = realizers[toNumber(list?.attributes['active']) ?? 0] ?? realizers[0] ?? graphics;
  if (!members) return nodeLook(active, imageOf);
  const look = groupLook(active, realizers);
  // People use empty groups as notes, which they size to the text alone.
  return members.length > 0 ? look : { ...look, style: { ...look.style, showCollapseButton: false } };
}

function nodeLook(graphics: XmlElement, imageOf: ImageOf): ItemLook {
  const box = boxOf(graphics);
  const [label, ...furtherLabels] = labelsOf(graphics, 'NodeLabel');
  const src = imageOf(pictureIdOf(graphics));
  const otherShapes = [...furtherLabels.map(textShape), ...iconShapes(graphics, imageOf)];
  const outline = src ? { type: 'image', style: { src } } : outlineOf(graphics);
  const compartments = ['AttributeLabel', 'MethodLabel'].map((name) =>
    leadingText(childOf(childOf(graphics, 'UML'), name)).trim(),
  );
  const isClass = compartments.some(Boolean);
  return {
    type: outline.type,
    label: [label?.text, ...compartments].filter(Boolean).join('\n'),
    box,
    style: {
      card: true,
      ...(!src && paintOf(graphics)),
      ...outline.style,
      ...(label && labelStyle(label)),
      ...(label && box && !isClass && labelPlace(label, box)),
      otherShapes: otherShapes.length > 0 ? Object.fromEntries(otherShapes) : undefined,
    },
  };
}

function groupLook(active: XmlElement, realizers: readonly XmlElement[]): ItemLook {
  const open = realizers.find((realizer) => !isClosed(realizer)) ?? active;
  const [label] = labelsOf(active, 'NodeLabel');
  const box = boxOf(active);
  const openBox = boxOf(open);
  const insets = attributesOf(open, 'Insets');
  const style = {
    ...paintOf(active),
    ...(label && labelStyle(label)),
    // yEd's is a bar across the whole group, and ours would be a patch behind the words.
    labelBackgroundFill: undefined,
    padding: ['top', 'right', 'bottom', 'left'].map((side) => toNumber(insets[side]) ?? 0),
  };
  const look = { label: label?.text ?? '', box };
  if (!isClosed(active)) return { ...look, style };
  return { ...look, style: { ...style, collapsed: true }, memberShift: box && openBox && stepBetween(openBox, box) };
}

function isClosed(realizer: XmlElement): boolean {
  return attributesOf(realizer, 'State')['closed'] === 'true';
}

function boxOf(graphics: XmlElement): Box | undefined {
  const { x, y, width, height } = attributesOf(graphics, 'Geometry');
  if (width === undefined || height === undefined) return undefined;
  return { ...pointOf(x, y), width: toNumber(width) ?? 0, height: toNumber(height) ?? 0 };
}

function paintOf(graphics: XmlElement): Fields {
  const { color, hasColor, transparent } = attributesOf(graphics, 'Fill');
  const isClear = hasColor === 'false' || transparent === 'true';
  return {
    fill: isClear ? 'transparent' : color,
    ...lineStyle(attributesOf(graphics, 'BorderStyle')),
  };
}

/** The middle of a label, from its node's top left corner. A file that a script wrote may not say. */
function middleOf({ attributes: { x, y, width, height } }: YedLabel): { x: number; y: number } | undefined {
  if (x === undefined || y === undefined) return undefined;
  const corner = pointOf(x, y);
  const size = pointOf(width, height);
  return { x: corner.x + size.x / 2, y: corner.y + size.y / 2 };
}

/** A label outside its node is given by its side, so that the layout can make room for it. */
function labelPlace(label: YedLabel, { width, height }: Box): Fields {
  const middle = middleOf(label) ?? { x: width / 2, y: height / 2 };
  if (middle.y > height) return { labelPlacement: 'bottom' };
  if (middle.y < 0) return { labelPlacement: 'top' };
  if (middle.x > width) return { labelPlacement: 'right' };
  if (middle.x < 0) return { labelPlacement: 'left' };
  return {
    labelPlacement: 'center',
    labelOffsetX: Math.round(middle.x - width / 2) || undefined,
    labelOffsetY: Math.round(middle.y - height / 2) || undefined,
  };
}

function textShape(label: YedLabel, index: number): [id: string, shape: Fields] {
  const { textColor, fontSize } = label.attributes;
  const place = middleOf(label) ?? { position: 'center' };
  return [`label-${index + 2}`, { text: label.text, ...place, fill: inkOf(textColor), fontSize: toNumber(fontSize) }];
}

/** The pictures that labels have in place of text. */
function iconShapes(graphics: XmlElement, imageOf: ImageOf): [id: string, shape: Fields][] {
  return childrenOf(graphics, 'NodeLabel').flatMap(({ attributes }, index): [string, Fields][] => {
    const { iconData, hasText, visible, x, y, width, height } = attributes;
    const src = hasText === 'false' && visible !== 'false' && imageOf(iconData);
    return src ? [[`icon-${index}`, { src, ...pointOf(x, y), width: toNumber(width), height: toNumber(height) }]] : [];
  });
}
