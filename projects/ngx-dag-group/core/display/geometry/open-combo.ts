import { boundsOf, contains, type Box, type Padding, type Point, type Size } from '../../geometry';
import { DEFAULT_PADDING } from '../../layout/defaults';
import type { ComboLayout, Drawing } from '../../layout/types';
import { toPadding } from '../../model/values';
import type { ComboDisplay, ItemDisplay } from '../display';
import {
  hasToggle,
  headerHeight,
  iconSize,
  INSET,
  labelBlock,
  labelExtent,
  labelPosition,
  labelInsets,
} from './metrics';
import { fitAround, isOpen, isRect, outlineOf, scaled } from './outline';
import { overhangOf } from './outside-label';
import type { Measure } from './text';

/**
 * The default for an outline that is not a rectangle. It is small, because fitting the outline adds room of its own.
 */
const ROUND_PADDING: Padding = { top: 10, right: 10, bottom: 10, left: 10 };

/**
 * What the layout needs to know of an open combo: its own layout options, and the padding that keeps its members clear
 * of its title and inside its outline. `header` is the size of the template that replaces its title, if any.
 */
export function comboLayout(display: ComboDisplay, measure: Measure, header?: Size): ComboLayout {
  const { direction, nodeGap, rankGap, grid, layout, layoutSettings, padding } = display.keyShape;
  const { offsetX = 0, offsetY = 0 } = display.labelShape;
  const rect = isRect(display);
  const { keepSize, width = 0, height = 0 } = display.keyShape;
  const kept = keepSize && (width || height) ? { width, height } : undefined;
  const room = { ...toPadding(padding, rect ? DEFAULT_PADDING : ROUND_PADDING) };
  const place = labelPosition(display);
  const label = labelExtent(display, labelBlock(display, measure));
  const [lead, trail] = labelInsets(display, measure);
  const inside = !header && !place.outside && label.height > 0;
  const onTop = inside && place.y === 0;

  const centered = rect && place.x === 0.5;
  const titleWidth =
    header?.width ?? lead + (onTop ? label.width + Math.max(0, offsetX) + (centered ? lead : trail) : 0);
  const hasHeader = onTop || hasToggle(display) || iconSize(display);
  const titleHeight =
    header?.height ??
    (hasHeader ? headerHeight(display, onTop ? label.height : 0) : 0) + (onTop ? Math.max(0, offsetY) : 0);
  let minWidth = titleWidth;
  if (inside && place.y === 1) {
    room.bottom += label.height + 12 - Math.min(0, offsetY);
    minWidth = Math.max(minWidth, label.width + 2 * INSET);
  } else if (inside && place.y === 0.5 && place.x !== 0.5) {
    const side = place.x ? 'right' : 'left';
    room[side] = Math.max(room[side], label.width + 2 * INSET + Math.max(0, place.x ? -offsetX : offsetX));
  }
  if (rect) room.top = Math.max(room.top, titleHeight);

  return {
    ...Object.fromEntries(
      Object.entries({ direction, nodeGap, rankGap, grid, layout, layoutSettings }).filter(
        ([, value]) => value !== undefined,
      ),
    ),
    size: rect ? kept : undefined,
    titleWidth: rect && place.x === 0 ? titleWidth : undefined,
    overhangFor: header ? undefined : (size) => overhangOf(display, size, measure),
    paddingFor(content) {
      const { top, right, bottom, left } = room;
      const inner = { width: content.width + left + right, height: content.height + top + bottom };
      if (inside && !onTop) inner.height = Math.max(inner.height, label.height + 20);
      let size = fitAround(display, inner);
      if (rect) size = { ...size, width: Math.max(size.width, minWidth) };
      else {
        size = scaled(
          size,
          Math.max(1, minWidth / size.width, (inner.height + 2 * (titleHeight + 6 - top)) / size.height),
        );
        // Any other outline holds its members only in its middle, so it grows evenly around them.
        if (kept) size = { width: Math.max(size.width, width), height: Math.max(size.height, height) };
      }
      // The 1e-6 keeps a rounding error from adding a pixel, and `+ 0` turns -0 into 0.
      const x = Math.ceil((size.width - content.width - left - right) / 2 - 1e-6) + 0;
      const y = Math.ceil((size.height - content.height - top - bottom) / 2 - 1e-6) + 0;
      return { top: top + y, right: right + x, bottom: bottom + y, left: left + x };
    },
  };
}

/** An open combo's header, from its top left corner: the handle that drags it, and the place of its template. */
export function headerBox(display: ItemDisplay, size: Size, header?: Size): Box {
  const title = labelPosition(display);
  const lines = title.y === 0 && !title.outside ? labelBlock(display, () => 0).height : 0;
  const height = Math.min(size.height, header?.height ?? headerHeight(display, lines));
  const width = isRect(display) ? size.width : Math.min(size.width, header?.width ?? Math.max(160, size.width / 2));
  return { x: (size.width - width) / 2, y: 0, width, height };
}

/** Whether a point, from the top left corner of an item's box, is on the item. */
export function hitsItem(display: ItemDisplay, size: Size, point: Point): boolean {
  return outlineOf(display, size).contains(point) || (isOpen(display) && contains(headerBox(display, size), point));
}

/** The box around an open combo's members, from its own top left corner; none for an empty one. */
export function contentBox(drawing: Drawing, id: string): Box | undefined {
  const members = drawing.fold.graph.childrenOf(id).flatMap((child) => drawing.box(child) ?? []);
  const box = drawing.box(id);
  const content = boundsOf(members);
  return box && members.length ? { ...content, x: content.x - box.x, y: content.y - box.y } : undefined;
}
