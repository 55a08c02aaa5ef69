import { clamp, type Box, type Point, type Size } from '../../geometry';
import type { Scope } from '../layered/topology';
import type { ComboLayout, Direction } from '../types';
import { memberLayoutOf } from './member-layout';
import { isReversed, isVertical, LINE_GAP, type Path, type ScopeFlow } from './scope-layout';

/** A size with its sides swapped for a vertical flow: from the screen's axes to the flow's, or back. */
export function orient(size: Size, direction: Direction): Size {
  return isVertical(direction) ? { width: size.height, height: size.width } : size;
}

/**
 * The flow inside a combo: its own settings over those around it. Some changes of direction reverse the order of its
 * ports on their way round the content, and mirroring the content undoes that.
 */
export function flowIn(scope: Scope, combo: ComboLayout | undefined, outer: ScopeFlow): ScopeFlow {
  const { direction = outer.direction, nodeGap = outer.nodeGap, rankGap = outer.rankGap } = combo ?? {};
  const reverses =
    direction !== outer.direction &&
    (isVertical(direction) === isVertical(outer.direction) || isReversed(direction) === isReversed(outer.direction));
  return {
    direction,
    nodeGap,
    rankGap,
    joints: outer.joints,
    mirrored: memberLayoutOf(combo).mayMirror && outer.mirrored !== (reverses && scope.mayMirror),
  };
}

/**
 * Maps a scope from the axes of its flow to the screen's, and adds its padding. A coordinate at infinity lands on the
 * border.
 */
export class Frame {
  /** The size of the combo on screen. */
  width = 0;
  height = 0;
  /** Where the content starts on screen. */
  private left = 0;
  private top = 0;
  private readonly vertical: boolean;
  private readonly reversed: boolean;
  private readonly mirrored: boolean;

  /** `paths` are those that may reach the border. They keep clear of the title. */
  constructor(
    private readonly content: Box,
    { direction, mirrored }: ScopeFlow,
    combo: ComboLayout | undefined,
    paths: readonly (Path | undefined)[],
  ) {
    this.vertical = isVertical(direction);
    this.reversed = isReversed(direction);
    this.mirrored = mirrored;
    const { width, height } = orient(content, direction);
    const clear = combo?.titleWidth ? combo.titleWidth + LINE_GAP : 0;
    const firstAtTop = clear > 0 ? this.firstAtTop(paths) : Infinity;
    // The content moves right until no edge crosses the title. That widens it, which can change its padding again.
    for (let shift = 0, tries = 0; ; tries++) {
      const padding = combo?.paddingFor({ width: width + shift, height }) ?? { top: 0, right: 0, bottom: 0, left: 0 };
      const lacking = Math.max(0, clear - padding.left - shift - firstAtTop);
      shift += lacking;
      if (lacking > 0.5 && tries < 8) continue;
      this.left = padding.left + shift;
      this.top = padding.top;
      this.width = this.left + width + padding.right;
      this.height = this.top + height + padding.bottom;
      return;
    }
  }

  /** A point of the content, on screen. */
  point(x: number, y: number): Point {
    return { x: this.screenX(x, y), y: this.screenY(x, y) };
  }

  /** A member's box on screen, from its corner in the axes of the flow and its size on screen. */
  box(x: number, y: number, { width, height }: Size): Box {
    const along = this.vertical ? height : width;
    const across = this.vertical ? width : height;
    const start = this.reversed ? x + along : x;
    const side = this.mirrored ? y + across : y;
    return { x: this.screenX(start, side), y: this.screenY(start, side), width, height };
  }

  /** Maps a path to the screen, in place. */
  apply(path: Path): void {
    for (let i = 0; i < path.length; i += 2) {
      const x = path[i];
      path[i] = clamp(this.screenX(x, path[i + 1]), 0, this.width);
      path[i + 1] = clamp(this.screenY(x, path[i + 1]), 0, this.height);
    }
  }

  /** The least x on screen at which a path meets the top border. Infinity if none does. */
  private firstAtTop(paths: readonly (Path | undefined)[]): number {
    let first = Infinity;
    for (const path of paths) {
      for (let i = 0; path && i < path.length; i += 2) {
        if (this.screenY(path[i], path[i + 1]) === -Infinity) {
          first = Math.min(first, this.screenX(path[i], path[i + 1]));
        }
      }
    }
    return first;
  }

  private along(x: number): number {
    return this.reversed ? this.content.x + this.content.width - x : x - this.content.x;
  }

  private across(y: number): number {
    return this.mirrored ? this.content.y + this.content.height - y : y - this.content.y;
  }

  private screenX(x: number, y: number): number {
    return this.left + (this.vertical ? this.across(y) : this.along(x));
  }

  private screenY(x: number, y: number): number {
    return this.top + (this.vertical ? this.along(x) : this.across(y));
  }
}
