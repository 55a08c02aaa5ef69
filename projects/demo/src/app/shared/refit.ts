import { afterRenderEffect, inject, untracked } from '@angular/core';
import { ComboService } from 'ngx-dag-group';

/** Fits the page's graph to its view whenever a setting that rearranges it has reached the component. */
export function refitOn(setting: () => unknown): void {
  const service = inject(ComboService);
  afterRenderEffect(() => {
    setting();
    untracked(() => service.fit());
  });
}
