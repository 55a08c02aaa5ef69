import { cached } from '../../collections';
import { clamp, type Box, type Size } from '../../geometry';
import type { PortRef } from '../layered/topology';
import { sort, sortNumbers } from '../lists';
import type { Direction } from '../types';
import { isReversed, isVertical, LINE_GAP, STUB, type BorderPort, type Path, type ScopeFlow } from './scope-layout';

/**
 * For a combo with a direction of its own: extends the paths to its ports round the content, to the sides where the
 * scope around it expects them. Returns the content's box with those lines.
 */
export function turnPorts(
  paths: readonly Path[],
  content: Size,
  { direction, mirrored }: ScopeFlow,
  outer: Direction,
): Box {
  // The two directions are either opposite, which takes a U-turn, or at right angles, which takes one bend.
  const opposite = isVertical(direction) === isVertical(outer);
  const flipped = !opposite && isReversed(outer) !== mirrored;
  const sides = [-1, 1].map((outwards) => {
    const turn = flipped ? -outwards : outwards;
    const leaving = paths.filter((path) => path[path.length - 2] === outwards * Infinity);
    // The path on the inside of the bend turns first, so that none cross.
    sort(leaving, (a, b) => turn * (b[b.length - 1] - a[a.length - 1]));
    return { leaving, turn };
  });
  const [before, after] = sides.map(({ leaving, turn }, side) => {
    let distance = 0;
    leaving.forEach((path, i) => {
      distance = STUB + LINE_GAP * i;
      const x = side ? content.width + distance : -distance;
      const y = side ? content.height + distance : -distance;
      path[path.length - 2] = x;
      if (opposite) path.push(x, y, -turn * Infinity, y);
      else path.push(x, turn * Infinity);
    });
    return distance;
  });
  const above = opposite ? before : 0;
  const below = opposite ? after : 0;
  return { x: -before, y: -above, width: content.width + before + after, height: content.height + above + below };
}

/**
 * Fills in the ports where edges end on the combo itself: as near the middle of a side as their order among the other
 * ports allows. Neighbours of one kind share a port.
 *
 * @param ports By `PortRef.index`. It has the ports of the edges that pass through the border already.
 * @param length The length of a side.
 * @param taken The offsets where edges from inside end on the border, which are avoided.
 */
export function addOwnPorts(
  portRefs: readonly PortRef[],
  ports: (BorderPort | undefined)[],
  length: number,
  taken: readonly number[],
): void {
  for (const side of [0, 1]) {
    const onSide = portRefs.filter((portRef) => portRef.side === side);
    // The ports of passing edges cut the side into gaps. Each gap holds its new ports by kind.
    const passing = new Set<BorderPort>();
    const gaps = [new Map<string, BorderPort>()];
    for (const { index, kind, inner } of sort(onSide, (a, b) => a.at - b.at)) {
      if (!inner) {
        ports[index] = cached(gaps[passing.size], kind, () => ({ offset: 0, folded: false }));
      } else if (!passing.has(ports[index]!)) {
        passing.add(ports[index]!);
        gaps.push(new Map());
      }
    }
    const limits = [0, ...sortNumbers(Array.from(passing, (port) => port.offset)), length];
    gaps.forEach((own, gap) => {
      if (own.size > 0) spreadPorts([...own.values()], limits[gap], limits[gap + 1], length, taken);
    });
  }
}

/** Spaces ports evenly between two offsets, in the stretch nearest to the side's middle that has nothing `taken`. */
function spreadPorts(
  ports: readonly BorderPort[],
  low: number,
  high: number,
  length: number,
  taken: readonly number[],
): void {
  for (const offset of taken) {
    if (offset <= low || offset >= high) continue;
    if (offset < length / 2) low = offset;
    else high = offset;
  }
  const step = Math.min(STUB, (high - low) / (ports.length + 1));
  const centred = (length - step * (ports.length - 1)) / 2;
  const first = clamp(centred, low + step, high - step * ports.length);
  ports.forEach((port, i) => (port.offset = first + i * step));
}
