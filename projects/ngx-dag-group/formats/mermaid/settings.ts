/** Front matter, directives and comments: all that is around the statements of a diagram. */

import type { Budget } from '../text/budget';
import { Scanner } from '../text/scanner';

/** Values by their own key, whatever they are nested in. The keys that matter to a flowchart are all different. */
export type Settings = Map<string, string>;

const FRONT_MATTER_START = /\s*---[ \t]*\n/y;
const FRONT_MATTER_END = /^[ \t]*---[ \t]*$/gm;

/** The text with all but its statements blanked out, so that lines and columns stay, and the settings that were there. */
export function splitSettings(text: string, budget: Budget): { statements: string; settings: Settings } {
  const scanner = new Scanner('Mermaid', text);
  const settings: Settings = new Map();
  const pieces: string[] = [];
  let keptFrom = 0;
  const blankOut = (start: number): void => {
    budget.spend(1);
    const blank = text.slice(start, scanner.offset).replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
    pieces.push(text.slice(keptFrom, start), blank);
    keptFrom = scanner.offset;
  };

  if (scanner.match(FRONT_MATTER_START)) {
    const content = scanner.until(FRONT_MATTER_END);
    if (scanner.isAtEnd) throw scanner.neverClosed('front matter', text.indexOf('---'));
    readPairs(content, settings, budget);
    scanner.until(/$/gm);
    blankOut(0);
  }
  const next = /%%\{|^[ \t]*%%(?!\{)/gm;
  for (scanner.until(next); !scanner.isAtEnd; scanner.until(next)) {
    const start = scanner.offset;
    if (scanner.skip('%%{')) readPairs(`{${scanner.through('}%%', 'a directive', start)}}`, settings, budget);
    else scanner.until(/\n/g);
    blankOut(start);
  }
  return { statements: pieces.join('') + text.slice(keptFrom), settings };
}

/** Moves to the first statement, without reading what comes before it. */
export function skipSettings(scanner: Scanner): void {
  if (scanner.match(FRONT_MATTER_START)) {
    scanner.until(FRONT_MATTER_END);
    scanner.match(FRONT_MATTER_END);
  }
  for (scanner.match(/\s*/y); scanner.skip('%%'); scanner.match(/\s*/y)) {
    if (scanner.skip('{')) scanner.through('}%%', 'a directive', scanner.offset);
    else scanner.until(/\n/g);
  }
}

const KEY = /(?<![\w-])([\w-]+)["']?[ \t]*:[ \t]*/g;
const END_IN_BRACES = /[,}\n]/g;
const END_OF_LINE = /\n| #/g;

/** Adds the `key: value` pairs of some YAML or JSON to `settings`. Lists, anchors and the like are not needed. */
export function readPairs(text: string, settings: Settings, budget: Budget): void {
  const scanner = new Scanner('Mermaid', text);
  let depth = 0;
  while (!scanner.isAtEnd) {
    for (const [mark] of scanner.until(KEY).matchAll(/[{}]/g)) depth += mark === '{' ? 1 : -1;
    const key = scanner.match(KEY);
    if (!key) return;
    const isComment = /#[ \t]*$/.test(text.slice(Math.max(0, key.index - 8), key.index));
    if (scanner.sees('{')) continue;
    const value = readQuoted(scanner) ?? scanner.until(depth > 0 ? END_IN_BRACES : END_OF_LINE).trim();
    budget.spend(1);
    if (value && !isComment) settings.set(key[1], value);
  }
}

function readQuoted(scanner: Scanner): string | undefined {
  if (!scanner.sees('"') && !scanner.sees("'")) return undefined;
  const end = scanner.text[scanner.offset++] === '"' ? /(?<!\\)"/g : /'/g;
  const value = scanner.until(end);
  scanner.offset++;
  return value.replaceAll('\\"', '"');
}
