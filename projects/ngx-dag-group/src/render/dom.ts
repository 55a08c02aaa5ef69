export function createSvg<K extends keyof SVGElementTagNameMap>(tag: K, className?: string): SVGElementTagNameMap[K] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  if (className) element.classList.add(className);
  return element;
}

export function createDiv(className: string): HTMLDivElement {
  const element = document.createElement('div');
  element.className = className;
  return element;
}

/** Sets attributes, and removes those given as `undefined`. Equal values are left alone, to spare a style pass. */
export function setAttributes(
  element: Element,
  values: Readonly<Record<string, string | number | boolean | undefined>>,
): void {
  for (const name in values) {
    const value = values[name]?.toString();
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

type Handlers = { readonly [K in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[K]) => void };

/** Listens until the signal aborts. With `capture`, it hears an event before the elements inside the target do. */
export function listen(
  target: EventTarget,
  options: { signal?: AbortSignal; capture?: boolean },
  handlers: Handlers,
): void {
  for (const [type, handle] of Object.entries(handlers)) {
    target.addEventListener(type, handle as EventListener, { ...options, passive: false });
  }
}

/** The focused element inside `container`, also in a shadow root. */
export function focusedIn(container: Element): HTMLElement | SVGElement | undefined {
  const focused = (container.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  return focused && container.contains(focused) ? (focused as HTMLElement) : undefined;
}
