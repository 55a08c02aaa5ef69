import { cached } from '../../collections';
import { contains, type Box } from '../../geometry';
import type { Fold, VisibleEdge } from '../../model/fold';
import { isAbsent } from '../../model/values';
import type { Scope } from '../layered/topology';
import { MovedDrawing } from '../positions/moved-drawing';
import { membersOf } from '../positions/resolve-moves';
import { BoxIndex, type BoxEntry } from '../routing/box-index';
import {
  boundsWithRoutes,
  entersCombo,
  homeOf,
  type IndexedDrawing,
  type Parent,
  type RerouteContext,
} from '../routing/context';
import { isSmallerThan, polylineIntersects } from '../routing/plane';
import type { Drawing, ElementIds, LayoutInput, QueryOptions, Route, SiblingOrder } from '../types';
import { directReach, directRoute, withDirectEnds } from './direct-route';

/** With more edges than this in a scope, lines are left straight: few would find a way, and looking costs time. */
const MAX_DETOURED_EDGES = 1000;

/**
 * The drawing of the automatic layout, with direct lines in the scopes that an external layout has placed. Those have no
 * channels for orthogonal routes. An edge whose home is such a scope is direct from end to end. One that only enters
 * such a combo keeps its route up to the border.
 */
export class ExternalDrawing implements IndexedDrawing {
  readonly fold: Fold;
  private readonly routes = new Map<string, Route | undefined>();
  /** For this drawing with moves applied, the same moves applied to `base`. */
  private readonly sketches = new WeakMap<Drawing, Drawing>();
  private reaches?: BoxIndex;
  private extent?: Box;

  /**
   * @param base It has the boxes, and only sketches of the edges in `scopes`.
   * @param scopes The visible scopes that an external layout has placed.
   */
  constructor(
    private readonly base: Drawing,
    readonly input: LayoutInput,
    private readonly scopes: ReadonlyMap<Parent, Scope>,
  ) {
    this.fold = base.fold;
  }

  readonly reroute = (moved: RerouteContext, edge: VisibleEdge): Route | undefined =>
    this.redraw(moved, edge, moved.avoidsBoxes);

  get bounds(): Box {
    this.extent ??= boundsWithRoutes(this, this.base.bounds);
    return this.extent;
  }

  box(id: string): Box | undefined {
    return this.base.box(id);
  }

  route(id: string): Route | undefined {
    return cached(this.routes, id, () => {
      const edge = this.fold.drawnEdge(id);
      return edge && (this.redraw(this, edge, true) ?? this.base.route(id));
    });
  }

  membersIn(parent: Parent, area: Box): BoxEntry[] {
    return membersOf(this, parent).search(area);
  }

  query(area: Box, options: QueryOptions = {}): ElementIds {
    const { fold } = this;
    const { graph } = fold;
    const { within, minSize } = options;
    const found = this.base.query(area, options);
    if (within !== undefined && !(fold.isOpen(within) && fold.isVisible(within))) return found;
    const meets = (id: string): boolean => polylineIntersects(this.route(id)!.points, area);
    const edges = new Set(
      found.edges.filter((id) => {
        const edge = fold.drawnEdge(id)!;
        return !this.isDirect(edge) && (this.combosEnteredBy(edge).every(isAbsent) || meets(id));
      }),
    );
    this.reaches ??= this.indexReaches();
    for (const [id, reach] of this.reaches.search(area)) {
      const edge = fold.drawnEdge(id)!;
      if (edges.has(id) || (within !== undefined && !entersCombo(graph, edge, within))) continue;
      const home = homeOf(graph, edge);
      const isFurtherIn =
        home !== undefined && home !== within && (within === undefined || graph.isWithin(home, within));
      if (isFurtherIn && isSmallerThan(this.box(home)!, minSize)) continue;
      if (contains(area, reach) || meets(id)) edges.add(id);
    }
    return { items: found.items, edges: [...edges] };
  }

  order(): SiblingOrder {
    return this.base.order();
  }

  /** The route of an edge in this drawing, or in one with moves. None if no external layout has a say in it. */
  private redraw(drawing: IndexedDrawing, edge: VisibleEdge, avoidsBoxes: boolean): Route | undefined {
    const detoursIn = (combo: Parent): boolean =>
      avoidsBoxes && this.scopes.get(combo)!.edges.length <= MAX_DETOURED_EDGES;
    if (this.isDirect(edge)) return directRoute(drawing, edge, detoursIn(homeOf(this.fold.graph, edge)));
    const combos = this.combosEnteredBy(edge);
    if (combos.every(isAbsent)) return undefined;
    return withDirectEnds(drawing, this.sketchOf(drawing).route(edge.id)!, combos, detoursIn);
  }

  /** Loops are not direct: their room is kept under any layout. */
  private isDirect(edge: VisibleEdge): boolean {
    return edge.source !== edge.target && this.scopes.has(homeOf(this.fold.graph, edge));
  }

  /** For the source and the target, the outermost externally placed combo between it and the edge's home. */
  private combosEnteredBy(edge: VisibleEdge): Parent[] {
    const { graph } = this.fold;
    const home = homeOf(graph, edge);
    return [edge.source, edge.target].map((end) => {
      let outermost: Parent;
      for (let at = end === home ? home : graph.parentOf(end); at !== home; at = graph.parentOf(at!)) {
        if (this.scopes.has(at)) outermost = at;
      }
      return outermost;
    });
  }

  /** A drawing with the same boxes, in which every route is orthogonal. */
  private sketchOf(drawing: Drawing): Drawing {
    if (!(drawing instanceof MovedDrawing)) return this.base;
    const { base, input, byParent, avoidsBoxes, isPreview } = drawing;
    return cached(
      this.sketches,
      drawing,
      () => new MovedDrawing(this.sketchOf(base), input, byParent, { avoidsBoxes, isPreview }),
    );
  }

  /** For each direct line or end of a route, a box that it stays in. */
  private indexReaches(): BoxIndex {
    const entries: BoxEntry[] = [];
    for (const [combo, { edges, owner, depth }] of this.scopes) {
      for (const { id } of edges) {
        const edge = this.fold.drawnEdge(id);
        if (edge && edge.source !== edge.target) entries.push([id, directReach(this, edge)]);
      }
      for (const portRef of owner?.portRefs ?? []) {
        for (const { id, scope } of portRef.inner ? portRef.edges : []) {
          const edge = scope.depth < depth ? this.fold.drawnEdge(id) : undefined;
          if (edge && !this.isDirect(edge)) entries.push([id, this.box(combo!)!]);
        }
      }
    }
    return new BoxIndex(entries);
  }
}
