import type { EmbeddedViewRef, NgZone, TemplateRef, ViewContainerRef } from '@angular/core';
import type { Box, Size } from 'ngx-dag-group/core';
import { createDiv, createSvg, setAttributes } from '../dom';

/** What a host's template needs to come alive. */
export interface TemplateEnvironment {
  /** Views live here, and so are checked with the host that declared them; only their DOM moves into the picture. */
  readonly container: ViewContainerRef;
  readonly zone: NgZone;
  readonly resizes: ResizeObserver;
}

/** One instance of a host's template, inside an SVG element. */
export class TemplateHost {
  /** A `foreignObject` for HTML, or a `g` for bare SVG. */
  readonly element: SVGGraphicsElement;
  private readonly content: HTMLElement | SVGGElement;
  private readonly view: EmbeddedViewRef<{ $implicit: unknown }>;

  constructor(
    private readonly environment: TemplateEnvironment,
    readonly template: TemplateRef<unknown>,
    context: unknown,
    isEdge: boolean,
  ) {
    this.view = environment.zone.run(() => {
      const view = environment.container.createEmbeddedView(template as TemplateRef<{ $implicit: unknown }>, {
        $implicit: context,
      });
      view.detectChanges();
      return view;
    });
    const nodes = this.view.rootNodes as Node[];
    const elements = nodes.filter((node) => node instanceof Element);
    const isBareSvg = (element: Element): boolean =>
      element instanceof SVGElement && !(element instanceof SVGSVGElement);
    if (isEdge || (elements.length > 0 && elements.every(isBareSvg))) {
      this.element = this.content = createSvg('g', 'dag-content');
    } else {
      this.element = createSvg('foreignObject');
      this.content = this.element.appendChild(createDiv('dag-content'));
      // One element fills the box. Bare text has no element that a host could style, so it gets a card.
      const loose = nodes.some((node) => node instanceof Text && node.data.trim() !== '');
      if (loose || elements.length > 1) this.content.classList.add(loose ? 'dag-loose' : 'dag-flow');
    }
    // The view lists a block's anchor before the block's content, which is not the order in the DOM.
    const inOrder = (a: Node, b: Node): number =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    this.content.append(...[...nodes].sort(inOrder));
    if (!isEdge) environment.resizes.observe(this.content);
  }

  update(context: unknown): void {
    this.view.context.$implicit = context;
    this.view.detectChanges();
  }

  /** Places the content in a box. It fills the box along the sides that `fixed` gives, and is free along the others. */
  place(box: Box, fixed: Partial<Size>): void {
    if (this.content instanceof SVGElement)
      return setAttributes(this.element, { transform: `translate(${box.x} ${box.y})` });
    setAttributes(this.element, { x: box.x, y: box.y, width: box.width, height: box.height });
    this.content.style.width = fixed.width === undefined ? '' : '100%';
    this.content.style.height = fixed.height === undefined ? '' : '100%';
  }

  /** The content's own size, untouched by zoom; none while it is empty or not displayed. */
  measure(): Size | undefined {
    const { content } = this;
    let [width, height] = [0, 0];
    if (content instanceof SVGElement) {
      const box = content.getBBox();
      [width, height] = [box.x + box.width, box.y + box.height];
    } else {
      const style = getComputedStyle(content);
      [width, height] = [parseFloat(style.width), parseFloat(style.height)];
    }
    return width > 0 && height > 0 ? { width: Math.ceil(width - 0.01), height: Math.ceil(height - 0.01) } : undefined;
  }

  destroy(): void {
    this.environment.resizes.unobserve(this.content);
    if (!this.view.destroyed) this.view.destroy();
    this.element.remove();
  }
}
