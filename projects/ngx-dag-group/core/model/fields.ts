import type { Padding, Point, Size } from '../geometry';
import type { ElementModel, Fields, NodeModel } from './elements';

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The text that the data gives an element, if any. */
export function labelOf({ style, data, label, title }: ElementModel): string | undefined {
  const inner = (shape: unknown): unknown => (isRecord(shape) ? shape['text'] : shape);
  return (
    textOf(style?.['labelText']) ??
    textOf(inner(data?.['labelShape'])) ??
    textOf(data?.['label']) ??
    textOf(label) ??
    textOf(inner(title))
  );
}

/** The point that the data places an item at: `style.x` and `style.y`. */
export function positionOf({ style }: NodeModel): Point | undefined {
  const [x, y] = [style?.['x'], style?.['y']];
  return isFiniteNumber(x) && isFiniteNumber(y) ? { x, y } : undefined;
}

/** A size written as one number or as `[width, height]`. */
export function toSize(value: unknown): Size | undefined {
  const [width, height = width] = Array.isArray(value) ? (value as unknown[]) : [value];
  return isFiniteNumber(width) && isFiniteNumber(height) && width > 0 && height > 0 ? { width, height } : undefined;
}

/** As much of an item's size as the data gives: `style.size`, or `style.width` and `style.height`. */
export function sizeOf({ style }: NodeModel): Partial<Size> {
  return (
    toSize(style?.['size']) ?? { width: toSize(style?.['width'])?.width, height: toSize(style?.['height'])?.width }
  );
}

/** A padding written as one number, as a list in CSS order, or by side. */
export function toPadding(value: unknown, fallback: Padding): Padding {
  const listed = isRecord(value) ? [] : Array.isArray(value) ? (value as unknown[]) : [value];
  const [top, right = top, bottom = top, left = right] = listed;
  const sides: Fields = isRecord(value) ? value : { top, right, bottom, left };
  const side = (name: keyof Padding): number => {
    const given = sides[name];
    return isFiniteNumber(given) && given >= 0 ? given : fallback[name];
  };
  return { top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') };
}

/** Whether the data marks a combo as closed. */
export function startsCollapsed(combo: NodeModel): boolean {
  return combo.style?.['collapsed'] === true;
}
