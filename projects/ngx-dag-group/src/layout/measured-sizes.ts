import type { TemplateRef } from '@angular/core';
import type { Graph, ItemDisplay, Size } from 'ngx-dag-group/core';
import { cached } from 'ngx-dag-group/internal';
import { templateFor, type Templates } from './template-lookup';

/** What was last seen of an item's template. One that has thrown has no `size`. */
interface Measurement {
  readonly kind: ItemDisplay['kind'];
  readonly size?: Size;
}

/** The measured sizes of templates in one role: as a whole item, or as an open combo's header. */
export class MeasuredSizes {
  private readonly byId = new Map<string, Measurement>();
  /** The first size seen of each template, which stands for the instances that were never on screen. */
  private readonly typical = new Map<TemplateRef<unknown>, Size>();

  constructor(private readonly templates: Templates) {}

  of(display: ItemDisplay): Size | undefined {
    const template = templateFor(this.templates, display);
    const own = this.byId.get(display.id);
    return template && (own ? own.size : this.typical.get(template));
  }

  /** Whether an item's template has thrown, and not been measured since. */
  hasFailed(id: string): boolean {
    const own = this.byId.get(id);
    return !!own && !own.size;
  }

  /** Whether any instance of an item's template has been measured. */
  hasTypical(display: ItemDisplay): boolean {
    return this.typical.has(templateFor(this.templates, display)!);
  }

  /** Takes the size of an item that has a template, or none if that has thrown. */
  set(display: ItemDisplay, size: Size | undefined): void {
    this.byId.set(display.id, { kind: display.kind, size });
    if (size) cached(this.typical, templateFor(this.templates, display)!, () => size);
  }

  delete(id: string): void {
    this.byId.delete(id);
  }

  /** Forgets the items that are not in a graph, and those whose id now names an item of the other kind. */
  prune(graph: Graph): void {
    for (const [id, { kind }] of this.byId) {
      if (!graph.item(id) || graph.isCombo(id) !== (kind === 'combo')) this.byId.delete(id);
    }
  }
}
