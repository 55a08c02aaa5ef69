import { addTo, cached } from '../../collections';
import { boundsOf, contains, inflate, intersects, type Box, type Point } from '../../geometry';
import type { EdgeModel } from '../../model/elements';
import { borderEdges, type Fold } from '../../model/fold';
import type { Graph } from '../../model/graph';
import { BoxIndex, type BoxEntry } from '../routing/box-index';
import { boundsWithRoutes, entersCombo, homeOf, type Parent, type IndexedDrawing } from '../routing/context';
import { combosWithBends } from '../routing/control-points';
import { memoryFor } from '../routing/drawing-requests';
import { givenRequest, isRouted, routeAlong, routedEdges } from '../routing/given-routes';
import { routeEdges } from '../routing/router';
import { isSmallerThan, polylineIntersects } from '../routing/plane';
import { STRAIGHT_REACH, straightReach, straightRoute } from '../routing/straight-route';
import type { Drawing, ElementIds, LayoutInput, QueryOptions, Route, SiblingOrder } from '../types';
import { fitCombos, type ComboFits } from './fit-combos';

const edgesByHome = new WeakMap<Graph, Map<Parent, EdgeModel[]>>();

/**
 * Draws the nodes at the positions in the data, and fits the combos around them. The graph must have positions. Calls
 * with the same graph and the same `sizeOf` function redo only the combos around what was toggled.
 */
export function drawGivenPositions(input: LayoutInput): Drawing {
  return new GivenDrawing(input, fitCombos(input));
}

/**
 * The drawing of given positions. Its boxes are known from the start, and its edges are routed when they are asked for.
 */
export class GivenDrawing implements IndexedDrawing {
  readonly fold: Fold;
  private extent?: Box;
  private lines?: ReadonlyMap<string, readonly Point[]>;
  private readonly indexes = new Map<Parent, BoxIndex>();

  constructor(
    readonly input: LayoutInput,
    readonly fits: ComboFits,
  ) {
    this.fold = input.fold;
  }

  get bounds(): Box {
    this.extent ??= boundsWithRoutes(this, this.fits.get(undefined)!.open);
    return this.extent;
  }

  box(id: string): Box | undefined {
    return this.fold.isVisible(id) ? this.anyBox(id) : undefined;
  }

  /** The box of an item, also of a hidden one: the box that it would have if the combos around it were open. */
  anyBox(id: string): Box | undefined {
    return this.fits.get(this.fold.graph.parentOf(id))!.boxes.get(id);
  }

  route(id: string): Route | undefined {
    const edge = this.fold.drawnEdge(id);
    if (edge && isRouted(this, edge)) return routeAlong(this, edge, this.routed.get(id)!);
    return edge && cached(this.fits.get(homeOf(this.fold.graph, edge))!.routes, id, () => straightRoute(this, edge));
  }

  membersIn(parent: Parent, area: Box): BoxEntry[] {
    return this.fits.get(parent)!.members.search(area);
  }

  query(area: Box, { within, minSize }: QueryOptions = {}): ElementIds {
    const { fold } = this;
    const items: string[] = [];
    const edges: string[] = [];
    if (within !== undefined) {
      if (!fold.isOpen(within) || !fold.isVisible(within)) return { items, edges };
      for (const edge of borderEdges(fold.graph, within)) {
        const route = entersCombo(fold.graph, edge, within) && this.route(edge.id);
        if (route && polylineIntersects(route.points, area)) edges.push(edge.id);
      }
    }
    // A route may stick out of its combo, so combos near the area are searched too.
    const near = inflate(area, STRAIGHT_REACH);
    const parents = new Set([within]);
    for (const parent of parents) {
      for (const [id, box] of this.membersIn(parent, near)) {
        if (intersects(box, area)) items.push(id);
        if (fold.isOpen(id) && !isSmallerThan(box, minSize)) parents.add(id);
      }
      // Control points can lead an edge any distance out of its combo.
      for (const id of combosWithBends(fold.graph).get(parent) ?? []) {
        if (fold.isOpen(id) && !isSmallerThan(this.anyBox(id)!, minSize)) parents.add(id);
      }

      for (const [id, reach] of this.edgesIn(parent).search(area)) {
        if (contains(area, reach) || polylineIntersects(this.route(id)!.points, area)) {
          edges.push(id);
        }
      }
    }
    return { items, edges };
  }

  order(): SiblingOrder {
    return [];
  }

  /** The lines of the edges that are the router's. They keep off each other, so all are worked out together. */
  private get routed(): ReadonlyMap<string, readonly Point[]> {
    this.lines ??= routeEdges(
      routedEdges(this).map((edge) => givenRequest(this, edge)),
      { memory: memoryFor(this) },
    );
    return this.lines;
  }

  /** The drawn edges whose home is this open combo, each with the box that its route stays in. */
  private edgesIn(parent: Parent): BoxIndex {
    const { fold, routed } = this;
    const index = (): BoxIndex => {
      const edges = cached(edgesByHome, fold.graph, () => groupByHome(fold.graph)).get(parent) ?? [];
      const drawn = edges.flatMap(({ id }) => fold.drawnEdge(id) ?? []);
      return new BoxIndex(
        drawn.map((edge) => [
          edge.id,
          routed.has(edge.id) ? boundsOf(routed.get(edge.id)!) : straightReach(this, edge),
        ]),
      );
    };
    // The router's lines may change with a toggle anywhere, so their index is not shared with other drawings.
    if (routed.size) return cached(this.indexes, parent, index);
    const fit = this.fits.get(parent)!;
    fit.edges ??= index();
    return fit.edges;
  }
}

function groupByHome(graph: Graph): Map<Parent, EdgeModel[]> {
  const groups = new Map<Parent, EdgeModel[]>();
  for (const edge of graph.edges) {
    if (graph.isAttached(edge)) addTo(groups, homeOf(graph, edge), edge);
  }
  return groups;
}
