import type { Size } from '../../geometry';
import type { LabelShape, TextStyle } from '../shapes';
import { FONT } from '../theme';

/** The width of one line of text in a CSS `font`, whose family may be `var(--dag-font)`. */
export type Measure = (text: string, font: string) => number;

export const FONT_SIZE = 13;
/** More than any label shows. It bounds the work on a huge one. */
const MAX_CHARACTERS = 2000;

/** The CSS `font` shorthand for a style. */
export function fontOf({ fontStyle, fontWeight, fontSize, fontFamily }: TextStyle): string {
  return `${fontStyle ?? 'normal'} ${fontWeight ?? 400} ${fontSize ?? FONT_SIZE}px ${fontFamily ?? FONT}`;
}

/** Estimates a text's width from its kinds of characters, where there is no browser to measure it. */
export function estimateText(text: string, font: string): number {
  let ems = 0;
  for (const character of text) ems += estimateEms(character);
  return ems * Number(/([\d.]+)px/.exec(font)?.[1] ?? FONT_SIZE);
}

/** The rough width of a character in a sans-serif font, as a share of the font size. */
function estimateEms(character: string): number {
  if (character > '\x7f') {
    // Combining and format characters take no room. Symbols, CJK and emoji, from U+2600 on, are wide.
    if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
    return character >= '\u2600' ? 1.1 : 0.68;
  }
  if (" .,:;'|!ijlI".includes(character)) return 0.28;
  if ('ftr()[]/1'.includes(character)) return 0.39;
  if ('mwMW@%'.includes(character)) return 0.92;
  const isDigitOrCapital = character > '/' && character < '[';
  return isDigitOrCapital ? 0.68 : 0.59;
}

let segmenter: Intl.Segmenter | undefined;

/** Cuts text to a width, between whole characters, and ends it with an ellipsis. */
export function ellipsize(text: string, width: number, font: string, measure: Measure): string {
  if (measure(text, font) <= width + 0.5) return text;
  segmenter ??= new Intl.Segmenter();
  const segments = segmenter.segment(text);
  const cut = (end: number): string => `${text.slice(0, segments.containing(end)?.index).trimEnd()}…`;
  let fits = 0;
  let fails = text.length;
  while (fails - fits > 1) {
    const middle = Math.floor((fits + fails) / 2);
    if (measure(cut(middle), font) <= width) fits = middle;
    else fails = middle;
  }
  return cut(fits);
}

/** A label broken into lines. Those wider than `width` are still to be cut. */
export interface TextBlock extends Size {
  readonly lines: readonly string[];
}

/** Breaks text at its line breaks and, with `wordWrap`, to stay within `limit` pixels. */
export function textBlock(text: string, style: LabelShape, limit: number, measure: Measure): TextBlock {
  const font = fontOf(style);
  let lines = text ? text.slice(0, MAX_CHARACTERS).split(/\r?\n/) : [];
  if (style.wordWrap) lines = lines.flatMap((line) => wrap(line, (part) => measure(part, font) <= limit + 0.5));
  const maxLines = Math.max(1, Math.floor(style.maxLines ?? Infinity));
  if (lines.length > maxLines) lines = [...lines.slice(0, maxLines - 1), `${lines[maxLines - 1]}…`];
  const widest = lines.reduce((width, line) => Math.max(width, measure(line, font)), 0);
  const lineHeight = style.lineHeight ?? Math.round((style.fontSize ?? FONT_SIZE) * 1.25);
  return { lines, width: Math.ceil(Math.min(widest, Math.max(0, limit))), height: lines.length * lineHeight };
}

/** Greedy line breaking. A line may end after white space, `_`, `/`, `-` or a CJK character. */
function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const [word] of text.matchAll(/[^\s_/\-\u3000-\u9fff]*[\s_/\-\u3000-\u9fff]?/g)) {
    const line = lines[lines.length - 1];
    if (line && word && !fits((line + word).trimEnd())) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((line) => line.trimEnd());
}

/** A length in pixels, or in per cent of `whole`. */
export function toPixels(value: number | string | undefined, whole: number): number | undefined {
  return typeof value === 'string' ? (parseFloat(value) * whole) / 100 : value;
}
