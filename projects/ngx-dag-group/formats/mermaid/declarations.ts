import type { Budget } from '../text/budget';
import type { Declarations } from './flowchart';

/** Reads a list such as `fill:#f9f,stroke-dasharray:5,5`. A comma ends a value only if a property comes next. */
export function parseDeclarations(text: string, budget: Budget): Declarations {
  const declarations = new Map<string, string>();
  let last: RegExpExecArray | undefined;
  const endLast = (end: number): void => {
    if (!last) return;
    const value = text.slice(last.index + last[0].length, end).replace(/!important|\\(?=,)/g, '');
    declarations.set(last[1].toLowerCase(), value.trim().replace(/,$/, ''));
    budget.check(declarations.size);
  };
  for (const match of text.matchAll(/(?:^|,)\s*([\w-]+)\s*:/g)) {
    endLast(match.index);
    last = match;
  }
  endLast(text.length);
  return declarations;
}
