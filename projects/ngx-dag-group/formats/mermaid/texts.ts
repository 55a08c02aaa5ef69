/** Labels: where they end, and the text that they show. */

import { markupToText } from '../text/markup';
import type { Scanner } from '../text/scanner';

const BRACKET = /[[\](){}]/g;
const BAR = /[|\n]/g;
const SPACE = /\s*/y;

/** Reads text in double quotes, if that comes next. */
export function readQuoted(scanner: Scanner): string | undefined {
  const start = scanner.offset;
  return scanner.skip('"') ? scanner.through('"', 'a quote', start) : undefined;
}

/** Reads a label and one of the brackets that may close it. `opened` is the offset of the one that opened it. */
export function readBracketed(
  scanner: Scanner,
  closers: readonly string[],
  opened: number,
): { text: string; closer: string } {
  scanner.match(SPACE);
  const quoted = readQuoted(scanner) ?? '';
  const plain = scanner.until(closers[0] === '|' ? BAR : BRACKET);
  for (const closer of closers) {
    // Such as the slash of `/]`, which the search has passed.
    const lead = /^[-/\\]/.test(closer) ? closer[0] : '';
    if (plain.endsWith(lead) && scanner.skip(closer.slice(lead.length))) {
      return { text: (quoted + plain.slice(0, plain.length - lead.length)).trim(), closer };
    }
  }
  if (scanner.isAtEnd || scanner.sees('\n') || plain.includes('\n')) {
    throw scanner.error(`a label that is never closed; expected "${closers[0]}"`, opened);
  }
  throw scanner.error(`expected "${closers[0]}"; a label with brackets in it needs double quotes`);
}

/** The text that Mermaid shows for a label, with no markup, emphasis or icons. */
export function labelText(written: string): string {
  if (!/[<&#`\\\n\t:]| {2}/.test(written)) return written.trim();
  const markdown = /^`([^`]*)`$/.exec(written)?.[1];
  const markup = (markdown === undefined ? written : withoutEmphasis(markdown))
    .replace(/(?<!&)#(\w{1,8});/g, (_, name: string) => (/^\d+$/.test(name) ? `&#${name};` : `&${name};`))
    .replace(/\bfa[bklrs]?:fa-[\w-]+/g, '')
    .replace(/\\n|\n/g, '<br>');
  return markupToText(markup);
}

function withoutEmphasis(markdown: string): string {
  // Twice, for one kind inside the other.
  const pairs = /(\*{1,3})([^*\s][^*]*)\1|(?<![\p{L}\p{N}_])(_{1,3})([^_\s][^_]*)\3(?![\p{L}\p{N}_])/gu;
  return markdown.replace(pairs, '$2$4').replace(pairs, '$2$4');
}
