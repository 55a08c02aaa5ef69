import { inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ComboService } from 'ngx-dag-group';
import { injectSelectedItems } from '../common/selected-items';

type Trace = 'lineage' | 'upstream' | 'downstream' | 'paths';

/** Highlights the selection's dependencies, for the toolbar and the menus. A highlight lasts as long as its selection. */
@Injectable()
export class Tracing {
  readonly shown = signal<Trace | undefined>(undefined);

  private readonly service = inject(ComboService);
  private readonly selected = injectSelectedItems();

  constructor() {
    this.service.selection$.pipe(takeUntilDestroyed()).subscribe(() => this.shown() && this.show(undefined));
    this.service.highlighting$.pipe(takeUntilDestroyed()).subscribe((on) => on || this.shown.set(undefined));
  }

  show(trace: Trace | undefined): void {
    const [first, second] = this.selected.ids();
    this.shown.set(trace);
    if (trace === 'lineage') this.service.highlightLineage(first);
    else if (trace === 'upstream') this.service.highlightUpstream(first);
    else if (trace === 'downstream') this.service.highlightDownstream(first);
    else if (trace === 'paths') this.service.highlightPaths(first, second);
    else this.service.clearHighlight();
  }
}
