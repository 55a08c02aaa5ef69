/** The attributes that nodes, clusters and edges have in common. */

import type { Draft } from 'ngx-dag-group/internal';
import { put } from '../drawing/file-builder';
import { DASHED, DOTTED } from '../drawing/paint';
import type { AttributeReader } from './attribute-reader';

const NO_WORDS: ReadonlySet<string> = new Set();
/** Files set tiny fonts to get small nodes. Ours have a least size, so tiny text would only be harder to read. */
const MIN_FONT_SIZE = 11;

/** Takes `style` and `penwidth`, and returns the words of `style`. */
export function readLine(attributes: AttributeReader, style: Draft): ReadonlySet<string> {
  const written = String(attributes.value('style') ?? '');
  const words = written ? new Set(written.match(/[a-z]+/g)) : NO_WORDS;
  if (words.has('invis') || words.has('invisible')) style['invisible'] = true;
  if (words.has('dashed')) style['lineDash'] = DASHED;
  if (words.has('dotted')) style['lineDash'] = DOTTED;
  if (words.has('bold')) style['lineWidth'] = 2;
  const oldWidth = /setlinewidth\((\d{1,4}(\.\d*)?)\)/.exec(written)?.[1];
  put(style, 'lineWidth', attributes.number('penwidth') ?? (oldWidth && Number(oldWidth)));
  return words;
}

/** Takes `fontsize`. Of `fontname` only the kind of font counts, so that text has the theme's family. */
export function readFont(attributes: AttributeReader, style: Draft): void {
  const size = attributes.number('fontsize');
  if (size !== undefined) style['labelFontSize'] = Math.max(MIN_FONT_SIZE, size);
  const name = attributes.peek('fontname');
  if (!name) return;
  if (/bold/i.test(name)) style['labelFontWeight'] = 700;
  if (/italic|oblique/i.test(name)) style['labelFontStyle'] = 'italic';
  if (/courier|mono|consolas|menlo/i.test(name)) style['labelFontFamily'] = 'monospace';
}
