import type { Fields } from '../../model/elements';
import { checkLimit } from '../../model/limits';
import { isAbsent } from '../../model/values';
import { STRIDE, type Pauses } from '../../steps';
import { forEachDraft, type Builder } from '../builder';
import { copyOf, styleWith, toId, toList, toRecord, twoParents, wholeInput, type Draft, type Where } from '../values';

/** A list of siblings that the depth-first walk is in. */
interface OpenList {
  readonly entries: readonly unknown[];
  readonly parent?: string;
  /** The index of the entry that is being read. */
  at: number;
}

/** nice-dag's flat list: an entry names its combo in `parentId`, and the sources of its edges in `dependencies`. */
export function* readNiceDagFlatten(input: unknown, builder: Builder): Pauses<Fields> {
  builder.checkRoom('node', toList(input, wholeInput).length);
  yield* forEachDraft(input, '', (draft, where) => addEntry(builder, draft, where));
  return {};
}

/** nice-dag's tree: an entry holds its members in `children`. The walk keeps its own stack, so that it can pause. */
export function* readNiceDagHierarchy(input: unknown, builder: Builder): Pauses<Fields> {
  const stack: OpenList[] = [];
  const opened = new Set<string>();
  const where = (): string => stack.map(({ at }) => `[${at}]`).join('.children');
  const open = (entries: readonly unknown[], parent?: string): void => {
    builder.checkRoom('node', entries.length);
    checkLimit('depth', stack.length, parent ? [parent] : []);
    stack.push({ entries, parent, at: -1 });
  };

  open(toList(input, wholeInput));
  for (let visited = 1; stack.length > 0; visited++) {
    if (visited % STRIDE === 0) yield;
    const list = stack[stack.length - 1];
    list.at++;
    if (list.at === list.entries.length) {
      stack.pop();
      continue;
    }
    const { children, ...draft } = copyOf(toRecord(list.entries[list.at], where));
    const id = addEntry(builder, draft, where, list.parent);
    const members = toList(children, () => `${where()}.children`);
    // An entry that holds itself is opened once, and then refused for its repeated id.
    if (members.length === 0 || opened.has(id)) continue;
    opened.add(id);
    open(members, id);
  }
  return {};
}

/** Adds an entry and the edges into it, and returns its id. `holder` is the entry whose `children` it is in. */
function addEntry(builder: Builder, draft: Draft, where: Where, holder?: string): string {
  const { dependencies, parentId, collapse, ...item } = draft;
  const named = toId(parentId, 'parentId', where);
  item['combo'] = holder ?? named ?? item['combo'];
  item['style'] = styleWith(item['style'], { collapsed: collapse });
  const id = builder.add('node', item, where)!;
  if (holder && named && holder !== named) throw twoParents(id, holder, named);

  const sources = toList(dependencies, () => `${where()}.dependencies`);
  builder.checkRoom('edge', sources.length);
  for (let at = 0; at < sources.length; at++) {
    if (!isAbsent(sources[at])) {
      builder.add('edge', { source: sources[at], target: id }, () => `${where()}.dependencies[${at}]`);
    }
  }
  return id;
}
