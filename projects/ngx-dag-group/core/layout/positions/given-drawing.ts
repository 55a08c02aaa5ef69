import { addTo, cached } from '../../collections';
import { boundsOf, contains, inflate, intersects, type Box } from '../../geometry';
import type { EdgeModel } from '../../model/elements';
import { borderEdges, type Fold } from '../../model/fold';
import type { Graph } from '../../model/graph';
import type { Drawing, ElementIds, LayoutInput, QueryOptions, Route, SiblingOrder } from '../types';
import { BoxIndex, type Entry } from '../routing/box-index';
import { isUnder, lineMeets } from '../routing/plane';
import { fitLevels, type Levels } from './fit-combos';
import { boundsWithRoutes, entersCombo, homeOf, type Parent, type Scene } from '../routing/context';
import { STRAIGHT_REACH, straightRoute } from '../routing/straight-route';

const edgesByHome = new WeakMap<Graph, Map<Parent, EdgeModel[]>>();

/**
 * Draws the nodes at the positions in the data, and fits the combos around them. The graph must have positions. Calls
 * with the same graph and the same `sizeOf` function redo only the combos around what was toggled.
 */
export function drawGivenPositions(input: LayoutInput): Drawing {
  return new PresetDrawing(input.fold, fitLevels(input));
}

export class PresetDrawing implements Scene {
  private extent?: Box;

  constructor(
    readonly fold: Fold,
    readonly levels: Levels,
  ) {}

  get bounds(): Box {
    return (this.extent ??= boundsWithRoutes(this, this.levels.get(undefined)!.open));
  }

  box(id: string): Box | undefined {
    return this.fold.isVisible(id) ? this.placeOf(id) : undefined;
  }

  /** The box that an item has, or would have if the combos around it were open. */
  placeOf(id: string): Box | undefined {
    return this.levels.get(this.fold.graph.parentOf(id))!.boxes.get(id);
  }

  route(id: string): Route | undefined {
    const edge = this.fold.drawnEdge(id);
    return edge && cached(this.levels.get(homeOf(this.fold.graph, edge))!.routes, id, () => straightRoute(this, edge));
  }

  membersIn(parent: Parent, area: Box): Entry[] {
    return this.levels.get(parent)!.members.search(area);
  }

  query(area: Box, { within, minSize }: QueryOptions = {}): ElementIds {
    const { fold } = this;
    const items: string[] = [];
    const edges: string[] = [];
    if (within !== undefined) {
      if (!fold.isOpen(within) || !fold.isVisible(within)) return { items, edges };
      for (const edge of borderEdges(fold.graph, within)) {
        const route = entersCombo(fold.graph, edge, within) && this.route(edge.id);
        if (route && lineMeets(route.points, area)) edges.push(edge.id);
      }
    }
    // A route may stick out of its combo, so combos near the area are searched too.
    const near = inflate(area, STRAIGHT_REACH);
    const parents = [within];
    for (const parent of parents) {
      for (const [id, box] of this.membersIn(parent, near)) {
        if (intersects(box, area)) items.push(id);
        if (fold.isOpen(id) && !isUnder(box, minSize)) parents.push(id);
      }
      const { routes } = this.levels.get(parent)!;
      for (const [id, reach] of this.edgesIn(parent).search(area)) {
        if (contains(area, reach) || lineMeets((routes.get(id) ?? this.route(id)!).points, area)) edges.push(id);
      }
    }
    return { items, edges };
  }

  order(): SiblingOrder {
    return [];
  }

  /** The drawn edges at home in an open combo, each with the box that its route stays in. */
  private edgesIn(parent: Parent): BoxIndex {
    const { fold } = this;
    return (this.levels.get(parent)!.edges ??= new BoxIndex(
      (cached(edgesByHome, fold.graph, () => groupByHome(fold.graph)).get(parent) ?? []).flatMap(({ id }): Entry[] => {
        const edge = fold.drawnEdge(id);
        if (!edge) return [];
        return [[id, inflate(boundsOf([this.box(edge.source)!, this.box(edge.target)!]), STRAIGHT_REACH)]];
      }),
    ));
  }
}

function groupByHome(graph: Graph): Map<Parent, EdgeModel[]> {
  const groups = new Map<Parent, EdgeModel[]>();
  for (const edge of graph.edges) {
    if (graph.isAttached(edge)) addTo(groups, homeOf(graph, edge), edge);
  }
  return groups;
}
