// Copies a template's DOM as it looks, into markup that needs none of the page's styles.

/** Nothing that runs, loads a page or points back at this one goes into a file. */
const DROPPED_ELEMENTS = /^(script|style|link|iframe|object|embed|template)$/;
const DROPPED_ATTRIBUTES = /^(on|_ng|ng-|xmlns)|^(class|style|srcset|loading|formaction|action)$|[^\w-]/i;
/** These repeat the physical properties, or mean nothing in a still picture. */
const DROPPED_STYLES =
  /^(--|content$|animation|transition|cursor|pointer-events|user-select|perspective|view-|will-change)|(^|-)(block|inline)(-|$)/;

/** Properties that a child inherits. One that differs from the parent's is written even if it is the default. */
const INHERITED =
  /^(color|font|line-|text-(align|indent|transform|shadow|wrap|anchor)|letter-|word-|white-|visibility|direction|list-|fill|stroke|dominant|marker-)/;
/** Their defaults depend on the content or on the viewer. */
const ALWAYS_WRITTEN = /^(width|height|display|font-family|color)$/;

type Styles = ReadonlyMap<string, string>;

function stylesOf(element: Element, pseudo?: string): Styles {
  const style = getComputedStyle(element, pseudo);
  return new Map(Array.from(style, (name) => [name, style.getPropertyValue(name)]));
}

/** Takes the snapshots for one export. It caches the browser's default styles, which it probes inside `page`. */
export class Snapshots {
  /** The document that owns the copies. It has no window, so custom elements in it are not constructed. */
  private readonly inert = document.implementation.createDocument(null, null);
  private readonly defaults = new Map<string, Styles>();

  constructor(private readonly page: Element) {}

  /** An element and all in it as XML, with its computed styles inline. */
  markupOf(element: Element): string {
    return new XMLSerializer().serializeToString(this.copy(element)!);
  }

  private copy(node: Node, parent?: Styles): Node | undefined {
    if (node instanceof Text) return this.inert.createTextNode(node.data);
    if (!(node instanceof Element) || DROPPED_ELEMENTS.test(node.localName)) return undefined;
    const styles = stylesOf(node);
    if (styles.get('display') === 'none') return undefined;
    const pixels = node instanceof HTMLImageElement || node instanceof HTMLCanvasElement ? pixelsOf(node) : undefined;
    const copy = this.inert.createElementNS(node.namespaceURI, pixels ? 'img' : node.localName);
    for (const { name, value } of node.attributes) {
      const leadsAway = name === 'href' && node.localName === 'a';
      if (!DROPPED_ATTRIBUTES.test(name) && !leadsAway) copy.setAttribute(name, value);
    }
    this.style(copy, styles, parent);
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
        : [
            this.pseudo(node, '::before', styles),
            ...children.map((child) => this.copy(child, styles)),
            this.pseudo(node, '::after', styles),
          ];
    copy.append(...parts.filter((part) => part !== undefined));
    return copy;
  }

  /** A `<span>` that stands for a `::before` or `::after` with text, which inline styles cannot express. */
  private pseudo(element: Element, which: string, parent: Styles): Element | undefined {
    const content = element instanceof HTMLElement ? getComputedStyle(element, which).content : '';
    const text = /^"((?:[^"\\]|\\.)*)"/.exec(content)?.[1];
    if (text === undefined) return undefined;
    const copy = this.inert.createElementNS(element.namespaceURI, 'span');
    this.style(copy, stylesOf(element, which), parent);
    copy.textContent = text.replace(/\\(.)/g, '$1');
    return copy;
  }

  /** Writes only what differs from the browser's defaults, which keeps files small and native controls native. */
  private style(copy: Element, styles: Styles, parent: Styles | undefined): void {
    const defaults = this.defaultsFor(copy);
    const isShape = copy instanceof SVGElement && !(copy instanceof SVGSVGElement);
    for (const [name, value] of styles) {
      const overridden = !!parent && INHERITED.test(name) && value !== parent.get(name);
      const differs = value !== defaults.get(name) || overridden || ALWAYS_WRITTEN.test(name);
      // A shape's geometry is in its attributes.
      const wanted = isShape
        ? INHERITED.test(name) || /^(opacity|overflow-[xy]|stop-.+)$/.test(name)
        : !DROPPED_STYLES.test(name);
      if (differs && wanted) (copy as HTMLElement).style.setProperty(name, value);
    }
  }

  /** The styles of such an element where no stylesheet reaches it. */
  private defaultsFor(like: Element): Styles {
    const name = like.localName.includes('-') ? 'span' : like.localName;
    const type = like.getAttribute('type') ?? '';
    const key = `${like.namespaceURI} ${name} ${type}`;
    if (!this.defaults.has(key)) {
      const host = this.page.appendChild(document.createElement('div'));
      host.style.all = 'initial';
      const probe = document.createElementNS(like.namespaceURI, name);
      probe.setAttribute('type', type);
      this.defaults.set(key, stylesOf(host.attachShadow({ mode: 'closed' }).appendChild(probe)));
      host.remove();
    }
    return this.defaults.get(key)!;
  }
}

/** An image or canvas as a data URL; `undefined` if it has not loaded, or is from an origin that does not share it. */
function pixelsOf(source: HTMLImageElement | HTMLCanvasElement): string | undefined {
  const isImage = source instanceof HTMLImageElement;
  const width = isImage ? source.naturalWidth : source.width;
  const height = isImage ? source.naturalHeight : source.height;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  try {
    canvas.getContext('2d')!.drawImage(source, 0, 0, width, height);
    return width > 0 ? canvas.toDataURL() : undefined;
  } catch {
    return undefined;
  }
}
