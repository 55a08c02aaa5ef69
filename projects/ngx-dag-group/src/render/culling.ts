import type { Box } from 'ngx-dag-group/core';
import { inflate, type Fold, type ElementIds } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';

/** A picture with no more elements than this is in the DOM whole, at any zoom. */
const MAX_UNCULLED = 800;
/** What a larger picture may have in the DOM at once. */
const MAX_ITEMS = 320;
export const MAX_EDGES = 480;
/** Below this zoom no label can be read, so a big graph is not worth a DOM. */
const MIN_NEAR_ZOOM = 0.35;
/** How much is kept ready around the view, as shares of its size: the most that fits is taken. */
const MARGINS = [0.3, 0.1, 0];

/** The result of culling: what goes into the DOM, and what the canvas paints instead. */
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
    if (items.length + children.length > MAX_UNCULLED) return false;
    items.push(...children);
    return true;
  };
  if (!enter()) return undefined;
  for (const id of items) if (fold.isOpen(id) && !enter(id)) return undefined;
  for (const id of items) for (const edge of fold.edgesAt(id)) edges.add(edge.id);
  return items.length + edges.size > MAX_UNCULLED ? undefined : { items, edges: [...edges], canvas: 'nothing' };
}

/** What is in and around the view. During a drag the whole cut is updated in each frame, so its margin is small. */
export function cutAround({ drawing, isDragging }: Scene, view: Box, zoom: number): Cut {
  const margins = isDragging ? MARGINS.slice(1) : MARGINS;
  let items: ElementIds['items'] | undefined;
  let area: Box | undefined;
  for (const margin of zoom < MIN_NEAR_ZOOM ? [] : margins) {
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
