import { DagError } from 'ngx-dag-group/core';
import { quote } from 'ngx-dag-group/internal';

/**
 * A text that breaks the grammar of its format. Its `code` is `bad-syntax`, and its message gives the place and the cause.
 *
 * @example
 * ```ts
 * try {
 *   readDot(text);
 * } catch (error) {
 *   if (error instanceof DagSyntaxError) editor.moveTo(error.line, error.column);
 * }
 * ```
 */
export class DagSyntaxError extends DagError {
  constructor(
    message: string,
    /** The line of the fault, from 1. */
    readonly line: number,
    /** The column of the fault, from 1, in UTF-16 code units. */
    readonly column: number,
  ) {
    super('bad-syntax', message);
  }
}

/** How many characters a message quotes from the place of a fault. */
const EXCERPT_LENGTH = 24;

/** The error for a fault at an offset in the text of a `Source`. The cause is a phrase, such as `expected "]"`. */
export function syntaxError(format: string, text: string, offset: number, cause: string): DagSyntaxError {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  const column = offset - lineStart + 1;
  const [excerpt] = text.slice(offset, offset + EXCERPT_LENGTH).split('\n');
  const place = `line ${line}, column ${column}${excerpt ? `, at ${quote(excerpt)}` : ''}`;
  return new DagSyntaxError(`This is not valid ${format}: ${place}: ${cause}.`, line, column);
}
