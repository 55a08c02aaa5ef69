/**
 * Greedy placement of edge labels and counts, for drawings in which the layout has kept no room for them: those with
 * given or dragged positions. Each label takes the first spot along its edge that is clear, or else the least covered.
 *
 * Of two labels, the one with the higher priority is placed first. Priorities are a hash, so that the chain of labels
 * that one depends on stays short, and the result does not depend on which is asked for first.
 */

import { cached } from '../../collections';
import { inflate, shifted, type Box, type Point, type Size } from '../../geometry';
import { polylineIntersects } from '../../layout/routing/plane';
import type { Drawing, Route } from '../../layout/types';
import type { EdgeDisplay, ItemDisplay } from '../display';
import { headerBox } from './open-combo';
import { isOpen } from './outline';
import { outsideLabelBox } from './outside-label';
import { pointAlong } from './paths';
import { edgeLabelSize } from './sizing';
import type { Measure } from './text';

/** Spots are a twentieth of the edge apart, and this many are tried on each side of its middle. */
const STEPS = 9;
/** How far the middle of a label that overlaps a spot can be from it. */
const REACH: Size = { width: 140, height: 24 };
/** With more edges than this around, no spot would be clear, and looking for one would be slow. */
const MAX_NEIGHBOURS = 60;
/** A line under a label is as bad as this many square pixels of overlap. */
const LINE_COST = 20;

/** What labels are placed in. */
export interface LabelSource {
  readonly drawing: Drawing;
  readonly measure: Measure;
  displayOf(id: string): ItemDisplay;
  edgeDisplayOf(id: string): EdgeDisplay;
}

/** Where an edge's label and count lie. */
export interface LabelSpot {
  /** Their middle. */
  readonly at: Point;
  readonly box: Box;
  /** Whether the line of another edge may pass through. */
  readonly crossed: boolean;
}

const spots = /* @__PURE__ */ new WeakMap<Drawing, Map<string, LabelSpot | undefined>>();

/** The spot for the text of a drawn edge. None if it has no text, or if the layout has placed it. */
export function labelSpot(source: LabelSource, id: string): LabelSpot | undefined {
  if (source.drawing.hasRoomForLabels) return undefined;
  const known = cached(spots, source.drawing, () => new Map<string, LabelSpot | undefined>());
  return cached(known, id, () => {
    const size = edgeLabelSize(source.edgeDisplayOf(id), source.measure);
    return size && findSpot(source, id, size);
  });
}

/** The route with its label at a spot, if there is one. */
export function withLabelAt(route: Route, spot: LabelSpot | undefined): Route {
  return spot ? { ...route, labelAt: spot.at } : route;
}

function findSpot(source: LabelSource, id: string, size: Size): LabelSpot {
  const { drawing } = source;
  const { points, labelAt } = drawing.route(id)!;
  const priorityOf = (edge: string): number => (Math.sin(drawing.fold.graph.edgeIndex(edge)) * 1e4) % 1;
  let best: LabelSpot | undefined;
  let least = Infinity;
  // Step 0 is the route's own spot, step 1 the middle, and the others lie to either side of that in turn.
  for (let step = labelAt ? 0 : 1; step <= 2 * STEPS + 1 && least > 0; step++) {
    const at = step ? pointAlong(points, 0.5 + ((-1) ** step * Math.floor(step / 2)) / 20) : labelAt!;
    const box = inflate({ ...at, width: 0, height: 0 }, size.width / 2 + 1, size.height / 2 + 1);
    const near = drawing.query(inflate(box, REACH.width, REACH.height));
    if (near.edges.length > MAX_NEIGHBOURS) return best ?? { at, box, crossed: true };
    const others = near.edges.filter((other) => other !== id);
    const lines = others.filter((other) => polylineIntersects(drawing.route(other)!.points, box)).length;
    const taken = [
      ...near.items.flatMap((item) => boxesOf(source, item)),
      ...others.map((other) => (priorityOf(other) > priorityOf(id) ? labelSpot(source, other)?.box : undefined)),
    ];
    const cost = taken.reduce((sum, other) => sum + (other ? overlap(box, other) : 0), LINE_COST * lines);
    if (cost >= least) continue;
    least = cost;
    best = { at, box, crossed: lines > 0 };
  }
  return best!;
}

/** What of an item a label keeps clear of: its box, or an open combo's header, and its own label. */
function boxesOf({ drawing, displayOf, measure }: LabelSource, id: string): (Box | undefined)[] {
  const display = displayOf(id);
  const box = drawing.box(id)!;
  const label = outsideLabelBox(display, box, measure);
  return [isOpen(display) ? shifted(headerBox(display, box), box) : box, label && shifted(label, box)];
}

/** The area that two boxes have in common. */
function overlap(a: Box, b: Box): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}
