import { Scanner } from '../text/scanner';

/** Text between `<` and `>`, which a label reads as markup. */
export class Html {
  constructor(readonly markup: string) {}

  get length(): number {
    return this.markup.length;
  }

  toString(): string {
    return this.markup;
  }
}

/** What DOT calls an ID: a name, a number, a quoted string with its escapes still in it, or HTML. */
export type Value = string | Html;

const KEYWORDS = ['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge'] as const;

/** `value`, `end`, a keyword in lower case, an edge operator, or any other single character. */
type TokenKind = 'value' | 'end' | (typeof KEYWORDS)[number] | (string & {});

const SPACE = /[ \t\n\r\f\v\ufeff]*/y;
const LINE_END = /\n/g;
const NAME = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;
const NUMBER = /-?(?:\d+(?:\.\d*)?|\.\d+)/y;
const AFTER_NUMBER = /[A-Za-z_.\x80-\uffff]/;
const OPERATOR = /->|--|[^]/y;
const QUOTE_OR_ESCAPE = /["\\]/g;
const ANGLE_BRACKET = /[<>]/g;

/** Reads DOT one token at a time. */
export class Lexer {
  kind: TokenKind = 'end';
  /** The text of a token of the kind `value`. */
  value: Value = '';
  /** The offset at which the token starts. */
  start = 0;
  /** The first name such as `2nd` or `1.2.3`, which DOT splits after the number. */
  splitName?: string;
  readonly scanner: Scanner;

  constructor(text: string) {
    this.scanner = new Scanner('DOT', text);
    this.advance();
  }

  advance(): void {
    const { scanner } = this;
    this.skipSpace();
    this.start = scanner.offset;
    this.kind = 'value';
    if (scanner.isAtEnd) this.kind = 'end';
    else if (this.seesString()) this.value = this.readStrings();
    else if (!this.readName() && !this.readNumber()) this.kind = scanner.match(OPERATOR)![0];
  }

  /** Whether the token is of this kind. */
  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** Moves past the token, if it is of this kind. */
  accept(kind: TokenKind): boolean {
    const isThere = this.at(kind);
    if (isThere) this.advance();
    return isThere;
  }

  /** The error for a token that cannot stand here. */
  unexpected(expected: string): Error {
    return this.scanner.error(`expected ${expected}${this.hint()}`, this.start);
  }

  private hint(): string {
    if (this.at('end')) return ', but the text ends; it may be cut short';
    if (KEYWORDS.some((keyword) => this.at(keyword))) return '; to use a keyword as a name, put it in double quotes';
    return /^[-./'@$%*()!?&|\\]$/.test(this.kind) ? '; a name with this character needs straight double quotes' : '';
  }

  private skipSpace(): void {
    const { scanner } = this;
    for (;;) {
      scanner.match(SPACE);
      const start = scanner.offset;
      if (scanner.skip('/*')) scanner.through('*/', 'a comment', start);
      else if (scanner.sees('//') || scanner.sees('#')) scanner.until(LINE_END);
      else return;
    }
  }

  private readName(): boolean {
    const name = this.scanner.match(NAME)?.[0];
    if (!name) return false;
    const lower = name.length <= 'subgraph'.length && name.toLowerCase();
    this.kind = KEYWORDS.find((keyword) => keyword === lower) ?? 'value';
    this.value = name;
    return true;
  }

  private readNumber(): boolean {
    const { scanner } = this;
    const number = scanner.match(NUMBER)?.[0];
    if (!number) return false;
    const next = scanner.text.charAt(scanner.offset);
    if (AFTER_NUMBER.test(next)) this.splitName ??= number + next;
    this.value = number;
    return true;
  }

  private seesString(): boolean {
    return this.scanner.sees('"') || this.scanner.sees('<');
  }

  /** Reads a string, or several that are joined by `+`. */
  private readStrings(): Value {
    let value = this.readString();
    for (this.skipSpace(); this.scanner.skip('+'); this.skipSpace()) {
      this.skipSpace();
      if (!this.seesString()) throw this.scanner.error('expected a quoted string after "+"');
      value = String(value) + String(this.readString());
    }
    return value;
  }

  private readString(): Value {
    const start = this.scanner.offset++;
    return this.scanner.text[start] === '"' ? this.readQuoted(start) : this.readHtml(start);
  }

  private readQuoted(start: number): string {
    const { scanner } = this;
    for (scanner.until(QUOTE_OR_ESCAPE); !scanner.skip('"'); scanner.until(QUOTE_OR_ESCAPE)) {
      if (scanner.isAtEnd) throw scanner.neverClosed('a quote', start);
      scanner.offset += '\\x'.length;
    }
    const text = scanner.text.slice(start + 1, scanner.offset - 1);
    // Every quote and line end that follows an odd number of backslashes is escaped. Other escapes are for labels.
    return /\\["\n]/.test(text) ? text.replace(/\\[^]/g, (escape) => UNESCAPED.get(escape) ?? escape) : text;
  }

  private readHtml(start: number): Html {
    const { scanner } = this;
    for (let depth = 1; depth > 0; scanner.offset++) {
      scanner.until(ANGLE_BRACKET);
      if (scanner.isAtEnd) throw scanner.neverClosed('an HTML string', start);
      depth += scanner.sees('<') ? 1 : -1;
    }
    return new Html(scanner.text.slice(start + 1, scanner.offset - 1));
  }
}

const UNESCAPED = new Map([
  ['\\"', '"'],
  ['\\\n', ''],
]);
