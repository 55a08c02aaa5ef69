import {
  THEMES,
  ɵestimateText as estimateText,
  ɵresolveVariables as resolveVariables,
  type Measure,
  type ɵColors as Colors,
} from 'ngx-dag-group/core';

const MOST_WIDTHS = 50_000;

/**
 * Measures text on a canvas, in the `--dag-font` of an element, and remembers the widths. Make a new one when that font
 * changes or finishes loading. On a server it estimates.
 */
export function textMeasure(element: Element): Measure {
  if (typeof OffscreenCanvas === 'undefined') return estimateText;
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  const widths = new Map<string, number>();
  let current: string | undefined;
  return (text, font) => {
    const key = `${font}\n${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (font !== current)
        context.font = resolveVariables((current = font), (property) => propertyOf(element, property));
      if (widths.size >= MOST_WIDTHS) widths.clear();
      widths.set(key, (width = context.measureText(text).width));
    }
    return width;
  };
}

function propertyOf(element: Element, property: string): string | undefined {
  const defaults: Readonly<Record<string, string>> = THEMES.light;
  return getComputedStyle(element).getPropertyValue(property).trim() || defaults[property];
}

/**
 * Resolves the `var(…)` references in a colour or a font to what they are at an element now, for a canvas or an export.
 * It remembers its answers, so make a new one when the theme changes.
 */
export function readColors(element: Element): Colors {
  const known = new Map<string, string>();
  return (value) => {
    let real = known.get(value);
    if (real === undefined) {
      real = resolveVariables(value, (property) => propertyOf(element, property));
      if (element.isConnected && CSS.supports('color', real) && !/^(#|rgb)/.test(real))
        real = computedColor(element, real);
      known.set(value, real);
    }
    return real;
  };
}

/** `light-dark()`, `currentColor` and system colours mean something only at an element. */
function computedColor(parent: Element, color: string): string {
  const probe = parent.appendChild(parent.ownerDocument.createElement('span'));
  probe.style.display = 'none';
  probe.style.setProperty('forced-color-adjust', 'none');
  probe.style.color = color;
  const computed = getComputedStyle(probe).color;
  probe.remove();
  return computed || color;
}
