import { ErrorHandler, inject, signal, type Injector } from '@angular/core';
import { FilterCommands } from './commands/filter-commands';
import { DataFeed } from './data/data-feed';
import { LazyCombos } from './data/lazy-combos';
import { Problems } from './problems';
import { Displays } from './selectors/displays';
import { Store } from './store';
import type { ViewQueries } from './view-queries';

/** The parts behind a `ComboService`, which its component uses too. */
export class Engine {
  readonly problems = new Problems(errorHandlerIfInjecting());
  readonly store = new Store(this.problems);
  readonly displays: Displays = new Displays(this.store, (id, way) =>
    this.store.runForPerson(() => this.filters.showMore(id, way)),
  );
  readonly filters = new FilterCommands(this.store, this.displays.filtered);
  readonly lazy = new LazyCombos(this.store);
  readonly feed: DataFeed = new DataFeed(this.store, this.lazy, () => this.view);
  /** The injector of the `<dag-group>` that uses the service. Through it, `exportSvg(service)` finds the view. */
  readonly owner = signal<Injector | undefined>(undefined);
  /** Set while that component has a view. */
  view?: ViewQueries;
}

/** `new ComboService()` works outside an injection context too. */
function errorHandlerIfInjecting(): ErrorHandler | null {
  try {
    return inject(ErrorHandler, { optional: true });
  } catch {
    return null;
  }
}
