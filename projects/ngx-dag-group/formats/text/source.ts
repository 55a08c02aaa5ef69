import { DagError, type DagWarning } from 'ngx-dag-group/core';
import {
  bytesOf,
  checkLength,
  decode,
  decodingLoss,
  describeValue,
  encodingFromFirstBytes,
  quote,
} from 'ngx-dag-group/internal';

/** A file, as text or as its bytes. Prefer bytes: only they let a reader honour the file's own encoding. */
export type FileInput = string | ArrayBuffer | ArrayBufferView;

/** What a reader cannot always tell from a file. */
export interface FileOptions {
  /**
   * The encoding of bytes without a byte-order mark, such as `windows-1252`. Default: the one that the file declares,
   * or else UTF-8 or UTF-16.
   */
  readonly encoding?: string;
}

/** A file's text, with no byte-order mark, and with `\n` as its only line end. */
export interface Source {
  readonly text: string;
  /** What was lost before the text got here. The reader passes these on. */
  readonly warnings: readonly DagWarning[];
}

/** Finds the encoding that a file declares. It gets the file with one character for each byte. */
export type FindEncoding = (text: string) => string | undefined;

/** Turns text or bytes into clean text. A byte-order mark wins over the option, and the option over a declaration. */
export function sourceOf(input: FileInput, options?: FileOptions, findEncoding?: FindEncoding): Source {
  if (typeof input === 'string') {
    checkLength(input.length, 'characters');
    const text = cleaned(input);
    const loss = decodingLoss(text);
    return { text, warnings: loss ? [loss] : [] };
  }
  const bytes = bytesOf(input);
  if (!bytes) throw new DagError('not-a-graph', `The input is ${describeValue(input)}. Pass a file's text or bytes.`);
  checkLength(bytes.length, 'bytes');
  const encoding = options?.encoding ?? (findEncoding && declaredEncoding(bytes, findEncoding));
  return { text: cleaned(decode(bytes, encoding)), warnings: [] };
}

/** A file's text, good enough to tell its format by: bytes that do not fit the encoding are replaced, not refused. */
export function roughTextOf(input: FileInput, options?: FileOptions): string {
  const bytes = bytesOf(input);
  if (!bytes || options?.encoding) return sourceOf(input, options).text;
  checkLength(bytes.length, 'bytes');
  return cleaned(new TextDecoder(encodingFromFirstBytes(bytes)).decode(bytes));
}

function cleaned(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

function declaredEncoding(bytes: Uint8Array, findEncoding: FindEncoding): string | undefined {
  if (encodingFromFirstBytes(bytes)) return undefined;
  const name = findEncoding(new TextDecoder('windows-1252').decode(bytes));
  // A declaration that could be read byte by byte is not in UTF-16: the file was saved again.
  if (!name || /^(utf-?16|ucs-?2|unicode)/i.test(name)) return undefined;
  try {
    return new TextDecoder(name).encoding;
  } catch (cause) {
    const message = `The file declares the unknown encoding ${quote(name)}. Name the right one in the option "encoding".`;
    throw new DagError('bad-encoding', message, [], { cause });
  }
}
