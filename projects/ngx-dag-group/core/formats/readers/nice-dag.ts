import type { Fields } from '../../model/elements';
import { checkLimit } from '../../model/limits';
import { isAbsent } from '../../model/values';
import type { Pauses } from '../../steps';
import { forEachDraft, type Builder } from '../builder';
import { styleWith, toId, toList, twoParents, wholeInput, type Draft, type Where } from '../values';
import { walkChildren } from './tree';

/** nice-dag's flat list: an entry names its combo in `parentId`, and the sources of its edges in `dependencies`. */
export function* readNiceDagFlatten(input: unknown, builder: Builder): Pauses<Fields> {
  builder.checkRoom('node', toList(input, wholeInput).length);
  yield* forEachDraft(input, '', (draft, where) => addEntry(builder, draft, where));
  return {};
}

/** nice-dag's tree: an entry holds its members in `children`. */
export function* readNiceDagHierarchy(input: unknown, builder: Builder): Pauses<Fields> {
  yield* walkChildren(toList(input, wholeInput), builder, (draft, where, holder, depth) => {
    checkLimit('depth', depth, holder ? [holder] : []);
    return addEntry(builder, draft, where, holder);
  });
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
