import { boundsOf, fractionsOf, inflate, type Box, type Padding, type Point, type Size } from '../../geometry';
import { samePoint } from '../../layout/routing/plane';
import type { ItemSize } from '../../layout/types';
import { portsIn } from '../../model/port-fields';
import { BOX_SIDES } from '../../model/ports';
import type { ItemDisplay } from '../display';
import { backgroundPadding, givenSize, labelAnchor, labelBlock, labelExtent, labelPosition, MIN_CARD } from './metrics';
import { isCollapsed } from './outline';
import type { Measure, TextBlock } from './text';

/**
 * An outside label is cut at twice its shape's width. If the shape was given no size, or is a dot, it gets at least this many
 * pixels.
 */
const GLYPH_LABEL_WIDTH = 120;
/** How far a label keeps from the line to a port, which is enough for its arrowhead. */
const PORT_ROOM = 8;
/** Twice the width of a shape up to this size would hold nothing but the ellipsis. */
const DOT_SIZE = 12;

/** A label and its place, from the top left corner of its item. */
interface PlacedLabel {
  readonly block: TextBlock;
  readonly at: Point;
  /** The share of its width that lies left of `at`. */
  readonly align: number;
}

/** Places a label outside its shape: on the side that it asks for, or else below. */
export function outsideLabel(display: ItemDisplay, size: Size, measure: Measure): PlacedLabel {
  const given = labelPosition(display);
  const place = given.outside ? given : { x: 0.5, y: 1 };
  const room = Math.max(2 * size.width, givenSize(display).width! > DOT_SIZE ? 0 : GLYPH_LABEL_WIDTH);
  const block = labelBlock(display, measure, room, size.width);
  const { left, right } = backgroundPadding(display);
  const rise = place.x === 0.5 ? labelExtent(display, block).height / 2 + 3 : 0;
  let x = place.x * size.width;
  if (place.x === 0) x += -6 - right;
  else if (place.x !== 0.5) x += 6 + left;
  const y = place.y * size.height + (2 * place.y - 1) * rise;

  // The label steps aside for the lines to the keyed ports on its side.
  const side = BOX_SIDES.find((each) => samePoint(fractionsOf(each), place));
  const ports = portsIn(display.anchorShapes).filter(
    (port) => side && port.side === side && port.key !== port.aliases![0],
  );
  if (ports.length === 0) return { block, at: { x, y }, align: 1 - place.x };
  const { x: lastX, y: lastY } = ports.reduce((a, b) => (b.x + b.y > a.x + a.y ? b : a));
  return rise
    ? { block, at: { x: lastX * size.width + PORT_ROOM + left, y }, align: 0 }
    : {
        block,
        at: { x, y: lastY * size.height + PORT_ROOM + labelExtent(display, block).height / 2 },
        align: 1 - place.x,
      };
}

/** The box of a label that lies outside its shape, from the top left corner of its item. None for any other label. */
export function outsideLabelBox(display: ItemDisplay, size: Size, measure: Measure): Box | undefined {
  const isTooNarrow = isCollapsed(display) && size.width < MIN_CARD.width;
  if (!isTooNarrow && !labelPosition(display).outside) return undefined;
  const { block, at, align: usual } = outsideLabel(display, size, measure);
  if (!block.lines.length) return undefined;
  const [align, drop] = labelAnchor(display, block, usual);
  const { offsetX = 0, offsetY = 0, angle = 0 } = display.labelShape;
  const extent = labelExtent(display, block);
  const room = backgroundPadding(display);
  // From `at`, about which it turns, to its middle.
  const along = (0.5 - align) * block.width + (room.right - room.left) / 2;
  const x = at.x + offsetX + along * Math.cos(angle);
  const y = at.y + drop + offsetY + along * Math.sin(angle) + (room.bottom - room.top) / 2;
  return inflate({ x, y, width: 0, height: 0 }, extent.width / 2, extent.height / 2);
}

/** How far an outside label sticks out on each side of its item, in whole pixels. The layout keeps that room free. */
export function overhangOf(display: ItemDisplay, { width, height }: Size, measure: Measure): Padding | undefined {
  const label = outsideLabelBox(display, { width, height }, measure);
  if (!label) return undefined;
  const both = boundsOf([label, { x: 0, y: 0, width, height }]);
  return {
    top: Math.ceil(Math.abs(both.y)),
    right: Math.ceil(both.x + both.width - width),
    bottom: Math.ceil(both.y + both.height - height),
    left: Math.ceil(Math.abs(both.x)),
  };
}

/** An item's size, with the box and the overhang of its label if it has one. */
export function withOverhang(display: ItemDisplay, size: Size, measure: Measure): ItemSize {
  const overhang = overhangOf(display, size, measure);
  return overhang ? { ...size, overhang, label: outsideLabelBox(display, size, measure) } : size;
}
