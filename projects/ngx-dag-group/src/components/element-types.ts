import { inject, InjectionToken, type Provider } from '@angular/core';
import type { ElementType } from 'ngx-dag-group/core';

export const ELEMENT_TYPES = new InjectionToken<readonly ElementType[]>('ELEMENT_TYPES');

/** Registers custom node and combo types, in addition to those of outer injectors. */
export function provideDagTypes(...types: ElementType[]): Provider {
  const names = new Set(types.map(({ name }) => name));
  return {
    provide: ELEMENT_TYPES,
    useFactory: () => [
      ...(inject(ELEMENT_TYPES, { optional: true, skipSelf: true }) ?? []).filter(({ name }) => !names.has(name)),
      ...types,
    ],
  };
}
