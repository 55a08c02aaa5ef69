import { SURFACE, TEXT } from '../theme';

/** Black text has more contrast than white on anything above this luminance, and both have 4.58 : 1 at it. */
const CROSSOVER_LUMINANCE = 0.179;
/** The grey value, from 0 to 255, that shows through a translucent fill in the light and in the dark theme. */
const BACKDROPS = [245, 26];

/** Channels from 0 to 255, and an opacity from 0 to 1. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly opacity: number;
}

/** Parses a CSS colour, or returns `undefined`. It is passed in, so that a browser's bundle needs no colour library. */
export type ColorParser = (color: string) => Rgba | undefined;

/** A text colour that meets WCAG AA on this fill, in both themes. */
export function inkOn(parseColor: ColorParser, fill: string | undefined, opacity = 1): string {
  if (!fill || fill === 'none') return TEXT;
  if (fill.startsWith('var(--dag-')) {
    return opacity > 0.5 && /accent|success|warning|danger|muted|text|ink/.test(fill) ? SURFACE : TEXT;
  }
  const color = parseColor(fill);
  const alpha = opacity * (color?.opacity ?? 1);
  if (alpha === 0) return TEXT;
  if (!color) {
    // The colour cannot be parsed here, so CSS chooses: white below the crossover's lightness of 49.44, and black above.
    return alpha > 0.5 ? `lch(from ${fill} clamp(0, (49.44 - l) * 9999, 100) 0 0 / 1)` : TEXT;
  }
  const [onLight, onDark] = BACKDROPS.map((backdrop) => {
    const linear = (channel: number): number =>
      (((channel * alpha + backdrop * (1 - alpha)) / 255 + 0.055) / 1.055) ** 2.4;
    return 0.2126 * linear(color.r) + 0.7152 * linear(color.g) + 0.0722 * linear(color.b) > CROSSOVER_LUMINANCE
      ? '#000'
      : '#fff';
  });
  return onLight === onDark ? onLight : 'var(--dag-ink)';
}
