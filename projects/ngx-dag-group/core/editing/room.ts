/** Where new items go among given positions, and what gives way to them. */

import { boundsOf, distance, inflate, intersects, ORIGIN, shifted, type Box, type Point, type Size } from '../geometry';
import type { Direction, Drawing } from '../layout/types';
import type { EdgeModel } from '../model/elements';
import type { BoxSide } from '../model/ports';
import { reach } from '../model/trace';

/** In a crowd, the search gives up after this many places, and the new box pushes others aside. */
const MAX_PLACES = 200;

const FORWARD: Readonly<Record<Direction, Point>> = {
  LR: { x: 1, y: 0 },
  RL: { x: -1, y: 0 },
  TB: { x: 0, y: 1 },
  BT: { x: 0, y: -1 },
};

export interface FreePlaceOptions {
  readonly gap: number;
  readonly grid?: number;
  readonly origin?: Point;
  readonly slides?: 'x' | 'y';
}

/**
 * A place near `wanted` that is `gap` clear of all obstacles, by a best-first search: each place that is taken offers
 * the four beside what takes it. With a `grid`, the corner is whole cells from `origin`. With `slides`, it goes
 * only along that axis.
 */
export function freePlace(
  wanted: Box,
  obstaclesIn: (area: Box) => readonly Box[],
  { gap, grid = 0, origin = ORIGIN, slides }: FreePlaceOptions,
): Box {
  const onGrid = (axis: 'x' | 'y', value: number, round: (value: number) => number): number =>
    grid > 0 ? origin[axis] + round((value - origin[axis]) / grid) * grid : value;
  const start = { ...wanted, x: onGrid('x', wanted.x, Math.round), y: onGrid('y', wanted.y, Math.round) };
  const open = [start];
  const seen = new Set<string>();
  while (open.length > 0 && seen.size < MAX_PLACES) {
    const place = open.sort((a, b) => distance(a, start) - distance(b, start)).shift()!;
    const key = `${place.x} ${place.y}`;
    if (seen.has(key)) continue;
    seen.add(key);
    // A little less than the gap, as touching counts as meeting.
    const needed = inflate(place, gap - 0.5);
    const obstacles = obstaclesIn(needed).filter((box) => intersects(box, needed));
    if (obstacles.length === 0) return place;
    const taken = inflate(boundsOf(obstacles), gap);
    const beside = [
      { ...place, y: onGrid('y', taken.y + taken.height, Math.ceil) },
      { ...place, x: onGrid('x', taken.x + taken.width, Math.ceil) },
      { ...place, y: onGrid('y', taken.y - place.height, Math.floor) },
      { ...place, x: onGrid('x', taken.x - place.width, Math.floor) },
    ];
    open.push(...beside.filter((next) => !slides || next[slides] !== place[slides]));
  }
  return start;
}

/** A box that is `gap` out from a point on one side of another, and level with that point. */
export function boxBeside(point: Point, side: BoxSide, { width, height }: Size, gap: number): Box {
  const centered = { x: point.x - width / 2, y: point.y - height / 2, width, height };
  if (side === 'left') return { ...centered, x: point.x - gap - width };
  if (side === 'right') return { ...centered, x: point.x + gap };
  return { ...centered, y: side === 'top' ? point.y - gap - height : point.y + gap };
}

/** The boxes in an area that a new member of a combo, or of the canvas, must keep clear of. */
export function obstaclesFor(drawing: Drawing, parent: string | undefined): (area: Box) => Box[] {
  const { graph } = drawing.fold;
  return (area) =>
    drawing
      .query(area)
      .items.filter((id) => parent === undefined || !graph.isWithin(parent, id))
      .map((id) => drawing.box(id)!);
}

/** How to fit a box in between the ends of an edge. */
export interface RoomOnEdge {
  readonly box: Box;
  /** The new top left corners of the items that give way. */
  readonly corners: ReadonlyMap<string, Point>;
}

/**
 * Keeps a box `gap` behind an edge's source, and shifts the target and what follows it along the flow until they are
 * as far behind the box. An edge that does not run with the flow moves nothing. Steps are whole cells of a `grid`.
 */
export function roomOnEdge(
  drawing: Drawing,
  edge: Pick<EdgeModel, 'source' | 'target'>,
  wanted: Box,
  { direction, gap, grid = 0 }: { direction: Direction; gap: number; grid?: number },
): RoomOnEdge {
  const { fold } = drawing;
  const { graph } = fold;
  const forward = FORWARD[direction];
  const along = ({ x, y }: Point): number => x * forward.x + y * forward.y;
  const ends = (box: Box): number[] => [along(box), along({ x: box.x + box.width, y: box.y + box.height })];
  const startOf = (box: Box): number => Math.min(...ends(box));
  const endOf = (box: Box): number => Math.max(...ends(box));
  const stepOf = (lack: number): Point =>
    lack > 0 ? shifted(ORIGIN, forward, grid > 0 ? Math.ceil(lack / grid) * grid : lack) : ORIGIN;

  const [source, target] = [edge.source, edge.target].map((id) => fold.visibleOf(id));
  const [from, to] = [source, target].map((id) => drawing.box(id));
  if (!from || !to || startOf(to) < endOf(from)) return { box: wanted, corners: new Map() };
  const box = shifted(wanted, stepOf(endOf(from) + gap - startOf(wanted)));
  const step = stepOf(endOf(box) + gap - startOf(to));
  if (step === ORIGIN) return { box, corners: new Map() };

  // A combo gives way as a whole, unless the source is in it.
  const wholeOf = (id: string): string =>
    [id, ...graph.ancestorsOf(id)].findLast((each) => !graph.isWithin(source, each)) ?? id;
  const following = new Set([...reach(graph, target, 'downstream').items].map((id) => wholeOf(fold.visibleOf(id))));
  const ahead = [...following].filter((id) => !graph.isWithin(source, id) && startOf(drawing.box(id)!) >= endOf(from));
  return { box, corners: new Map(ahead.map((id) => [id, shifted(drawing.box(id)!, step)])) };
}
