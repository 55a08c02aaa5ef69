import { CdkContextMenuTrigger } from '@angular/cdk/menu';
import { Directive, ElementRef, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ComboService, DagGroupComponent, type DagPointerEvent } from 'ngx-dag-group';

/** On a graph with the CDK's context menu: knows what the menu is for, and gives the focus back when it closes. */
@Directive({ selector: 'dag-group[appMenuTarget]', exportAs: 'appMenuTarget' })
export class MenuTarget {
  /** The element that was asked about, or the selection that it is in. None on the canvas. */
  readonly ids = signal<readonly string[]>([]);

  private readonly service = inject(ComboService);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private opener: HTMLElement | null = null;

  constructor() {
    const trigger = inject(CdkContextMenuTrigger);
    inject(DagGroupComponent).elementContextMenu.subscribe((event) => this.aim(event));
    trigger.opened.pipe(takeUntilDestroyed()).subscribe(() => (this.opener = document.activeElement as HTMLElement));
    trigger.closed.pipe(takeUntilDestroyed()).subscribe(() => {
      this.ids.set([]);
      // A click elsewhere has put the focus where it is wanted.
      if (document.activeElement?.closest('[role=menu]')) this.focusGraph(this.opener);
    });
  }

  /** Focuses an element, or the graph if there is none or it has left the page. */
  focusGraph(element?: HTMLElement | null): void {
    const isThere = element && this.host.contains(element);
    (isThere ? element : this.host.querySelector<HTMLElement>('[role=tree]'))?.focus({ preventScroll: true });
  }

  private aim({ element }: DagPointerEvent): void {
    if (!element) return;
    const { graph } = this.service;
    const selection = this.service.selection();
    // Bridges and stubs are not in the graph.
    const ids =
      element.kind === 'edge'
        ? element.edges.filter((id) => graph.edge(id)).map((id) => graph.edgeReference(id))
        : [element.id].filter((id) => graph.item(id));
    this.ids.set(ids.length > 0 && ids.every((id) => selection.includes(id)) ? selection : ids);
  }
}
