import { cached } from '../../collections';
import { boundsOf, contains, inflate, intersects, ORIGIN, shifted, type Box, type Point } from '../../geometry';
import type { Fold } from '../../model/fold';
import type { Graph } from '../../model/graph';
import type { Drawing, ElementIds, LayoutInput, QueryOptions, Route, SiblingOrder } from '../types';
import { BoxIndex, type BoxEntry } from '../routing/box-index';
import { contentOf, membersOf, type MovedItems } from './resolve-moves';
import { isSmallerThan, polylineIntersects } from '../routing/plane';
import { GivenDrawing } from './given-drawing';
import type { MovedItem } from './push-aside';
import { findPendingRoutes, shiftedRoute } from '../routing/reroute';
import {
  boundsWithRoutes,
  entersCombo,
  homeOf,
  type RerouteContext,
  type Parent,
  type PendingRoute,
} from '../routing/context';
import { STRAIGHT_REACH } from '../routing/straight-route';

/** The homes of the edges that were looked at: each frame of a drag asks for the same ones. */
const homesSeen = new WeakMap<Graph, Map<string, Parent>>();

/** A drawing with some items placed anew. Everything else is asked of the base, and shifted with its combo. */
export class MovedDrawing implements RerouteContext {
  readonly fold: Fold;
  readonly items: readonly MovedItem[];
  readonly straight: boolean;

  private readonly offsets = new Map<string, Point>();
  private readonly indexes = new Map<Parent, BoxIndex>();
  private readonly routes = new Map<string, Route | undefined>();
  private readonly homes: Map<string, Parent>;
  private pendingCache?: ReadonlyMap<string, PendingRoute>;
  private extent?: Box;

  constructor(
    readonly base: Drawing,
    readonly input: LayoutInput,
    readonly byParent: MovedItems,
    readonly avoidsBoxes: boolean,
  ) {
    this.fold = base.fold;
    this.homes = cached(homesSeen, base.fold.graph, () => new Map<string, Parent>());
    this.items = [...byParent.values()].flatMap((moved) => [...moved.values()]);
    this.straight = base instanceof MovedDrawing ? base.straight : base instanceof GivenDrawing;
  }

  get bounds(): Box {
    return (this.extent ??= boundsWithRoutes(
      this,
      boundsOf([
        contentOf(membersOf(this.base, undefined), this.byParent.get(undefined)!),
        ...this.items.flatMap(({ id }) => this.box(id) ?? []),
      ]),
    ));
  }

  moved(id: string): MovedItem | undefined {
    return this.byParent.get(this.fold.graph.parentOf(id))?.get(id);
  }

  /** A combo that moves only with its parent has the parent's very object. */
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
      const route = pending ? pending.draw(this) : this.base.route(id);
      return pending || !route ? route : shiftedRoute(route, this.offsetIn(this.homeOf(id)));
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

    const entered = new Map<Parent, boolean>();
    for (const combo of within === undefined ? [] : graph.ancestorsOf(within)) entered.set(combo, true);
    entered.set(undefined, true).set(within, true);
    const enters = (id: Parent): boolean =>
      cached(
        entered,
        id,
        () => fold.isOpen(id!) && enters(graph.parentOf(id!)) && !isSmallerThan(this.box(id!)!, minSize),
      );

    // A lifted item may be outside its parent, so every combo with a placed member is searched.
    const parents = new Set([within]);
    for (const parent of parents) {
      for (const [id] of this.membersIn(parent, area)) {
        items.push(id);
        if (graph.isCombo(id) && enters(id)) parents.add(id);
      }
      for (const id of this.byParent.get(parent)?.keys() ?? []) if (enters(id)) parents.add(id);
    }

    // The base knows the edges that keep their shape. It is asked once for each combo that has moved or outgrown `minSize`.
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
        const home = this.homeOf(id);
        if (!this.pending.has(id) && this.offsetIn(home) === offset && enters(home)) edges.add(id);
      }
    }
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

  private get pending(): ReadonlyMap<string, PendingRoute> {
    return (this.pendingCache ??= findPendingRoutes(this));
  }
}
