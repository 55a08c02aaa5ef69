import { kindOf, PortRef, type Edge, type Item, type Side } from '../topology';

/** Edges against the flow meet a node beside the others, and the order has to know. */
const BACK_EDGE_OFFSET = 0.25;

const NO_EDGES: Edge[] = [];

export function portRefOf(edge: Edge, end: Item, side: Side, copy: number): PortRef {
  const kind = kindOf(side, edge.back, copy);
  // Edges that end on a combo are free to meet it on either side of those that pass its border.
  const shared = end.inside
    ? undefined
    : copy > 0
      ? end.copies?.get(kind)
      : end.portRefs.find((other) => other.kind === kind);
  let portRef = shared ?? new PortRef(end, side, kind, NO_EDGES, undefined);
  if (copy > 0) (end.copies ??= new Map()).set(kind, portRef);
  if (edge.back) portRef.at = BACK_EDGE_OFFSET;
  if (end.scope !== edge.scope || end.inside) {
    if (portRef.outer) portRef.edges.push(edge);
    else portRef.edges = [edge];
  }
  for (portRef.weight++; portRef.item.scope !== edge.scope; portRef.weight++) {
    portRef = portRef.outer ??= new PortRef(portRef.item.scope.owner!, side, kind, portRef.edges, portRef);
  }
  return portRef;
}
