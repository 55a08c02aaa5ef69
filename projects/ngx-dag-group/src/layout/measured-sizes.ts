import type { TemplateRef } from '@angular/core';
import type { ItemDisplay, Size } from 'ngx-dag-group/core';
import { cached } from 'ngx-dag-group/internal';
import { templateFor, type Templates } from './template-lookup';

/** The measured sizes of templates in one role: as a whole item, or as an open combo's header. */
export class MeasuredSizes {
  private readonly byId = new Map<string, Size>();
  /** The first size seen of each template, which stands for the instances that were never on screen. */
  private readonly typical = new Map<TemplateRef<unknown>, Size>();

  constructor(private readonly templates: Templates) {}

  of(display: ItemDisplay): Size | undefined {
    const template = templateFor(this.templates, display);
    return template && (this.byId.get(display.id) ?? this.typical.get(template));
  }

  /** Takes the size of an item that has a template. */
  set(display: ItemDisplay, size: Size): void {
    this.byId.set(display.id, size);
    cached(this.typical, templateFor(this.templates, display)!, () => size);
  }

  delete(id: string): void {
    this.byId.delete(id);
  }
}
