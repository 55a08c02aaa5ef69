import { contains, EMPTY_BOX, type Box, type Padding, type Point, type Size } from '../geometry';
import { DEFAULT_PADDING, type ComboLayout } from '../layout/types';
import { toPadding } from '../model/fields';
import type { ComboDisplay, EdgeDisplay, ElementDisplay, ItemDisplay } from './display';
import { backgroundPadding, pillSize } from './marks';
import { fitAround, fractionsOf, isOpen, isRect, outlineOf, scaled } from './outline';
import type { BadgeShape, KeyShape } from './shapes';
import { fontOf, lengthOf, textBlock, type Measure, type TextBlock } from './text';

/** The height of a combo's header, and of the top card of a collapsed one. */
export const HEADER = 40;
/** How much of a collapsed combo's height the cards under the top one take. */
export const STACK = 6;
/** The height of the tab that holds the title of a combo that is not a rectangle. */
export const TAB = 28;
export const INSET = 14;
export const LEAST_CARD: Size = { width: 88, height: 36 };
const GLYPH = 40;
const COLLAPSED_GLYPH = 56;
/** A shape grows with its label up to this width, unless the label has a `maxWidth` in pixels. */
const WIDEST_LABEL = 260;
const ROUND_PADDING: Padding = { top: 10, right: 10, bottom: 10, left: 10 };

/** Where a label lies, as fractions of the box, and on which side of the outline. */
export function labelPlace(display: ItemDisplay): Point & { readonly outside: boolean } {
  const { position = 'center' } = display.labelShape;
  const { x, y } = fractionsOf(position);
  const outside = position[0] === 'o';
  if (display.kind === 'node') return { x, y, outside: outside || x !== 0.5 || y !== 0.5 };
  if (outside || !display.collapsed) return { x, y, outside };
  return isRect(display) ? { x: 0.5, y: 0.5, outside } : { x: 0.5, y: 1, outside: true };
}

export function hasToggle(display: ItemDisplay): boolean {
  return display.kind === 'combo' && display.toggleShape?.visible !== false;
}

export function markerOf(display: ItemDisplay): BadgeShape | undefined {
  if (display.kind !== 'combo' || !display.collapsed || display.markerShape?.visible === false) return undefined;
  const marker = { text: display.marker, ...display.markerShape };
  return marker.text === '' ? undefined : marker;
}

export function iconSize({ iconShape: icon }: ItemDisplay): Size | undefined {
  if (!icon || icon.visible === false || !(icon.src ?? icon.text)) return undefined;
  const width = icon.width ?? icon.height ?? icon.fontSize ?? 16;
  return { width, height: icon.height ?? width };
}

/** The room left and right of the label in a card or header: for the button, the icon and the marker. */
export function rowEnds(display: ItemDisplay, measure: Measure): [number, number] {
  const [icon, marker] = [iconSize(display), markerOf(display)];
  return [
    (hasToggle(display) ? 34 : INSET) + (icon ? icon.width + 8 : 0),
    marker ? pillSize(marker, measure).width + 22 : INSET,
  ];
}

/** The label within its `maxWidth`, whose per cent are of `whole`; or else within `room`. */
export function labelBlock(display: ElementDisplay, measure: Measure, room = WIDEST_LABEL, whole?: number): TextBlock {
  const { label, labelShape: shape } = display;
  const limit = lengthOf(shape.maxWidth, whole ?? NaN);
  return textBlock(shape.visible === false ? '' : label, shape, limit! >= 0 ? limit! : room, measure);
}

/** The room that a label takes with its background, once it is turned. */
export function labelExtent(display: ElementDisplay, block: TextBlock): Size {
  const { top, right, bottom, left } = backgroundPadding(display);
  const [width, height] = block.lines.length ? [block.width + left + right, block.height + top + bottom] : [0, 0];
  const { angle = 0 } = display.labelShape;
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  return { width: width * cos + height * sin, height: width * sin + height * cos };
}

function sizedShape(display: ItemDisplay): KeyShape {
  return (display.kind === 'combo' && display.collapsed ? display.collapsedShape : display.keyShape) ?? {};
}

