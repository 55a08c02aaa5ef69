import { signal, type WritableSignal } from '@angular/core';
import { cached } from 'ngx-dag-group/internal';
import type { ComboService } from '../state/combo.service';
import type { Stage } from './render-loop';

const stages = new WeakMap<ComboService, WritableSignal<Stage | undefined>>();

/** The stage that shows a service, for the optional parts that draw from it. None on a server, or before the first render. */
export function stageOf(service: ComboService): WritableSignal<Stage | undefined> {
  return cached(stages, service, () => signal(undefined));
}
