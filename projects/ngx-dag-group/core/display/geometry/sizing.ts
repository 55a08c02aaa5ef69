import { EMPTY_BOX, type Size } from '../../geometry';
import type { EdgeDisplay, ItemDisplay } from '../display';
import type { BadgeShape } from '../shapes';
import {
  givenSize,
  HEADER_HEIGHT,
  iconSize,
  INSET,
  labelBlock,
  labelExtent,
  labelPosition,
  MIN_CARD,
  labelInsets,
  pillSize,
  sizedShape,
  STACK_HEIGHT,
} from './metrics';
import { comboLayout } from './open-combo';
import { fitAround, isRect, scaled } from './outline';
import type { Measure } from './text';

/** The default width of a node whose label is outside it, in pixels. */
const GLYPH_SIZE = 40;
const COLLAPSED_GLYPH_SIZE = 56;

/** The size of a node, a collapsed combo or an empty open combo. A side that is not given is fitted to the label. */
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
  const glyph = fixed ?? (combo ? COLLAPSED_GLYPH_SIZE : GLYPH_SIZE);
  const { outside } = labelPosition(display);
  if (fixed || (outside && !(combo && isRect(display)))) {
    return {
      width: glyph,
      height: display.outline === 'hexagon' || display.outline === 'triangle' ? glyph * 0.87 : glyph,
    };
  }
  const [lead, trail] = labelInsets(display, measure);
  const label = outside
    ? EMPTY_BOX
    : labelExtent(display, labelBlock(display, measure, width && width - lead - trail, width));
  const tallest = Math.max(label.height, iconSize(display)?.height ?? 0);
  if (!isRect(display)) {
    const fit = fitAround(display, { width: label.width + lead - INSET + 12, height: tallest + 8 });
    return scaled(fit, Math.max(1, GLYPH_SIZE / Math.max(fit.width, fit.height)));
  }
  return fitAround(display, {
    width: Math.max(MIN_CARD.width, lead + label.width + trail),
    height: Math.max(MIN_CARD.height, tallest + 20) + (combo ? HEADER_HEIGHT - MIN_CARD.height + STACK_HEIGHT : 0),
  });
}

/** The pill that shows the count of a merged edge, unless it is hidden. */
export function countOf({ count, countShape }: Pick<EdgeDisplay, 'count' | 'countShape'>): BadgeShape | undefined {
  return count > 1 && countShape?.visible !== false ? { fontSize: 10, text: count, ...countShape } : undefined;
}

/** The room that an edge's label and count need. The label is in its middle, and the count to the right of that. */
export function edgeLabelSize(display: EdgeDisplay, measure: Measure): Size | undefined {
  const pill = countOf(display);
  const count = pill && pillSize(pill, measure);
  if (!display.label || display.labelShape.visible === false) return count;
  const { width, height } = labelExtent(display, labelBlock(display, measure));
  return {
    width: Math.ceil(width) + (count ? 2 * (count.width + 2) : 0),
    height: Math.ceil(Math.max(height, count?.height ?? 0)),
  };
}
