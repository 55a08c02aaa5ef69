import { DagError } from 'ngx-dag-group/core';

export const DEFAULT_GRID_SIZE = 16;

/** What the grid's inputs take. The bare attribute is the default size, and 0 or `false` is no grid. */
export type GridSizeInput = number | `${number}` | '' | boolean | null | undefined;

export function toGridSize(value: GridSizeInput): number {
  const size = value === '' || value === true ? DEFAULT_GRID_SIZE : Number(value ?? 0);
  if (size >= 0 && size < Infinity) return size;
  throw new DagError('bad-option', `The size of a grid must be a number of 0 or more, not ${String(value)}.`);
}
