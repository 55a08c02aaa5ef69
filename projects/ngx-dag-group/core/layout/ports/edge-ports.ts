import type { Graph } from '../../model/graph';
import { ENDS, type ByEnd, type Port } from '../../model/ports';
import type { Topology } from '../layered/topology';

/** The ports of each edge that has any, by its id. */
export type EdgePorts = ReadonlyMap<string, ByEnd<Port>>;

export const NO_PORTS: EdgePorts = /* @__PURE__ */ new Map();

/** Whether the same edges have ports with the same keys, wherever those are. */
export function samePortKeys(a: EdgePorts, b: EdgePorts): boolean {
  if (a === b) return true;
  return (
    a.size === b.size && [...a].every(([id, ports]) => ENDS.every((end) => ports[end]?.key === b.get(id)?.[end]?.key))
  );
}

export function setEdgePorts({ edges }: Topology, graph: Graph, ports: EdgePorts): void {
  for (const [id, ends] of ports) edges[graph.edgeIndex(id)]!.ports = ends;
}
