import type { Box, Point, Size } from '../../geometry';
import type { ItemDisplay } from '../display';
import {
  backgroundPadding,
  hasToggle,
  HEADER_HEIGHT,
  headerHeight,
  iconSize,
  INSET,
  labelBlock,
  labelExtent,
  labelPosition,
  MIN_CARD,
  indexedShapes,
  markerOf,
  labelInsets,
  STACK_HEIGHT,
  TAB_HEIGHT,
} from '../geometry/metrics';
import { isCollapsed, isOpen, isRect, outlineOf, pointOnOutline, pointAt } from '../geometry/outline';
import { outsideLabel } from '../geometry/outside-label';
import { ellipsePath, rectPath, round, xy } from '../geometry/paths';
import { toPixels, type Measure } from '../geometry/text';
import type { AnchorShape, Position, ShapeStyle } from '../shapes';
import { ACCENT, BACKGROUND, MUTED, SURFACE, TEXT } from '../theme';
import { MarkList, PALETTE, countPill, toggleOnClick } from './mark-list';
import type { Mark, MarkOptions } from './marks';

/** What the marks of a node or combo depend on. */
export interface ItemMarkOptions extends MarkOptions {
  /** Whether a host's template draws the node, the collapsed combo, or the open combo's header. */
  readonly templated?: boolean;
  /** The box around an open combo's members, from its top left corner, for custom types. */
  readonly content?: Box;
}

/** What the functions that draw the parts of one item share. */
interface ItemContext {
  readonly display: ItemDisplay;
  readonly size: Size;
  readonly list: MarkList;
  readonly measure: Measure;
  /** The colour of text on the key shape. */
  readonly ink: string;
}

/** The side of the square in which a click hits the collapse button, in pixels. */
const TOGGLE_SIZE = 24;
/** The room between the two lines of a double outline, in pixels. */
const LINE_GAP = 3;
/** Content lies nearer to a triangle's base than to its tip. */
const TRIANGLE_MIDDLES = { up: [0.5, 0.64], down: [0.5, 0.36], left: [0.64, 0.5], right: [0.36, 0.5] };
/** Keeps a label outside its shape readable over edges, and over a combo of any colour. */
const LABEL_OUTLINE: ShapeStyle = { stroke: BACKGROUND, strokeOpacity: 0.85, lineWidth: 3 };

/** What draws a node or combo, from the top left corner of its box. Pass the box as `size` to tell custom types their position. */
export function itemMarks(display: ItemDisplay, size: Size & Partial<Point>, options: ItemMarkOptions): Mark[] {
  const { keyShape, definition, states } = display;
  const { width, height, x = 0, y = 0 } = size;
  const list = new MarkList(display, options);
  const outline = outlineOf(display, size);
  const open = isOpen(display);
  const collapsed = isCollapsed(display);
  const content = options.content ?? { x: 0, y: 0, width, height };
  const context = {
    display,
    size: { width, height },
    position: { x, y },
    content,
    collapsed,
    states,
    level: list.level,
  };
  const custom = definition?.shapes?.(context);
  const others = display.otherShapes;
  const ink = display.outline === 'donut' ? TEXT : list.inkOn(keyShape.fill, keyShape.fillOpacity);
  const ownToggle = custom?.['toggle'] ?? others?.['toggle'];
  const drawn = ownToggle ? { ...display, toggleShape: { visible: false } } : display;
  const item = { display: drawn, size, list, measure: options.measure, ink };

  list.halo(outline.path, 10);
  if (open || !options.templated) drawBody(item, outline.path);
  if (!options.templated) {
    const toggleAt = drawContent(item);
    if (display.kind === 'combo') drawToggle(item, toggleAt);
  }
  for (const [index, port] of indexedShapes<AnchorShape>(display.anchorShapes)) {
    const d = ellipsePath(pointOnOutline(display, size, port.position), port.r ?? 3.5);
    list.path(`anchorShapes:${index}`, d, { fill: SURFACE, stroke: keyShape.stroke ?? keyShape.fill, ...port });
  }
  list.badges(({ position = 'rightTop' }) => pointOnOutline(display, size, position));
  list.others(custom, size);
  list.others(others, size);
  return list.done();
}

/** Draws an item's label, icon and marker, and gives the place of its collapse button. */
function drawContent(item: ItemContext): Point {
  if (isOpen(item.display)) return drawHeader(item);
  return isRect(item.display) ? drawCard(item) : drawGlyph(item);
}

/** Whether it is a collapsed combo that is large enough to be drawn as a stack of cards. */
function isStack(display: ItemDisplay, size: Size): boolean {
  return isCollapsed(display) && isRect(display) && Math.min(size.width, size.height) >= 30;
}