/** As much of the size of a node, a collapsed combo or an empty open combo as data and mappers set. */
export function givenSize(display: ItemDisplay): Partial<Size> {
  const { width, height } = sizedShape(display);
  return { width, height };
}

/** The size of a node, a collapsed combo or an empty open combo: what is given, and for the rest what fits the label. */
export function naturalSize(display: ItemDisplay, measure: Measure): Size {
  const { width, height } = givenSize(display);
  if (width && height) return { width, height };
  const fitted = fittedSize(display, measure, width);
  return { width: width ?? Math.ceil(fitted.width), height: height ?? Math.ceil(fitted.height) };
}

function fittedSize(display: ItemDisplay, measure: Measure, width: number | undefined): Size {
  if (display.kind === 'combo' && !display.collapsed) {
    const content = { width: 48, height: 8 };
    const { top, right, bottom, left } = comboLayout(display, measure).paddingFor(content);
    return { width: content.width + left + right, height: content.height + top + bottom };
  }
  const combo = display.kind === 'combo';
  const fixed = sizedShape(display).defaultSize;
  const glyph = fixed ?? (combo ? COLLAPSED_GLYPH : GLYPH);
  const { outside } = labelPlace(display);
  if (fixed || (outside && !(combo && isRect(display)))) {
    return {
      width: glyph,
      height: display.outline === 'hexagon' || display.outline === 'triangle' ? glyph * 0.87 : glyph,
    };
  }
  const [lead, trail] = rowEnds(display, measure);
  const label = outside
    ? EMPTY_BOX
    : labelExtent(display, labelBlock(display, measure, width && width - lead - trail, width));
  const tallest = Math.max(label.height, iconSize(display)?.height ?? 0);
  if (!isRect(display)) {
    const fit = fitAround(display, { width: label.width + lead - INSET + 12, height: tallest + 8 });
    return scaled(fit, Math.max(1, GLYPH / Math.max(fit.width, fit.height)));
  }
  return fitAround(display, {
    width: Math.max(LEAST_CARD.width, lead + label.width + trail),
    height: Math.max(LEAST_CARD.height, tallest + 20) + (combo ? HEADER - LEAST_CARD.height + STACK : 0),
  });
}

/** The height of a header whose title is this high. */
export function headerHeight(display: ItemDisplay, title: number): number {
  return isRect(display) ? Math.max(HEADER, title + 20) : Math.max(TAB, title + 12);
}

/** How an open combo holds its members. `header` is the size of the template that takes the place of its title. */
export function comboLayout(display: ComboDisplay, measure: Measure, header?: Size): ComboLayout {
  const { direction, nodeGap, rankGap, grid, padding } = display.keyShape;
  const { offsetX = 0, offsetY = 0 } = display.labelShape;
  const rect = isRect(display);
  const room = { ...toPadding(padding, rect ? DEFAULT_PADDING : ROUND_PADDING) };
  const place = labelPlace(display);
  const label = labelExtent(display, labelBlock(display, measure));
  const [lead, trail] = rowEnds(display, measure);
  const inside = !header && !place.outside && label.height > 0;
  const onTop = inside && place.y === 0;

  const centered = rect && place.x === 0.5;
  const titleWidth =
    header?.width ?? lead + (onTop ? label.width + Math.max(0, offsetX) + (centered ? lead : trail) : 0);
  const used = onTop || hasToggle(display) || iconSize(display);
  const clear =
    header?.height ?? (used ? headerHeight(display, onTop ? label.height : 0) : 0) + (onTop ? Math.max(0, offsetY) : 0);
  let leastWidth = titleWidth;
  if (inside && place.y === 1) {
    room.bottom += label.height + 12 - Math.min(0, offsetY);
    leastWidth = Math.max(leastWidth, label.width + 2 * INSET);
  } else if (inside && place.y === 0.5 && place.x !== 0.5) {
    const side = place.x ? 'right' : 'left';
    room[side] = Math.max(room[side], label.width + 2 * INSET + Math.max(0, place.x ? -offsetX : offsetX));
  }
  if (rect) room.top = Math.max(room.top, clear);

  return {
    ...Object.fromEntries(
      Object.entries({ direction, nodeGap, rankGap, grid }).filter(([, value]) => value !== undefined),
    ),
    titleWidth: rect && place.x === 0 ? titleWidth : undefined,
    paddingFor(content) {
      const inner = { width: content.width + room.left + room.right, height: content.height + room.top + room.bottom };
      if (inside && !onTop) inner.height = Math.max(inner.height, label.height + 20);
      let size = fitAround(display, inner);
      if (rect) size = { ...size, width: Math.max(size.width, leastWidth) };
      else
        size = scaled(
          size,
          Math.max(1, leastWidth / size.width, (inner.height + 2 * (clear + 6 - room.top)) / size.height),
        );
      const x = Math.ceil((size.width - content.width - room.left - room.right) / 2 - 1e-6) + 0;
      const y = Math.ceil((size.height - content.height - room.top - room.bottom) / 2 - 1e-6) + 0;
      return { top: room.top + y, right: room.right + x, bottom: room.bottom + y, left: room.left + x };
    },
  };
}

