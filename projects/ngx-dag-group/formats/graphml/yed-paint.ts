// What yEd's nodes and edges have in common: lines, labels and points.
import type { Fields, Point } from 'ngx-dag-group/core';
import { toNumber } from 'ngx-dag-group/internal';
import { markupToText } from '../text/markup';
import { childrenOf, leadingText, type XmlElement } from './xml';

type Attributes = Partial<Record<string, string>>;

const DASHES = new Map([
  ['dashed', [6, 4]],
  ['dotted', [2, 3]],
  ['dashed_dotted', [8, 3, 2, 3]],
]);

/** The names of Java's logical fonts, which no browser knows. `Dialog`, the default, becomes the theme's. */
const JAVA_FONTS = new Map([
  ['Dialog', undefined],
  ['SansSerif', undefined],
  ['Serif', 'serif'],
  ['Monospaced', 'monospace'],
  ['DialogInput', 'monospace'],
]);

/** yEd never cuts a label. */
const UNCUT_WIDTH = 2000;

export interface YedLabel {
  readonly text: string;
  readonly attributes: Attributes;
}

export function pointOf(x: string | undefined, y: string | undefined): Point {
  return { x: toNumber(x) ?? 0, y: toNumber(y) ?? 0 };
}

/** Black is what yEd writes when nobody chose a colour. It is left to the theme, in which it may be white. */
export function inkOf(colour: string | undefined): string | undefined {
  return colour === '#000000' ? undefined : colour;
}

/** The style of a `<y:LineStyle>` or `<y:BorderStyle>`. */
export function lineStyle({ color, hasColor, type = '', width }: Attributes): Fields {
  if (hasColor === 'false') return { lineWidth: 0 };
  return { stroke: inkOf(color) ?? 'var(--dag-edge)', lineWidth: toNumber(width), lineDash: DASHES.get(type) ?? [] };
}

/** The labels that show. yEd draws one that starts with `<html>` as HTML. */
export function labelsOf(graphics: XmlElement, name: 'NodeLabel' | 'EdgeLabel'): YedLabel[] {
  return childrenOf(graphics, name)
    .map((label): YedLabel => {
      const text = leadingText(label).trim();
      return { text: /^<html/i.test(text) ? markupToText(text) : text, attributes: label.attributes };
    })
    .filter(({ text, attributes }) => text !== '' && attributes['visible'] !== 'false');
}

export function labelStyle({ attributes }: YedLabel): Fields {
  const { textColor, fontSize, fontStyle = '', fontFamily = 'Dialog', alignment } = attributes;
  return {
    labelFill: inkOf(textColor),
    labelFontSize: toNumber(fontSize),
    labelFontWeight: fontStyle.includes('bold') ? 700 : 400,
    labelFontStyle: fontStyle.includes('italic') ? 'italic' : undefined,
    labelFontFamily: JAVA_FONTS.has(fontFamily)
      ? JAVA_FONTS.get(fontFamily)
      : `${JSON.stringify(fontFamily)}, sans-serif`,
    labelJustify: alignment === 'left' || alignment === 'right' ? alignment : undefined,
    labelBackgroundFill: attributes['backgroundColor'],
    labelMaxWidth: UNCUT_WIDTH,
  };
}
