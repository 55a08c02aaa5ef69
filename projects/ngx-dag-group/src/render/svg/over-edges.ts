import { elevationOf } from 'ngx-dag-group/internal';
import { createSvg } from '../dom';
import type { EdgeView } from './edge-view';

/**
 * The layer between the edges and the nodes. It holds the edges that a state lifts, and over those the copies of
 * crossed labels. They are moved here directly, since a new order would have ngx-graph go through every element.
 */
export class OverEdges {
  readonly element = createSvg('g');

  /** Where each lifted edge goes back to. */
  private readonly homes = new Map<Element, ParentNode>();

  /** Call it once ngx-graph has placed these edges. */
  show(edges: readonly EdgeView[], copies: readonly Element[]): void {
    const { element: layer, homes } = this;
    const lifted = edges
      .filter(({ display }) => elevationOf(display))
      .sort((a, b) => elevationOf(a.display) - elevationOf(b.display))
      .map(({ element }) => element);
    const wanted = new Set<Element>([...lifted, ...copies]);
    for (const child of [...layer.children]) {
      if (wanted.has(child)) continue;
      child.remove();
      homes.get(child)?.append(child);
    }
    for (const element of homes.keys()) if (element.parentNode !== layer) homes.delete(element);
    for (const element of lifted) if (!homes.has(element)) homes.set(element, element.parentNode!);

    // What is in its place is not moved, as that would cancel a click on it.
    let next: Element | null = null;
    for (const element of [...wanted].reverse()) {
      if (element.parentNode !== layer || element.nextSibling !== next) layer.insertBefore(element, next);
      next = element;
    }
  }
}
