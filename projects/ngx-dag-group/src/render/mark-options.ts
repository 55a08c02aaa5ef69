import type { MarkOptions, Rgba } from 'ngx-dag-group/internal';
import type { PageMeasure } from './theme/browser-text';

const MAX_PARSED = 4000;

const parsed = /* @__PURE__ */ new Map<string, Rgba | undefined>();

let parser: OffscreenCanvasRenderingContext2D | undefined;

/** Reads a colour through a canvas, which gives back any sRGB colour as `#rrggbb` or `rgba(…)`, and ignores nonsense. */
export function parseCssColor(color: string): Rgba | undefined {
  if (parsed.has(color)) return parsed.get(color);
  parser ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  parser.fillStyle = parser.createLinearGradient(0, 0, 0, 0);
  // A canvas has no element, and would take `currentColor` for black.
  if (!/currentcolor/i.test(color)) parser.fillStyle = color;
  const style = String(parser.fillStyle);
  const hex = /^#(..)(..)(..)$/
    .exec(style)
    ?.slice(1)
    .map((digits) => parseInt(digits, 16));
  const [r, g, b, opacity = 1] = hex ?? /^rgba\((.*)\)$/.exec(style)?.[1].split(',').map(Number) ?? [];
  if (parsed.size > MAX_PARSED) parsed.clear();
  return parsed.set(color, r === undefined ? undefined : { r, g, b, opacity }).get(color);
}

/** What marks need to know in a browser. */
export function markOptions(zoom: number, measure: PageMeasure): MarkOptions {
  return { zoom, measure, parseColor: parseCssColor, rtl: measure.rtl };
}
