import type { Fields } from '../../model/elements';
import { checkLimit, LIMITS } from '../../model/limits';
import { isAbsent } from '../../model/values';
import type { Pauses } from '../../steps';
import { forEachDraft, type Builder, type Convert } from '../builder';
import { copyOf, fieldsOf, notAGraph, toRecord, wholeInput } from '../values';

/** The top level of the input, which must be empty or have a list that the format knows. */
export function topLevel(input: unknown, ...otherLists: string[]): Fields {
  const top = copyOf(toRecord(input, wholeInput));
  const names = Object.keys(top);
  if (names.length === 0 || ['nodes', 'edges', 'combos', ...otherLists].some((name) => name in top)) return top;
  throw notAGraph(`it has no list of nodes, edges or combos, only ${JSON.stringify(names.slice(0, 8)).slice(1, -1)}`);
}

/** Whether the edges are in `links`, as ngx-graph and D3 have them. */
export function usesLinks({ edges, links }: Fields): boolean {
  return isAbsent(edges) && Array.isArray(links) && (links.length === 0 || 'source' in fieldsOf(links[0]));
}

/** Adds `nodes`, `combos` and `edges`, and returns the other fields. */
export function* addLists(top: Fields, builder: Builder, convert?: Convert): Pauses<Fields> {
  const edgeList = usesLinks(top) ? 'links' : 'edges';
  const { nodes, combos, [edgeList]: edges, ...rest } = top;
  if (Array.isArray(edges)) builder.checkRoom('edge', edges.length);
  yield* builder.addAll('node', nodes, 'nodes', convert);
  yield* builder.addAll('combo', combos, 'combos', convert);
  yield* builder.addAll('edge', edges, edgeList, convert);
  return rest;
}

/** Adds a list that holds both nodes and edges. */
export function addMixed(
  list: unknown,
  name: string,
  builder: Builder,
  isEdge: (element: Fields) => boolean,
  convert: Convert,
): Pauses {
  if (Array.isArray(list)) checkLimit('items', list.length - LIMITS.edges);
  return forEachDraft(list, name, (draft, where) => {
    const kind = isEdge(draft) ? 'edge' : 'node';
    builder.add(kind, convert(draft, kind, where), where);
  });
}

export function hasEnds({ source, target }: Fields): boolean {
  return !isAbsent(source) && !isAbsent(target);
}
