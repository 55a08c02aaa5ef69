import type { Box, Point, Size } from '../../geometry';
import type { Scope } from '../layered/topology';
import type { Direction, LayoutSettings } from '../types';

/** The room between lines that run side by side. */
export const LINE_GAP = 10;

/** The straight stretch at each end of an edge: an arrowhead and a rounded corner fit on it. */
export const STUB = 16;

/** Coordinates closer than this are the same. */
export const EPSILON = 1e-6;

/** The flow of a scope, with all that it takes from those around it. */
export interface ScopeFlow extends LayoutSettings {
  /** Whether its order runs from the bottom up, or from the right. */
  readonly mirrored: boolean;
}

/** A polyline as x, y, x, y… */
export type Path = number[];

/** Where edges meet the border of an open combo. PortRefs that folding has brought to one end share one. */
export interface BorderPort {
  /** Along its side, in the direction of the order outside. */
  offset: number;
  /** Whether the end is a collapsed combo, so that the edges may be merged. */
  readonly folded: boolean;
  /** From the member to the border. None where the edges end on the combo itself. */
  readonly path: Path | undefined;
}

/** The finished inside of the canvas or of an open combo, relative to its top left corner. It never changes. */
export interface ScopeLayout extends Size {
  readonly scope: Scope;
  /** The flow of the scope around it, which it was made for. */
  readonly outer: ScopeFlow;
  readonly flow: ScopeFlow;
  /** By member. */
  readonly boxes: readonly Box[];
  readonly insides: readonly (ScopeLayout | undefined)[];
  /** By edge of the scope, along the flow. None for an edge that is merged into another. */
  readonly paths: readonly (Path | undefined)[];
  readonly labels: readonly (Point | undefined)[];
  /** By portRef of the combo. */
  readonly ports: readonly BorderPort[];
}

export function isVertical(direction: Direction): boolean {
  return direction === 'TB' || direction === 'BT';
}

export function isReversed(direction: Direction): boolean {
  return direction === 'RL' || direction === 'BT';
}
