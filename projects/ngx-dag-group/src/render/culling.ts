import type { Box } from 'ngx-dag-group/core';
import {
  inflate,
  repeatedEdges,
  without,
  type Drawing,
  type Fold,
  type ElementIds,
  type PreviewScope,
} from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';

/** A picture with no more elements than this is in the DOM whole, at any zoom. */
const MAX_UNCULLED = 800;
/** What a larger picture may have in the DOM at once. */
const MAX_ITEMS = 320;
export const MAX_EDGES = 480;
/** With more edges than this around the view, a drag leaves out those that cannot be seen. */
const MAX_DRAG_EDGES = 200;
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

/**
 * What a drag in this view has to work out, given the drawing before it. Where the view has many edges,
 * those that lie on others are left out, so that the rest can follow the pointer in each frame.
 */
export function previewScope(drawing: Drawing, view: Box, zoom: number): PreviewScope {
  if (zoom < MIN_NEAR_ZOOM) return { omitted: new Set() };
  const area = inflate(view, view.width * MARGINS[0], view.height * MARGINS[0]);
  const { edges } = drawing.query(area);
  return { area: view, omitted: repeatedEdges(drawing, edges.length > MAX_DRAG_EDGES ? edges : [], area) };
}

/**
 * Whether a cut in the DOM still has all that is in view, in the next frame of a drag. Things cross its margin in most
 * frames, and each new cut has ngx-graph go through every element.
 */
export function stillCovers(cut: Cut, drawing: Drawing, view: Box): boolean {
  if (cut.canvas !== 'nothing') return false;
  const found = drawing.query(view);
  const hasAll = (kind: keyof ElementIds): boolean => without(found[kind], new Set(cut[kind])).length === 0;
  return hasAll('items') && hasAll('edges');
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
