import { ɵcontains as contains } from 'ngx-dag-group/core';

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

type Handlers = { readonly [K in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[K]) => unknown };

/** Listens until the signal aborts. */
export function listen(
  target: EventTarget,
  signal: AbortSignal | undefined,
  capture: boolean,
  handlers: Handlers,
): void {
  for (const [type, handle] of Object.entries(handlers))
    target.addEventListener(type, handle as EventListener, { signal, capture, passive: false });
}

/** The focused element inside `container`, also in a shadow root. */
export function focusedIn(container: Element): HTMLElement | SVGElement | undefined {
  const focused = (container.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  return focused && container.contains(focused) ? (focused as HTMLElement) : undefined;
}

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable]:not([contenteditable=false]),' +
  '[role=button],[role=checkbox],[role=combobox],[role=link],[role=slider],[role=switch],[role=textbox],' +
  '[draggable=true],[dagNoDrag],dag-group';

/** The elements of a host's template that an event passes through, from its target outwards. */
export function templatePath(event: Event): Element[] {
  const path = event.composedPath();
  const own = path.slice(0, path.indexOf(event.currentTarget!) + 1 || undefined);
  const elements = own.filter((target) => target instanceof Element);
  const end = elements.findLastIndex((element) => element.matches('.dag-content'));
  return elements.slice(0, Math.max(0, end));
}

/** Whether an event belongs to a control in a template, or to a graph inside one. */
export function isForControl(event: Event): boolean {
  const { type, pointerType, clientX: x, clientY: y } = event as PointerEvent;
  // Browsers send a touch to any control nearby. That suits a tap, but would leave nothing of a small card to drag.
  const exact = type === 'pointerdown' && pointerType === 'touch';
  return templatePath(event).some(
    (element) => element.matches(CONTROLS) && (!exact || contains(element.getBoundingClientRect(), { x, y })),
  );
}

/** Whether an event is in a part of a template that scrolls, or in a graph inside one. */
export function isInScroller(event: Event): boolean {
  return templatePath(event).some((element) => {
    const { overflowX, overflowY } = getComputedStyle(element);
    return (
      (/auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight) ||
      (/auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth) ||
      element.matches('dag-group')
    );
  });
}
