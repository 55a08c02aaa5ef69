import { numberAttribute } from '@angular/core';

// An async pipe gives `null` at first, and the router `undefined`. Both mean the default.

export function orElse<T>(fallback: T): (value: T | null | undefined) => T {
  return (value) => value ?? fallback;
}

export function numberOr(fallback: number): (value: unknown) => number {
  return (value) => numberAttribute(value ?? fallback);
}

/** Reads an attribute's text as a number where it is one. Other text stays, for the message about it. */
export function toAspectRatio(value: number | string | null | undefined): number | 'auto' | undefined {
  return (value === null || value === undefined ? undefined : Number(value) || value) as number | 'auto' | undefined;
}
