import { cached, LIGHT_THEME, resolveVariables, type Colors } from 'ngx-dag-group/internal';

/** Replaces the `var(…)` references in a value with what they are at an element. */
export function resolveAt(element: Element, value: string): string {
  const defaults: Readonly<Record<string, string>> = LIGHT_THEME;
  return resolveVariables(
    value,
    (property) => getComputedStyle(element).getPropertyValue(property).trim() || defaults[property],
  );
}

/**
 * Resolves the `var(…)` references in a colour or a font to what they are at an element now, for a canvas or an export.
 * It remembers its answers, so make a new one when the theme changes.
 */
export function readColors(element: Element): Colors {
  const known = new Map<string, string>();
  return (value) =>
    cached(known, value, () => {
      const real = resolveAt(element, value);
      const isRelative = element.isConnected && CSS.supports('color', real) && !/^(#|rgb)/.test(real);
      return isRelative ? computedColor(element, real) : real;
    });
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
