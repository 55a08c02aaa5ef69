import type { Fields } from '../../model/elements';
import { textOf } from '../../model/values';
import { STRIDE, type Pauses } from '../../steps';
import type { Builder } from '../builder';
import { copyOf, fieldsOf, styleWith, toList, toRecord, type Draft, type Where } from '../values';

/** A list of siblings that the depth-first walk is in. */
interface OpenList {
  readonly entries: readonly unknown[];
  readonly parent?: string;
  /** The index of the entry that is being read. */
  at: number;
}

/** Adds an entry without its `children`, and returns its id. `depth` counts the entries around it. */
type AddEntry = (draft: Draft, where: Where, parent: string | undefined, depth: number, isInner: boolean) => string;

/** Visits entries and their `children`, depth first. The walk keeps its own stack, so that it can pause. */
export function* walkChildren(roots: readonly unknown[], builder: Builder, add: AddEntry): Pauses {
  const stack: OpenList[] = [];
  const opened = new Set<string>();
  const where = (): string => stack.map(({ at }) => `[${at}]`).join('.children');
  const open = (entries: readonly unknown[], parent?: string): void => {
    builder.checkRoom('node', entries.length);
    stack.push({ entries, parent, at: -1 });
  };

  open(roots);
  for (let visited = 1; stack.length > 0; visited++) {
    if (visited % STRIDE === 0) yield;
    const list = stack[stack.length - 1];
    list.at++;
    if (list.at === list.entries.length) {
      stack.pop();
      continue;
    }
    const { children, ...draft } = copyOf(toRecord(list.entries[list.at], where));
    const id = add(draft, where, list.parent, stack.length - 1, Array.isArray(children) && children.length > 0);
    const members = toList(children, () => `${where()}.children`);
    // An entry that holds itself is opened once, and then refused for its repeated id.
    if (members.length === 0 || opened.has(id)) continue;
    opened.add(id);
    open(members, id);
  }
}

/** G6's tree data: one root, with an edge from each entry to its `children`. Those of a collapsed one start hidden. */
export function* readTree(root: unknown, builder: Builder): Pauses<Fields> {
  const folded = new Set<string | undefined>();
  yield* walkChildren([root], builder, (draft, where, parent, depth, isInner) => {
    const isFolded = folded.has(parent) || (draft['collapsed'] ?? fieldsOf(draft['style'])['collapsed']) === true;
    const lines = new Set([draft['name'], draft['label']].flatMap((line) => textOf(line) || []));
    draft['id'] ??= `#${builder.nodes.length}`;
    // The layout would draw a parent towards its many children, and away from its siblings.
    draft['style'] = styleWith(
      draft['style'],
      { visibility: folded.has(parent) ? 'hidden' : undefined },
      { labelText: draft['name'] ? [...lines].join('\n') : undefined, rank: isInner ? `depth ${depth}` : undefined },
    );
    const id = builder.add('node', draft, where)!;
    if (isFolded) folded.add(id);
    if (parent) builder.add('edge', { source: parent, target: id }, where);
    return id;
  });
  return {};
}
