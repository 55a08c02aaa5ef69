import type { Padding, Point, Size } from '../geometry';
import type { Fields } from './elements';

// Reads values of unknown type, as data and mappers give them.

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** A string or a number as text; none for any other value. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The value if it is a list, else a list of that one value. */
export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

const NUMERIC_TEXT = /^\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?:px)?\s*$/i;

/** A finite number, also from text such as `"12"` or `"12px"`. */
export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' ? Number(NUMERIC_TEXT.exec(value)?.[1]) : value;
  return isFiniteNumber(number) ? number : undefined;
}

/** `toNumber`, for numbers of 0 or more. */
export function toLength(value: unknown): number | undefined {
  const length = toNumber(value);
  return length !== undefined && length >= 0 ? length : undefined;
}

/** A size written as one number or as `[width, height]`. */
export function toSize(value: unknown): Size | undefined {
  if (value === undefined) return undefined;
  const [width, height = width] = listOf(value);
  return isFiniteNumber(width) && isFiniteNumber(height) && width > 0 && height > 0 ? { width, height } : undefined;
}

/** A list of points, each written as `[x, y]` or `{ x, y }`. None if any entry is something else. */
export function pointsIn(value: unknown): Point[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const points = value.flatMap((point: unknown) => {
    const [x, y] = (isRecord(point) ? [point['x'], point['y']] : listOf(point)).map(toNumber);
    return x === undefined || y === undefined ? [] : { x, y };
  });
  return points.length === value.length ? points : undefined;
}

/** A padding written as one number, as a list in CSS order, or by side. */
export function toPadding(value: unknown, fallback: Padding): Padding {
  const [top, right = top, bottom = top, left = right] = listOf(value);
  const sides: Fields = isRecord(value) ? value : { top, right, bottom, left };
  const side = (name: keyof Padding): number => {
    const given = sides[name];
    return isFiniteNumber(given) && given >= 0 ? given : fallback[name];
  };
  return { top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') };
}

/** An object of the entries whose value is not `undefined`. */
export function definedFields(entries: Iterable<readonly [string, unknown]>): Fields {
  return Object.fromEntries([...entries].filter(([, value]) => value !== undefined));
}

/** An edge's `style.minLength`, rounded up. It has a limit, as each rank takes memory. */
export function toMinLength(value: unknown): number | undefined {
  const length = Math.ceil(toLength(value) ?? NaN);
  return length <= 100 ? length : undefined;
}
