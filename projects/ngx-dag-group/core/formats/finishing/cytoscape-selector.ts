import type { ElementKind, ElementModel, Fields } from '../../model/elements';
import { isAbsent, listOf, textOf, toNumber } from '../../model/values';

/** An element as a selector sees it. `data` has its id, its ends and its parent again. */
export interface Candidate {
  readonly kind: ElementKind;
  readonly model: ElementModel;
  readonly data: Fields;
}

export type Selector = (candidate: Candidate) => boolean;

/** One condition: a group, a class, an id, a test of the data or a pseudo-class. */
const PART = /node\b|edge\b|\*|[.#](?:[\w-]|\\.)+|\[[^[\]]*\]|:[\w-]+/gy;
const DATA_TEST = /^([?!^]?)\s*([\w.-]+)\s*(?:([!*^$<>]?=|[<>])\s*(\S.*))?$/;
/** A comma that is not inside a test of the data, or such a test. */
const COMMA_OR_TEST = /\[[^[\]]*\]|,/g;

const PSEUDO_CLASSES: Readonly<Record<string, Selector>> = {
  ':parent': ({ kind }) => kind === 'combo',
  ':childless': ({ kind }) => kind === 'node',
  ':child': ({ data }) => !isAbsent(data['parent']),
  ':orphan': ({ kind, data }) => kind !== 'edge' && isAbsent(data['parent']),
  ':loop': ({ kind, data }) => kind === 'edge' && data['source'] === data['target'],
  ':unselected': () => true,
};

/** What people do to a graph. The library has its own looks for that. */
const INTERACTION = /^:(selected|active|grabbed)$/;

const COMPARISONS: Readonly<Record<string, (value: string, wanted: string) => boolean>> = {
  '=': (value, wanted) => value === wanted,
  '!=': (value, wanted) => value !== wanted,
  '*=': (value, wanted) => value.includes(wanted),
  '^=': (value, wanted) => value.startsWith(wanted),
  '$=': (value, wanted) => value.endsWith(wanted),
  '<': (value, wanted) => toNumber(value)! < toNumber(wanted)!,
  '<=': (value, wanted) => toNumber(value)! <= toNumber(wanted)!,
  '>': (value, wanted) => toNumber(value)! > toNumber(wanted)!,
  '>=': (value, wanted) => toNumber(value)! >= toNumber(wanted)!,
};

/** Reads a selector. None for one that relates two elements, or has a part that is not known. */
export function parseSelector(text: string): Selector | undefined {
  const alternatives = text
    .replace(COMMA_OR_TEST, (match) => (match === ',' ? '\0' : match))
    .split('\0')
    .map((each) => parseCompound(each.trim()));
  if (alternatives.includes(undefined)) return undefined;
  return (candidate) => alternatives.some((matches) => matches!(candidate));
}

/** A value of the data. A dot leads into an object. */
export function valueAt(data: Fields, path: string): unknown {
  const step = (holder: unknown, name: string): unknown =>
    Object.hasOwn(Object(holder), name) ? (holder as Fields)[name] : undefined;
  return step(data, path) ?? path.split('.').reduce<unknown>(step, data);
}

function parseCompound(text: string): Selector | undefined {
  if (text === 'core') return () => false;
  // The older way to say `:parent`.
  if (/^\$node\s*>\s*node$/.test(text)) return PSEUDO_CLASSES[':parent'];
  const parts = text.match(PART) ?? [];
  const conditions = parts.map(parsePart);
  if (parts.join('') !== text || conditions.includes(undefined)) return undefined;
  return (candidate) => conditions.every((holds) => holds!(candidate));
}

function parsePart(part: string): Selector | undefined {
  const name = part.slice(1).replace(/\\(.)/g, '$1');
  switch (part[0]) {
    case '*':
      return () => true;
    case '#':
      return ({ model }) => model.id === name;
    case '.':
      return ({ model }) => listOf(model['classes']).some((names) => textOf(names)?.split(/\s+/).includes(name));
    case ':':
      return INTERACTION.test(part) ? () => false : PSEUDO_CLASSES[part];
    case '[':
      return parseDataTest(part.slice(1, -1).trim());
    default:
      return ({ kind }) => (kind === 'edge') === (part === 'edge');
  }
}

function parseDataTest(text: string): Selector | undefined {
  const [, prefix, path, operator, written] = DATA_TEST.exec(text) ?? [];
  if (!path) return undefined;
  const wanted = written?.replace(/^(["'])(.*)\1$/, '$2');
  return ({ data }) => {
    const value = valueAt(data, path);
    if (operator) return COMPARISONS[operator](typeof value === 'boolean' ? `${value}` : (textOf(value) ?? ''), wanted);
    if (prefix === '?' || prefix === '!') return !!value === (prefix === '?');
    return (value === undefined) === (prefix === '^');
  };
}
