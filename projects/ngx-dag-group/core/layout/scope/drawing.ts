import { addTo } from '../../collections';
import { between, centerOf, distance, type Box, type Point } from '../../geometry';
import type { Fold, VisibleEdge } from '../../model/fold';
import { EPSILON, isVertical, STUB, type Path, type Placed } from '../layered/layered-graph';
import { listOf } from '../layered/ordering/given-order';
import type { Edge, Level, Pin, Plan } from '../layered/topology';
import { search } from './search';
import type { Drawing, ElementIds, QueryOptions, Route, SiblingOrder } from '../types';

/** A level, and where its top left corner is. */
interface Spot extends Point {
  readonly placed: Placed;
}

/** A drawing made of levels that it shares with the drawings before and after it. */
export class LevelDrawing implements Drawing {
  readonly bounds: Box;
  private readonly spots = new Map<Level, Spot | undefined>();
  private readonly joints = new Map<string, Map<string, Point>>();

  constructor(
    readonly fold: Fold,
    private readonly plan: Plan,
    root: Placed,
  ) {
    this.bounds = { x: 0, y: 0, width: root.width, height: root.height };
    this.spots.set(root.level, { x: 0, y: 0, placed: root });
  }

  box(id: string): Box | undefined {
    const item = this.plan.items.get(id);
    const spot = item && this.spotOf(item.level);
    if (!spot) return undefined;
    const { x, y, width, height } = spot.placed.boxes[item.index];
    return { x: spot.x + x, y: spot.y + y, width, height };
  }

  route(id: string): Route | undefined {
    const visible = this.fold.drawnEdge(id);
    if (!visible) return undefined;
    const { source, target, edges } = visible;
    const edge = this.edgeOf(visible);
    const { x, y, placed } = this.spotOf(edge.level)!;
    const label = placed.labels[edge.index];
    const route: { -readonly [K in keyof Route]: Route[K] } = {
      id,
      source,
      target,
      edges,
      points: this.pointsOf(edge),
    };
    if (label) route.labelAt = { x: x + label.x, y: y + label.y };
    const joint = placed.flow.joints && this.jointsAt(target).get(id);
    if (joint) route.joint = joint;
    if (edge.back) route.back = true;
    return route;
  }

  query(area: Box, { within, minSize = 0 }: QueryOptions = {}): ElementIds {
    const items: string[] = [];
    const edges = new Set<string>();
    const start = within === undefined ? this.plan.levels[0] : this.plan.items.get(within)?.inside;
    const levels = start && this.spotOf(start) ? [start] : [];
    for (const level of levels) {
      const { x, y, placed } = this.spotOf(level)!;
      for (const hit of new Set(search(placed, { ...area, x: area.x - x, y: area.y - y }))) {
        if (typeof hit === 'number') {
          items.push(level.items[hit].id);
          const inside = placed.insides[hit];
          if (inside && Math.max(inside.width, inside.height) >= minSize) levels.push(inside.level);
        } else if (Array.isArray(hit)) {
          for (const pin of hit) {
            for (const { id, level: home } of pin.edges) {
              if (home.depth < level.depth && !edges.has(id) && this.fold.drawnEdge(id)) edges.add(id);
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
    return this.plan.levels.map((level) => {
      const placed = this.spotOf(level)?.placed;
      return listOf(level, this.plan, placed && (({ index }) => heightIn(placed, index)));
    });
  }

  private edgeOf({ id }: VisibleEdge): Edge {
    return this.plan.edges[this.fold.graph.edgeIndex(id)]!;
  }

  /** None for a level that is hidden. */
  private spotOf(level: Level): Spot | undefined {
    let spot = this.spots.get(level);
    if (!spot && !this.spots.has(level)) {
      const { level: parent, index } = level.owner!;
      const around = this.spotOf(parent);
      const placed = around?.placed.insides[index];
      const box = around?.placed.boxes[index];
      this.spots.set(level, (spot = placed && { x: around.x + box!.x, y: around.y + box!.y, placed }));
    }
    return spot;
  }

  private pointsOf(edge: Edge): Point[] {
    const points: Point[] = [];
    const spot = this.spotOf(edge.level)!;
    for (const [inner, path] of this.pathsInto(edge.left).reverse()) extend(points, inner, path, false);
    extend(points, spot, spot.placed.paths[edge.index]!, false);
    for (const [inner, path] of this.pathsInto(edge.right)) extend(points, inner, path, true);
    return edge.back ? points.reverse() : points;
  }

  /** The paths between a pin and its visible end, the outermost first. */
  private pathsInto(pin: Pin | undefined): [Spot, Path][] {
    const paths: [Spot, Path][] = [];
    for (; pin?.inner; pin = pin.inner) {
      const spot = this.spotOf(pin.item.inside!);
      if (!spot) break;
      paths.push([spot, spot.placed.ports[pin.index].path!]);
    }
    return paths;
  }

  /** For the edges that reach an item on one line, the place where the last of them joins the others. */
  private jointsAt(target: string): Map<string, Point> {
    let joints = this.joints.get(target);
    if (joints) return joints;
    this.joints.set(target, (joints = new Map()));
    const arrivals = new Map<string, { id: string; from: Point; to: Point; length: number }[]>();
    for (const visible of this.fold.edgesAt(target)) {
      if (visible.target !== target) continue;
      const [from, to] = this.pointsOf(this.edgeOf(visible)).slice(-2);
      const length = distance(from, to);
      const arrival = [to.x.toFixed(2), to.y.toFixed(2), Math.sign(to.x - from.x), Math.sign(to.y - from.y)].join();
      addTo(arrivals, arrival, { id: visible.id, from, to, length });
    }
    for (const group of arrivals.values()) {
      if (group.length < 2) continue;
      const { from, to, length } = group.reduce((a, b) => (b.length < a.length ? b : a));
      const share = length > 4 * STUB ? (1.5 * STUB) / length : 1;
      const joint = between(to, from, share);
      for (const { id } of group) joints.set(id, joint);
    }
    return joints;
  }
}

/** How far a member is across the flow of its level, in the direction of the order. */
function heightIn(placed: Placed, index: number): number {
  const { x, y } = centerOf(placed.boxes[index]);
  const [height, whole] = isVertical(placed.flow.direction) ? [x, placed.width] : [y, placed.height];
  return placed.flow.mirrored ? whole - height : height;
}

/** Adds a path to a polyline, without points where it runs straight on. Rounding never makes a stretch slant. */
function extend(points: Point[], origin: Point, path: Path, backwards: boolean): void {
  for (let step = 0; step < path.length; step += 2) {
    const i = backwards ? path.length - 2 - step : step;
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
