import type { Box, Point, Size } from '../../geometry';
import type { Scope } from '../layered/topology';
import type { Direction, ItemSize, LayoutSettings } from '../types';

/** The room between lines that run side by side. */
export const LINE_GAP = 10;

/** The straight stretch at each end of an edge: an arrowhead and a rounded corner fit on it. */
export const STUB = 16;

/** Coordinates closer than this are the same. */
export const EPSILON = 1e-6;

/** The settings of one scope, with all that it inherits from those around it. */
export interface ScopeFlow extends LayoutSettings {
  /** Whether its order runs from the bottom up, or from the right. */
  readonly mirrored: boolean;
}

/** A polyline as x, y, x, y… Paths are most of what a drawing keeps, and this takes far less memory than points. */
export type Path = number[];

/** Where edges meet the border of an open combo. `PortRef`s that collapsing has brought to one end share one. */
export interface BorderPort {
  /** Along its side, in the direction of the order outside. */
  offset: number;
  /** Whether the end is a collapsed combo, so that the edges may be merged. */
  readonly folded: boolean;
  /** From the member to the border. None where the edges end on the combo itself. */
  readonly path?: Path;
}

/** The finished inside of the canvas or of an open combo, relative to its top left corner. It never changes. */
export interface ScopeLayout extends ItemSize {
  readonly scope: Scope;
  /** The flow of the scope around it, which it was made for. */
  readonly outer: ScopeFlow;
  readonly flow: ScopeFlow;
  /** The box of each member, by `Item.index`. */
  readonly boxes: readonly Box[];
  /** The layout of each member that is an open combo, by `Item.index`. */
  readonly insides: readonly (ScopeLayout | undefined)[];
  /** By `Edge.index`, from the left end to the right. None for an edge that is merged into another. */
  readonly paths: readonly (Path | undefined)[];
  /** The centre of each label, by `Edge.index`. */
  readonly labels: readonly (Point | undefined)[];
  /** By `PortRef.index` of the scope's combo. */
  readonly ports: readonly BorderPort[];
  /** Whether an aspect ratio has moved its own members. */
  readonly isWrapped?: boolean;
}

/** Whether the flow runs along the screen's y axis. */
export function isVertical(direction: Direction): boolean {
  return direction === 'TB' || direction === 'BT';
}

/** Whether the flow runs towards smaller coordinates. */
export function isReversed(direction: Direction): boolean {
  return direction === 'RL' || direction === 'BT';
}

/** A size with its sides swapped for a vertical flow: from the screen's axes to the flow's, or back. */
export function orient(size: Size, direction: Direction): Size {
  return isVertical(direction) ? { width: size.height, height: size.width } : size;
}

/** A path that is relative to a point, in the coordinates of that point. */
export function pathFrom({ x, y }: Point, path: Path): Path {
  return path.map((value, i) => value + (i % 2 ? y : x));
}
