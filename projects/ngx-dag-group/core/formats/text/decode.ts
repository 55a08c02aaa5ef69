import { DagError, type DagWarning } from '../../problem';
import { describe } from '../values';
import { checkLength } from './limits';
import { lineAndColumn } from './line-and-column';

const REPLACEMENT = '\ufffd';

/** The bytes of a buffer or of a view of one, also from another frame or worker. */
export function bytesOf(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) {
    return input.byteLength ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength) : new Uint8Array();
  }
  if (Object.prototype.toString.call(input) !== '[object ArrayBuffer]') return undefined;
  return new Uint8Array(input as ArrayBuffer);
}

/** The text of a file. It never guesses a code page, since a wrong guess would garble labels unnoticed. */
export function decode(bytes: Uint8Array, encoding?: string): string {
  checkLength(bytes.length, 'bytes');
  const unreadable = unreadableKind(bytes);
  if (unreadable) throw new DagError('bad-encoding', `The file is ${unreadable}. Save it as text in UTF-8.`);
  const decoder = decoderFor(encodingFromFirstBytes(bytes) ?? encoding ?? 'utf-8');
  try {
    // Some Node releases take windows-1252 for Latin-1, and garble curly quotes and the euro sign, unless they stream.
    return decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
  } catch (cause) {
    const text = new TextDecoder(decoder.encoding).decode(bytes);
    const message =
      `The file is not valid ${decoder.encoding.toUpperCase()} at ${lineAndColumn(text, text.indexOf(REPLACEMENT))}. ` +
      'It may be cut short, or in a legacy code page: save it as UTF-8, or name its encoding, such as "windows-1252".';
    throw new DagError('bad-encoding', message, [], { cause });
  }
}

/** A warning if whoever decoded the text lost characters on the way. */
export function decodingLoss(text: string): DagWarning | undefined {
  const at = text.indexOf(REPLACEMENT);
  if (at < 0) return undefined;
  const message = `A character at ${lineAndColumn(text, at)} was lost to a wrong encoding. Save the file as UTF-8.`;
  return { code: 'bad-encoding', message, ids: [] };
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new DagError('bad-option', `There is no encoding ${describe(encoding)}.`, [], { cause });
  }
}

/** Reads the byte-order mark. Files start with an ASCII character, so without one a zero byte still shows UTF-16. */
export function encodingFromFirstBytes([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

/** What a file is, if its first bytes show that it is no text that can be read: gzip, zip, binary data or UTF-32. */
function unreadableKind([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0x1f && second === 0x8b) || (first === 0x50 && second === 0x4b && third === 3)) return 'compressed';
  return (first === 0 && second === 0) || (third === 0 && fourth === 0) ? 'binary or UTF-32' : undefined;
}
