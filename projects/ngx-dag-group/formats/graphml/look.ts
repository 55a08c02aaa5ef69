import type { Box, Fields, Point } from 'ngx-dag-group/core';

/** How a file wants a node or a group drawn. */
export interface ItemLook {
  readonly type?: string;
  readonly label?: string;
  readonly style: Fields;
  /** Where it is drawn, in the coordinates of the `<graph>` that holds it. */
  readonly box?: Box;
  /** How far a group's members are from their own coordinates. yEd leaves them behind when a closed group moves. */
  readonly memberShift?: Point;
}

/** How a file wants an edge drawn. */
export interface EdgeLook {
  readonly type?: string;
  readonly label?: string;
  readonly style: Fields;
  readonly bends?: readonly Point[];
  /** The points that its ends aim at, from the middles of its source and its target. */
  readonly aims?: { readonly source: Point; readonly target: Point };
}
