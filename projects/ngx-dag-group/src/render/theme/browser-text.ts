import type { Measure } from 'ngx-dag-group/core';
import { resolveAt } from './browser-colors';

/** The cache of widths is emptied at this many entries. */
const MAX_WIDTHS = 50_000;

/** Measures text as one element sets it, and knows whether that is written from right to left. */
export type PageMeasure = Measure & { readonly rtl?: boolean };

/** Whether an element is written from right to left. */
export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/**
 * Measures text on a canvas, in the `--dag-font` of an element, and remembers the widths. Make a new one when that font
 * changes or finishes loading, or when the element's direction changes.
 */
export function textMeasure(element: Element): PageMeasure {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  const widths = new Map<string, number>();
  let current: string | undefined;
  const measure: Measure = (text, font) => {
    const key = `${font}\n${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (font !== current) context.font = resolveAt(element, font);
      current = font;
      if (widths.size >= MAX_WIDTHS) widths.clear();
      width = context.measureText(text).width;
      widths.set(key, width);
    }
    return width;
  };
  return Object.assign(measure, { rtl: isRtl(element) });
}
