import { addTo, cached } from '../../collections';
import { between, distance, type Box, type Point } from '../../geometry';
import type { Fold, VisibleEdge } from '../../model/fold';
import type { Parent } from '../../model/graph-index';
import type { Edge, PortRef, Scope } from '../layered/topology';
import type { Drawing, ElementIds, QueryOptions, Route, SiblingOrder } from '../types';
import { EPSILON, STUB, type Path, type ScopeLayout } from './scope-layout';
import { search } from './search';

/** The two ways to read a path. */
const FORWARDS = 1;
const BACKWARDS = -1;
type Way = typeof FORWARDS | typeof BACKWARDS;

/** The edges of a scope by id, made when the first is asked for. */
const edgesByScope = /* @__PURE__ */ new WeakMap<Scope, Map<string, Edge>>();

/** A scope's layout, and the absolute position of its top left corner. */
interface PositionedScope extends Point {
  readonly layout: ScopeLayout;
}

/**
 * The `Drawing` of the automatic layout: a tree of `ScopeLayout`s, most of which it shares with the drawings before and
 * after it. Absolute boxes and routes are worked out only when they are asked for.
 *
 * Its sections may have been planned for earlier versions of the graph, each under an outer scope of that time. So it
 * only ever goes down the tree, by ids and indexes.
 */
export class NestedDrawing implements Drawing {
  readonly bounds: Box;
  readonly hasRoomForLabels = true;
  private readonly located = new Map<Parent, PositionedScope | undefined>();
  /** The result of `jointsAt` for each target that has been asked about. */
  private readonly joints = new Map<string, Map<string, Point>>();

  constructor(
    readonly fold: Fold,
    root: ScopeLayout,
    private readonly writeOrder: (layoutOf: (combo: Parent) => ScopeLayout | undefined) => SiblingOrder,
  ) {
    this.bounds = { x: 0, y: 0, width: root.width, height: root.height };
    this.located.set(undefined, { x: 0, y: 0, layout: root });
  }

  box(id: string): Box | undefined {
    const model = this.fold.graph.item(id);
    const positioned = model && this.locate(model.combo);
    if (!positioned) return undefined;
    const { x, y, width, height } = positioned.layout.boxes[indexIn(positioned, id)];
    return { x: positioned.x + x, y: positioned.y + y, width, height };
  }

  route(id: string): Route | undefined {
    const edge = this.edgeOf(id);
    if (!edge) return undefined;
    // With no ports and nothing collapsed an edge stands for itself, which saves the fold's look-ups.
    const isPlain = !edge.ports && this.fold.collapsed.size === 0;
    const visible: VisibleEdge | undefined = isPlain
      ? { id, source: edge.source.id, target: edge.target.id, edges: [id] }
      : this.fold.drawnEdge(id);
    if (!visible) return undefined;
    const { source, target, edges } = visible;
    const { x, y, layout } = this.locate(edge.scope.owner?.id)!;
    const label = layout.labels[edge.index];
    const route: { -readonly [K in keyof Route]: Route[K] } = {
      id,
      source,
      target,
      edges,
      points: this.pointsOf(edge),
    };
    if (visible.sourcePort !== undefined) route.sourcePort = visible.sourcePort;
    if (visible.targetPort !== undefined) route.targetPort = visible.targetPort;
    if (label) route.labelAt = { x: x + label.x, y: y + label.y };
    const joint = layout.flow.joints && cached(this.joints, target, () => this.jointsAt(target)).get(id);
    if (joint) route.joint = joint;
    if (edge.back) route.back = true;
    return route;
  }

  query(area: Box, { within, minSize = 0 }: QueryOptions = {}): ElementIds {
    const items: string[] = [];
    const edges = new Set<string>();
    const combos = this.locate(within) ? [within] : [];
    for (const combo of combos) {
      const { x, y, layout } = this.locate(combo)!;
      const { scope } = layout;
      for (const hit of new Set(search(layout, { ...area, x: area.x - x, y: area.y - y }))) {
        if (typeof hit === 'number') {
          items.push(scope.items[hit].id);
          const inside = layout.insides[hit];
          if (inside && Math.max(inside.width, inside.height) >= minSize) combos.push(scope.items[hit].id);
        } else if (Array.isArray(hit)) {
          // A path to the border carries the edges that belong to scopes further out.
          for (const portRef of hit) {
            for (const { id, scope: home, ports } of portRef.edges) {
              if (home.depth >= scope.depth || edges.has(id)) continue;
              if ((!ports && this.fold.collapsed.size === 0) || this.fold.drawnEdge(id)) edges.add(id);
            }
          }
        } else {
          edges.add(hit.id);
        }
      }
    }
    return { items, edges: [...edges] };
  }