/** Draws the key shape, whose outline is `path`. */
function drawBody({ display, size, list }: ItemContext, path: string): void {
  const { keyShape: style, outline } = display;
  const { width, height } = size;
  if (outline === 'image' && style.src && !isOpen(display)) {
    list.add({ kind: 'image', id: 'keyShape', src: style.src, x: 0, y: 0, width, height, style });
  } else if (isStack(display, size)) {
    // Only the strips that peek out are drawn, so that a translucent top card shows nothing through it.
    const step = STACK_HEIGHT / 2;
    const strips = [2, 1].map((depth) => {
      const x = depth * 5 + 2;
      const y = height - (3 - depth) * step;
      return `M${xy({ x, y })}q1 ${step} 5 ${step}H${round(width - x - 5)}q4 0 5 ${-step}`;
    });
    list.path('keyShape:stack', strips.join(''), { ...style, lineWidth: 1, shadowColor: undefined });
    list.path('keyShape', rectPath({ x: 0, y: 0, width, height: height - STACK_HEIGHT }, style.radius), style);
  } else if (outline === 'donut') {
    list.path('keyShape', path, { ...style, fill: SURFACE });
    drawSlices(display, size, list);
  } else {
    list.path('keyShape', path, style);
    if (style.doubleLine && Math.min(width, height) > 2 * LINE_GAP) {
      const inner = outlineOf(display, { width: width - 2 * LINE_GAP, height: height - 2 * LINE_GAP }).path;
      list.path(
        'keyShape:inner',
        inner,
        { ...style, fill: undefined },
        { origin: { x: LINE_GAP, y: LINE_GAP }, passive: true },
      );
    }
  }
}

/** Draws a donut's slices as thick arcs, clockwise from the top. With no values it is one ring. */
function drawSlices({ keyShape }: ItemDisplay, size: Size, list: MarkList): void {
  const { donuts = [], donutPalette = PALETTE, fill = ACCENT } = keyShape;
  const outer = Math.min(size.width, size.height) / 2;
  const inner = Math.min(outer, toPixels(keyShape.innerR, outer) ?? 0.6 * outer);
  const given = donuts.map((slice) => (typeof slice === 'number' ? { value: slice, fill: undefined } : slice));
  const sum = given.reduce((total, { value }) => total + value, 0);
  const r = round((outer + inner) / 2);
  const at = (share: number): string =>
    xy({ x: r * Math.sin(2 * Math.PI * share), y: -r * Math.cos(2 * Math.PI * share) });
  let end = 0;
  (sum ? given : [{ value: 1, fill }]).forEach((slice, i) => {
    const start = end;
    end += slice.value / (sum || 1);
    // In two halves, since one arc cannot close a ring.
    const d = `M${at(start)}${[(start + end) / 2, end].map((share) => `A${r} ${r} 0 0 1 ${at(share)}`).join('')}`;
    const style = { stroke: slice.fill ?? donutPalette[i % donutPalette.length], lineWidth: outer - inner };
    list.path(`keyShape:${i}`, d, style, { origin: pointAt('center', size) });
  });
}

/** Draws a node or collapsed combo that is a rectangle, and gives the place of its button. */
function drawCard(item: ItemContext): Point {
  const { display, size, list, measure, ink } = item;
  const { width } = size;
  const middle = (size.height - (isStack(display, size) ? STACK_HEIGHT : 0)) / 2;
  const icon = iconSize(display);
  const [lead, trail] = labelInsets(display, measure);
  const { outside } = labelPosition(display);
  // Too small a box for a row is drawn like any other small shape.
  if (display.kind === 'node' ? outside : width < MIN_CARD.width) return drawGlyph(item);

  const plain = display.kind === 'node' && !icon;
  const { left, right } = backgroundPadding(display);
  const room = width - left - right - (plain ? Math.min(2 * INSET, width / 8) : lead + trail);
  const block = labelBlock(display, measure, room, width, 2 * middle);
  if (icon) drawIcon(item, { x: lead - 8 - icon.width / 2, y: middle });
  if (outside) drawOutsideLabel(item);
  else if (plain || display.labelShape.angle) {
    list.label(block, { x: (lead + width - trail) / 2, y: middle }, 0.5, ink);
  } else list.label(block, { x: lead + left, y: middle }, 0, ink);
  drawMarker(item, { x: width - 11, y: middle }, 1);
  return { x: HEADER_HEIGHT / 2, y: Math.min(middle, HEADER_HEIGHT / 2) };
}

/** Draws a node or collapsed combo whose content is centred, and gives the place of its button. */
function drawGlyph(item: ItemContext): Point {
  const { display, size, list, measure, ink } = item;
  const { width } = size;
  const middle = pointAt(
    display.outline === 'triangle' ? TRIANGLE_MIDDLES[display.keyShape.pointing ?? 'up'] : 'center',
    size,
  );
  const icon = iconSize(display);
  if (display.kind === 'combo' || labelPosition(display).outside) {
    if (markerOf(display)) drawMarker(item, middle);
    else drawIcon(item, middle);
    drawOutsideLabel(item);
  } else {
    const block = labelBlock(display, measure, width < 60 ? 2 * width : width - 12, width, size.height);
    const shift = icon && block.lines.length ? icon.width + 8 : 0;
    drawIcon(item, { x: middle.x - (shift && (block.width + 8) / 2), y: middle.y });
    // The text's colour was chosen for the shape's fill. Where it sticks out, a stroke in that fill keeps it readable.
    const rim =
      block.width + shift > width - 4
        ? { stroke: display.keyShape.fill, strokeOpacity: display.keyShape.fillOpacity, lineWidth: 4 }
        : undefined;
    list.label(block, { x: middle.x + shift / 2, y: middle.y }, 0.5, ink, rim);
  }
  return pointOnOutline(display, size, 'leftTop');
}

