import { ENDS, type ByEnd, type Port } from '../../model/ports';

/** The ports of each edge that has any, by its id. */
export type EdgePorts = ReadonlyMap<string, ByEnd<Port>>;

export const NO_PORTS: EdgePorts = /* @__PURE__ */ new Map();

/** The ids of the edges that have ports in only one of the two, or ports with other keys, wherever those are. */
export function edgesWithOtherKeys(a: EdgePorts, b: EdgePorts): string[] {
  const differs = (id: string): boolean => ENDS.some((end) => a.get(id)?.[end]?.key !== b.get(id)?.[end]?.key);
  return a === b ? [] : [...a.keys(), ...b.keys()].filter(differs);
}
