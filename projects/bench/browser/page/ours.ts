import { createComponent, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { DagGroupComponent, type Viewport } from 'ngx-dag-group';
import type { Point } from 'ngx-dag-group/core';
import type { Observable } from 'rxjs';
import { NODE_SIZE, painted, panWay, type Contestant } from './contestant';
import { StatusBoard } from './status-board';

/** Wheel notches in one direction before a zoom turns back: together a factor of about 2.6. */
const ZOOM_FRAMES = 20;

/** Sends what a mouse sends, to the element under it. */
function mouse(type: 'down' | 'move' | 'up', { x, y }: Point, target: Element, button: number): void {
  // `buttons` numbers the left and the middle button differently from `button`.
  const held = button === 0 ? 1 : 4;
  const buttons = type === 'up' ? 0 : held;
  const init = { bubbles: true, cancelable: true, view: window, clientX: x, clientY: y, button, buttons };
  target.dispatchEvent(new PointerEvent(`pointer${type}`, { ...init, isPrimary: true, pointerType: 'mouse' }));
  target.dispatchEvent(new MouseEvent(`mouse${type}`, init));
}

export const start: Contestant = async (host, data, { live }) => {
  const app = await createApplication();
  const mount = <T>(component: Type<T>, inputs: object): T => {
    const view = createComponent(component, { environmentInjector: app.injector });
    for (const [name, value] of Object.entries(inputs)) view.setInput(name, value);
    host.append(view.location.nativeElement as HTMLElement);
    app.attachView(view.hostView);
    return view.instance;
  };
  return async () => {
    const { service } = live
      ? mount(StatusBoard, { data }).graph()
      : mount(DagGroupComponent, { data, nodeSize: NODE_SIZE, animated: false });
    const settled = async (): Promise<void> => {
      await app.whenStable();
      while (host.querySelector('canvas[data-stale]')) await painted();
    };
    await settled();

    let viewport: Viewport;
    let at = { x: 0, y: 0 };
    let effects = 0;
    service.viewport$.subscribe((now) => (viewport = now));
    return {
      async look(node, fitted) {
        service.focus(node, 1);
        await settled();
        const x = innerWidth / 2 - viewport.x;
        const y = innerHeight / 2 - viewport.y;
        if (fitted) service.fit();
        await settled();
        at = { x: x * viewport.zoom + viewport.x, y: y * viewport.zoom + viewport.y };
      },
      setCollapsed(combo, collapsed) {
        service[collapsed ? 'collapse' : 'expand'](combo);
        return settled();
      },
      setStatuses(changes) {
        service.batch(
          () => {
            for (const [id, status] of changes) service.updateNode(id, { data: { status } });
          },
          { history: false },
        );
        return settled();
      },
      checkStatuses(expected) {
        for (const card of host.querySelectorAll('.card')) {
          const id = card.closest('[data-node-id]')!.getAttribute('data-node-id')!;
          const status = expected.get(id) ?? '';
          if (card.querySelector('small')!.textContent !== status) throw new Error(`${id} is not shown as ${status}.`);
        }
      },
      showOnly(nodes, steps) {
        if (nodes.length > 0) service.showOnly(nodes, { upstream: steps, downstream: steps });
        else service.showAll();
        return settled();
      },
      begin(gesture, step) {
        const surface = host.querySelector('.dag-surface')!;
        // The middle button pans from anywhere.
        const button = gesture === 'pan' ? 1 : 0;
        const effect: Observable<unknown> = gesture === 'drag' ? service.drag$ : service.viewport$;
        const watch = effect.subscribe(() => effects++);
        effects = 0;
        let frames = 0;
        let panned = 0;
        if (gesture !== 'zoom') mouse('down', at, document.elementFromPoint(at.x, at.y)!, button);
        return {
          frame(index) {
            frames++;
            panned += step * panWay(index);
            const deltaY = index > ZOOM_FRAMES ? -35 : 35;
            // Fitted, there is no way further out.
            const wheel = {
              bubbles: true,
              cancelable: true,
              clientX: at.x,
              clientY: at.y,
              deltaY: step > 10 ? deltaY : -deltaY,
            };
            if (gesture === 'zoom') surface.dispatchEvent(new WheelEvent('wheel', wheel));
            else if (gesture === 'pan') mouse('move', { x: at.x - panned, y: at.y }, surface, button);
            else mouse('move', { x: at.x + index * 5, y: at.y + index * 3 }, surface, button);
          },
          async end() {
            watch.unsubscribe();
            if (gesture !== 'zoom') mouse('up', at, surface, button);
            if (gesture === 'drag') service.resetLayout();
            if (effects < frames) throw new Error(`Only ${effects} of ${frames} frames of the ${gesture} took effect.`);
            // d3 takes wheel events as one gesture until they pause.
            await new Promise((resolve) => setTimeout(resolve, 200));
            await settled();
          },
        };
      },
    };
  };
};
