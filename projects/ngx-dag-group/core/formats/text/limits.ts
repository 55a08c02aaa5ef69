import { overLimit } from '../../model/limits';

/** The longest text, in characters, and the largest file, in bytes. */
const MAX_LENGTH = 128_000_000;

// Parsed, a value of two characters can take a hundred bytes, so length alone does not bound the memory needed.
const MAX_VALUES = 8_000_000;
const MAX_BRACKETS = 1_000_000;

export function checkLength(length: number, unit: 'bytes' | 'characters'): void {
  if (length > MAX_LENGTH) throw overLimit('input', MAX_LENGTH, unit);
}

/** Refuses JSON that would take too much memory to parse. */
export function checkValueCount(text: string): void {
  if (text.length <= MAX_BRACKETS) return;
  let values = 0;
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) {
      // Skips an escaped character, which may be a quote.
      if (char === '\\') at++;
    } else if (char === ']' || char === '}') depth--;
    else if (char === ',' || char === '[' || char === '{') {
      if (++values > MAX_VALUES) throw overLimit('input', MAX_VALUES, 'JSON values');
      if (char !== ',' && ++depth > MAX_BRACKETS) throw overLimit('input', MAX_BRACKETS, 'nested brackets');
    }
  }
}
