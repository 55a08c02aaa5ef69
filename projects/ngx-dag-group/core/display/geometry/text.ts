import type { Size } from '../../geometry';
import type { LabelShape, TextStyle } from '../shapes';
import { FONT } from '../theme';

/** The width of one line of text in a CSS `font`, whose family may be `var(--dag-font)`. */
export type Measure = (text: string, font: string) => number;

export const FONT_SIZE = 13;
/** More than any label shows. It bounds the work on a huge one. */
const MAX_CHARACTERS = 2000;

/** The CSS `font` shorthand for a style. */
export function fontOf({ fontStyle, fontWeight, fontSize, fontFamily, fontVariant }: TextStyle): string {
  const variant = fontVariant ? `${fontVariant} ` : '';
  return `${fontStyle ?? 'normal'} ${variant}${fontWeight ?? 400} ${fontSize ?? FONT_SIZE}px ${fontFamily ?? FONT}`;
}

/** Measures with a style's `letterSpacing`, which a CSS `font` cannot hold. */
export function withSpacing(measure: Measure, { letterSpacing }: TextStyle): Measure {
  return letterSpacing ? (text, font) => measure(text, font) + letterSpacing * [...text].length : measure;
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

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segmentsOf(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return segmenters[granularity].segment(text);
}

/** Cuts text to a width, between whole characters, and ends it with an ellipsis. */
export function ellipsize(text: string, width: number, font: string, measure: Measure): string {
  if (measure(text, font) <= width + 0.5) return text;
  const segments = segmentsOf(text, 'grapheme');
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

/** Breaks text at its line breaks and, with `wordWrap`, to stay within `limit` pixels. See `labelBlock` for `height`. */
export function textBlock(
  text: string,
  style: LabelShape,
  limit: number,
  measure: Measure,
  height = Infinity,
): TextBlock {
  const font = fontOf(style);
  let lines = text ? text.slice(0, MAX_CHARACTERS).split(/\r?\n/) : [];
  if (style.wordWrap) lines = lines.flatMap((line) => wrap(line, (part) => measure(part, font) <= limit + 0.5));
  const lineHeight = style.lineHeight ?? Math.round((style.fontSize ?? FONT_SIZE) * 1.25);
  const maxLines = Math.max(1, Math.floor(style.maxLines ?? (style.wordWrap ? height / lineHeight : Infinity)));
  if (lines.length > maxLines) lines = [...lines.slice(0, maxLines - 1), `${lines[maxLines - 1]}…`];
  const widest = lines.reduce((width, line) => Math.max(width, measure(line, font)), 0);

  return { lines, width: Math.ceil(Math.min(widest, Math.max(0, limit))), height: lines.length * lineHeight };
}

/** Greedy line breaking, between words. A word that no line can hold is broken between its characters. */
function wrap(text: string, fits: (line: string) => boolean): string[] {
  if (fits(text)) return [text.trimEnd()];
  const lines = [''];
  for (const word of wordsOf(text)) {
    const pieces = fits(word.trimEnd()) ? [word] : Array.from(segmentsOf(word, 'grapheme'), ({ segment }) => segment);
    for (const piece of pieces) {
      const line = lines[lines.length - 1];
      if (line && piece.trim() && !fits((line + piece).trimEnd())) lines.push(piece);
      else lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.trimEnd());
}

/**
 * The pieces that a line may end after, each with the spaces and punctuation that follow it. The segmenter finds the
 * words of scripts that have no spaces. It takes `a.b_c` for one word, so names are split further.
 */
function wordsOf(text: string): string[] {
  const words = [''];
  for (const { segment, isWordLike } of segmentsOf(text, 'word')) {
    const last = words[words.length - 1];
    const starts = /\s$/.test(last)
      ? segment.trim()
      : isWordLike && !/(^|\s)["'`]$|[\p{Ps}\p{Pi}\p{Sc}#@]$/u.test(last);
    if (starts) words.push(segment);
    else words[words.length - 1] += segment;
  }
  return words.flatMap((word) => word.split(/(?<=[^\s._][._:]+)(?=\p{L})/u));
}

/** A letter of a script that runs from right to left. */
const RTL_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/**
 * Whether a text is written from right to left: if its first letter is, and on such a page if any of its letters is.
 * So a Latin name reads the same on every page.
 */
export function isRightToLeft(text: string, pageIsRtl?: boolean): boolean {
  return RTL_LETTER.test(text) && (!!pageIsRtl || RTL_LETTER.test(/\p{L}/u.exec(text)?.[0] ?? ''));
}

/** A length in pixels, or in per cent of `whole`. */
export function toPixels(value: number | string | undefined, whole: number): number | undefined {
  return typeof value === 'string' ? (parseFloat(value) * whole) / 100 : value;
}
