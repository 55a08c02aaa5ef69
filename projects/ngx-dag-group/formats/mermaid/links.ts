import type { Scanner } from '../text/scanner';
import { readBracketed, readQuoted } from './texts';

/** The line between two nodes, such as `-.->`. Each head is one of `>`, `o` and `x`. */
export interface Link {
  readonly line: 'normal' | 'thick' | 'dotted' | 'invisible';
  readonly startHead?: string;
  readonly endHead?: string;
  /** The fewest ranks that it spans: one more for each further dash or dot. */
  readonly length: number;
  /** The label as it is written. */
  readonly text?: string;
}

const WHOLE = /([xo<]?)(?:(-{2,})([-xo>])|(={2,})([=xo>])|-?(\.+)-([xo>]?))|(~{3,})/y;
/** The half before a label, as in `-- text -->`. */
const FIRST_HALF = /([xo<]?)(--|==|-\.)/y;
const SECOND_HALVES: Readonly<Record<string, readonly [start: RegExp, example: string]>> = {
  '--': [/--[-xo>]/g, '-->'],
  '==': [/==[=xo>]/g, '==>'],
  '-.': [/(?<!\.)\.+-/g, '.->'],
};
const SPACE = /\s*/y;

/** Reads a link with its label, if one comes next. */
export function readLink(scanner: Scanner): Link | undefined {
  const start = scanner.offset;
  const whole = scanner.match(WHOLE);
  if (whole) {
    scanner.match(SPACE);
    const opened = scanner.offset;
    return linkOf(whole, whole[1], scanner.skip('|') ? readBracketed(scanner, ['|'], opened).text : undefined);
  }
  const half = scanner.match(FIRST_HALF);
  if (!half) return undefined;
  const [secondHalf, example] = SECOND_HALVES[half[2]];
  scanner.match(SPACE);
  const text = (readQuoted(scanner) ?? '') + scanner.until(secondHalf);
  const end = scanner.match(WHOLE);
  if (!end) throw scanner.error(`a link that is never finished; write "${half[2]} text ${example}"`, start);
  return linkOf(end, half[1], text.trim());
}

function linkOf(match: RegExpExecArray, start: string | undefined, text: string | undefined): Link {
  const [, , dashes, afterDashes, bars, afterBars, dots, afterDots, tildes] = match;
  if (tildes) return { line: 'invisible', length: tildes.length - 2, text };
  const last = afterDashes ?? afterBars ?? afterDots;
  const endHead = /[xo>]/.test(last) ? last : undefined;
  // A head at the start counts only if the same one is at the end.
  const startHead = (start === '<' ? '>' : start) === endHead ? endHead : undefined;
  if (dots) return { line: 'dotted', startHead, endHead, length: dots.length, text };
  return { line: bars ? 'thick' : 'normal', startHead, endHead, length: (dashes ?? bars).length - 1, text };
}
