import { cached } from '../../collections';
import { boundsOf, contains, inflate, intersects, ORIGIN, shifted, type Box, type Point } from '../../geometry';
import type { Fold } from '../../model/fold';
import type { Graph } from '../../model/graph';
import { BoxIndex, type BoxEntry } from '../routing/box-index';
import {
  boundsWithRoutes,
  entersCombo,
  homeOf,
  type RerouteContext,
  type Parent,
  type PendingRoute,
  type PreviewScope,
} from '../routing/context';
import { stretchEdge, withPoints } from '../routing/orthogonal-reroute';
import { isSmallerThan, polylineIntersects } from '../routing/plane';
import { findPendingRoutes, shiftedRoute } from '../routing/reroute';
import { STRAIGHT_REACH } from '../routing/straight-route';
import type { Drawing, ElementIds, LayoutInput, QueryOptions, Route, SiblingOrder } from '../types';
import { GivenDrawing } from './given-drawing';
import type { MovedItem } from './push-aside';
import { contentOf, membersOf, type MovedItems } from './resolve-moves';

/**
 * The home of each edge that was asked for. It outlives a drawing, since each frame of a drag asks for the same ones.
 */
const homesSeen = new WeakMap<Graph, Map<string, Parent>>();

/**
 * A base drawing with some items moved. It stores only those. Every other box and route is asked of the base and
 * shifted with its combo, so that a frame of a drag costs what has moved and what is on screen.
 */
export class MovedDrawing implements RerouteContext {
  readonly fold: Fold;
  readonly items: readonly MovedItem[];
  readonly straight: boolean;
  readonly avoidsBoxes: boolean;
  readonly reroute: Drawing['reroute'];
  readonly isPreview: boolean;
  readonly scope?: PreviewScope;

  private readonly offsets = new Map<string, Point>();
  private readonly indexes = new Map<Parent, BoxIndex>();
  private readonly routes = new Map<string, Route | undefined>();
  private readonly homes: Map<string, Parent>;
  private rerouted?: ReadonlyMap<string, PendingRoute>;
  private extent?: Box;

  constructor(
    readonly base: Drawing,
    readonly input: LayoutInput,
    readonly byParent: MovedItems,
    {
      avoidsBoxes = true,
      isPreview = false,
      scope,
    }: Partial<Pick<RerouteContext, 'avoidsBoxes' | 'isPreview' | 'scope'>> = {},
  ) {
    this.scope = scope;
    this.avoidsBoxes = avoidsBoxes;
    this.isPreview = isPreview;
    this.fold = base.fold;
    this.reroute = base.reroute;
    this.homes = cached(homesSeen, base.fold.graph, () => new Map<string, Parent>());
    this.items = [...byParent.values()].flatMap((moved) => [...moved.values()]);
    this.straight = base instanceof MovedDrawing ? base.straight : base instanceof GivenDrawing;
  }

  get bounds(): Box {
    this.extent ??= boundsWithRoutes(
      this,
      boundsOf([
        contentOf(membersOf(this.base, undefined), this.byParent.get(undefined)!),
        ...this.items.flatMap(({ id }) => this.box(id) ?? []),
      ]),
    );
    return this.extent;
  }

  get pending(): ReadonlyMap<string, PendingRoute> {
    this.rerouted ??= findPendingRoutes(this);
    return this.rerouted;
  }

  /** How an item differs from the base, if it may. */
  moved(id: string): MovedItem | undefined {
    return this.byParent.get(this.fold.graph.parentOf(id))?.get(id);
  }

  /**
   * A combo that moves only with its parent gets the same object as the parent, so offsets can be compared by identity.
   */
  offsetIn(parent: Parent): Point {
    if (parent === undefined) return ORIGIN;
    return cached(this.offsets, parent, () =>
      shifted(this.offsetIn(this.fold.graph.parentOf(parent)), this.moved(parent)?.shift ?? ORIGIN),
    );
  }

