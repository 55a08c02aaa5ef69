import { signal, type WritableSignal } from '@angular/core';
import { cached } from 'ngx-dag-group/internal';
import type { ComboService } from '../state/combo.service';
import type { RenderLoop } from './render-loop';

const stages = new WeakMap<ComboService, WritableSignal<RenderLoop | undefined>>();

/** The stage that shows a service, for the optional parts that draw from it. None on a server, or before the first render. */
export function stageOf(service: ComboService): WritableSignal<RenderLoop | undefined> {
  return cached(stages, service, () => signal(undefined));
}
