import { clamp, type Box, type Size } from '../../geometry';
import type { PortRef } from '../layered/topology';
import { sort } from '../lists';
import type { Direction } from '../types';
import { isReversed, isVertical, LINE_GAP, STUB, type BorderPort, type Path } from './scope-layout';

/**
 * Leads the ports of a combo with a direction of its own round its content, to the sides where the scope around it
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

/**
 * Fills in the ports where edges end on the combo itself: as near the middle of a side as their order among the other
 * ports allows, and apart from the offsets that are `taken`. Neighbours of one kind share a port.
 */
export function addOwnPorts(
  portRefs: readonly PortRef[],
  ports: (BorderPort | undefined)[],
  length: number,
  taken: readonly number[],
): void {
  for (const side of [0, 1]) {
    const passed = new Set<BorderPort>();
    const gaps: BorderPort[][] = [[]];
    let kinds = new Map<number, BorderPort>();
    for (const { index, kind, inner } of sort(
      portRefs.filter((portRef) => portRef.side === side),
      (a, b) => a.at - b.at,
    )) {
      if (!inner) {
        if (!kinds.has(kind)) {
          gaps[passed.size].push(kinds.set(kind, { offset: 0, folded: false, path: undefined }).get(kind)!);
        }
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
      let low = limits[gap];
      let high = limits[gap + 1];
      for (const offset of taken) {
        if (offset > low && offset < high) [low, high] = offset < length / 2 ? [offset, high] : [low, offset];
      }
      const step = Math.min(STUB, (high - low) / (own.length + 1));
      const centred = (length - step * (own.length - 1)) / 2;
      const first = clamp(centred, low + step, high - step * own.length);
      own.forEach((port, i) => (port.offset = first + i * step));
    });
  }
}
