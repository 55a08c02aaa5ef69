/** Where the ports of a drawn item are. */

import { cached } from '../../collections';
import type { Box, Point } from '../../geometry';
import type { Fold, VisibleEdge } from '../../model/fold';
import { ENDS, onSide, type BoxSide, type End, type Port } from '../../model/ports';
import { finish } from '../../steps';
import type { Heading } from '../routing/plane';
import { HEADING_SIDES } from '../routing/route-task';
import type { Direction, LayoutInput } from '../types';

/** The sides on which the flow leaves and enters an item. */
const FLOW_SIDES: Readonly<Record<Direction, Readonly<Record<End, BoxSide>>>> = {
  LR: { source: 'right', target: 'left' },
  RL: { source: 'left', target: 'right' },
  TB: { source: 'bottom', target: 'top' },
  BT: { source: 'top', target: 'bottom' },
};

/** The side by which an edge meets the port at one of its ends. */
export function sideOf({ side, isRow }: Port, end: End, direction: Direction): BoxSide {
  return side ?? FLOW_SIDES[isRow && direction !== 'RL' ? 'LR' : direction][end];
}

/** Where an edge ends that meets a port by this side. */
export function portPoint(port: Port, side: BoxSide, box: Box): Point {
  const { x, y } = port.side ? port : onSide(port, side);
  return { x: box.x + x * box.width, y: box.y + y * box.height };
}

/** The direction of the flow that an item is in: that of the nearest combo around it that has its own. */
export function directionAt({ fold, settings, comboOf }: LayoutInput, id: string): Direction {
  for (const combo of fold.graph.ancestorsOf(id)) {
    const { direction } = comboOf(combo);
    if (direction) return direction;
  }
  return settings.direction;
}

/** The port that a drawn edge is attached to at one end. */
export function portAt({ graph, ports }: Fold, edge: VisibleEdge, end: End): Port | undefined {
  const key = end === 'source' ? edge.sourcePort : edge.targetPort;
  return key === undefined ? undefined : ports?.at(graph.edge(edge.id)!)?.[end];
}

/** Makes a function that counts the ports in use on the side of an item that faces a heading. None with no such ports. */
export function portCounter(input: LayoutInput): ((id: string, heading: Heading) => number) | undefined {
  const { fold } = input;
  if (!fold.ports || finish(fold.ports.all()).size === 0) return undefined;
  const usedByItem = new Map<string, Map<BoxSide, Set<string>>>();
  const usedAt = (id: string): Map<BoxSide, Set<string>> => {
    const used = new Map<BoxSide, Set<string>>();
    for (const edge of fold.edgesAt(id)) {
      for (const end of ENDS) {
        const port = edge[end] === id && portAt(fold, edge, end);
        if (port) cached(used, sideOf(port, end, directionAt(input, id)), () => new Set<string>()).add(port.key);
      }
    }
    return used;
  };
  return (id, heading) => cached(usedByItem, id, () => usedAt(id)).get(HEADING_SIDES[heading])?.size ?? 0;
}
