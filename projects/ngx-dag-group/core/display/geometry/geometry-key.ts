import { cached } from '../../collections';
import type { ElementDisplay } from '../display';
import { backgroundPadding, givenSize, hasToggle, iconSize, labelPosition, markerOf, sizedShape } from './metrics';
import { isOpen } from './outline';
import { fontOf } from './text';

const serials = /* @__PURE__ */ new WeakMap<object, number>();

let lastSerial = 0;

const COUNT_SIZE_FIELDS = ['visible', 'text', 'fontSize', 'fontWeight', 'fontFamily'];

/** A number that stands for an object's identity, so that a key, which is text, can depend on it. */
function serialOf(value: object | string | undefined): number | string | undefined {
  return typeof value === 'object' ? cached(serials, value, () => ++lastSerial) : value;
}

/** Everything that an element's sizes depend on. While it stays the same, nothing has to be laid out again. */
export function geometryKey(display: ElementDisplay): string {
  const { label, labelShape: shape } = display;
  const { maxWidth, wordWrap, maxLines, lineHeight, angle, letterSpacing } = shape;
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
          letterSpacing,
          Object.values(backgroundPadding(display)),
        ].join()
      : '';
  if (display.kind === 'edge') return `${text()}${JSON.stringify(display.countShape, COUNT_SIZE_FIELDS) ?? ''}`;

  const { width, height } = givenSize(display);
  const open = isOpen(display);
  if (width && height && !open) return `${width} ${height}`;
  const { defaultSize } = sizedShape(display);
  const { x, y, outside } = labelPosition(display);
  const { definition, outline } = display;
  const parts: unknown[] = [width, height, defaultSize, outline, outside, open, hasToggle(display), display.kind];
  if (definition?.outline ?? definition?.fit) parts.push(serialOf(definition));
  parts.push(display.keyShape.points, display.keyShape.pointing);
  const icon = iconSize(display);
  const marker = markerOf(display);
  parts.push(icon?.width, icon?.height, marker && [String(marker.text).replace(/\d/g, '0'), fontOf(marker)]);
  if (display.kind === 'combo' && open) {
    const { direction, nodeGap, rankGap, grid, layout, layoutSettings, padding } = display.keyShape;
    parts.push(serialOf(layout), serialOf(layoutSettings));
    parts.push(direction, nodeGap, rankGap, grid, JSON.stringify(padding), x, y, shape.offsetX, shape.offsetY);
    parts.push(display.keyShape.keepSize);
  }
  return `${parts.join()}|${!open && (outside || defaultSize) ? '' : text()}`;
}
