/** Labels as text. Records and HTML tables become lines, with the fields of a row side by side. */

import { checkLimit } from 'ngx-dag-group/internal';
import type { Budget } from '../text/budget';
import { attributeOf, decodeEntities, markupToText, partsOf, type Tag } from '../text/markup';
import { Html, type Value } from './lexer';

/** A field of a record, or a cell of a table. */
export interface Cell {
  readonly text: string;
  readonly port?: string;
}

/** Cells and further groups, in a row or in a column. */
export interface Group {
  readonly isRow: boolean;
  readonly parts: (Cell | Group)[];
  readonly port?: string;
}

export interface Label {
  readonly text: string;
  readonly justify?: 'left' | 'right';
  /** Where the fields that are ports lie. */
  readonly fields?: ReadonlyMap<string, FieldPlace>;
  /** The outermost `<table>`, if the label is one. */
  readonly table?: Tag;
}

/** The middle of a field, in fractions of the label, and the sides of the label that it touches. */
export interface FieldPlace {
  readonly x: number;
  readonly y: number;
  readonly touches: Readonly<Record<'top' | 'right' | 'bottom' | 'left', boolean>>;
}

/** What the escapes such as `\N` stand for, by their letter. */
export type Names = Readonly<Record<string, string | undefined>>;

/** Replaces the escapes that stand for names. */
export function withNames(value: Value, names: Names, budget: Budget): Value {
  const text = String(value);
  if (!text.includes('\\')) return value;
  const replaced = text.replace(/\\([^])/g, (escape, letter: string) => {
    const name = names[letter];
    if (name === undefined) return escape;
    budget.spend(0, name.length);
    return value instanceof Html ? name.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`) : name;
  });
  return value instanceof Html ? new Html(replaced) : replaced;
}

/** A label that is not a record. */
export function labelOf(value: Value, budget: Budget): Label {
  return value instanceof Html
    ? htmlLabel(value.markup, budget)
    : { text: unescaped(value), justify: justifyOf(value) };
}

function unescaped(text: string): string {
  if (!/[\\&\n]/.test(text)) return text;
  const lines = text.replace(/\\([^]?)/g, (_, char: string) => (/[nlr]/.test(char) ? '\n' : char));
  // These escapes end a line, so the last one starts no other.
  return decodeEntities(lines.endsWith('\n') ? lines.slice(0, -1) : lines);
}

/** The side that most lines keep to, if that is not the middle. */
function justifyOf(text: string): Label['justify'] {
  if (!/\\[lr]/.test(text)) return undefined;
  const counts: Record<string, number> = { n: 0, l: 0, r: 0 };
  for (const [, letter] of text.matchAll(/\\([^])/g)) if (letter in counts) counts[letter]++;
  const { n, l, r } = counts;
  if (Math.max(l, r) <= n) return undefined;
  return l >= r ? 'left' : 'right';
}

/** A record such as `<in> a | { b | c }`, or `undefined` if its braces do not match. Each pair turns rows to columns. */
export function recordLabel(source: string, { isRow }: { isRow: boolean }, budget: Budget): Label | undefined {
  const open: Group[] = [{ isRow, parts: [] }];
  let text = '';
  let port: string | undefined;
  let textBeforePort = '';
  let followsGroup = false;
  const endField = (): void => {
    budget.spend(1);
    if (!followsGroup) open.at(-1)!.parts.push({ text: fieldText(text), port });
    text = '';
    port = undefined;
    followsGroup = false;
  };
  for (const [token] of source.matchAll(/\\[^]?|[{}|<>]|[^\\{}|<>]+/g)) {
    if (token === '{') {
      checkLimit('depth', open.length);
      const group = { isRow: !open.at(-1)!.isRow, parts: [] };
      open.at(-1)!.parts.push(group);
      open.push(group);
    } else if (token === '}') {
      endField();
      open.pop();
      if (!open.length) return undefined;
      followsGroup = true;
    } else if (token === '|') endField();
    else if (token === '<') {
      textBeforePort = text;
      text = '';
    } else if (token === '>') {
      port = fieldText(text);
      text = textBeforePort;
    } else text += token;
  }
  endField();
  return open.length === 1 ? { ...flattened(open[0]), justify: justifyOf(source) } : undefined;
}

function fieldText(source: string): string {
  const lines = unescaped(source.replace(/[ \t\n]+/g, ' ').trim()).split('\n');
  return lines.map((line) => line.trim()).join('\n');
}

function htmlLabel(markup: string, budget: Budget): Label {
  const justify = /<br\s+align="left"|balign="left"/i.test(markup) ? 'left' : undefined;
  if (!/<table/i.test(markup)) return { text: markupToText(markup), justify };
  const open: Group[] = [{ isRow: false, parts: [] }];
  let table: Tag | undefined;
  let content = '';
  const endText = (): void => {
    const text = content && markupToText(content);
    if (text) open.at(-1)!.parts.push({ text });
    content = '';
  };
  for (const part of partsOf(markup)) {
    if (typeof part === 'string') content += part;
    else if (part.name === 'br' && !part.isEnd) content += '<br>';
    else if (/^(table|tr|td)$/.test(part.name)) {
      budget.spend(1);
      endText();
      if (part.isEnd) {
        if (open.length > 1) open.pop();
        continue;
      }
      // A table, its row and its cell are one level of nesting.
      checkLimit('depth', open.length / 3);
      table ??= part;
      const group = { isRow: part.name === 'tr', parts: [], port: attributeOf(part, 'port') };
      open.at(-1)!.parts.push(group);
      if (!part.attributes.endsWith('/')) open.push(group);
    }
  }
  endText();
  return { ...flattened(open[0]), justify, table };
}

const SEPARATOR = ' | ';

/** Where a port's field starts among the lines of a block, how long it is there, and how many lines it has. */
interface Span {
  readonly port: string;
  line: number;
  column: number;
  readonly length: number;
  readonly lineCount: number;
}

interface Block {
  readonly lines: string[];
  readonly spans: Span[];
}

function flattened(root: Group): Label {
  const { lines, spans } = blockOf(root);
  const widest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const fields = new Map<string, FieldPlace>();
  for (const { port, line, column, length, lineCount } of spans) {
    if (fields.has(port)) continue;
    const { length: lineLength } = lines[line];
    // Lines are centred, and the node is about two characters wider on each side.
    const x = 0.5 + (column + length / 2 - lineLength / 2) / (widest + 4);
    const touches = {
      top: line === 0,
      right: column + length === lineLength,
      bottom: line + lineCount === lines.length,
      left: column === 0,
    };
    // It is also about half a line higher on each side.
    fields.set(port, { x, y: (line + lineCount / 2 + 0.6) / (lines.length + 1.2), touches });
  }
  return { text: lines.join('\n'), fields };
}

function blockOf(part: Cell | Group): Block {
  const block = 'text' in part ? { lines: part.text.split('\n'), spans: [] } : joined(part);
  if (part.port) {
    const { lines, spans } = block;
    if (!lines.length) lines.push('');
    (spans as Span[]).push({ port: part.port, line: 0, column: 0, length: lines[0].length, lineCount: lines.length });
  }
  return block;
}

/** Puts the blocks of a group's parts below each other, or each line beside the same line of the last. */
function joined({ isRow, parts }: Group): Block {
  const lines: string[] = [];
  const spans: Span[] = [];
  for (const part of parts) {
    const block = blockOf(part);
    for (const span of block.spans) {
      if (!isRow) span.line += lines.length;
      else if (span.line < lines.length) span.column += lines[span.line].length + SEPARATOR.length;
      spans.push(span);
    }
    block.lines.forEach((line, index) => {
      if (isRow && index < lines.length) lines[index] += SEPARATOR + line;
      else lines.push(line);
    });
  }
  return { lines, spans };
}
