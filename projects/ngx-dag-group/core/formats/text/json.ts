import { DagError, quote } from '../../problem';
import { checkLength, checkValueCount } from './limits';
import { lineAndColumn } from './line-and-column';

// What may come next in the text, as messages say it.
const VALUE = 'a value';
const NAME = 'a name in double quotes';
const COLON = 'a colon';
const SEPARATOR = 'a comma or a closing bracket';

type Expected = typeof VALUE | typeof NAME | typeof COLON | typeof SEPARATOR | 'the end';
type Fault = readonly [offset: number, cause: string];

const CAUSES: readonly (readonly [start: RegExp, cause: string])[] = [
  [/^(\/[/*]|#)/, 'a comment, which JSON does not allow'],
  [/^```/, 'a Markdown code fence; keep only what is inside it'],
  [/^['`‘’“”„]/, 'the wrong kind of quote; JSON needs straight double quotes'],
  [/^(NaN|-?Infinity|undefined|None|True|False)\b/, 'a value that JSON does not have'],
  [/^</, 'HTML or XML'],
  [/^[\s\u200b]/, 'an invisible character that JSON does not count as a space'],
  [/^\0/, 'a zero byte; if this is UTF-16, pass the bytes instead of the text'],
  [/^(ï»¿|ÿþ|þÿ|\ufffd)/, 'a sign of the wrong encoding; pass the bytes instead of the text'],
];

/** Parses JSON. Engines word their errors differently and some give no place, so a fault is looked up here. */
export function parseJson(input: string): unknown {
  checkLength(input.length, 'characters');
  const text = input.replace(/^\ufeff+/, '');
  checkValueCount(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!text.trim()) throw new DagError('not-json', 'The input is empty.');
    const [offset, reason] = findFault(text);
    const near = offset < text.length ? `, at ${quote(text.slice(offset, offset + 24).split(/[\r\n]/)[0])}` : '';
    throw new DagError('not-json', `This is not JSON: ${lineAndColumn(text, offset)}${near}: ${reason}.`, [], {
      cause,
    });
  }
}

/**
 * The first offset at which a text stops being JSON, and why. It is a pushdown recogniser that takes one pass, and runs
 * only after `JSON.parse` has failed.
 */
function findFault(text: string): Fault {
  const token = /[ \t\r\n]*([{}[\]:,"]|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|)/y;
  const closers: string[] = [];
  let expected: Expected = VALUE;
  let previous = '';
  let previousAt = 0;
  const afterValue = (): Expected => (closers.length > 0 ? SEPARATOR : 'the end');
  for (;;) {
    const found = token.exec(text)![1];
    const at = token.lastIndex - found.length;
    const closes = found === closers.at(-1);
    if (closes && previous === ',') return [previousAt, 'a trailing comma, which JSON does not allow'];
    if (closes && previous !== ':' && expected !== COLON) {
      closers.pop();
      expected = afterValue();
    } else if (found === ',' && expected === SEPARATOR) {
      expected = closers.at(-1) === '}' ? NAME : VALUE;
    } else if (found === ':' && expected === COLON) {
      expected = VALUE;
    } else if (found === '"' && (expected === VALUE || expected === NAME)) {
      const end = endOfString(text, at + 1);
      if (typeof end !== 'number') return end;
      token.lastIndex = end;
      expected = expected === VALUE ? afterValue() : COLON;
    } else if (expected !== VALUE || '}]:,'.includes(found)) {
      return [at, causeOf(text.slice(at, at + 16), expected)];
    } else if (found === '{' || found === '[') {
      closers.push(found === '{' ? '}' : ']');
      expected = found === '{' ? NAME : VALUE;
    } else expected = afterValue();
    previous = found;
    previousAt = at;
  }
}

/** The offset after the closing quote of the string whose content begins at `start`, or the fault in that string. */
function endOfString(text: string, start: number): number | Fault {
  for (let at = start; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] < ' ') return [at, 'a line break or control character inside quotes'];
    if (text[at] !== '\\') continue;
    if (!/^(["\\/bfnrt]|u[\da-fA-F]{4})/.test(text.slice(at + 1, at + 6))) {
      return [at, 'a backslash that is not doubled'];
    }
    at++;
  }
  return [start - 1, 'a quote that is never closed; the text may be cut short'];
}

function causeOf(rest: string, expected: Expected): string {
  if (!rest) return 'the text ends too early; it may be cut short';
  const known = CAUSES.find(([start]) => start.test(rest));
  return known?.[1] ?? (expected === 'the end' ? 'more text after the end of the JSON' : `expected ${expected}`);
}
