import type { Fields } from '../model/elements';
import { isRecord } from '../model/values';
import { quote } from '../problem';
import { fieldsOf, notAGraph } from './values';

/** A top level that has any of these is the graph itself. */
const OWN_FIELDS = ['nodes', 'edges', 'combos', 'groups', 'clusters', 'compoundNodes', 'elements', 'children'];
/** How many values are looked at, the shallowest first. It also ends the search in data that holds itself. */
const MAX_SEARCHED = 10_000;

/**
 * Applications save a graph inside a document of their own. Gives that graph, and the document's other top-level
 * fields. Input that is a graph itself, or holds none, is given back.
 */
export function unwrap(input: unknown): [graph: unknown, beside?: Fields] {
  if (!isRecord(input) || OWN_FIELDS.some((name) => name in input) || isGraph(input)) return [input];
  const queue: [value: unknown, path: string[]][] = [[input, []]];
  const found: typeof queue = [];
  for (const [value, path] of queue) {
    if (isGraph(value)) found.push([value, path]);
    else if (typeof value === 'object' && value) {
      for (const [name, inner] of Object.entries(value).slice(0, MAX_SEARCHED - queue.length)) {
        queue.push([inner, [...path, name]]);
      }
    }
  }
  const [first, second] = found.map(([, path]) => quote(path.join('.')));
  if (second) throw notAGraph(`it holds ${found.length} graphs, such as ${first} and ${second}. Pass one of them`);
  return first ? [found[0][0], { ...input, [found[0][1][0]]: undefined }] : [input];
}

/** Asks for more than a name that fits, as a document has other lists too. */
function isGraph(value: unknown): boolean {
  const firstOf = (list: unknown): Fields => fieldsOf(Array.isArray(list) && list[0]);
  const { nodes, elements, children, links } = fieldsOf(value);
  return (
    Array.isArray(nodes ?? fieldsOf(elements)['nodes']) ||
    'data' in firstOf(elements) ||
    'id' in firstOf(children) ||
    'source' in firstOf(links) ||
    'dependencies' in firstOf(value)
  );
}
