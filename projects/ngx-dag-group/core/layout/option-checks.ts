import { isRecord } from '../model/values';
import { DagError, quote } from '../problem';
import { isAspectRatio, isDirection, isGap } from './options';

/** A test of an option's value, and the words that complete "The option must be …". */
type Rule = readonly [isValid: (value: unknown) => boolean, expected: string];

export const SIZE: Rule = [isSize, 'a width and a height above 0'];
export const GAP: Rule = [isGap, 'a number of 0 or more'];
export const PADDING: Rule = [isPadding, 'a number of 0 or more, or such numbers for top, right, bottom and left'];

function isSize(value: unknown): boolean {
  return isRecord(value) && [value['width'], value['height']].every((length) => isGap(length) && length > 0);
}

function isPadding(value: unknown): boolean {
  return isRecord(value) ? Object.values(value).every((side) => side === undefined || isGap(side)) : isGap(value);
}

function orFunction([isValid, expected]: Rule): Rule {
  return [(value) => typeof value === 'function' || isValid(value), expected];
}

/** Throws a `DagError` for the first option of `layoutGraph` that makes no sense. */
export function checkLayoutOptions(options: unknown): void {
  if (!isRecord(options)) throw new DagError('bad-option', 'The layout options must be an object.');

  const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];
  const rules: Record<string, Rule> = {
    collapsed: [(value) => typeof value === 'object' && Symbol.iterator in value!, 'a list of ids'],
    direction: [isDirection, 'LR, RL, TB or BT'],
    nodeGap: GAP,
    rankGap: GAP,
    joints: flag,
    aspectRatio: [isAspectRatio, 'a number above 0, such as 16 / 9'],
    edgeRouting: [(value) => value === 'direct' || value === 'orthogonal', '"direct" or "orthogonal"'],
    mergeEdges: flag,
    impliedEdges: [(value) => value === 'show' || value === 'hide', '"show" or "hide"'],
    nodeSize: orFunction(SIZE),
    padding: orFunction(PADDING),
    order: [(value) => Array.isArray(value) && value.every(Array.isArray), 'a list of lists of ids'],
    onProblem: [(value) => typeof value === 'function', 'a function'],
    positions: [(value) => value === 'auto' || value === 'ignore' || value === 'keep', '"auto", "ignore" or "keep"'],
  };
  for (const [name, rule] of Object.entries(rules)) checked(name, options[name], rule);
}

/**
 * Returns an option's value, or throws a `DagError` if it breaks the rule. `null` counts as absent, as it does in the
 * data.
 *
 * @param id The item for which a function of the host returned the value, for the message.
 */
export function checked<T>(name: string, value: T, [isValid, expected]: Rule, id?: string): T {
  if (value === undefined || value === null || isValid(value)) return value;
  const where = id === undefined ? '' : ` for ${quote(id)}`;
  throw new DagError('bad-option', `The option ${name}${where} must be ${expected}.`, id === undefined ? [] : [id]);
}
