import type { Direction, Fields } from 'ngx-dag-group/core';
import { fieldsOf, textOf } from 'ngx-dag-group/internal';

const DIRECTIONS = new Map<string | undefined, Direction>([
  ['RIGHT', 'LR'],
  ['LEFT', 'RL'],
  ['DOWN', 'TB'],
  ['UP', 'BT'],
]);

const PREFIXES = ['', 'elk.', 'org.eclipse.elk.'];

/** A layout option in upper case. Its name may have a prefix, and older files keep options in `properties`. */
export function optionOf(element: Fields, name: string): string | undefined {
  for (const options of [element['layoutOptions'], element['properties']]) {
    for (const prefix of PREFIXES) {
      const value = textOf(fieldsOf(options)[prefix + name]);
      if (value !== undefined) return value.trim().toUpperCase();
    }
  }
  return undefined;
}

export function directionOption(element: Fields): Direction | undefined {
  return DIRECTIONS.get(optionOf(element, 'direction'));
}
