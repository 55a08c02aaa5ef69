import { cached } from '../../collections';
import type { NodeModel } from '../../model/elements';
import { labelOf } from '../../model/fields';
import { fieldsOf } from '../values';

/** A hash, a UUID, a timestamp, or an id that a reader has made up. */
const OPAQUE = /^([\da-f-]{20,}|\d{10,}|#\d+|\w*\[\d+\])$/i;
const NAME_FIELDS = ['display_name', 'displayName', 'label', 'title', 'name'];
const MAX_LABEL_LENGTH = 80;

/**
 * Labels the items that have no label: with a name in their data or one level below it, or else, if the id is opaque,
 * with the text field that best tells such items apart.
 */
export function withGuessedLabels(items: readonly NodeModel[]): NodeModel[] {
  const named = items.map((item) => (labelOf(item) === undefined ? labelled(item, nameIn(item)) : item));
  const isNameless = (item: NodeModel): boolean => OPAQUE.test(item.id) && labelOf(item) === undefined;
  const values = new Map<string, Set<string>>();
  for (const [field, text] of named.filter(isNameless).flatMap(textsOf)) {
    cached(values, field, () => new Set<string>()).add(text);
  }
  // A type says what an item is, and not which, so it is the last resort.
  const varietyOf = (field: string): number => (/(type|kind)$/i.test(field) ? 0 : values.get(field)!.size);
  const byVariety = ([a]: [string, string], [b]: [string, string]): number => varietyOf(b) - varietyOf(a);
  return named.map((item) => (isNameless(item) ? labelled(item, textsOf(item).sort(byVariety)[0]?.[1]) : item));
}

function labelled(item: NodeModel, label: string | undefined): NodeModel {
  return label === undefined ? item : { ...item, label };
}

/** Only inner objects that describe the item itself count: `owner.name` is the name of something else. */
function nameIn({ data }: NodeModel): string | undefined {
  const nameOf = (holder: unknown): string | undefined =>
    NAME_FIELDS.map((field) => fieldsOf(holder)[field]).find(isReadable);
  const { node, meta, metadata, properties, attributes } = fieldsOf(data);
  return [data, node, meta, metadata, properties, attributes].map(nameOf).find(Boolean);
}

function textsOf({ data }: NodeModel): [field: string, text: string][] {
  return Object.entries(fieldsOf(data)).filter((entry): entry is [string, string] => isReadable(entry[1]));
}

function isReadable(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '' && value.length <= MAX_LABEL_LENGTH && !OPAQUE.test(value);
}
