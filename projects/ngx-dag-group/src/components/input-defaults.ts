import { numberAttribute } from '@angular/core';

// An async pipe gives `null` at first, and the router `undefined`. Both mean the default.

export function orElse<T>(fallback: T): (value: T | null | undefined) => T {
  return (value) => value ?? fallback;
}

export function numberOr(fallback: number): (value: unknown) => number {
  return (value) => numberAttribute(value ?? fallback);
}
