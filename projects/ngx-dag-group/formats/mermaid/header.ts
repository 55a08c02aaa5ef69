import { DagError, type Direction } from 'ngx-dag-group/core';
import type { Scanner } from '../text/scanner';

const HEADER = /(?:flowchart-elk|flowchart|graph)(?![\w-])[ \t]*/y;
const DIRECTION = /(?:TB|TD|BT|LR|RL|BR|v)\b|[<>^]/y;
const DIRECTIONS: Readonly<Record<string, Direction | undefined>> = {
  BT: 'BT',
  LR: 'LR',
  RL: 'RL',
  '^': 'BT',
  '>': 'LR',
  '<': 'RL',
};

/** The words that start Mermaid's other kinds of diagram. */
const OTHER_KIND =
  /(?:(?:sequence|class|state|er|requirement)Diagram|C4[A-Z][a-z]+|gitGraph|gantt|pie|journey|timeline|mindmap|kanban|quadrantChart|xychart|sankey|packet|block|architecture|treemap|zenuml|info|ishikawa|eventmodeling|requirement|[a-z][A-Za-z-]{0,30}-beta)(?:-beta|-v2)?(?![\w-])/y;

/** Reads a direction, if one comes next. */
export function readDirection(scanner: Scanner): Direction | undefined {
  const word = scanner.match(DIRECTION)?.[0];
  return word === undefined ? undefined : (DIRECTIONS[word] ?? 'TB');
}

/** Reads a line such as `flowchart LR`, if one comes next, and gives its direction. */
export function readHeader(scanner: Scanner): Direction | undefined {
  scanner.match(/\s*/y);
  if (!scanner.match(HEADER)) return undefined;
  const direction = readDirection(scanner);
  if (direction || scanner.match(/(?=[\n;]|%%|$)/y)) return direction ?? 'TB';
  throw scanner.error('expected a direction: TB, TD, BT, LR or RL');
}

/** The error for another kind of diagram, if one starts here. */
export function otherKindError(scanner: Scanner): DagError | undefined {
  const kind = scanner.match(OTHER_KIND)?.[0];
  if (!kind) return undefined;
  return new DagError('not-a-graph', `This is a Mermaid "${kind}". Only a "flowchart" or "graph" can be read.`);
}
