import type { Fields } from '../model/elements';
import { isAbsent, isFiniteNumber, isRecord } from '../model/values';
import { DagError, quote } from '../problem';

/** A reader's own copy of an element's fields, which it may therefore write to. */
export type Draft = Record<string, unknown>;

/**
 * Says where in the input a value is, such as `nodes[3]`. It is a function so that the text is made only for a fault.
 */
export type Where = () => string;

/** The `Where` of the input itself. */
export const wholeInput: Where = () => 'the input';

const NO_FIELDS: Fields = {};

/** A value as messages show it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

/** The value if it has fields, else no fields. */
export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : NO_FIELDS;
}

/** An id as text, or nothing if there is none. Throws for a value that cannot be an id. */
export function toId(value: unknown, field: string, where: Where): string | undefined {
  if (typeof value === 'string') return value || undefined;
  if (isAbsent(value)) return undefined;
  if (typeof value === 'bigint') return String(value);
  if (isFiniteNumber(value) && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  const fault = isFiniteNumber(value)
    ? 'a number too large to keep all its digits. Put it in quotes'
    : `${describe(value)}. An id is text or a number`;
  throw new DagError('missing-id', `The ${field} of ${where()} is ${fault}.`);
}

/** The value if it is an object. Throws for any other. */
export function toRecord(value: unknown, where: Where): Fields {
  if (isRecord(value)) return value;
  throw notAGraph(`${where()} is ${describe(value)}, not an object`);
}

/** The value if it is a list, and an empty list if it is absent. Throws for any other. */
export function toList(value: unknown, where: Where): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (isAbsent(value)) return [];
  throw notAGraph(`${where()} is ${describe(value)}, not a list`);
}

export function notAGraph(reason: string): DagError {
  return new DagError('not-a-graph', `This is not a graph: ${reason}.`);
}

/** A shallow copy. Of an instance of a class it also takes what the getters give. */
export function copyOf(fields: Fields): Draft {
  const copy = { ...fields };
  let from: object | null = Object.getPrototypeOf(fields);
  for (; from && Object.getPrototypeOf(from); from = Object.getPrototypeOf(from)) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (get) copy[name] = fields[name];
    }
  }
  return copy;
}

/** The fields that are not `null` or `undefined`; the same object if that is all of them. */
export function withoutAbsent(fields: Fields): Fields {
  if (!Object.values(fields).some(isAbsent)) return fields;
  // Assigning to `__proto__` would change the prototype, unless the object already has an own field of that name.
  const kept: Draft =
    Object.hasOwn(fields, '__proto__') && !isAbsent(fields['__proto__']) ? { ['__proto__']: null } : {};
  for (const name of Object.keys(fields)) if (!isAbsent(fields[name])) kept[name] = fields[name];
  return kept;
}

/** Removes a field from a draft, and returns its value. It sets `undefined`, which `withoutAbsent` drops later. */
export function take(draft: Draft, name: string): unknown {
  const value = draft[name];
  if (value !== undefined) draft[name] = undefined;
  return value;
}

/** `take` for a field that means something only as an object, such as `position`. Any other value stays. */
export function takeFields(draft: Draft, name: string): Fields | undefined {
  return isRecord(draft[name]) ? (take(draft, name) as Fields) : undefined;
}

/**
 * An element's style with values from elsewhere in the element: `lifted` ones replace the style's own, and `fallbacks`
 * do not. A style that is no object is left for the check that warns of it.
 */
export function styleWith(style: unknown, lifted: Fields, fallbacks: Fields = NO_FIELDS): unknown {
  if (!isAbsent(style) && !isRecord(style)) return style;
  let result = style;
  const put = (name: string, value: unknown): void => {
    if (isAbsent(value)) return;
    if (result === style) result = { ...style };
    (result as Draft)[name] = value;
  };
  for (const name in fallbacks) if (isAbsent(style?.[name])) put(name, fallbacks[name]);
  for (const name in lifted) put(name, lifted[name]);
  return result;
}

export function twoParents(id: string, first: string, second: string): DagError {
  const message = `${quote(id)} is in both ${quote(first)} and ${quote(second)}. It can have one parent only.`;
  return new DagError('two-parents', message, [id, first, second]);
}
