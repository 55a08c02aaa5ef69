import type { Box, ComboDisplay, Direction, EdgeModel, Point } from 'ngx-dag-group/core';
import { distance, portPoint, sideOf, type End, type Port } from 'ngx-dag-group/internal';
import type { Displays } from '../../state/selectors/displays';
import type { Current } from '../current';

export interface EndpointNeeds {
  readonly current: Current;
  readonly displays: Pick<Displays, 'fold' | 'wholePorts'>;
}

/** What an end of an edge is attached to: an item, or one of its ports. */
export interface Endpoint {
  readonly id: string;
  readonly port?: Port;
}

/** An endpoint with its place in the picture. */
export interface PlacedEndpoint extends Endpoint, Point {
  /** Whether it is on the side where the flow would put that end of an edge. */
  readonly isWithFlow: boolean;
}

/** An edge with one end in a person's hand. */
export interface LooseEdge {
  readonly fixed: Endpoint;
  readonly loose: End;
  /** The edge that is being reconnected; none for a new one. */
  readonly edge?: EdgeModel;
}

const MIDDLE: Port = { key: '', x: 0.5, y: 0.5 };

export function otherEnd(end: End): End {
  return end === 'source' ? 'target' : 'source';
}

/** The middle of the side on which edges leave a box, or enter it. */
export function middleOfSide(box: Box, end: End, direction: Direction): Point {
  return portPoint(MIDDLE, sideOf(MIDDLE, end, direction), box);
}

/** Where one end of an edge can go on an item: its ports that are in sight, or with none the item itself. */
export function endpointsOf({ current, displays }: EndpointNeeds, id: string, end: End): PlacedEndpoint[] {
  const { scene, options } = current;
  const box = scene?.drawing.box(id);
  if (!scene || !box) return [];
  const ports = displays
    .fold(scene.state)
    .ports!.of(id)
    .filter(({ isHidden }) => !isHidden);
  const outer = options.settings.direction;
  if (ports.length === 0) return [{ id, isWithFlow: true, ...middleOfSide(box, end, outer) }];
  const around = scene.fold.graph
    .ancestorsOf(id)
    .map((combo) => (scene.item(combo) as ComboDisplay).keyShape.direction);
  const direction = around.find(Boolean) ?? outer;
  return ports.map((port) => {
    const side = sideOf(port, end, direction);
    const isWithFlow = side === sideOf({ ...port, side: undefined }, end, direction);
    return { id, port, isWithFlow, ...portPoint(port, side, box) };
  });
}

/** The nearest to a point; with no point, the first. */
export function nearest(endpoints: readonly PlacedEndpoint[], point: Point | undefined): PlacedEndpoint | undefined {
  return (point ? endpoints.toSorted((a, b) => distance(a, point) - distance(b, point)) : endpoints)[0];
}

/** The one to take when a person has named only the item. An edge against the flow would have to go round that. */
export function likeliest(endpoints: readonly PlacedEndpoint[], point?: Point): PlacedEndpoint | undefined {
  const withFlow = endpoints.filter(({ isWithFlow }) => isWithFlow);
  return nearest(withFlow.length > 0 ? withFlow : endpoints, point);
}

/** The one after `last`, and after the last one the first. */
export function nextAfter(endpoints: readonly PlacedEndpoint[], last?: Endpoint): PlacedEndpoint | undefined {
  const index = endpoints.findIndex(({ id, port }) => id === last?.id && port?.key === last.port?.key);
  return endpoints[(index + 1) % endpoints.length];
}

/** An edge that is drawn, taken by one of its ends. */
export function takenBy({ displays }: EndpointNeeds, edge: EdgeModel, loose: End): LooseEdge {
  const end = otherEnd(loose);
  return { fixed: { id: edge[end], port: displays.wholePorts().at(edge)?.[end] }, loose, edge };
}
