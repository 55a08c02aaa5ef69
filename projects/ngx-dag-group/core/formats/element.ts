import type { EdgeModel, ElementKind, ElementModel, Fields, NodeModel } from '../model/elements';
import { isAbsent, pointsIn, isRecord, listOf, textOf, toLength, toMinLength, toNumber } from '../model/values';
import { DagError, quote, type DagWarning } from '../problem';
import { copyOf, describe, withoutAbsent, toId, toRecord, type Draft, type Where } from './values';

/** An edge that may still need an id. */
export type EdgeDraft = Partial<ElementModel> & Pick<EdgeModel, 'source' | 'target'>;

/** Reports a fault that was worked around. */
export type Warn = (warning: DagWarning) => void;

/** What a field must be, and a function that gives the value in that form, or nothing if it has no such form. */
type Rule = readonly [expected: string, read: (value: unknown) => unknown];

type Rules = Readonly<Record<string, Rule>>;

// The fields that hold ids. An item must have its `id`, and an edge its two ends.
const ITEM_ID_FIELDS = ['id', 'combo'];
const EDGE_ID_FIELDS = ['id', 'source', 'target'];

const POSITION: Rule = ['a finite number', toNumber];
const LENGTH: Rule = ['a finite number of 0 or more', toLength];
const NUMBER_OR_CSS: Rule = ['a number', (value) => toNumber(value) ?? value];

const ELEMENT_RULES: Rules = {
  type: ['text', textOf],
  style: ['an object', (style) => (isRecord(style) ? style : undefined)],
  states: ['a list of names', (states) => eachOf(listOf(states), textOf)],
};

const STYLE_RULES: Rules = {
  controlPoints: ['a list of points', (points) => (pointsIn(points) ? points : undefined)],
  lineWidth: NUMBER_OR_CSS,
  opacity: NUMBER_OR_CSS,
  fillOpacity: NUMBER_OR_CSS,
  strokeOpacity: NUMBER_OR_CSS,
  radius: NUMBER_OR_CSS,
  labelFontSize: NUMBER_OR_CSS,
  minLength: ['a number from 0 to 100', toMinLength],
};

const BOX_RULES: Rules = {
  x: POSITION,
  y: POSITION,
  width: LENGTH,
  height: LENGTH,
  size: ['one or two finite numbers of 0 or more', toLengths],
  padding: ['up to four finite numbers of 0 or more', (value) => (isRecord(value) ? toSides(value) : toLengths(value))],
  origin: ['two finite numbers', (value) => (Array.isArray(value) ? eachOf(value, toNumber) : undefined)],
  collapsed: ['true or false', toFlag],
};

/**
 * Checks one element in the G6 5 shape, and gives a copy with ids as text, numeric text as numbers and no `null`
 * fields. `data` keeps its identity. A value that cannot be used is left out, with a warning.
 */
export function readElement(kind: 'node' | 'combo', raw: unknown, warn: Warn): NodeModel;
export function readElement(kind: 'edge', raw: unknown, warn: Warn): EdgeDraft;
export function readElement(kind: ElementKind, raw: unknown, warn: Warn): NodeModel | EdgeDraft;
export function readElement(kind: ElementKind, raw: unknown, warn: Warn): NodeModel | EdgeDraft {
  const where = (): string => `the ${kind}`;
  return normalize(kind, copyOf(toRecord(raw, where)), warn, where);
}

/** `readElement` for a draft, which it may write to. */
export function normalize(kind: ElementKind, draft: Draft, warn: Warn, where: Where): NodeModel | EdgeDraft {
  const isEdge = kind === 'edge';
  for (const field of isEdge ? EDGE_ID_FIELDS : ITEM_ID_FIELDS) {
    const id = toId(draft[field], field === 'combo' ? 'parent' : field, where);
    const isRequired = isEdge ? field !== 'id' : field === 'id';
    if (isRequired && id === undefined) throw new DagError('missing-id', `There is no ${field} in ${where()}.`);
    if (id !== draft[field]) draft[field] = id;
  }

  if (draft['type'] === '') draft['type'] = undefined;

  const complain = (field: string, value: unknown, expected: string): void => {
    const id = draft['id'] as string | undefined;
    const owner = id === undefined ? where() : `${kind} ${quote(id)}`;
    const message = `The ${field} of ${owner} is ${describe(value)}, not ${expected}. The default is used.`;
    warn({ code: 'bad-value', message, ids: id === undefined ? [] : [id] });
  };
  const element: Draft = applyRules(draft, ELEMENT_RULES, complain);
  if (element['style']) {
    const style = applyRules(element['style'] as Fields, STYLE_RULES, complain);
    element['style'] = withoutAbsent(isEdge ? style : applyRules(style, BOX_RULES, complain));
  }
  return withoutAbsent(element) as NodeModel | EdgeDraft;
}

/** The fields in the form that the rules ask for; the same object if they have it already. */
function applyRules(
  fields: Fields,
  rules: Rules,
  complain: (field: string, value: unknown, expected: string) => void,
): Fields {
  let result = fields;
  for (const name in rules) {
    const given = fields[name];
    if (isAbsent(given)) continue;
    const [expected, read] = rules[name];
    const value = read(given);
    if (value === undefined) complain(name, given, expected);
    if (value !== given) result = { ...result, [name]: value };
  }
  return result;
}

/** The list with each entry read, or nothing if one cannot be; the same list if none changes. */
function eachOf(list: readonly unknown[], read: (value: unknown) => unknown): readonly unknown[] | undefined {
  if (list.findIndex((entry) => read(entry) === undefined) >= 0) return undefined;
  return list.every((entry) => read(entry) === entry) ? list : list.map(read);
}

function toLengths(value: unknown): unknown {
  return Array.isArray(value) ? eachOf(value, toLength) : toLength(value);
}

/** A padding that is written by side, with its values as numbers; the same object if they are numbers already. */
function toSides(given: Fields): Fields | undefined {
  const sides = Object.entries(withoutAbsent(given));
  if (sides.some(([, side]) => toLength(side) === undefined)) return undefined;
  if (sides.every(([, side]) => typeof side === 'number')) return withoutAbsent(given);
  return Object.fromEntries(sides.map(([name, side]) => [name, toLength(side)]));
}

function toFlag(value: unknown): boolean | undefined {
  const text = (typeof value === 'boolean' ? String(value) : textOf(value))?.trim().toLowerCase();
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}
