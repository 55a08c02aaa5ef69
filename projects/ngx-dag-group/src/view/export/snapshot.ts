// Copies a template's DOM as it looks, into markup that needs none of the page's styles.

/** Nothing that runs, loads a page or points back at this one goes into a file. */
const DROPPED_ELEMENTS = /^(script|style|link|iframe|object|embed|template)$/;
const DROPPED_ATTRIBUTES = /^(on|_ng|ng-|xmlns)|^(class|style|srcset|loading|formaction|action)$|[^\w-]/i;
/** These repeat the physical properties, or mean nothing in a still picture. */
const DROPPED_STYLES =
  /^(--|animation|transition|cursor|pointer-events|user-select|perspective|view-|will-change)|(^|-)(block|inline)(-|$)/;

export class Snapshots {
  /** Custom elements do not come alive in this one. */
  private readonly inert = document.implementation.createDocument(null, null);
  private readonly initial = new Map<string, string>();

  constructor(page: Element) {
    const probe = page.appendChild(document.createElement('div'));
    probe.style.all = 'initial';
    const style = getComputedStyle(probe);
    for (const name of style) this.initial.set(name, style.getPropertyValue(name));
    probe.remove();
    // These have no initial value that holds for every element and every viewer.
    for (const name of ['width', 'height', 'font-family', 'color']) this.initial.delete(name);
  }

  markupOf(element: Element): string {
    return new XMLSerializer().serializeToString(this.copy(element)!);
  }

  private copy(node: Node): Node | undefined {
    if (node instanceof Text) return this.inert.createTextNode(node.data);
    if (!(node instanceof Element) || DROPPED_ELEMENTS.test(node.localName)) return undefined;
    const style = getComputedStyle(node);
    if (style.display === 'none') return undefined;
    const pixels = node instanceof HTMLImageElement || node instanceof HTMLCanvasElement ? pixelsOf(node) : undefined;
    const copy = this.styled(node.namespaceURI, pixels ? 'img' : node.localName, style);
    for (const { name, value } of node.attributes) {
      const leadsAway = name === 'href' && node.localName === 'a';
      if (!DROPPED_ATTRIBUTES.test(name) && !leadsAway) copy.setAttribute(name, value);
    }
    if (pixels) copy.setAttribute('src', pixels);
    if (node instanceof HTMLInputElement) {
      copy.setAttribute('value', node.type === 'password' ? '•'.repeat(node.value.length) : node.value);
      copy.toggleAttribute('checked', node.checked);
    } else if (node instanceof HTMLOptionElement) copy.toggleAttribute('selected', node.selected);

    const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
    const children = assigned.length > 0 ? assigned : [...(node.shadowRoot ?? node).childNodes];
    const parts =
      node instanceof HTMLTextAreaElement
        ? [node.value]
        : [this.pseudo(node, '::before'), ...children.map((child) => this.copy(child)), this.pseudo(node, '::after')];
    copy.append(...parts.filter((part) => part !== undefined));
    return copy;
  }

  private pseudo(element: Element, which: string): Element | undefined {
    const style = getComputedStyle(element, which);
    const text = element instanceof HTMLElement ? /^"((?:[^"\\]|\\.)*)"/.exec(style.content)?.[1] : undefined;
    if (text === undefined) return undefined;
    const copy = this.styled(element.namespaceURI, 'span', style);
    copy.textContent = text.replace(/\\(.)/g, '$1');
    return copy;
  }

  private styled(namespace: string | null, name: string, style: CSSStyleDeclaration): HTMLElement {
    const copy = this.inert.createElementNS(namespace, name) as HTMLElement;
    const inSvg = copy instanceof SVGElement;
    if (!inSvg) copy.style.all = 'initial';
    for (const property of style) {
      const value = style.getPropertyValue(property);
      const wanted = inSvg
        ? /^(fill|stroke|font|opacity|color|text-anchor|dominant|direction|overflow|display|margin|vertical|flex)/.test(
            property,
          )
        : true;
      const needless = DROPPED_STYLES.test(property) || (!inSvg && value === this.initial.get(property));
      if (wanted && !needless && property !== 'content') copy.style.setProperty(property, value);
    }
    if (copy instanceof SVGSVGElement) Object.assign(copy.style, { width: style.width, height: style.height });
    return copy;
  }
}

/** None for a picture that has not loaded, or that another origin does not share. */
function pixelsOf(source: HTMLImageElement | HTMLCanvasElement): string | undefined {
  const [width, height] =
    source instanceof HTMLImageElement ? [source.naturalWidth, source.naturalHeight] : [source.width, source.height];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  try {
    canvas.getContext('2d')!.drawImage(source, 0, 0, width, height);
    return width > 0 ? canvas.toDataURL() : undefined;
  } catch {
    return undefined;
  }
}
