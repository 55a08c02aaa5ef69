import {
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  type AfterContentChecked,
  type OnDestroy,
} from '@angular/core';
import type { Edge } from '@swimlane/ngx-graph';
import { setAttributes } from '../../dom';
import type { TemplateEdge } from '../../template-context';
import { contextOf, ngxLinkOf } from './contexts';

/** Counts the paths that text follows, across all graphs on the page. */
let lastId = 0;

/** Does to the content of a link's template what ngx-graph does: gives its line a path, and its text one to follow. */
@Directive({ selector: '[dagLinkPaths]', exportAs: 'dagLinkPaths' })
export class LinkPathsDirective implements AfterContentChecked, OnDestroy {
  readonly dagLinkPaths = input.required<TemplateEdge>();
  readonly context = computed(() => {
    this.link = ngxLinkOf(this.dagLinkPaths(), this.link);
    return contextOf(this.link);
  });
  /** ngx-graph uses the link's own id, which two graphs on a page may share. */
  readonly textPathId = `dag-text-path-${++lastId}`;

  private link?: Edge;
  private readonly element = inject<ElementRef<SVGGElement>>(ElementRef).nativeElement;
  /** A block such as `@if` can add elements with no check of this directive. */
  private readonly changes = new MutationObserver(() => this.ngAfterContentChecked());

  constructor() {
    this.changes.observe(this.element, { childList: true, subtree: true });
  }

  ngAfterContentChecked(): void {
    const { element } = this;
    const { id, path } = this.dagLinkPaths();
    const line = element.querySelector('path.edge, path.line') ?? element.querySelector('path');
    if (line) setAttributes(line, { d: path });
    for (const text of element.querySelectorAll('textPath')) {
      if (text.href.baseVal === `#${id}`) text.setAttribute('href', `#${this.textPathId}`);
    }
  }

  ngOnDestroy(): void {
    this.changes.disconnect();
  }
}
