import { between, clamp, distance, type Point, type Size } from '../../geometry';
import type { EdgeDisplay } from '../display';
import type { EdgeGeometry } from '../geometry/edge-geometry';
import { labelBlock, labelExtent, pillSize, shareOf } from '../geometry/metrics';
import { ellipsePath, lengthOf, pathThrough, pointAlong, polygonPath } from '../geometry/paths';
import { countOf } from '../geometry/sizing';
import type { Arrow } from '../shapes';
import { TEXT } from '../theme';
import { MarkList, countPill } from './mark-list';
import type { Mark, MarkOptions } from './marks';

/** The dashes of an edge that runs against the direction of the layout. */
const BACK_DASH = [5, 4];
/** The least room between a label and an end of its edge, in pixels. */
const END_CLEARANCE = 12;

/** What draws an edge, in canvas coordinates. The line comes first. */
export function edgeMarks(display: EdgeDisplay, geometry: EdgeGeometry, options: MarkOptions): Mark[] {
  const { keyShape } = display;
  const { stroke, strokeOpacity, opacity, lineWidth = 1 } = keyShape;
  const { joint } = geometry;
  const list = new MarkList(display, options);

  const points = [...geometry.points];
  const heads = (['startArrow', 'endArrow'] as const).flatMap((id) => {
    const arrow = display[id];
    if (!list.shows(arrow)) return [];
    const isStart = id === 'startArrow';
    const at = isStart ? 0 : points.length - 1;
    const tip = geometry.points[at];
    const before = geometry.points[isStart ? 1 : at - 1];
    const size = Number(display[id]?.size) || 6 + 1.6 * lineWidth;
    // A thick line stops under the arrowhead, or it would blunt the tip.
    if (lineWidth > 2) points[at] = between(tip, before, Math.min(0.5, (0.7 * size) / (distance(tip, before) || 1)));
    return {
      id,
      arrow: arrow as Arrow,
      size,
      origin: { ...tip, angle: Math.atan2(tip.y - before.y, tip.x - before.x) },
    };
  });

  const line = lineWidth > 2 ? pathThrough(points, display.curve, keyShape.radius) : geometry.path;
  list.path('keyShape', line, { lineDash: geometry.back ? BACK_DASH : undefined, ...keyShape, fill: undefined });
  list.halo(geometry.path, lineWidth + 7);
  const solid = { fill: stroke, fillOpacity: strokeOpacity, opacity };
  for (const { id, arrow, size, origin } of heads) {
    list.path(id, arrowPath(arrow, size), { ...solid, ...arrow }, { origin });
  }
  if (joint) list.path('jointShape', ellipsePath(joint, 2 + lineWidth), solid);

  const span = distance(points[0], points.at(-1)!);
  const block = labelBlock(display, options.measure, undefined, span);
  const labelAt = askedLabelPoint(display, geometry, labelExtent(display, block)) ?? geometry.labelAt;
  list.label(block, labelAt, 0.5, TEXT);
  // The count and the badges line up to the right of the label.
  let right = block.lines.length ? labelAt.x + labelExtent(display, block).width / 2 : undefined;
  const next = (width: number): Point => {
    const x = right === undefined ? labelAt.x : right + 2 + width / 2;
    right = x + width / 2;
    return { x, y: labelAt.y };
  };
  const count = countOf(display);
  if (count) {
    const pill = countPill(count, stroke);
    list.pill('countShape', pill, next(pillSize(pill, options.measure).width));
  }
  list.badges((badge) => next(pillSize(badge, options.measure).width));
  list.others(display.otherShapes, { width: 0, height: 0 }, labelAt);
  return list.done();
}

/** The middle of a label that asks for a place along its edge. It stops short of the ends and their arrowheads. */
function askedLabelPoint(
  { labelShape: { along } }: EdgeDisplay,
  { points }: EdgeGeometry,
  label: Size,
): Point | undefined {
  const share = typeof along === 'number' ? along : shareOf(along, 0.5);
  if (share === 0.5) return undefined;
  const [end, next] = share < 0.5 ? points : points.slice(-2).reverse();
  const isLevel = Math.abs(end.x - next.x) > Math.abs(end.y - next.y);
  const margin = Math.min(0.5, (END_CLEARANCE + (isLevel ? label.width : label.height) / 2) / lengthOf(points));
  return pointAlong(points, clamp(share, margin, 1 - margin));
}

/** Whether a mark of an edge is a part of its label, its count or a badge. Those lie above the lines of all edges. */
export function liesAboveLines({ id }: Mark): boolean {
  return /^(label|count|badge)/.test(id);
}

/** The states that lift an edge over the others, from the lowest up. */
const RAISING_STATES = ['highlighted', 'adjacent', 'selected', 'hover'];

/** How high an edge lies among the others: 0, unless one of its states lifts it. */
export function elevationOf({ states }: EdgeDisplay): number {
  return states.length && RAISING_STATES.findLastIndex((state) => states.includes(state)) + 1;
}

/** The corners of one half of each arrowhead, as shares of its size: how far behind the tip, and how far aside. */
const ARROW_HALVES: ReadonlyMap<unknown, readonly number[]> = new Map([
  ['triangle', [0, 0, 1, 0.42, 1, 0]],
  ['vee', [0, 0, 1, 0.42, 0.55, 0]],
  ['diamond', [0, 0, 0.7, 0.42, 1.4, 0]],
  ['rect', [0, 0, 0, 0.42, 0.84, 0.42, 0.84, 0]],
  ['tee', [0.2, 0, 0.2, 0.6, 0.45, 0.6, 0.45, 0]],
  ['cross', [0.55, 0, 0.1, 0.45, 0.25, 0.6, 0.7, 0.15, 1.15, 0.6, 1.3, 0.45, 0.85, 0]],
  ['inv', [0, 0, 0, 0.42, 1, 0]],
  ['crow', [0.6, 0, 0, 0.55, 1, 0]],
]);

/** An arrowhead that points along x, with its tip at the origin. */
function arrowPath({ type }: Arrow, size: number): string {
  if (type === 'circle') return ellipsePath({ x: -size / 2, y: 0 }, size / 2);
  const shares = ARROW_HALVES.get(type) ?? ARROW_HALVES.get('triangle')!;
  const half = shares.flatMap((back, i) => (i % 2 ? [] : { x: -back * size, y: -shares[i + 1] * size }));
  const mirrored = half.slice(1, -1).map(({ x, y }) => ({ x, y: -y }));
  return polygonPath(half.concat(mirrored.reverse()));
}