  box(id: string): Box | undefined {
    const box = this.base.box(id);
    return box && shifted(this.moved(id)?.box ?? box, this.offsetIn(this.fold.graph.parentOf(id)));
  }

  route(id: string): Route | undefined {
    return cached(this.routes, id, () => {
      const pending = this.pending.get(id);
      if (pending) return pending.draw();
      const route = this.base.route(id);
      if (route && this.scope?.omitted.has(id)) {
        return withPoints(route, stretchEdge(this, route).stretched, this.offsetIn(this.homeOf(id)));
      }
      return route && shiftedRoute(route, this.offsetIn(this.homeOf(id)));
    });
  }

  membersIn(parent: Parent, area: Box): BoxEntry[] {
    const offset = this.offsetIn(parent);
    const local = shifted(area, offset, -1);
    const moved = this.byParent.get(parent);
    let found = membersOf(this.base, parent).search(local);
    if (moved) {
      const index = cached(this.indexes, parent, () => new BoxIndex([...moved].map(([id, { box }]) => [id, box])));
      found = found.filter(([id]) => !moved.has(id)).concat(index.search(local));
    }
    return offset === ORIGIN ? found : found.map(([id, box]) => [id, shifted(box, offset)]);
  }

  query(area: Box, { within, minSize }: QueryOptions = {}): ElementIds {
    const { fold, base } = this;
    const { graph } = fold;
    const items: string[] = [];
    if (within !== undefined && !(fold.isOpen(within) && fold.isVisible(within))) return { items, edges: [] };

    // Whether the query looks inside a combo: it is open and large enough, and so are those around it.
    const entered = new Map<Parent, boolean>();
    for (const combo of within === undefined ? [] : graph.ancestorsOf(within)) entered.set(combo, true);
    entered.set(undefined, true).set(within, true);
    const enters = (id: Parent): boolean =>
      cached(
        entered,
        id,
        () => fold.isOpen(id!) && enters(graph.parentOf(id!)) && !isSmallerThan(this.box(id!)!, minSize),
      );

    // An item that is dragged to another combo may be outside its parent, so any combo with a moved member is searched.
    const parents = new Set([within]);
    for (const parent of parents) {
      for (const [id] of this.membersIn(parent, area)) {
        items.push(id);
        if (graph.isCombo(id) && enters(id)) parents.add(id);
      }
      for (const id of this.byParent.get(parent)?.keys() ?? []) if (enters(id)) parents.add(id);
    }

    // The base finds the edges that keep their shape. It is asked again for each combo that has moved or has outgrown
    // `minSize`, in that combo's coordinates.
    const edges = new Set<string>();
    for (const parent of parents) {
      const offset = this.offsetIn(parent);
      const local = shifted(area, offset, -1);
      if (parent !== within) {
        const item = this.moved(parent!);
        if (!item || (item.shift === ORIGIN && !isSmallerThan(item.from, minSize))) continue;
        if (!intersects(inflate(item.from, STRAIGHT_REACH), local)) continue;
      }
      for (const id of base.query(local, { within: parent, minSize }).edges) {
        if (this.scope?.omitted.has(id) || this.pending.has(id)) continue;
        const home = this.homeOf(id);
        if (this.offsetIn(home) === offset && enters(home)) edges.add(id);
      }
    }
    // The other edges are routed only if the area cuts their reach.
    for (const [id, { edge, home, reach }] of this.pending) {
      if (!intersects(reach, area) || !enters(home)) continue;
      if (within !== undefined && !entersCombo(graph, edge, within)) continue;
      if (contains(area, reach) || polylineIntersects(this.route(id)!.points, area)) edges.add(id);
    }
    return { items, edges: [...edges] };
  }

  order(): SiblingOrder {
    return this.base.order();
  }

  private homeOf(edge: string): Parent {
    const { graph } = this.fold;
    return cached(this.homes, edge, () => homeOf(graph, graph.edge(edge)!));
  }
}