  order(): SiblingOrder {
    return this.writeOrder((combo) => this.locate(combo)?.layout);
  }

  /** None for an edge that has an unknown end, or lies inside a collapsed combo. */
  private edgeOf(id: string): Edge | undefined {
    const { graph } = this.fold;
    const model = graph.edge(id);
    const scope = model && this.locate(graph.index.homeOf(model))?.layout.scope;
    return scope && cached(edgesByScope, scope, () => new Map(scope.edges.map((edge) => [edge.id, edge]))).get(id);
  }

  /** Where the inside of a combo is. None if it has none, or if it or a combo around it is collapsed. */
  private locate(combo: Parent): PositionedScope | undefined {
    let positioned = this.located.get(combo);
    if (positioned || this.located.has(combo)) return positioned;
    const model = this.fold.graph.item(combo!);
    const around = model && this.locate(model.combo);
    if (around) {
      const index = indexIn(around, model.id);
      const layout = around.layout.insides[index];
      const { x, y } = around.layout.boxes[index];
      positioned = layout && { x: around.x + x, y: around.y + y, layout };
    }
    this.located.set(combo, positioned);
    return positioned;
  }

  /** Joins an edge's paths: out of the combos around its left end, across its own scope, and in to its right end. */
  private pointsOf(edge: Edge): Point[] {
    const points: Point[] = [];
    const positioned = this.locate(edge.scope.owner?.id)!;
    this.extendInside(points, edge.left, FORWARDS);
    extend(points, positioned, positioned.layout.paths[edge.index]!, FORWARDS);
    this.extendInside(points, edge.right, BACKWARDS);
    return edge.back ? points.reverse() : points;
  }

  /** Adds the paths between a port and its visible end: forwards from the end, or backwards to it. */
  private extendInside(points: Point[], portRef: PortRef | undefined, way: Way): void {
    const positioned = portRef?.inner && this.locate(portRef.item.id);
    if (!positioned) return;
    const { scope, ports } = positioned.layout;
    const { inner } = scope.owner!.portRefs[portRef.index];
    if (way === FORWARDS) this.extendInside(points, inner, way);
    extend(points, positioned, ports[portRef.index].path!, way);
    if (way === BACKWARDS) this.extendInside(points, inner, way);
  }

  /** For the edges that reach an item on one line, the place where the last of them joins the others. */
  private jointsAt(target: string): Map<string, Point> {
    const joints = new Map<string, Point>();
    const arrivals = new Map<string, { id: string; from: Point; to: Point; length: number }[]>();
    for (const visible of this.fold.edgesAt(target)) {
      if (visible.target !== target) continue;
      const [from, to] = this.pointsOf(this.edgeOf(visible.id)!).slice(-2);
      const length = distance(from, to);
      const arrival = [to.x.toFixed(2), to.y.toFixed(2), Math.sign(to.x - from.x), Math.sign(to.y - from.y)].join();
      addTo(arrivals, arrival, { id: visible.id, from, to, length });
    }
    for (const group of arrivals.values()) {
      if (group.length < 2) continue;
      const { from, to, length } = group.reduce((a, b) => (b.length < a.length ? b : a));
      // Where the shared stretch is long, the joint stays near the target.
      const share = length > 4 * STUB ? (1.5 * STUB) / length : 1;
      const joint = between(to, from, share);
      for (const { id } of group) joints.set(id, joint);
    }
    return joints;
  }
}

/** The `Item.index` of a member. */
function indexIn({ layout }: PositionedScope, id: string): number {
  return layout.scope.topology.items.get(id)!.index;
}

/** Adds a path to a polyline, without points where it runs straight on. Rounding never makes a stretch slant. */
function extend(points: Point[], origin: Point, path: Path, way: Way): void {
  for (let step = 0; step < path.length; step += 2) {
    const i = way === BACKWARDS ? path.length - 2 - step : step;
    let x = origin.x + path[i];
    let y = origin.y + path[i + 1];
    if (points.length > 0) {
      const last = points[points.length - 1];
      if (step === 0) continue;
      if (Math.abs(x - last.x) < Math.abs(y - last.y)) x = last.x;
      else y = last.y;
      if (Math.abs(x - last.x + y - last.y) < EPSILON) continue;
      const before = points.length > 1 ? points[points.length - 2] : undefined;
      if (before && (before.x === x || before.y === y)) points.pop();
    }
    points.push({ x, y });
  }
}
