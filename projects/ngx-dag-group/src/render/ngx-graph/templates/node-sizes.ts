import { signal } from '@angular/core';
import type { NodeModel, Size } from 'ngx-dag-group/core';

/** What ngx-graph tells the template of a node that it has not measured yet. */
export const FIRST_LENGTH = 30;
/** What ngx-graph adds to the widest text. */
const TEXT_MARGIN = 20;

/**
 * Measures nodes by ngx-graph's rule. Its templates draw themselves from `dimension`, so to measure again what has been
 * told its size could make it grow for ever. Only text is: the rest is measured once for each model, at `FIRST_LENGTH`.
 */
export class NodeSizes {
  private readonly firstBoxes = new WeakMap<NodeModel, Size>();
  /** Has the templates that wait for their first measuring refreshed. */
  private readonly count = signal(0);
  private isRefreshDue = false;

  /** `refresh` brings the templates that signals have marked up to date. */
  constructor(private readonly refresh: () => void) {}

  isMeasured(model: NodeModel): boolean {
    if (this.firstBoxes.has(model)) return true;
    this.count();
    return false;
  }

  measure(model: NodeModel, content: SVGGraphicsElement): Size | undefined {
    const box = this.firstBoxes.get(model) ?? content.getBBox();
    if (!box.width || !box.height) return undefined;
    if (!this.firstBoxes.has(model)) {
      this.firstBoxes.set(model, box);
      this.refreshSoon();
    }
    const texts = Array.from(content.querySelectorAll('text'), (text) => text.getBBox().width);
    // Text measures a little otherwise at each zoom, which must not move anything.
    const width = texts.length > 0 ? Math.max(...texts) + TEXT_MARGIN : box.width;
    return { width: Math.round(width), height: Math.round(box.height) };
  }

  /** Before the next paint, and after all the measuring of this pass. */
  private refreshSoon(): void {
    if (this.isRefreshDue) return;
    this.isRefreshDue = true;
    queueMicrotask(() => {
      this.isRefreshDue = false;
      this.count.update((count) => count + 1);
      this.refresh();
    });
  }
}