/** An open combo's header, from its top left corner: the handle that drags it, and the place of its template. */
export function headerBox(display: ItemDisplay, size: Size, header?: Size): Box {
  const title = labelPlace(display);
  const lines = title.y === 0 && !title.outside ? labelBlock(display, () => 0).height : 0;
  const height = Math.min(size.height, header?.height ?? headerHeight(display, lines));
  const width = isRect(display) ? size.width : Math.min(size.width, header?.width ?? Math.max(160, size.width / 2));
  return { x: (size.width - width) / 2, y: 0, width, height };
}

/** Whether a point, from the top left corner of an item's box, is on the item. */
export function hitsItem(display: ItemDisplay, size: Size, point: Point): boolean {
  return outlineOf(display, size).contains(point) || (isOpen(display) && contains(headerBox(display, size), point));
}

/** The room that an edge's label needs. */
export function edgeLabelSize(display: EdgeDisplay, measure: Measure): Size | undefined {
  if (!display.label || display.labelShape.visible === false) return undefined;
  const { width, height } = labelExtent(display, labelBlock(display, measure));
  return { width: Math.ceil(width), height: Math.ceil(height) };
}

const serials = /* @__PURE__ */ new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(type: object | undefined): number | undefined {
  if (type && !serials.has(type)) serials.set(type, ++lastSerial);
  return type && serials.get(type);
}

/** Everything that an element's sizes depend on. While it stays the same, nothing has to be laid out again. */
export function geometryKey(display: ElementDisplay): string {
  const { label, labelShape: shape } = display;
  const { maxWidth, wordWrap, maxLines, lineHeight, angle } = shape;
  const text = (): unknown =>
    label && shape.visible !== false
      ? [
          label,
          fontOf(shape),
          maxWidth,
          wordWrap,
          maxLines,
          lineHeight,
          angle,
          Object.values(backgroundPadding(display)),
        ].join()
      : '';
  if (display.kind === 'edge') return String(text());

  const { width, height } = givenSize(display);
  const open = isOpen(display);
  if (width && height && !open) return `${width} ${height}`;
  const { defaultSize } = sizedShape(display);
  const { x, y, outside } = labelPlace(display);
  const { definition, outline } = display;
  const parts: unknown[] = [width, height, defaultSize, outline, outside, open, hasToggle(display), display.kind];
  if (definition?.outline ?? definition?.fit) parts.push(serialOf(definition));
  const [icon, marker] = [iconSize(display), markerOf(display)];
  parts.push(icon?.width, icon?.height, marker && [String(marker.text).replace(/\d/g, '0'), fontOf(marker)]);
  if (display.kind === 'combo' && open) {
    const { direction, nodeGap, rankGap, grid, padding } = display.keyShape;
    parts.push(direction, nodeGap, rankGap, grid, JSON.stringify(padding), x, y, shape.offsetX, shape.offsetY);
  }
  return `${parts.join()}|${outside || defaultSize ? '' : text()}`;
}
