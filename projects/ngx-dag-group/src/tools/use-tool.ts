import { effect, inject, NgZone, untracked, type Signal } from '@angular/core';
import { DagGroupComponent } from '../components/dag-group.component';
import type { ToolContext } from '../interaction/interactions';

/**
 * Attaches a tool to a graph once that has a view, and so never on a server. `attach` runs outside Angular's zone, and
 * its signal aborts when the tool or the view goes. Call this in a constructor.
 *
 * @param graph By default, the `<dag-group>` that the caller is on or in.
 */
export function useTool(
  attach: (context: ToolContext, signal: AbortSignal) => void,
  graph?: Signal<DagGroupComponent | null | undefined>,
): void {
  const zone = inject(NgZone);
  const around = graph ? undefined : inject(DagGroupComponent);
  effect((onCleanup) => {
    const context = (around ?? graph!())?.toolContext();
    if (!context) return;
    const attached = new AbortController();
    onCleanup(() => attached.abort());
    untracked(() => zone.runOutsideAngular(() => attach(context, attached.signal)));
  });
}

/** Runs `work` now and after each change of the scene or the camera, until the signal aborts. */
export function onDrawn({ loop }: Pick<ToolContext, 'loop'>, signal: AbortSignal, work: () => void): void {
  const drawings = loop.drawn.subscribe(work);
  signal.addEventListener('abort', () => drawings.unsubscribe());
  work();
}

/** Offers presses to a tool, until the signal aborts. */
export function onPress(
  { hooks }: Pick<ToolContext, 'hooks'>,
  signal: AbortSignal,
  choose: Parameters<ToolContext['hooks']['presses']['add']>[0],
): void {
  hooks.presses.add(choose);
  signal.addEventListener('abort', () => hooks.presses.delete(choose));
}
