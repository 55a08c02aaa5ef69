import type { Size } from '../../geometry';
import type { LabelShape, TextStyle } from '../shapes';
import { FONT } from '../theme';

/** The width of one line of text in a CSS `font`, whose family may be `var(--dag-font)`. */
export type Measure = (text: string, font: string) => number;

export const FONT_SIZE = 13;
/** More than any label shows. It bounds the work on a huge one. */
const MAX_CHARACTERS = 2000;

export function fontOf({ fontStyle, fontWeight, fontSize, fontFamily }: TextStyle): string {
  return `${fontStyle ?? 'normal'} ${fontWeight ?? 400} ${fontSize ?? FONT_SIZE}px ${fontFamily ?? FONT}`;
}

/** Estimates a text's width from its kinds of characters, where there is no browser to measure it. */
export function estimateText(text: string, font: string): number {
  let ems = 0;
  for (const character of text) {
    if (character > '\x7f') ems += /[\p{M}\p{Cf}]/u.test(character) ? 0 : character >= '\u2600' ? 1.1 : 0.68;
    else if (" .,:;'|!ijlI".includes(character)) ems += 0.28;
    else if ('ftr()[]/1'.includes(character)) ems += 0.39;
    else if ('mwMW@%'.includes(character)) ems += 0.92;
    else ems += character > '/' && character < '[' ? 0.68 : 0.59;
  }
  return ems * Number(/([\d.]+)px/.exec(font)?.[1] ?? FONT_SIZE);
}

let segmenter: Intl.Segmenter | undefined;

/** Cuts text to a width, between whole characters, and ends it with an ellipsis. */
export function ellipsize(text: string, width: number, font: string, measure: Measure): string {
  if (measure(text, font) <= width + 0.5) return text;
  const segments = (segmenter ??= new Intl.Segmenter()).segment(text);
  const cut = (end: number): string => `${text.slice(0, segments.containing(end)?.index).trimEnd()}…`;
  let fits = 0;
  let fails = text.length;
  while (fails - fits > 1) {
    const middle = (fits + fails) >> 1;
    if (measure(cut(middle), font) <= width) fits = middle;
    else fails = middle;
  }
  return cut(fits);
}

/** A label broken into lines. Those wider than `width` are still to be cut. */
export interface TextBlock extends Size {
  readonly lines: readonly string[];
}

export function textBlock(text: string, style: LabelShape, limit: number, measure: Measure): TextBlock {
  const font = fontOf(style);
  let lines = text ? text.slice(0, MAX_CHARACTERS).split(/\r?\n/) : [];
  if (style.wordWrap) lines = lines.flatMap((line) => wrap(line, (part) => measure(part, font) <= limit + 0.5));
  const most = Math.max(1, Math.floor(style.maxLines ?? Infinity));
  if (lines.length > most) lines = [...lines.slice(0, most - 1), `${lines[most - 1]}…`];
  const widest = lines.reduce((width, line) => Math.max(width, measure(line, font)), 0);
  const lineHeight = style.lineHeight ?? Math.round((style.fontSize ?? FONT_SIZE) * 1.25);
  return { lines, width: Math.ceil(Math.min(widest, Math.max(0, limit))), height: lines.length * lineHeight };
}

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
