import type { Box, Point, Size } from '../../geometry';
import { sort } from '../lists';
import type { Level, Pin } from '../plan/model';
import type { ComboLayout, Direction } from '../types';
import { isReversed, isVertical, LINE_GAP, STUB, type LevelFlow, type Path, type Port } from './model';

/** A size with its sides swapped for a vertical flow: from the screen's axes to the flow's, or back. */
export function orient(size: Size, direction: Direction): Size {
  return isVertical(direction) ? { width: size.height, height: size.width } : size;
}

/** The flow inside a combo. Some turns reverse the order of its ports, and mirroring its content undoes that. */
export function flowIn(level: Level, combo: ComboLayout | undefined, outer: LevelFlow): LevelFlow {
  const { direction = outer.direction, nodeGap = outer.nodeGap, rankGap = outer.rankGap, grid } = combo ?? {};
  const reverses =
    direction !== outer.direction &&
    (isVertical(direction) === isVertical(outer.direction) || isReversed(direction) === isReversed(outer.direction));
  return {
    direction,
    nodeGap,
    rankGap,
    joints: outer.joints,
    mirrored: !grid && outer.mirrored !== (reverses && level.mayMirror),
  };
}

/**
 * Leads the ports of a combo with a direction of its own round its content, to the sides where the level around it
 * expects them. Returns the content's box with those lines.
 */
export function turnPorts(
  paths: readonly Path[],
  content: Size,
  own: Direction,
  outer: Direction,
  mirrored: boolean,
): Box {
  const opposite = isVertical(own) === isVertical(outer);
  const reach = [0, 1].map((side) => {
    const way = (side ? 1 : -1) * (!opposite && isReversed(outer) !== mirrored ? -1 : 1);
    const here = paths.filter((path) => path[path.length - 2] === (side ? Infinity : -Infinity));
    sort(here, (a, b) => way * (b[b.length - 1] - a[a.length - 1]));
    return { here, way, room: here.length > 0 ? STUB + LINE_GAP * (here.length - 1) : 0 };
  });
  reach.forEach(({ here, way }, side) => {
    here.forEach((path, i) => {
      const distance = STUB + LINE_GAP * i;
      const x = (path[path.length - 2] = side ? content.width + distance : -distance);
      const y = side ? content.height + distance : -distance;
      if (opposite) path.push(x, y, -way * Infinity, y);
      else path.push(x, way * Infinity);
    });
  });
  const [before, after] = reach.map(({ room }) => room);
  const [above, below] = opposite ? [before, after] : [0, 0];
  return { x: -before, y: -above, width: content.width + before + after, height: content.height + above + below };
}

/** Takes a level from the axes of its flow to the screen's, with its padding. An infinite end lands on the border. */
export class Frame {
  width = 0;
  height = 0;
  private left = 0;
  private top = 0;
  private readonly vertical: boolean;
  private readonly reversed: boolean;

  /** `paths` are those that may reach the border. They keep clear of the title. */
  constructor(
    private readonly content: Box,
    direction: Direction,
    private readonly mirrored: boolean,
    combo: ComboLayout | undefined,
    paths: readonly (Path | undefined)[],
  ) {
    this.vertical = isVertical(direction);
    this.reversed = isReversed(direction);
    const { width, height } = orient(content, direction);
    const clear = combo?.titleWidth ? combo.titleWidth + LINE_GAP : 0;
    const firstAtTop = clear > 0 ? this.firstAtTop(paths) : Infinity;
    // Moving the content aside widens it, which can change its padding.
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

  point(x: number, y: number): Point {
    return { x: this.screenX(x, y), y: this.screenY(x, y) };
  }

  box(x: number, y: number, { width, height }: Size): Box {
    const start = this.reversed ? x + (this.vertical ? height : width) : x;
    const side = this.mirrored ? y + (this.vertical ? width : height) : y;
    return { x: this.screenX(start, side), y: this.screenY(start, side), width, height };
  }

  /** Changes the path itself. */
  apply(path: Path): void {
    for (let i = 0; i < path.length; i += 2) {
      const x = path[i];
      path[i] = Math.max(0, Math.min(this.width, this.screenX(x, path[i + 1])));
      path[i + 1] = Math.max(0, Math.min(this.height, this.screenY(x, path[i + 1])));
    }
  }

  private firstAtTop(paths: readonly (Path | undefined)[]): number {
    let first = Infinity;
    for (const path of paths) {
      for (let i = 0; path && i < path.length; i += 2) {
        if (this.screenY(path[i], path[i + 1]) === -Infinity)
          first = Math.min(first, this.screenX(path[i], path[i + 1]));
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

/**
 * Fills in the ports where edges end on the combo itself: as near the middle of a side as their order among the other
 * ports allows, and apart from the offsets that are `taken`. Neighbours of one kind share a port.
 */
export function addOwnPorts(
  pins: readonly Pin[],
  ports: (Port | undefined)[],
  length: number,
  taken: readonly number[],
): void {
  for (const side of [0, 1]) {
    const passed = new Set<Port>();
    const gaps: Port[][] = [[]];
    let kinds = new Map<number, Port>();
    for (const { index, kind, inner } of sort(
      pins.filter((pin) => pin.side === side),
      (a, b) => a.at - b.at,
    )) {
      if (!inner) {
        if (!kinds.has(kind))
          gaps[passed.size].push(kinds.set(kind, { offset: 0, folded: false, path: undefined }).get(kind)!);
        ports[index] = kinds.get(kind);
      } else if (!passed.has(ports[index]!)) {
        passed.add(ports[index]!);
        gaps.push([]);
        kinds = new Map();
      }
    }
    const limits = [
      0,
      ...sort(
        Array.from(passed, (port) => port.offset),
        (a, b) => a - b,
      ),
      length,
    ];
    gaps.forEach((own, gap) => {
      if (own.length === 0) return;
      let [low, high] = [limits[gap], limits[gap + 1]];
      for (const offset of taken) {
        if (offset > low && offset < high) [low, high] = offset < length / 2 ? [offset, high] : [low, offset];
      }
      const step = Math.min(STUB, (high - low) / (own.length + 1));
      const centred = (length - step * (own.length - 1)) / 2;
      const first = Math.max(low + step, Math.min(high - step * own.length, centred));
      own.forEach((port, i) => (port.offset = first + i * step));
    });
  }
}
