import type { Box, Size } from 'ngx-dag-group/core';
import { createDiv, createSvg, setAttributes } from '../dom';
import type { TemplateView } from './template-views';

/** One instance of a host's template, inside an SVG element. */
export class TemplateHost {
  /** A `foreignObject` for HTML, or a `g` for bare SVG. */
  element!: SVGGraphicsElement;
  private content!: HTMLElement | SVGGElement;
  /** The arguments of the last `place`, to repeat when the container is replaced. */
  private bounds?: [Box, Partial<Size>];
  private readonly changes = new MutationObserver(() => this.wrap([...this.content.childNodes]));

  /** `resizes` watches the content, so that one that changes size is measured again. */
  constructor(
    readonly view: TemplateView,
    private readonly resizes: ResizeObserver,
    private readonly isEdge: boolean,
  ) {
    // The view lists a block's anchor before the block's content, which is not the order in the DOM.
    const inOrder = (a: Node, b: Node): number =>
      // eslint-disable-next-line no-bitwise -- The DOM gives the position as a bit mask.
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    this.wrap([...view.rootNodes].sort(inOrder));
  }

  /** Places the content in a box. It fills the box along the sides that `fixed` gives, and is free along the others. */
  place(box: Box, fixed: Partial<Size>): void {
    this.bounds = [box, fixed];
    if (this.content instanceof SVGElement) {
      return setAttributes(this.element, { transform: `translate(${box.x} ${box.y})` });
    }
    setAttributes(this.element, { x: box.x, y: box.y, width: box.width, height: box.height });
    this.content.style.width = fixed.width === undefined ? '' : '100%';
    this.content.style.height = fixed.height === undefined ? '' : '100%';
  }

  /** The content's own size, untouched by zoom; none while it is empty or not displayed. */
  measure(): Size | undefined {
    const { content } = this;
    let width = 0;
    let height = 0;
    if (content instanceof SVGElement) {
      const box = content.getBBox();
      width = box.x + box.width;
      height = box.y + box.height;
    } else {
      const style = getComputedStyle(content);
      width = parseFloat(style.width);
      height = parseFloat(style.height);
    }
    return width > 0 && height > 0 ? { width: Math.ceil(width - 0.01), height: Math.ceil(height - 0.01) } : undefined;
  }

  /** Destroys the Angular view, and takes its DOM out of the page. */
  destroy(): void {
    this.changes.disconnect();
    this.resizes.unobserve(this.content);
    this.view.destroy();
    this.element.remove();
  }

  /** Gives the top-level nodes the container that suits them. Blocks such as `@if` can change them at any time. */
  private wrap(nodes: readonly Node[]): void {
    const elements = nodes.filter((node) => node instanceof Element);
    const isBareSvg = (element: Element): boolean =>
      element instanceof SVGElement && !(element instanceof SVGSVGElement);
    const wasSvg = this.content instanceof SVGElement;
    const svg = this.isEdge || (elements.length > 0 ? elements.every(isBareSvg) : wasSvg);
    if (!this.content || svg !== wasSvg) this.replaceContainer(svg, nodes);
    // One element fills the box. Bare text has no element that a host could style, so it gets a card.
    const loose = nodes.some((node) => node instanceof Text && node.data.trim() !== '');
    this.content.classList.toggle('dag-loose', !svg && loose);
    this.content.classList.toggle('dag-flow', !svg && !loose && elements.length > 1);
  }

  private replaceContainer(svg: boolean, nodes: readonly Node[]): void {
    const { resizes } = this;
    const old: SVGGraphicsElement | undefined = this.element;
    if (old) resizes.unobserve(this.content);
    this.element = svg ? createSvg('g', 'dag-content') : createSvg('foreignObject');
    this.content = svg ? this.element : this.element.appendChild(createDiv('dag-content'));
    this.content.append(...nodes);
    setAttributes(this.element, { opacity: old?.getAttribute('opacity') ?? undefined });
    old?.replaceWith(this.element);
    if (this.bounds) this.place(...this.bounds);
    if (this.isEdge) return;
    resizes.observe(this.content);
    this.changes.observe(this.content, { childList: true });
  }
}
