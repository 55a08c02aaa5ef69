import { addTo } from '../collections';
import type { EdgeModel } from '../model/elements';
import type { Graph } from '../model/graph';
import { LIMITS } from '../model/limits';
import type { DagWarning } from '../problem';

// One hidden hub joins each of its sources to each of its targets, so both the result and the search need a bound.
const MAX_BRIDGES = 50_000;
const MAX_STEPS = 5_000_000;

/**
 * A *bridge* joins two kept items that no edge joins, but a path through hidden items does. Finds them by a
 * breadth-first search from each kept item, along `edges`.
 */
export function findBridges(
  graph: Graph,
  edges: readonly EdgeModel[],
  kept: ReadonlySet<string>,
): { bridges: EdgeModel[]; warnings: DagWarning[] } {
  const targets = new Map<string, string[]>();
  for (const edge of edges) if (graph.isAttached(edge)) addTo(targets, edge.source, edge.target);
  const room = Math.min(MAX_BRIDGES, LIMITS.edges - edges.length);
  const bridges = new Map<string, EdgeModel>();
  let steps = 0;
  for (const source of kept) {
    const seen = new Set(targets.get(source)).add(source);
    for (const through of seen) {
      if (kept.has(through)) continue;
      for (const target of targets.get(through) ?? []) {
        if (++steps > MAX_STEPS || bridges.size >= room) {
          const message = 'Too many paths run through hidden items, so only some are bridged.';
          return { bridges: [...bridges.values()], warnings: [{ code: 'limit-exceeded', message, ids: [source] }] };
        }
        if (kept.has(target) && !seen.has(target)) {
          let id = `bridge:${source}>${target}`;
          while (graph.element(id) ?? bridges.has(id)) id += "'";
          bridges.set(id, { id, source, target, states: ['bridge'] });
        }
        seen.add(target);
      }
    }
  }
  return { bridges: [...bridges.values()], warnings: [] };
}
