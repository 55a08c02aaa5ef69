import type { Box } from 'ngx-dag-group/core';
import { inflate, type Drawing, type Fold, type ElementIds } from 'ngx-dag-group/internal';

/** A picture with no more elements than this is in the DOM whole, at any zoom. */
const MAX_UNCULLED = 800;
const MAX_ITEMS = 320;
const MAX_EDGES = 480;
/** Below this zoom no label can be read, so a big graph is not worth a DOM. */
const MIN_NEAR_ZOOM = 0.35;
/** How much is kept ready around the view, as shares of its size: the most that fits is taken. */
const MARGINS = [0.3, 0.1, 0];

/** What goes into the DOM, and what the canvas paints instead. */
export interface Cut extends ElementIds {
  readonly canvas: 'nothing' | 'edges' | 'everything';
  /** The cut holds while the view stays inside this; anywhere, if there is none. */
  readonly area?: Box;
}

/** Everything visible, if that is little enough. Gives up as soon as it is not. */
export function wholeCut(fold: Fold): Cut | undefined {
  const items: string[] = [];
  const edges = new Set<string>();
  const enter = (combo?: string): boolean => {
    const children = fold.graph.childrenOf(combo);
    return items.length + children.length <= MAX_UNCULLED && items.push(...children) >= 0;
  };
  if (!enter()) return undefined;
  for (const id of items) if (fold.isOpen(id) && !enter(id)) return undefined;
  for (const id of items) for (const edge of fold.edgesAt(id)) edges.add(edge.id);
  return items.length + edges.size > MAX_UNCULLED ? undefined : { items, edges: [...edges], canvas: 'nothing' };
}

/** During a drag all that is kept is updated in each frame, so little is kept beyond the view. */
export function cutAround(drawing: Drawing, view: Box, zoom: number, dragging: boolean): Cut {
  let items: ElementIds['items'] | undefined;
  let area: Box | undefined;
  for (const margin of zoom < MIN_NEAR_ZOOM ? [] : MARGINS.slice(Number(dragging))) {
    const around = inflate(view, view.width * margin, view.height * margin);
    const found = drawing.query(around);
    if (found.items.length > MAX_ITEMS) continue;
    if (found.edges.length <= MAX_EDGES) return { ...found, canvas: 'nothing', area: around };
    items ??= found.items;
    area ??= around;
  }
  // A hub can send thousands of edges through a view that holds only a few nodes.
  return items
    ? { items, edges: [], canvas: 'edges', area }
    : { items: [], edges: [], canvas: 'everything', area: view };
}
