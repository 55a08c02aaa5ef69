/** What the toolbar and the content of edges share. Both are HTML over the picture, and outside its `tree` role. */

import type { ToolContext } from '../../interaction/interactions';
import { templatePath } from '../../interaction/pointer/template-events';
import { turnWheel } from '../../interaction/pointer/wheel';
import { focusedIn, listen } from '../../render/dom';
import { onDrawn } from '../use-tool';

const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

export function controlsIn(container: Element): HTMLElement[] {
  const all = [...container.querySelectorAll<HTMLElement>(CONTROLS)];
  return all.filter((control) => !control.matches(':disabled') && control.checkVisibility());
}

/** Like `onDrawn`, and also in each frame of an animation. */
export function onEachFrame(context: ToolContext, signal: AbortSignal, place: () => void): void {
  let frame = 0;
  const run = (): void => {
    cancelAnimationFrame(frame);
    place();
    if (context.renderer.near.moving) frame = requestAnimationFrame(run);
  };
  signal.addEventListener('abort', () => cancelAnimationFrame(frame));
  onDrawn(context, signal, run);
}

/**
 * Makes an element act as part of the graph. The wheel zooms, a click on a button leaves the keys with the graph, and
 * Escape gives them back. T in the graph calls `enter` with the focused item, which returns whether it took the key.
 */
export function joinGraph(
  { surface, camera, current, renderer }: ToolContext,
  signal: AbortSignal,
  element: HTMLElement,
  enter: (focused: string | undefined) => boolean,
): void {
  const focusGraph = (): void => surface.focus({ preventScroll: true });
  listen(
    element,
    { signal },
    {
      wheel: (event) => turnWheel(event, current.options.wheel, camera),
      mousedown: (event) => {
        if (event.target !== element && !(event.target as Element).closest('button')) return;
        event.preventDefault();
        if (!focusedIn(surface)) focusGraph();
      },
      keydown: (event) => {
        if (event.key !== 'Escape' || event.defaultPrevented) return;
        event.preventDefault();
        event.stopPropagation();
        focusGraph();
      },
    },
  );
  listen(
    surface,
    { signal },
    {
      keydown: (event) => {
        const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey && !event.defaultPrevented;
        if (event.key.toLowerCase() !== 't' || !isPlain || templatePath(event).length > 0) return;
        if (enter(renderer.near.viewAt(event)?.id)) event.preventDefault();
      },
    },
  );
  keepFocus(element, signal, focusGraph);
}

/** Calls `restore` when the focused control is removed, hidden or disabled, as it often is by its own command. */
function keepFocus(element: HTMLElement, signal: AbortSignal, restore: () => void): void {
  let control: HTMLElement | undefined;
  const observer = new MutationObserver(() => {
    if (!control || (control.checkVisibility() && !control.matches(':disabled'))) return;
    const isLost = focusedIn(element) === control || document.activeElement === document.body;
    control = undefined;
    if (isLost) restore();
  });
  observer.observe(element, { subtree: true, childList: true, attributeFilter: ['hidden', 'disabled'] });
  signal.addEventListener('abort', () => observer.disconnect());
  listen(element, { signal }, { focusin: ({ target }) => (control = target as HTMLElement) });
  listen(window, { signal, capture: true }, { pointerdown: () => (control = undefined) });
}
