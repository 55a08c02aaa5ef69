import { addTo } from '../collections';
import type { ComboModel, NodeModel } from '../model/elements';
import { labelOf } from '../model/fields';
import type { Graph } from '../model/graph';
import { DagError } from '../problem';
import { linksOf, type Link } from './links';
import { checkGraphAndOptions, idMaker, withNewCombos } from './new-combos';

/** More members than this, with their edges, do not fit a screen at a zoom at which they can be read. */
const DEFAULT_MAX_MEMBERS = 200;
/** With fewer, there would be no room for parts of two members or more. */
const LEAST_MAX_MEMBERS = 4;
/** About so many collapsed combos, with long labels and their edges, can be taken in at a glance. */
const MAX_PARTS = 20;
/** To end where few edges pass, a part may be this share shorter or longer than the others. */
const SLACK = 0.4;

/** The options of `splitCrowded`. */
export interface SplitCrowdedOptions {
  /** The most members that the canvas or a combo keeps: 4 or more, and 200 by default. */
  readonly maxMembers?: number;
  /** Labels a part, in place of the names of its first and its last member. The members are in the order of the flow. */
  readonly label?: (members: readonly NodeModel[]) => string;
}

/**
 * Splits the members of the canvas, and of each combo, into collapsed parts where there are too many to read. A part is
 * a stretch of the flow that ends where few edges pass, so the parts of an acyclic graph have no cycle. There are about
 * as many parts as each has members, up to about 20. A part that is still too large is split in its turn.
 *
 * The new combos come last in `combos`, and nothing changes but their members' `combo`. With nothing to split, the
 * result is `graph` itself. The time is linear in the items, plus the edges times the depth of nesting.
 *
 * @example
 * service.setData(splitCrowded(groupSimilar(readGraph(data))));
 *
 * @throws DagError for an option that makes no sense, and if the new combos take the graph over one of `LIMITS`.
 */
export function splitCrowded(graph: Graph, options: SplitCrowdedOptions = {}): Graph {
  checkGraphAndOptions('splitCrowded', graph, options);
  const maxMembers = options.maxMembers ?? DEFAULT_MAX_MEMBERS;
  const label = options.label ?? defaultLabel;
  if (typeof maxMembers !== 'number' || !(maxMembers >= LEAST_MAX_MEMBERS)) {
    throw new DagError('bad-option', `The option maxMembers must be a number of ${LEAST_MAX_MEMBERS} or more.`);
  }
  if (typeof label !== 'function') throw new DagError('bad-option', 'The option label must be a function.');
  const crowded = [undefined, ...graph.combos].filter((combo) => graph.childrenOf(combo?.id).length > maxMembers);
  if (crowded.length === 0) return graph;

  const links = linksOf(graph);
  const freeId = idMaker(graph);
  const regrouped = new Map<string, NodeModel>();
  const added = crowded.flatMap((combo) => {
    const own = links.get(combo?.id) ?? [];
    const grid = combo?.style?.['grid'];
    return partsOf(inFlowOrder(graph.childrenOf(combo?.id), own), own).map((ids): ComboModel => {
      const id = freeId(`part:${ids[0]}`);
      const members = ids.map((member) => graph.item(member)!);
      for (const member of members) regrouped.set(member.id, { ...member, combo: id });
      const style = { collapsed: true, ...(!!grid && { grid }) };
      return { id, ...(combo && { combo: combo.id }), data: { label: label(members) }, style };
    });
  });
  return splitCrowded(withNewCombos(graph, added, regrouped), options);
}

/** Two lines, as a collapsed combo with both names on one would be very wide. */
function defaultLabel(members: readonly NodeModel[]): string {
  const names = members.map((member) => labelOf(member) ?? member.id);
  const [first] = names[0].split('\n');
  return `${first} …\n${names.at(-1)!.split('\n').at(-1)}`;
}

/**
 * The siblings in the data's order, but each after those that lead to it. One that nothing leads to, such as a constant,
 * waits until it is needed.
 */
function inFlowOrder(siblings: readonly string[], links: readonly Link[]): string[] {
  const sourcesOf = new Map<string, string[]>();
  for (const { from, to } of links) addTo(sourcesOf, to, from);
  const feeders = new Set(links.map(({ from }) => from));
  const order: string[] = [];
  const seen = new Set<string>();
  for (const start of siblings) {
    if (seen.has(start) || (feeders.has(start) && !sourcesOf.has(start))) continue;
    seen.add(start);
    // A depth-first search against the edges, with a stack of its own for long chains.
    const path = [start];
    while (path.length > 0) {
      const source = sourcesOf.get(path.at(-1)!)?.pop();
      if (source === undefined) {
        order.push(path.pop()!);
      } else if (!seen.has(source)) {
        seen.add(source);
        path.push(source);
      }
    }
  }
  return order;
}

/** Cuts a list into stretches of about equal length, where the fewest links pass. */
function partsOf(order: readonly string[], links: readonly Link[]): string[][] {
  const passing = linksPassing(order, links);
  const size = Math.ceil(Math.max(Math.sqrt(order.length), order.length / MAX_PARTS));
  const slack = Math.floor(size * SLACK);
  const parts: string[][] = [];
  let start = 0;
  while (order.length - start > size + slack) {
    const even = start + size;
    let end = even;
    for (let step = 1; step <= slack; step++) {
      for (const other of [even - step, even + step]) if (passing[other] < passing[end]) end = other;
    }
    parts.push(order.slice(start, end));
    start = end;
  }
  return [...parts, order.slice(start)];
}

/** For each place in a list, how many links a cut just before it would cut. */
function linksPassing(order: readonly string[], links: readonly Link[]): number[] {
  const places = new Map(order.map((id, place) => [id, place]));
  const passing = new Array<number>(order.length + 1).fill(0);
  for (const { from, to } of links) {
    const ends = [places.get(from)!, places.get(to)!];
    passing[Math.min(...ends) + 1]++;
    passing[Math.max(...ends) + 1]--;
  }
  for (let place = 1; place < passing.length; place++) passing[place] += passing[place - 1];
  return passing;
}
