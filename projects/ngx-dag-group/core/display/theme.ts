const SANS = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

/** The default value of each CSS custom property. `theme.css` repeats both themes for the browser. */
export const LIGHT_THEME = {
  '--dag-background': '#fcfcfd',
  '--dag-surface': '#ffffff',
  '--dag-text': '#1b2333',
  '--dag-ink': '#000000',
  '--dag-muted': '#556074',
  '--dag-border': '#b9c1d0',
  '--dag-edge': '#7d889d',
  '--dag-accent': '#2f62e0',
  '--dag-success': '#137a4b',
  '--dag-warning': '#a85a00',
  '--dag-danger': '#cc2f3c',
  '--dag-combo-1': '#f0f4fc',
  '--dag-combo-2': '#eaf6f3',
  '--dag-combo-3': '#f5f0fc',
  '--dag-combo-border-1': '#a9bce6',
  '--dag-combo-border-2': '#8fc7b9',
  '--dag-combo-border-3': '#c4b0e6',
  '--dag-font': SANS,
};

/** A value for each CSS custom property that the library reads. */
export type Theme = { readonly [Property in keyof typeof LIGHT_THEME]: string };

/**
 * The built-in themes, as values of the CSS custom properties.
 *
 * @example
 * renderSvg(graph, { theme: { ...THEMES.dark, '--dag-accent': 'orange' } });
 */
export const THEMES: { readonly light: Theme; readonly dark: Theme } = {
  light: LIGHT_THEME,
  dark: {
    '--dag-background': '#0f131a',
    '--dag-surface': '#232a37',
    '--dag-text': '#e7ebf3',
    '--dag-ink': '#ffffff',
    '--dag-muted': '#a3aec2',
    '--dag-border': '#4a556b',
    '--dag-edge': '#76829a',
    '--dag-accent': '#7ea6ff',
    '--dag-success': '#56cf94',
    '--dag-warning': '#f2b24e',
    '--dag-danger': '#ff8a91',
    '--dag-combo-1': '#151d2e',
    '--dag-combo-2': '#132426',
    '--dag-combo-3': '#201b31',
    '--dag-combo-border-1': '#3a4f7e',
    '--dag-combo-border-2': '#2d625c',
    '--dag-combo-border-3': '#584786',
    '--dag-font': SANS,
  },
};

export const BACKGROUND = 'var(--dag-background)';
export const SURFACE = 'var(--dag-surface)';
export const TEXT = 'var(--dag-text)';
export const MUTED = 'var(--dag-muted)';
export const BORDER = 'var(--dag-border)';
export const EDGE = 'var(--dag-edge)';
export const ACCENT = 'var(--dag-accent)';
export const SUCCESS = 'var(--dag-success)';
export const WARNING = 'var(--dag-warning)';
export const DANGER = 'var(--dag-danger)';
export const FONT = 'var(--dag-font)';

/** Replaces the `var(…)` references in a colour or a font with real values. */
export type Colors = (value: string) => string;

/** Replaces each `var(…)` with what `valueOf` gives, or else with its fallback. One with neither stays as it is. */
export function resolveVariables(value: string, valueOf: (property: string) => string | undefined): string {
  return value.replace(
    /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g,
    (reference, property: string, fallback?: string) =>
      valueOf(property) || (fallback ? resolveVariables(fallback.trim(), valueOf) : reference),
  );
}
