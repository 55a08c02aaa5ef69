// GraphML itself says nothing of looks. These are the names of keys that Gephi, NetworkX, igraph and yFiles use.
import type { Box, Fields } from 'ngx-dag-group/core';
import { isFiniteNumber, textOf, toNumber } from 'ngx-dag-group/internal';
import type { Keys } from './keys';
import type { EdgeLook, ItemLook } from './look';
import { childOf, childrenOf, type XmlElement } from './xml';

const LABEL_KEYS = ['label', 'Label', 'Edge Label', 'name', 'Name', 'title'];
/** By default a label is cut to suit its shape, and these shapes may be mere dots. */
const LABEL_WIDTH = 200;

export function plainItemLook(node: XmlElement, values: Fields, keys: Keys): ItemLook {
  const label = yFilesLabel(keys.namedContent(node, 'NodeLabels')) ?? labelIn(values);
  const box = yFilesBox(keys.namedContent(node, 'NodeGeometry'));
  const collapsed = values['Expanded'] === false || undefined;
  if (box) return { label, box, style: { card: true, collapsed } };

  const fill = colourIn(values);
  const x = toNumber(values['x']);
  const y = toNumber(values['y']);
  if (x === undefined || y === undefined) return { label, style: { fill, collapsed } };
  // Gephi, which gives colours as r, g and b, has its y axis point up.
  const isFromGephi = isFiniteNumber(values['r']);
  const size = toNumber(values['size']) || undefined;
  return { label, style: { fill, x, y: isFromGephi ? -y : y, size, labelMaxWidth: LABEL_WIDTH } };
}

export function plainEdgeLook(edge: XmlElement, values: Fields, keys: Keys): EdgeLook {
  const label = yFilesLabel(keys.namedContent(edge, 'EdgeLabels')) ?? labelIn(values);
  return { label, style: { stroke: colourIn(values) } };
}

function labelIn(values: Fields): string | undefined {
  return LABEL_KEYS.map((name) => textOf(values[name])).find(Boolean);
}

function colourIn({ r, g, b, color }: Fields): string | undefined {
  if ([r, g, b].every(isFiniteNumber)) return `rgb(${r}, ${g}, ${b})`;
  return typeof color === 'string' && /^(#[\da-f]{3,8}|[a-z]+)$/i.test(color) ? color : undefined;
}

function yFilesLabel(list: XmlElement | undefined): string | undefined {
  const texts = childrenOf(list, 'Label').map(
    (label) => label.attributes['Text'] ?? childOf(label, 'Label.Text')?.text,
  );
  return texts.filter(Boolean).join('\n') || undefined;
}

function yFilesBox(rectangle: XmlElement | undefined): Box | undefined {
  if (!rectangle) return undefined;
  const [x, y, width, height] = ['X', 'Y', 'Width', 'Height'].map((name) => toNumber(rectangle.attributes[name]) ?? 0);
  return { x, y, width, height };
}
