import type { Fields } from 'ngx-dag-group/core';
import { isRecord, textOf, toNumber } from 'ngx-dag-group/internal';

/** For a label that the file has not measured. */
const CHARACTER_WIDTH = 7;

/** The objects in one of an element's lists of parts. */
export function recordsIn(element: Fields, list: string): Fields[] {
  const parts = element[list];
  return Array.isArray(parts) ? parts.filter(isRecord) : [];
}

/** The texts of an element's labels, a line each. */
export function labelText(element: Fields): string {
  return recordsIn(element, 'labels')
    .map((label) => textOf(label['text']))
    .filter(Boolean)
    .join('\n');
}

/** The width of an element's widest label. */
export function labelWidth(element: Fields): number {
  return recordsIn(element, 'labels')
    .map((label) => toNumber(label['width']) || CHARACTER_WIDTH * (textOf(label['text'])?.length ?? 0))
    .reduce((widest, width) => Math.max(widest, width), 0);
}
