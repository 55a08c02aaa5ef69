import { boundsOf, shifted, type Box, type Point } from '../geometry';

const AXES = ['x', 'y'] as const;
type Axis = (typeof AXES)[number];

/** The index of a box's middle among its lines. */
const MIDDLE = 1;
/** Lines that are closer than this are one line. */
const TOLERANCE = 0.01;

/** What a box can snap to. */
export interface SnapTargets {
  /** The spacing of the grid that its top left corner snaps to; 0 for no grid. */
  readonly grid: number;
  /** The boxes whose sides its sides snap to, and whose middles its middle does. */
  readonly boxes: readonly Box[];
}

/** A line that shows what is aligned, from one end to the other. */
export type Guide = readonly [Point, Point];

/** Corrects a drag's step, on each axis to the nearest alignment with a box within `reach`, or else to the grid. */
export function snapDrag(box: Box, step: Point, { grid, boxes }: SnapTargets, reach: number): Point {
  const along = (axis: Axis): number => {
    const wanted = step[axis];
    const near = aligningSteps(box, boxes, axis).filter((each) => Math.abs(each - wanted) <= reach);
    return nearestTo(wanted, near) ?? snapToGrid(box[axis] + wanted, grid) - box[axis];
  };
  return { x: along('x'), y: along('y') };
}

/** Corrects a key's step: it goes as far as the next grid line, if there is a grid, and stops at an alignment on the way. */
export function snapNudge(box: Box, step: Point, { grid, boxes }: SnapTargets): Point {
  const along = (axis: Axis): number => {
    const sign = Math.sign(step[axis]);
    if (sign === 0) return 0;
    const from = sign * box[axis];
    const length = grid > 0 ? (Math.floor((from + TOLERANCE) / grid) + 1) * grid - from : sign * step[axis];
    const onTheWay = aligningSteps(box, boxes, axis).filter((each) => sign * each > TOLERANCE && sign * each < length);
    return nearestTo(0, onTheWay) ?? sign * length;
  };
  return { x: along('x'), y: along('y') };
}

/** The nearest multiple of the grid's spacing; with no grid, the value itself. */
function snapToGrid(value: number, grid: number): number {
  return grid > 0 ? Math.round(value / grid) * grid + 0 : value;
}

/** A line for each side or middle of a box that is aligned with other boxes, long enough to pass them all. */
export function guidesFor(box: Box, boxes: readonly Box[]): Guide[] {
  return AXES.flatMap((axis) => {
    const lines = linesOf(box, axis);
    const isAligned = (other: Box, index: number): boolean =>
      partnersOf(other, axis, index).some((each) => Math.abs(each - lines[index]) < TOLERANCE);
    // Between two sides that are aligned, a third line would say nothing new.
    const needsLine = (other: Box, index: number): boolean =>
      isAligned(other, index) && !(index === MIDDLE && isAligned(other, 0));
    return lines.flatMap((line, index): Guide[] => {
      const aligned = boxes.filter((other) => needsLine(other, index));
      if (aligned.length === 0) return [];
      const span = boundsOf([box, ...aligned]);
      const start = { x: span.x, y: span.y, [axis]: line };
      return [[start, shifted(start, axis === 'x' ? { x: 0, y: span.height } : { x: span.width, y: 0 })]];
    });
  });
}

/** Where a box starts, has its middle and ends. */
function linesOf(box: Box, axis: Axis): number[] {
  const length = axis === 'x' ? box.width : box.height;
  return [box[axis], box[axis] + length / 2, box[axis] + length];
}

/** The lines of a box that another's line with this index aligns with. */
function partnersOf(box: Box, axis: Axis, index: number): number[] {
  const [start, middle, end] = linesOf(box, axis);
  return index === MIDDLE ? [middle] : [start, end];
}

function aligningSteps(box: Box, boxes: readonly Box[], axis: Axis): number[] {
  return linesOf(box, axis).flatMap((line, index) =>
    boxes.flatMap((other) => partnersOf(other, axis, index).map((partner) => partner - line)),
  );
}

function nearestTo(wanted: number, values: readonly number[]): number | undefined {
  if (values.length === 0) return undefined;
  return values.reduce((best, each) => (Math.abs(each - wanted) < Math.abs(best - wanted) ? each : best));
}
