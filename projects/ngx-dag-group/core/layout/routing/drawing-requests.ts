/** The parts of a `RouteRequest` that come from a drawing, whether its positions are given or dragged. */

import { cached } from '../../collections';
import { clamp, contains, shifted, type Box } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import { ENDS, type BoxSide, type Port } from '../../model/ports';
import { portPoint } from '../ports/port-places';
import type { ComboLayout, LayoutSettings } from '../types';
import { homeOf, obstaclesFor, type IndexedDrawing } from './context';
import { MAX_ROUNDS } from './orthogonal-route';
import { boxAt } from './plane';
import { endOn, fromWithin, type RouteEnd, type RouteTask } from './route-task';
import type { RouterMemory } from './router';

/** The edges of one item share this many rounds of searching, so that dragging a node with many edges stays fast. */
const ROUNDS_PER_ITEM = 1000;
const MIN_ROUNDS = 4;
/** How much of a combo's top padding is taken to be its title. */
const TITLE_SHARE = 0.6;

const memories = new WeakMap<LayoutSettings, RouterMemory>();

/** The router's memory for a view, which keeps its settings from one drawing to the next. */
export function memoryFor({ input }: IndexedDrawing): RouterMemory {
  const memory = cached(memories, input.settings, (): RouterMemory => new Map());
  // Each edge has at most two searches, and edges that are gone leave theirs behind.
  if (memory.size > 3 * input.fold.graph.edges.length) memory.clear();
  return memory;
}

/** @param inward Whether the box is that of a combo around the other end. */
export function endOnPort(box: Box, side: BoxSide, port: Port, inward: boolean): RouteEnd {
  const end = endOn(box, side, 'fixed', port);
  return inward ? fromWithin(end) : { ...end, port: portPoint(port, side, box) };
}

/** A search for the boxes that an edge goes around. There is no way round one that covers an end which must stay. */
export function obstaclesBetween(
  drawing: IndexedDrawing,
  edge: VisibleEdge,
  ends: readonly RouteEnd[],
): (area: Box) => Box[] {
  const boxesIn = obstaclesFor(drawing, edge, undefined);
  const coversAnEnd = (box: Box): boolean =>
    ends.some(({ border, freedom }) => freedom !== 'any' && contains(box, border));
  return (area) => boxesIn(area).filter((box) => !coversAnEnd(box));
}

/** The combos that an edge leaves on its way from one of its ends to its home, from the inside out. */
export function combosLeftFrom({ fold: { graph } }: IndexedDrawing, id: string, home: string | undefined): string[] {
  const combos = id === home ? [] : graph.ancestorsOf(id);
  return home === undefined ? combos : combos.slice(0, combos.indexOf(home));
}

/** What the combos around an edge, and the labels and degrees of its ends, ask of its route. */
export function limitsFor(drawing: IndexedDrawing, edge: VisibleEdge): Omit<RouteTask, 'ends'> {
  const { graph } = drawing.fold;
  const home = homeOf(graph, edge);
  const ends = [edge.source, edge.target];
  const combos = ends.flatMap((id) => combosLeftFrom(drawing, id, home)).concat(home ?? []);
  const labels = ENDS.flatMap((end) => {
    const id = edge[end];
    const label = edge[`${end}Port`] !== undefined && !drawing.fold.isOpen(id) && drawing.input.sizeOf(id).label;
    return label ? shifted(label, drawing.box(id)!) : [];
  });
  const degree = Math.max(...ends.map((id) => graph.edgesOf(id).length));
  return {
    home: home === undefined ? undefined : drawing.box(home),
    combos: combos.map((id) => drawing.box(id)!),
    texts: [...combos.flatMap((id) => titleOf(drawing, id)), ...labels],
    rounds: clamp(ROUNDS_PER_ITEM / degree, MIN_ROUNDS, MAX_ROUNDS),
  };
}

/** The box of a combo's title, as a list that is empty if it has none. */
export function titleOf(drawing: IndexedDrawing, id: string): Box[] {
  return titleIn(drawing.box(id)!, drawing.input.comboOf(id));
}

export function titleIn(box: Box, layout: ComboLayout): Box[] {
  const height = layout.paddingFor(box).top * TITLE_SHARE;
  return layout.titleWidth ? [boxAt(box, { width: layout.titleWidth, height })] : [];
}
