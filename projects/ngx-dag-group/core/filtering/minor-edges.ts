import { linksOf, type Link } from '../grouping/links';
import { Graph } from '../model/graph';
import { DagError } from '../problem';

/** Up to this many links for each sibling that has any, lines can still be followed by eye. */
const MAX_DENSITY = 3;

/**
 * The ids of the edges that a dense graph can best do without, for the input `minorEdges`. A *link* is all the edges from
 * one sibling, or from anything in it, to another, and is as strong as they are many. Among siblings with more than
 * three links each, every one keeps its strongest link in and out, and what was connected stays so. Any other link is
 * minor if its source has a stronger one out, or its target a stronger one in. So where all are equal, none is minor.
 *
 * The time is linear in the edges times the depth of nesting, plus a sort of the links.
 *
 * @example
 * <dag-group [data]="imports" [minorEdges]="findMinorEdges" />
 */
export function findMinorEdges(graph: Graph): Set<string> {
  if (!(graph instanceof Graph)) {
    throw new DagError('not-a-graph', 'findMinorEdges takes a Graph. Call readGraph on the data first.');
  }
  const minor = [...linksOf(graph).values()].filter(isDense).flatMap(minorAmong);
  return new Set(minor.flatMap(({ edges }) => edges));
}

function isDense(links: readonly Link[]): boolean {
  return links.length > MAX_DENSITY * new Set(links.flatMap(({ from, to }) => [from, to])).size;
}

/** Goes from the strongest link to the weakest, as Kruskal's search for a spanning tree does. */
function minorAmong(links: Link[]): Link[] {
  const strongestOut = new Map<string, number>();
  const strongestIn = new Map<string, number>();
  // For each sibling, one that it is connected to. Following these ends at the same sibling for all connected ones.
  const leaders = new Map<string, string>();
  const leaderOf = (id: string): string => {
    let leader = id;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    if (leader !== id) leaders.set(id, leader);
    return leader;
  };
  links.sort((a, b) => b.edges.length - a.edges.length);
  return links.filter(({ from, to, edges: { length } }) => {
    const isFirst = !strongestOut.has(from) || !strongestIn.has(to);
    if (!strongestOut.has(from)) strongestOut.set(from, length);
    if (!strongestIn.has(to)) strongestIn.set(to, length);
    const connects = leaderOf(from) !== leaderOf(to);
    if (connects) leaders.set(leaderOf(to), leaderOf(from));
    return !connects && !isFirst && length < Math.max(strongestOut.get(from)!, strongestIn.get(to)!);
  });
}
