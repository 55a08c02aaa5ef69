import { clamp, type Box, type Padding, type Point, type Size } from '../../geometry';
import type { Scope } from '../layered/topology';
import type { ComboLayout } from '../types';
import { memberLayoutOf } from './member-layout';
import { isReversed, isVertical, LINE_GAP, orient, type Path, type ScopeFlow } from './scope-layout';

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
    aspectRatio: outer.aspectRatio,
    mirrored: memberLayoutOf(combo).mayMirror && outer.mirrored !== (reverses && scope.mayMirror),
  };
}

/** Maps a scope from the axes of its flow to the screen's, and adds its padding. Its size is the combo's on screen. */
export interface Frame extends Size {
  /** A point of the content, on screen. */
  point(x: number, y: number): Point;
  /** A member's box on screen, from its corner in the axes of the flow and its size on screen. */
  box(corner: Point, size: Size): Box;
  /** Maps a path to the screen, in place. A coordinate at infinity lands on the border. */
  apply(path: Path): void;
}

/** The frame around some content. `paths` are those that may reach the border, and keep clear of the title. */
export function frameOf(
  content: Box,
  { direction, mirrored }: ScopeFlow,
  combo: ComboLayout | undefined,
  paths: readonly Path[],
): Frame {
  const vertical = isVertical(direction);
  const reversed = isReversed(direction);
  // Each axis of the screen follows one of the flow's, forwards or backwards. `left` and `top` are where its 0 lands.
  const flipsX = vertical ? mirrored : reversed;
  const flipsY = vertical ? reversed : mirrored;
  const wayX = flipsX ? -1 : 1;
  const wayY = flipsY ? -1 : 1;
  const size = orient(content, direction);
  const start = vertical ? { x: content.y, y: content.x } : content;
  let left = flipsX ? start.x + size.width : 0 - start.x;
  let top = flipsY ? start.y + size.height : 0 - start.y;
  const point = (x: number, y: number): Point => ({
    x: left + wayX * (vertical ? y : x),
    y: top + wayY * (vertical ? x : y),
  });

  const titleEnd = combo?.titleWidth ? combo.titleWidth + LINE_GAP : 0;
  let firstAtTop = Infinity;
  for (const path of titleEnd > 0 ? paths : []) {
    for (let i = 0; i < path.length; i += 2) {
      if (wayY * path[i + +!vertical] !== -Infinity) continue;
      firstAtTop = Math.min(firstAtTop, point(path[i], path[i + 1]).x);
    }
  }
  const padding = paddingAround(size, combo, titleEnd, firstAtTop);
  left += padding.left;
  top += padding.top;
  const width = Math.max(padding.left + size.width + padding.right, combo?.size?.width ?? 0);
  const height = Math.max(padding.top + size.height + padding.bottom, combo?.size?.height ?? 0);

  return {
    width,
    height,
    point,
    box({ x, y }, member) {
      return {
        x: left + wayX * (vertical ? y : x) - (flipsX ? member.width : 0),
        y: top + wayY * (vertical ? x : y) - (flipsY ? member.height : 0),
        width: member.width,
        height: member.height,
      };
    },
    apply(path) {
      for (let i = 0; i < path.length; i += 2) {
        const x = path[i];
        const y = path[i + 1];
        path[i] = clamp(left + wayX * (vertical ? y : x), 0, width);
        path[i + 1] = clamp(top + wayY * (vertical ? x : y), 0, height);
      }
    },
  };
}

/**
 * A combo's padding, with enough more on the left that no edge crosses its title.
 *
 * @param firstAtTop The least x, from the left of the content, at which an edge meets the top border.
 */
function paddingAround(
  { width, height }: Size,
  combo: ComboLayout | undefined,
  titleEnd: number,
  firstAtTop: number,
): Padding {
  // Moving the content right widens it, which can change its padding again.
  for (let shift = 0, tries = 0; ; tries++) {
    const padding = combo?.paddingFor({ width: width + shift, height }) ?? { top: 0, right: 0, bottom: 0, left: 0 };
    const lacking = Math.max(0, titleEnd - padding.left - shift - firstAtTop);
    shift += lacking;
    if (lacking > 0.5 && tries < 8) continue;
    return { ...padding, left: padding.left + shift };
  }
}
