import { boundsOf, type Box, type Point } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import type { Graph } from '../../model/graph';
import type { Parent } from '../../model/graph-index';
import type { Drawing, LayoutInput, Route } from '../types';
import type { BoxEntry } from './box-index';
import { outsideOf } from './plane';

export type { Parent };

interface Ends {
  readonly source: string;
  readonly target: string;
}

/** A drawing that can search the direct members of one combo, which is how routing finds obstacles. */
export interface IndexedDrawing extends Drawing {
  /** What the drawing, before any moves, was made from. */
  readonly input: LayoutInput;
  /** The direct members of `parent` that touch the area. */
  membersIn(parent: Parent, area: Box): readonly BoxEntry[];
}

/** How an item differs from the base drawing. Both boxes are as if its parent had not moved. */
export interface BoxChange {
  readonly id: string;
  /** Its box in the base drawing. */
  readonly from: Box;
  /** Its box now. */
  box: Box;
  /** How far its members move with it. It is `ORIGIN` itself for a combo that was only fitted around its members. */
  shift: Point;
}

/** What people see of a drag in a large graph. The rest of each frame is worked out roughly, or not at all. */
export interface PreviewScope {
  /** Only edges through here go around boxes, and the others are just stretched. None from afar. */
  readonly area?: Box;
  /** Edges that no query finds, since others lie on them. */
  readonly omitted: ReadonlySet<string>;
}

/** All that rerouting needs to know of a drawing in which some items have moved. */
export interface RerouteContext extends IndexedDrawing {
  /** The drawing before the moves. */
  readonly base: Drawing;

  /** The items that may differ from `base`. */
  readonly items: readonly BoxChange[];
  /** The edges that may need a new route, by id. */
  readonly pending: ReadonlyMap<string, PendingRoute>;
  /** Whether edges are straight lines, as with given positions. Otherwise they are orthogonal. */
  readonly straight: boolean;
  /** Whether edges go around other boxes. They do not while items are dragged to another combo. */
  readonly avoidsBoxes: boolean;
  /** Whether it is one frame of a drag. */
  readonly isPreview: boolean;
  readonly scope?: PreviewScope;
  /** How far the members of a combo have moved with it and its ancestors. */
  offsetIn(parent: Parent): Point;
}

/**
 * An edge that may need a new route. It is drawn only when the edge, or an area in `reach`, is asked for.
 */
export interface PendingRoute {
  readonly edge: VisibleEdge;
  /** See `homeOf`. */
  readonly home: Parent;
  /** A box that the new route is sure to stay in. */
  readonly reach: Box;
  draw(): Route;
}

/**
 * An edge's *home*: the innermost combo that holds all of it, which is the lowest common ancestor of its ends. It may
 * be one of the ends. Costs O(depth of nesting).
 */
export function homeOf(graph: Graph, edge: Ends): Parent {
  return graph.index.homeOf(edge);
}

/** Whether an edge has an end among a combo's descendants. */
export function entersCombo(graph: Graph, { source, target }: Ends, combo: string): boolean {
  return [source, target].some((end) => end !== combo && graph.isWithin(end, combo));
}

/**
 * Makes a search by area for the boxes inside `top` that an edge has to go around: all but its ends and their
 * ancestors. A combo counts as one obstacle, without its members.
 */
export function obstaclesFor(drawing: IndexedDrawing, { source, target }: Ends, top: Parent): (area: Box) => Box[] {
  const { graph } = drawing.fold;
  const parents = new Set([top]);
  for (const end of [source, target]) {
    if (end === top) continue;
    for (let at = graph.parentOf(end); !parents.has(at); at = graph.parentOf(at!)) parents.add(at);
  }
  return (area) => {
    const found: Box[] = [];
    for (const parent of parents) {
      for (const [id, box] of drawing.membersIn(parent, area)) {
        if (id !== source && id !== target && !parents.has(id)) found.push(box);
      }
    }
    return found;
  };
}

/** The box around `boxes` and the routes that stick out of it. */
export function boundsWithRoutes(drawing: Drawing, boxes: Box): Box {
  const edges = outsideOf(boxes).flatMap((area) => drawing.query(area).edges);
  return boundsOf([boxes, ...edges.flatMap((id) => drawing.route(id)!.points)]);
}
