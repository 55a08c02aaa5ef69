import { syntaxError, type DagSyntaxError } from './syntax-error';

/**
 * A place in a text, which moves forwards. Patterns that it is given repeat nothing but single characters: a repeated
 * group takes stack for each turn, and a long enough name would overflow that.
 */
export class Scanner {
  offset = 0;

  constructor(
    private readonly format: string,
    readonly text: string,
  ) {}

  get isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  sees(word: string): boolean {
    return this.text.startsWith(word, this.offset);
  }

  /** Moves past a word, if it comes next. */
  skip(word: string): boolean {
    const isNext = this.sees(word);
    if (isNext) this.offset += word.length;
    return isNext;
  }

  /** Moves past a match of a sticky pattern, if one comes next. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** The text before the next match of a global pattern, or else the rest. It stops in front of the match. */
  until(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    this.offset = pattern.exec(this.text)?.index ?? this.text.length;
    return this.text.slice(start, this.offset);
  }

  /** The text before `closer`. It stops behind that. `opened` is where the fault lies if there is none. */
  through(closer: string, what: string, opened: number): string {
    const start = this.offset;
    const end = this.text.indexOf(closer, start);
    if (end < 0) throw this.neverClosed(what, opened);
    this.offset = end + closer.length;
    return this.text.slice(start, end);
  }

  neverClosed(what: string, opened: number): DagSyntaxError {
    return this.error(`${what} that is never closed; the text may be cut short`, opened);
  }

  error(cause: string, offset = this.offset): DagSyntaxError {
    return syntaxError(this.format, this.text, offset, cause);
  }
}
