import { addTo, cached } from '../../collections';
import { between, centerOf, distance, type Box, type Point } from '../../geometry';
import type { Fold, VisibleEdge } from '../../model/fold';
import { orderListOf } from '../layered/ordering/given-order';
import type { Edge, PortRef, Scope, Topology } from '../layered/topology';
import type { Drawing, ElementIds, QueryOptions, Route, SiblingOrder } from '../types';
import { EPSILON, isVertical, orient, STUB, type Path, type ScopeLayout } from './scope-layout';
import { search } from './search';

/** The two ways to read a path. */
const FORWARDS = 1;
const BACKWARDS = -1;
type Way = typeof FORWARDS | typeof BACKWARDS;

/** A scope's layout, and the absolute position of its top left corner. */
interface PositionedScope extends Point {
  readonly layout: ScopeLayout;
}

/**
 * The `Drawing` of the automatic layout: a tree of `ScopeLayout`s, most of which it shares with the drawings before and
 * after it. Absolute boxes and routes are worked out only when they are asked for.
 */
export class NestedDrawing implements Drawing {
  readonly bounds: Box;
  readonly hasRoomForLabels = true;
  private readonly located = new Map<Scope, PositionedScope | undefined>();
  /** The result of `jointsAt` for each target that has been asked about. */
  private readonly joints = new Map<string, Map<string, Point>>();

  constructor(
    readonly fold: Fold,
    private readonly topology: Topology,
    root: ScopeLayout,
  ) {
    this.bounds = { x: 0, y: 0, width: root.width, height: root.height };
    this.located.set(root.scope, { x: 0, y: 0, layout: root });
  }

  box(id: string): Box | undefined {
    const item = this.topology.items.get(id);
    const positioned = item && this.locate(item.scope);
    if (!positioned) return undefined;
    const { x, y, width, height } = positioned.layout.boxes[item.index];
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
    const { x, y, layout } = this.locate(edge.scope)!;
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
    const start = within === undefined ? this.topology.scopes[0] : this.topology.items.get(within)?.inside;
    const scopes = start && this.locate(start) ? [start] : [];
    for (const scope of scopes) {
      const { x, y, layout } = this.locate(scope)!;
      for (const hit of new Set(search(layout, { ...area, x: area.x - x, y: area.y - y }))) {
        if (typeof hit === 'number') {
          items.push(scope.items[hit].id);
          const inside = layout.insides[hit];
          if (inside && Math.max(inside.width, inside.height) >= minSize) scopes.push(inside.scope);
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
    return this.topology.scopes.map((scope) => {
      const layout = this.locate(scope)?.layout;
      return orderListOf(scope, this.topology, layout && (({ index }) => heightIn(layout, index)));
    });
  }

  private edgeOf(id: string): Edge | undefined {
    return this.topology.edges[this.fold.graph.edgeIndex(id)];
  }

  /** Where a scope is. None if a combo around it is collapsed. */
  private locate(scope: Scope): PositionedScope | undefined {
    let positioned = this.located.get(scope);
    if (positioned || this.located.has(scope)) return positioned;
    const { scope: parent, index } = scope.owner!;
    const around = this.locate(parent);
    const layout = around?.layout.insides[index];
    if (layout) {
      const { x, y } = around.layout.boxes[index];
      positioned = { x: around.x + x, y: around.y + y, layout };
    }
    this.located.set(scope, positioned);
    return positioned;
  }

  /** Joins an edge's paths: out of the combos around its left end, across its own scope, and in to its right end. */
  private pointsOf(edge: Edge): Point[] {
    const points: Point[] = [];
    const positioned = this.locate(edge.scope)!;
    this.extendInside(points, edge.left, FORWARDS);
    extend(points, positioned, positioned.layout.paths[edge.index]!, FORWARDS);
    this.extendInside(points, edge.right, BACKWARDS);
    return edge.back ? points.reverse() : points;
  }

  /** Adds the paths between a port and its visible end: forwards from the end, or backwards to it. */
  private extendInside(points: Point[], portRef: PortRef | undefined, way: Way): void {
    const positioned = portRef?.inner && this.locate(portRef.item.inside!);
    if (!positioned) return;
    if (way === FORWARDS) this.extendInside(points, portRef.inner, way);
    extend(points, positioned, positioned.layout.ports[portRef.index].path!, way);
    if (way === BACKWARDS) this.extendInside(points, portRef.inner, way);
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

/** How far a member is across the flow of its scope, in the direction of the order. */
function heightIn(layout: ScopeLayout, index: number): number {
  const { direction, mirrored } = layout.flow;
  const { x, y } = centerOf(layout.boxes[index]);
  const height = isVertical(direction) ? x : y;
  return mirrored ? orient(layout, direction).height - height : height;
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
