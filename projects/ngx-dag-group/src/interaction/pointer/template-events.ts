import { contains } from 'ngx-dag-group/internal';

/** Not by its tag, since a component can be created on any element. */
const GRAPH = ':has(> .dag-surface)';
const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable]:not([contenteditable=false]),' +
  '[role=button],[role=checkbox],[role=combobox],[role=link],[role=slider],[role=switch],[role=textbox],' +
  `[draggable=true],[dagNoDrag],${GRAPH}`;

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
      element.matches(GRAPH)
    );
  });
}
