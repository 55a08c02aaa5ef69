import { addTo, cached } from '../collections';
import type { ComboModel, NodeModel } from '../model/elements';
import { labelOf } from '../model/fields';
import type { Graph } from '../model/graph';
import { DagError } from '../problem';
import { checkGraphAndOptions, idMaker, withNewCombos } from './new-combos';
import { sharedName } from './shared-name';

/** Fewer siblings than this can be read side by side on a laptop's screen, so hiding them would gain little. */
const DEFAULT_MIN_SIZE = 20;

/** The options of `groupSimilar`. */
export interface GroupSimilarOptions {
  /** The fewest siblings that get a combo: 2 or more, and 20 by default. */
  readonly minSize?: number;
  /**
   * Labels a new combo, in place of `200 × worker_…` or `200 items`. `shared` is what the members' names share, with
   * `…` where they differ, or `''` if they share no word.
   */
  readonly label?: (members: readonly NodeModel[], shared: string) => string;
}

/**
 * Gathers siblings that have the same neighbours into one collapsed combo, wherever there are many. A neighbour inside
 * another combo counts as that combo. Siblings that are all of their parent's members are left as they are.
 *
 * The new combos come last in `combos`, and nothing changes but their members' `combo`. With nothing to gather, the
 * result is `graph` itself. A pass is linear in the items, plus the edges times the depth of nesting, and passes repeat
 * until one gathers nothing.
 *
 * @example
 * service.setData(groupSimilar(readGraph(data), { minSize: 10 }));
 *
 * @throws DagError for an option that makes no sense, and if the new combos take the graph over one of `LIMITS`.
 */
export function groupSimilar(graph: Graph, options: GroupSimilarOptions = {}): Graph {
  checkGraphAndOptions('groupSimilar', graph, options);
  checkOptions(options);
  const groups = similarSiblings(graph, options.minSize ?? DEFAULT_MIN_SIZE);
  if (groups.length === 0) return graph;

  const label = options.label ?? defaultLabel;
  const freeId = idMaker(graph);
  const regrouped = new Map<string, NodeModel>();
  const added = groups.map((ids): ComboModel => {
    const id = freeId(`similar:${ids[0]}`);
    const members = ids.map((member) => graph.item(member)!);
    for (const member of members) regrouped.set(member.id, { ...member, combo: id });
    const shared = sharedName(members.map((member) => labelOf(member) ?? member.id));
    const { combo } = members[0];
    // No edge joins two members, so in ranks they would all stand in one.
    const style = { collapsed: true, grid: true };
    return { id, ...(combo && { combo }), data: { label: label(members, shared) }, style };
  });
  // A new combo is one neighbour where there were many, which can make siblings further in alike.
  return groupSimilar(withNewCombos(graph, added, regrouped), options);
}

function defaultLabel({ length }: readonly NodeModel[], shared: string): string {
  return shared ? `${length} × ${shared}` : `${length} items`;
}

/** The lists of at least `minSize` siblings with the same neighbours, each in the data's order. */
function similarSiblings(graph: Graph, minSize: number): string[][] {
  const crowded = [undefined, ...graph.combos.map(({ id }) => id)]
    .map((parent) => graph.childrenOf(parent))
    .filter((siblings) => siblings.length > minSize);
  const neighbours = neighboursOf(graph, crowded.flat());
  return crowded.flatMap((siblings) => {
    const byNeighbours = new Map<string, string[]>();
    for (const id of siblings) addTo(byNeighbours, [...neighbours.get(id)!].sort().join(), id);
    return [...byNeighbours.values()].filter(({ length }) => length >= minSize && length < siblings.length);
  });
}

/**
 * For each of these items, the far ends of the edges that cross its border, as numbers: positive for a target and
 * negative for a source. A far end counts as its outermost combo that is not around the item.
 */
function neighboursOf(graph: Graph, ids: readonly string[]): Map<string, Set<number>> {
  const neighbours = new Map(ids.map((id) => [id, new Set<number>()]));
  const numbers = new Map<string, number>();
  const numberOf = (id: string): number => cached(numbers, id, () => numbers.size + 1);
  const pathTo = (id: string): string[] => [id, ...graph.ancestorsOf(id)].reverse();

  for (const edge of ids.length > 0 ? graph.edges : []) {
    if (!graph.isAttached(edge)) continue;
    const from = pathTo(edge.source);
    const to = pathTo(edge.target);
    let fork = 0;
    while (fork < from.length && from[fork] === to[fork]) fork++;
    // A path ends before the fork if the edge joins a combo to one of its own members.
    for (const id of from.slice(fork)) neighbours.get(id)?.add(numberOf(to[fork] ?? edge.target));
    for (const id of to.slice(fork)) neighbours.get(id)?.add(-numberOf(from[fork] ?? edge.source));
  }
  return neighbours;
}

function checkOptions(options: GroupSimilarOptions): void {
  const minSize = options.minSize ?? DEFAULT_MIN_SIZE;
  if (typeof minSize !== 'number' || !(minSize >= 2)) {
    throw new DagError('bad-option', 'The option minSize must be a number of 2 or more.');
  }
  if (typeof (options.label ?? defaultLabel) !== 'function') {
    throw new DagError('bad-option', 'The option label must be a function.');
  }
}
