import type { NodeModel } from '../model/elements';
import { labelOf } from '../model/fields';

/** The separators that are looked for, the least ambiguous first: a dot also ends a file's name. */
const SEPARATORS = ['/', '\\', '::', '.'];
const OPENING = '([{<';
const CLOSING = ')]}>';

/** How the nodes of a graph spell their nesting. */
export interface Naming {
  readonly nameOf: (node: NodeModel) => string;
  readonly separator: string;
}

function labelOrId(node: NodeModel): string {
  return labelOf(node) ?? node.id;
}

function idOf(node: NodeModel): string {
  return node.id;
}

/**
 * Finds whether the labels or the ids hold the paths, and with which separator, unless one is given. A later candidate
 * wins only if it divides more than twice as many names, so that `src/a.ts` beside `b.ts` is divided at the slash.
 */
export function findNaming(nodes: readonly NodeModel[], given?: string): Naming | undefined {
  let best: Naming | undefined;
  let bestCount = 0;
  for (const separator of given === undefined ? SEPARATORS : [given]) {
    for (const nameOf of [labelOrId, idOf]) {
      const count = nodes.filter((node) => splitName(nameOf(node), separator).length > 1).length;
      if (count <= 2 * bestCount) continue;
      best = { nameOf, separator };
      bestCount = count;
    }
  }
  return best;
}

/** The parts of a name that are not empty. A separator in brackets, as in `provider["a.b/c"]`, divides nothing. */
export function splitName(name: string, separator: string): string[] {
  if (!name.includes(separator)) return [name];
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < name.length; at++) {
    if (depth === 0 && name.startsWith(separator, at)) {
      parts.push(name.slice(start, at));
      start = at + separator.length;
      at = start - 1;
    } else if (OPENING.includes(name[at])) {
      depth++;
    } else if (CLOSING.includes(name[at]) && depth > 0) {
      depth--;
    }
  }
  parts.push(name.slice(start));
  return parts.filter((part) => part !== '');
}
