import { boundsOf, type Box, type Point } from '../../geometry';
import type { VisibleEdge } from '../../model/fold';
import type { Graph } from '../../model/graph';
import type { Drawing, LayoutInput, Route } from '../types';
import type { BoxEntry } from './box-index';
import { outsideOf } from './plane';
import type { MovedItem } from '../positions/push-aside';

/** A combo, or the canvas. */
export type Parent = string | undefined;

interface Ends {
  readonly source: string;
  readonly target: string;
}

/** A drawing that can search the direct members of one combo. */
export interface IndexedDrawing extends Drawing {
  membersIn(parent: Parent, area: Box): readonly BoxEntry[];
}

/** A drawing that differs from its base in a few items. */
export interface RerouteContext extends IndexedDrawing {
  readonly base: Drawing;
  readonly input: LayoutInput;
  readonly items: readonly MovedItem[];
  /** Whether edges are straight lines, not orthogonal ones. */
  readonly straight: boolean;
  readonly avoidsBoxes: boolean;
  /** How far the members of a combo have moved with it and its ancestors. */
  offsetIn(parent: Parent): Point;
}

/** An edge that may need a new route, which is drawn only when somebody looks into `reach`. */
export interface PendingRoute {
  readonly edge: VisibleEdge;
  readonly home: Parent;
  readonly reach: Box;
  draw(drawing: RerouteContext): Route;
}

/** The innermost combo that holds the whole of an edge. It may be one of the ends. */
export function homeOf(graph: Graph, { source, target }: Ends): Parent {
  if (source === target) return graph.parentOf(source);
  let [a, b]: Parent[] = [source, target];
  for (let lead = graph.depthOf(source) - graph.depthOf(target); a !== b; lead += lead > 0 ? -1 : 1) {
    if (lead > 0) a = graph.parentOf(a!);
    else b = graph.parentOf(b!);
  }
  return a;
}

/** Whether an edge has an end among a combo's descendants. */
export function entersCombo(graph: Graph, { source, target }: Ends, combo: string): boolean {
  return [source, target].some((end) => end !== combo && graph.isWithin(end, combo));
}

/** Finds the outermost boxes inside `top` that an edge has to go around: all but its ends and their ancestors. */
export function obstaclesFor(drawing: IndexedDrawing, { source, target }: Ends, top: Parent): (area: Box) => Box[] {
  const { graph } = drawing.fold;
  const parents = new Set([top]);
  for (const end of [source, target]) {
    if (end !== top) for (let at = graph.parentOf(end); !parents.has(at); at = graph.parentOf(at!)) parents.add(at);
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