function drawOutsideLabel({ display, size, list, measure }: ItemContext): void {
  const { block, at, align } = outsideLabel(display, size, measure);
  list.label(block, at, align, TEXT, LABEL_OUTLINE);
}

/** Draws an open combo's title, and gives the place of its button. */
function drawHeader(item: ItemContext): Point {
  const { display, size, list, measure, ink } = item;
  const place = labelPosition(display);
  const rect = isRect(display);
  const onTop = place.y === 0 && !place.outside;
  const [lead, trail] = labelInsets(display, measure);
  const { left, right } = backgroundPadding(display);
  const free = size.width - left - right - (onTop ? lead + trail : 2 * INSET);
  // Padding was made for the label at its natural width: a wider or re-wrapped one could cover members.
  const natural = display.labelShape.wordWrap || place.y === 0.5;
  const block = labelBlock(display, measure, natural ? undefined : free, size.width);
  const label = labelExtent(display, block);
  const height = headerHeight(display, onTop ? label.height : 0);
  const icon = iconSize(display);

  // Any other outline has no straight top to write under, so the title sits on a tab across it.
  const tab = onTop && label.width ? lead + label.width + trail : lead + 6;
  const start = rect ? 0 : (size.width - tab) / 2;
  if (!rect && (tab > lead + 6 || icon || hasToggle(display))) {
    const d = rectPath({ x: start, y: 0, width: tab, height }, TAB_HEIGHT / 2);
    list.path('keyShape:backing', d, { fill: BACKGROUND });
    list.path('keyShape:tab', d, display.keyShape);
  }
  if (icon) drawIcon(item, { x: start + lead - 8 - icon.width / 2, y: height / 2 });

  if (place.outside) drawOutsideLabel(item);
  else {
    const align = onTop && !rect ? 0 : place.x;
    const edge =
      onTop || rect
        ? pointAt([place.x, place.y], size)
        : pointOnOutline(display, size, display.labelShape.position as Position);
    let inset = 0;
    if (!align) inset = (onTop ? lead : INSET) + left;
    else if (align === 1) inset = -INSET - right;
    const x = (onTop && !rect ? start : edge.x) + inset;
    const y = onTop ? height / 2 : edge.y - (place.y === 1 ? label.height / 2 + 10 : 0);
    // A turned label turns about its middle, so that it stays in the room made for it.
    if (display.labelShape.angle) list.label(block, { x: x + (0.5 - align) * label.width, y }, 0.5, ink);
    else list.label(block, { x, y }, align, ink);
  }
  return { x: start + HEADER_HEIGHT / 2, y: rect ? HEADER_HEIGHT / 2 : height / 2 };
}

/** Draws a collapsed combo's marker, if it has one. `align` is the share of its width that lies left of `at`. */
function drawMarker({ display, list }: ItemContext, at: Point, align?: number): void {
  const marker = markerOf(display);
  if (marker) list.pill('markerShape', countPill(marker, display.keyShape.stroke), at, align);
}

function drawIcon({ display, list, ink }: ItemContext, at: Point): void {
  const { iconShape: style } = display;
  const size = iconSize(display);
  if (!style || !size) return;
  const { src, text, offsetX = 0, offsetY = 0 } = style;
  const x = at.x + offsetX;
  const y = at.y + offsetY;
  if (src) {
    list.add({ kind: 'image', id: 'iconShape', src, x: x - size.width / 2, y: y - size.height / 2, ...size, style });
  } else list.text('iconShape', String(text), { x, y }, { fill: ink, fontSize: size.height, ...style });
}

function drawToggle({ display, size, list, ink }: ItemContext, at: Point): void {
  const shape = (display.kind === 'combo' && display.toggleShape) || {};
  if (!list.shows(shape)) return;
  const open = isOpen(display);
  const half = TOGGLE_SIZE / 2;
  // On a small shape the button sits on the outline, and needs a disc of its own.
  const disc = !open && !(isRect(display) && at.x > 0 && size.width >= HEADER_HEIGHT);
  if (disc) list.path('toggle:disc', ellipsePath(at, 8), { fill: SURFACE, stroke: display.keyShape.stroke });
  const box = { x: at.x - half, y: at.y - half, width: TOGGLE_SIZE, height: TOGGLE_SIZE };
  list.path('toggle', rectPath(box, 6), {
    fill: shape.fill ?? 'transparent',
    cursor: 'pointer',
    onClick: shape.onClick ?? toggleOnClick,
  });
  const stroke = shape.stroke ?? (disc || ink === TEXT ? MUTED : ink);
  const d = open ? 'M-4 -2L0 2L4 -2' : 'M-1.5 -4L2.5 0L-1.5 4';
  list.path('toggle:icon', d, { stroke, lineWidth: shape.lineWidth ?? 1.6 }, { origin: at, passive: true });
}
