/**
 * Port assignment: decides which edges share a port, at their ends and on each combo border that they cross.
 *
 * - In: one end of an edge whose direction is settled.
 * - Out: a chain of `PortRef`s from that end out to the edge's scope.
 * - Cost: one step for each border crossed.
 */

import { kindOf, PortRef, type Edge, type Item, type PortUse, type Side } from '../topology';

/** Back edges meet a node beside the others. This `PortRef.at` lets crossing minimisation count on that. */
const BACK_EDGE_OFFSET = 0.25;

/** Shared by all ports whose edges meet no combo, to save an array for each. It is never written to. */
const NO_EDGES: Edge[] = [];

/**
 * Leads an edge from its `end` out to its own scope, and returns the outermost port.
 *
 * @param copy 0 for a port that other edges may share, or the edge's number among parallel edges.
 */
export function portRefOf(edge: Edge, end: Item, side: Side, copy: number): PortRef {
  const incoming = end === edge.target;
  const port = edge.ports?.[incoming ? 'target' : 'source'];
  const kind = port ? `${kindOf(incoming, copy)}:${port.key}` : kindOf(incoming, copy);
  const isListed = !!port || copy > 0;
  let portRef = sharedPortRef(end, side, kind, isListed);
  if (!portRef) {
    portRef = new PortRef(end, side, incoming, kind, NO_EDGES, undefined);
    if (port) {
      portRef.isFixed = true;
      addPortUse(end, { edge, end: incoming ? 'target' : 'source', portRef });
    }
    if (isListed) {
      end.copies ??= new Map();
      end.copies.set(side + kind, portRef);
    }
  }
  if (edge.back) portRef.at = BACK_EDGE_OFFSET;
  if (end.scope !== edge.scope || end.inside) {
    if (portRef.outer) portRef.edges.push(edge);
    else portRef.edges = [edge];
  }
  portRef.weight++;
  while (portRef.item.scope !== edge.scope) {
    portRef.outer ??= new PortRef(portRef.item.scope.owner!, side, incoming, kind, portRef.edges, portRef);
    portRef = portRef.outer;
    portRef.weight++;
  }
  return portRef;
}

/** Notes that an end of an edge is on one of an item's fixed ports. */
export function addPortUse(item: Item, use: PortUse): void {
  item.portUses ??= [];
  item.portUses.push(use);
}

/** The port that an earlier edge of the same kind made on this side, if the next may use it too. */
function sharedPortRef(end: Item, side: Side, kind: string, isListed: boolean): PortRef | undefined {
  // Each edge that ends on a combo has its own port, free to lie on either side of the edges that cross the border.
  if (end.inside) return undefined;
  if (isListed) return end.copies?.get(side + kind);
  return end.portRefs.find((other) => other.side === side && other.kind === kind);
}
