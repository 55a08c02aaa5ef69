import { DagError, type Direction, type Fields, type Point, type Size } from 'ngx-dag-group/core';
import { checkLimit, ORIGIN, quote, shifted, toId, toLength, toList, toNumber, toRecord } from 'ngx-dag-group/internal';
import { recordsIn } from './labels';
import { directionOption, optionOf } from './options';

/** A node of the file, or its root. */
export interface ElkNode {
  readonly fields: Fields;
  /** None for the root. */
  readonly id?: string;
  readonly parent?: ElkNode;
  readonly depth: number;
  /** Its top left corner on the canvas, if the file is laid out. */
  readonly corner: Point;
  /** The direction in which it lays out its children. */
  readonly direction: Direction;
}

export function pointOf({ x, y }: Fields): Point {
  return { x: toNumber(x) ?? 0, y: toNumber(y) ?? 0 };
}

export function sizeOf({ width, height }: Fields): Size {
  return { width: toLength(width) ?? 0, height: toLength(height) ?? 0 };
}

export function hasChildren({ fields: { children } }: ElkNode): boolean {
  return Array.isArray(children) && children.length > 0;
}

/** The nodes of a file, with each before its children, and what their ids and those of their ports stand for. */
export class ElkTree {
  readonly root: ElkNode;
  /** All but the root. */
  readonly nodes: ElkNode[] = [];
  readonly byId = new Map<string, ElkNode>();
  readonly portOwners = new Map<string, ElkNode>();
  /** Whether every node has a position. */
  readonly isLaidOut: boolean;

  private readonly hasAbsoluteCorners: boolean;

  constructor(fields: Fields) {
    this.root = { fields, depth: 0, corner: ORIGIN, direction: directionOption(fields) ?? 'LR' };
    this.hasAbsoluteCorners = optionOf(fields, 'json.shapeCoords') === 'ROOT';
    this.addChildren(this.root);
    this.isLaidOut = this.nodes.every(({ fields: { x, y } }) => toNumber(x) !== undefined && toNumber(y) !== undefined);
  }

  private addChildren(parent: ElkNode): void {
    const owner = parent.id === undefined ? 'the root' : quote(parent.id);
    const children = toList(parent.fields['children'], () => `the children of ${owner}`);
    checkLimit('items', this.nodes.length + children.length);
    if (children.length > 0) checkLimit('depth', parent.depth, [parent.id!]);
    for (const [index, child] of children.entries()) {
      const where = (): string => `child ${index} of ${owner}`;
      const fields = toRecord(child, where);
      const id = toId(fields['id'], 'id', where);
      if (id === undefined) throw new DagError('missing-id', `There is no id in ${where()}.`);
      const corner = shifted(pointOf(fields), this.hasAbsoluteCorners ? ORIGIN : parent.corner);
      const direction = directionOption(fields) ?? parent.direction;
      const node = { fields, id, parent, depth: parent.depth + 1, corner, direction };
      this.nodes.push(node);
      this.byId.set(id, node);
      for (const port of recordsIn(fields, 'ports')) this.portOwners.set(String(port['id']), node);
      this.addChildren(node);
    }
  }
}
