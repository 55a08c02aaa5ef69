import { fractionsOf, type Padding, type Point, type Size } from '../../geometry';
import { toPadding } from '../../model/values';
import type { ElementDisplay, ItemDisplay } from '../display';
import type { BadgeShape, KeyShape, ShapeStyle } from '../shapes';
import { isCollapsed, isRect } from './outline';
import { fontOf, toPixels, textBlock, withSpacing, type Measure, type TextBlock } from './text';

// The parts of an element and the room that each takes, which sizing and drawing must agree on.

/** The height of a combo's header, and of the top card of a collapsed one. */
export const HEADER_HEIGHT = 40;
/** How much of a collapsed combo's height the cards under the top one take. */
export const STACK_HEIGHT = 6;
/** The height of the tab that holds the title of a combo that is not a rectangle. */
export const TAB_HEIGHT = 28;
/** The gap between a label and the left or right side of its card, in pixels. */
export const INSET = 14;
/** The smallest size that a card is fitted to. */
export const MIN_CARD: Size = { width: 88, height: 36 };
/** A shape grows with its label up to this width, unless the label has a `maxWidth` in pixels. */
const MAX_LABEL_WIDTH = 260;

/** Where a label lies, as fractions of the box, and on which side of the outline. */
export function labelPosition(display: ItemDisplay): Point & { readonly outside: boolean } {
  const { position = 'center' } = display.labelShape;
  const { x, y } = fractionsOf(position);
  // `outside-top` and the like, or G6's spelling `ouside-top`.
  const outside = position[0] === 'o';
  if (display.kind === 'node') return { x, y, outside: outside || x !== 0.5 || y !== 0.5 };
  if (outside || !display.collapsed) return { x, y, outside };
  if (isRect(display)) return { x: 0.5, y: 0.5, outside };
  // No other outline has room for a title, which goes beside the side that it names, or else below.
  const isSide = (x === 0.5) !== (y === 0.5);
  return isSide ? { x, y, outside: true } : { x: 0.5, y: 1, outside: true };
}

/**
 * The point of a label that lies at its position, as fractions of the text, if its `textAlign` and `textBaseline` say
 * so. Gives the share of its width that lies left of the position, which is `align` by default, and how far it moves down.
 */
export function labelAnchor(display: ElementDisplay, block: TextBlock, align: number): [align: number, drop: number] {
  const { textAlign, textBaseline } = display.labelShape;
  const place = textBaseline && display.kind !== 'edge' ? labelPosition(display) : undefined;
  // A label below its shape hangs from its top already.
  const usual = place?.outside && place.x === 0.5 ? 1 - place.y : 0.5;
  return [shareOf(textAlign, align), (usual - shareOf(textBaseline, usual)) * block.height];
}

/** How far into a text or a line a word such as `left` or `end` lies, from 0 to 1. */
export function shareOf(word: string | undefined, fallback: number): number {
  if (!word) return fallback;
  if (/left|start|top|hanging/.test(word)) return 0;
  return /center|middle/.test(word) ? 0.5 : 1;
}

/** Whether it shows the built-in collapse button. */
export function hasToggle(display: ItemDisplay): boolean {
  return display.kind === 'combo' && display.toggleShape?.visible !== false;
}

/** The pill that sums up a collapsed combo's members, if it shows one. */
export function markerOf(display: ItemDisplay): BadgeShape | undefined {
  if (!isCollapsed(display) || display.markerShape?.visible === false) return undefined;
  const marker = { text: display.marker, ...display.markerShape };
  return marker.text === '' ? undefined : marker;
}

/** The size of its icon, if it shows one. */
export function iconSize({ iconShape: icon }: ItemDisplay): Size | undefined {
  if (!icon || icon.visible === false || !(icon.src ?? icon.text)) return undefined;
  const width = icon.width ?? icon.height ?? icon.fontSize ?? 16;
  return { width, height: icon.height ?? width };
}

/** The room left and right of the label in a card or header: for the button, the icon and the marker. */
export function labelInsets(display: ItemDisplay, measure: Measure): [before: number, after: number] {
  const icon = iconSize(display);
  const marker = markerOf(display);
  return [
    (hasToggle(display) ? 34 : INSET) + (icon ? icon.width + 8 : 0),
    marker ? pillSize(marker, measure).width + 22 : INSET,
  ];
}

/**
 * Breaks the label into lines no wider than its `maxWidth`, or than `room` if it has none. A `maxWidth` in per cent is
 * of `whole`, and is ignored without it. Wrapped text with no `maxLines` gets the lines that fit in `height`.
 */
export function labelBlock(
  display: ElementDisplay,
  measure: Measure,
  room = MAX_LABEL_WIDTH,
  whole?: number,
  height?: number,
): TextBlock {
  const { label, labelShape: shape } = display;
  const limit = toPixels(shape.maxWidth, whole ?? NaN);
  return textBlock(
    shape.visible === false ? '' : label,
    shape,
    limit! >= 0 ? limit! : room,
    withSpacing(measure, shape),
    height,
  );
}

/** The room that a label takes with its background, once it is turned. */
export function labelExtent(display: ElementDisplay, block: TextBlock): Size {
  if (!block.lines.length) return { width: 0, height: 0 };
  const { top, right, bottom, left } = backgroundPadding(display);
  const width = block.width + left + right;
  const height = block.height + top + bottom;
  const { angle = 0 } = display.labelShape;
  const cos = Math.abs(Math.cos(angle));
  const sin = Math.abs(Math.sin(angle));
  return { width: width * cos + height * sin, height: width * sin + height * cos };
}

/** The height of a header whose title is this high. */
export function headerHeight(display: ItemDisplay, title: number): number {
  return isRect(display) ? Math.max(HEADER_HEIGHT, title + 20) : Math.max(TAB_HEIGHT, title + 12);
}

/** The size of a badge, marker or count. One with no text is a small dot. */
export function pillSize(style: BadgeShape, measure: Measure): Size {
  const { text = '', fontSize = 11 } = style;
  const height = text === '' ? 10 : fontSize + 7;
  // All digits count as wide as 0, so that a count that ticks causes no layout.
  const width = measure(String(text).replace(/\d/g, '0'), fontOf({ fontWeight: 600, ...style, fontSize }));
  return { width: Math.max(height, Math.ceil(width) + 10), height };
}

/** The room between a label and the edge of its background; zero if it has none. */
export function backgroundPadding({ labelBackgroundShape: shape }: ElementDisplay): Padding {
  const padding = shape && shape.visible !== false ? shape.padding : 0;
  return toPadding(padding, { top: 2, right: 6, bottom: 2, left: 6 });
}

/** Lists badges or ports with their indices. Each is merged over the style that they all share. */
export function indexedShapes<T extends ShapeStyle>(
  shapes: (T & Readonly<Record<number, T>>) | undefined,
): [number, T][] {
  return Object.keys(shapes ?? {}).flatMap((key) => (+key >= 0 ? [[+key, { ...shapes, ...shapes![+key] }]] : []));
}

/** The shape whose size counts: a collapsed combo's `collapsedShape`, and otherwise the key shape. */
export function sizedShape(display: ItemDisplay): KeyShape {
  return (isCollapsed(display) ? display.collapsedShape : display.keyShape) ?? {};
}

/**
 * The width and height that data and mappers set for a node, a collapsed combo or an empty open combo. Either may be
 * missing.
 */
export function givenSize(display: ItemDisplay): Partial<Size> {
  const { width, height } = sizedShape(display);
  return { width, height };
}
