import type { Box, Point } from 'ngx-dag-group/core';

// The CDK's own events neither bubble nor describe a pointer in full, so these work on native elements.

/** Sends one event of the primary mouse button. */
export function sendPointer(target: Element, type: string, { x, y }: Point, init: PointerEventInit = {}): void {
  const buttons = Number(type === 'pointerdown' || type === 'pointermove');
  const pointer = { pointerId: 1, pointerType: 'mouse', isPrimary: true, buttons, clientX: x, clientY: y };
  target.dispatchEvent(
    new PointerEvent(type, { bubbles: true, cancelable: true, composed: true, ...pointer, ...init }),
  );
}

/** An item's box in the window, without its halo, outside label and badges. */
export function boxOf(item: Element): Box {
  const own = ':scope > g > :is(foreignObject, .dag-content), :scope > g > g > [data-shape^=keyShape]';
  const corners = [...item.querySelectorAll<SVGGraphicsElement>(own)].flatMap((shape) => {
    const { x, y, width, height } = shape.getBBox();
    const matrix = shape.getScreenCTM()!;
    return [new DOMPoint(x, y), new DOMPoint(x + width, y + height)].map((point) => point.matrixTransform(matrix));
  });
  const xs = corners.map(({ x }) => x);
  const ys = corners.map(({ y }) => y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/**
 * Where to press an item, in the window: the middle of a node or collapsed combo, or the top of an open combo's header.
 */
export function gripOf(item: Element): Point {
  const { x, y, width, height } = boxOf(item);
  const zoom = (item as SVGGraphicsElement).getScreenCTM()!.d;
  return { x: x + width / 2, y: y + (item.getAttribute('aria-expanded') === 'true' ? 8 * zoom : height / 2) };
}

/**
 * The host element of the graph that an element is drawn in. It is not found by its tag, since a fixture's root is a
 * `<div>`.
 */
export function graphAround(element: Element): Element | null {
  return element.closest('.dag-surface')?.parentElement ?? null;
}

/** The nodes and combos of a graph, without those of graphs inside its templates. */
export function itemsIn(graph: Element): Element[] {
  return [...graph.querySelectorAll('[data-node-id], [data-combo-id]')].filter((item) => graphAround(item) === graph);
}

/** Waits for Angular, and then until a frame passes in which nothing in the graph moves or fades. */
export async function comeToRest(graph: Element, stabilize: () => Promise<void>): Promise<void> {
  const snapshot = (): string =>
    [...graph.querySelectorAll('.dag-plane, .dag-node, .dag-combo, .dag-leaving')]
      .map((element) => ['style', 'transform', 'opacity'].map((name) => element.getAttribute(name)))
      .concat(itemsIn(graph).map((item) => [String(item.getBoundingClientRect().width)]))
      .join();
  let before: string;
  await stabilize();
  do {
    before = snapshot();
    const frame = new Promise(requestAnimationFrame);
    await stabilize();
    await frame;
  } while (snapshot() !== before);
}
