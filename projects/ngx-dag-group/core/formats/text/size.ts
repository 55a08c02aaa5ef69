import { DagError } from '../../problem';

/** The longest text, in characters, and the largest file, in bytes. */
export const MAX_LENGTH = 128_000_000;

/** The most JSON values in one text. Parsed, a value of two characters can take a hundred bytes. */
export const MAX_VALUES = 8_000_000;

export function checkLength(length: number, unit: 'bytes' | 'characters'): void {
  if (length > MAX_LENGTH) throw tooLarge(MAX_LENGTH, unit);
}

export function checkValueCount(text: string): void {
  if (text.length <= MAX_VALUES) return;
  let count = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += Number(char === '\\');
    else if ((char === ',' || char === '[' || char === '{') && ++count > MAX_VALUES)
      throw tooLarge(MAX_VALUES, 'JSON values');
  }
}

function tooLarge(limit: number, unit: string): DagError {
  return new DagError('limit-exceeded', `The input is over the limit of ${limit.toLocaleString('en-US')} ${unit}.`);
}
