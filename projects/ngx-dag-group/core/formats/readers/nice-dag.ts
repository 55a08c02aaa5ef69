import type { Fields } from '../../model/elements';
import { checkLimit } from '../../model/limits';
import { isAbsent } from '../../model/values';
import { STRIDE, type Pauses } from '../../steps';
import { forEachDraft, type Builder } from '../builder';
import { copyOf, styleWith, toId, toList, toRecord, twoParents, type Draft, type Place } from '../values';

interface Level {
  readonly entries: readonly unknown[];
  readonly parent?: string;
  at: number;
}

export function* readNiceDagFlatten(input: unknown, builder: Builder): Pauses<Fields> {
  builder.checkRoom('node', toList(input, () => 'the input').length);
  yield* forEachDraft(input, '', (draft, place) => addEntry(builder, draft, place));
  return {};
}

export function* readNiceDagHierarchy(input: unknown, builder: Builder): Pauses<Fields> {
  const levels: Level[] = [];
  const opened = new Set<string>();
  const place = (): string => levels.map(({ at }) => `[${at}]`).join('.children');
  const open = (entries: readonly unknown[], parent?: string): void => {
    builder.checkRoom('node', entries.length);
    checkLimit('depth', levels.length, parent ? [parent] : []);
    levels.push({ entries, parent, at: -1 });
  };

  open(toList(input, () => 'the input'));
  for (let turn = 1; levels.length > 0; turn++) {
    if (turn % STRIDE === 0) yield;
    const level = levels[levels.length - 1];
    if (++level.at === level.entries.length) {
      levels.pop();
      continue;
    }
    const { children, ...draft } = copyOf(toRecord(level.entries[level.at], place));
    const id = addEntry(builder, draft, place, level.parent);
    const members = toList(children, () => `${place()}.children`);
    // An entry that holds itself is opened once, and then refused for its repeated id.
    if (members.length === 0 || opened.has(id)) continue;
    opened.add(id);
    open(members, id);
  }
  return {};
}

function addEntry(builder: Builder, draft: Draft, place: Place, holder?: string): string {
  const { dependencies, parentId, collapse, ...item } = draft;
  const named = toId(parentId, 'parentId', place);
  item['combo'] = holder ?? named ?? item['combo'];
  item['style'] = styleWith(item['style'], { collapsed: collapse });
  const id = builder.add('node', item, place)!;
  if (holder && named && holder !== named) throw twoParents(id, holder, named);

  const sources = toList(dependencies, () => `${place()}.dependencies`);
  builder.checkRoom('edge', sources.length);
  for (let at = 0; at < sources.length; at++) {
    if (!isAbsent(sources[at])) {
      builder.add('edge', { source: sources[at], target: id }, () => `${place()}.dependencies[${at}]`);
    }
  }
  return id;
}
