import { ErrorHandler, inject } from '@angular/core';
import { cached } from 'ngx-dag-group/internal';
import { DataFeed } from './data/data-feed';
import { Displays } from './selectors/displays';
import { LazyCombos } from './data/lazy-combos';
import { Problems } from './problems';
import { Store } from './store';

/** The parts behind a `ComboService`, which its component uses too. */
export class Engine {
  readonly problems = new Problems(errorHandlerIfInjecting());
  readonly store = new Store(this.problems);
  readonly displays = new Displays(this.store);
  readonly lazy = new LazyCombos(this.store);
  readonly feed = new DataFeed(this.store, this.lazy);
}

/** `new ComboService()` works outside an injection context too. */
function errorHandlerIfInjecting(): ErrorHandler | null {
  try {
    return inject(ErrorHandler, { optional: true });
  } catch {
    return null;
  }
}

const engines = new WeakMap<object, Engine>();

/** Kept beside the service, so that it is no part of the public type. */
export function engineOf(service: object): Engine {
  return cached(engines, service, () => new Engine());
}
