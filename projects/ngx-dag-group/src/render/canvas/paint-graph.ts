import type { ElementDisplay, Measure, Point } from 'ngx-dag-group/core';
import {
  centerOf,
  clamp,
  edgeMarks,
  inflate,
  intersects,
  itemMarks,
  type Colors,
  type Steps,
} from 'ngx-dag-group/internal';
import type { Viewport } from '../../state/events';
import type { Scene } from '../../layout/scene';
import { markOptions } from '../mark-options';
import { paintMarks } from './paint-marks';

/** An open combo smaller than this on screen is painted without its inside. */
export const MIN_OPEN_PIXELS = 20;
/** Below this zoom no text can be read: items are bare shapes, and edges bare lines. */
export const MIN_DETAILED_ZOOM = 0.3;
/** An item lower than this on screen is a speck of one colour. */
const MIN_SHAPED_PIXELS = 3;
/** How far a label, a halo or a badge may reach out of its box. */
const OVERHANG = 60;
const MAX_DETAILED_EDGES = 3000;
const ELEMENTS_PER_STEP = 100;
const BEACON_PIXELS = 9;

/** What a canvas shows. */
export interface CanvasFrame {
  readonly scene: Scene;
  readonly edgesOnly?: boolean;
  /** The items that the search has found. */
  readonly matches: Iterable<string>;
  readonly colors: Colors;
  readonly measure: Measure;
  /** Called when an image that had to be left out has arrived. */
  readonly loaded?: () => void;
}

/** Paints a scene in steps, `ratio` canvas pixels to one of the viewport's. Returns the items that it has painted. */
export function* paintGraph(
  context: CanvasRenderingContext2D,
  frame: CanvasFrame,
  { x, y, zoom }: Viewport,
  ratio: number,
): Steps<readonly string[]> {
  const { scene, edgesOnly, colors, measure, loaded } = frame;
  const { drawing, fold, state } = scene;
  const scale = zoom * ratio;
  const options = markOptions(zoom, measure);
  const area = {
    x: -x / zoom,
    y: -y / zoom,
    width: context.canvas.width / scale,
    height: context.canvas.height / scale,
  };
  const minSize = MIN_OPEN_PIXELS / zoom;
  const found = drawing.query(inflate(area, OVERHANG), { minSize });
  const items = edgesOnly ? [] : found.items;
  const detailed = zoom >= MIN_DETAILED_ZOOM && found.edges.length <= MAX_DETAILED_EDGES;
  // Lines of one canvas pixel are drawn many times faster than wider ones.
  const hairline = 0.999 / scale;
  // Lines are paler the more there are, and opaque, so that any number in one place add up to no more than one.
  const thinned = clamp(65 - 6 * Math.log2(found.edges.length / 1000), 40, 65);
  const strength = Math.round(Math.min(100, thinned * Math.sqrt(ratio)));
  const pale = new Map<string, string>();
  let lastFill = '';
  let lastStroke = '';

  const strokeIn = (color: string, width: number): void => {
    if (color !== lastStroke) context.strokeStyle = colors((lastStroke = color));
    context.lineWidth = width;
    context.stroke();
  };
  const fillIn = (color: string): void => {
    if (color !== lastFill) context.fillStyle = colors((lastFill = color));
  };
  const widthOf = ({ keyShape: { lineWidth = 1 } }: ElementDisplay): number =>
    lineWidth < 2 ? hairline : Math.max(lineWidth, 1.5 / zoom);
  const paintInFull = (marks: Parameters<typeof paintMarks>[1], at?: Point): void => {
    context.save();
    if (at) context.translate(at.x, at.y);
    context.globalAlpha = 1;
    paintMarks(context, marks, colors, loaded);
    context.restore();
  };

  const paintItem = (id: string): void => {
    const display = scene.item(id);
    const box = drawing.box(id)!;
    const { x, y, width, height } = box;
    const { outline, keyShape, labelShape, label, opacity = 1 } = display;
    const { fill, stroke, fillOpacity = 1, radius } = keyShape;
    const pixels = Math.min(width, height) * zoom;
    const round = outline === 'circle' || outline === 'ellipse';
    const special = display.definition ?? display.badgeShapes ?? !(round || outline === 'rect');
    if (zoom >= MIN_DETAILED_ZOOM || (special && pixels > 2 * MIN_SHAPED_PIXELS)) {
      return paintInFull(itemMarks(display, box, options), box);
    }

    context.globalAlpha = opacity;
    const entered = fold.isOpen(id) && Math.max(width, height) >= minSize;
    if (!entered && pixels < MIN_SHAPED_PIXELS) {
      fillIn(speckColor(display));
      return context.fillRect(x, y, Math.max(width, 1 / zoom), Math.max(height, 1 / zoom));
    }
    context.beginPath();
    if (round) context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
    else if (Number(radius) * zoom > 1) context.roundRect(x, y, width, height, Number(radius));
    else context.rect(x, y, width, height);
    if (fill && fill !== 'none') {
      context.globalAlpha = opacity * fillOpacity;
      fillIn(fill);
      context.fill();
      context.globalAlpha = opacity;
    }
    if (stroke && stroke !== 'none') strokeIn(stroke, widthOf(display));
    const block = fold.isOpen(id);
    if (entered || (!block && (labelShape.position !== 'center' || labelShape.visible === false))) return;
    // A bar stands for the label, or for the members.
    const length = Math.min(0.75 * width, block ? width : 6.5 * label.length);
    const thickness = block ? height / 3 : 8;
    context.globalAlpha = 0.4 * opacity;
    fillIn(labelShape.fill ?? 'var(--dag-muted)');
    context.fillRect(x + (width - length) / 2, y + (height - thickness) / 2, length, thickness);
  };

  const paintEdge = (id: string): void => {
    const display = scene.edge(id);
    if (detailed) return paintInFull(edgeMarks(display, scene.geometry(id), options));
    const { stroke = 'transparent', strokeOpacity = 1 } = display.keyShape;
    const width = widthOf(display);
    if (!pale.has(stroke)) pale.set(stroke, `color-mix(in srgb, ${stroke} ${strength}%, var(--dag-background))`);
    context.globalAlpha = (display.opacity ?? 1) * strokeOpacity;
    context.beginPath();
    for (const { x, y } of drawing.route(id)!.points) context.lineTo(x, y);
    strokeIn(width === hairline ? pale.get(stroke)! : stroke, width);
  };

  const lit = new Set<number>();
  /** Marks an item that is too small to show its state, or is inside a combo that is. */
  const beacon =
    (color: string) =>
    (id: string): void => {
      const box = fold.graph.item(id) && scene.boxAround(id);
      if (!box || !intersects(area, box) || Math.min(box.width, box.height) * zoom > BEACON_PIXELS) return;
      const { x, y } = centerOf(box);
      const cell = Math.round((x * zoom) / 4) * 1e6 + Math.round((y * zoom) / 4);
      if (lit.has(cell)) return;
      lit.add(cell);
      context.globalAlpha = 1;
      context.beginPath();
      context.arc(x, y, Math.min(BEACON_PIXELS, 4 + context.canvas.width / ratio / 200) / 2 / zoom, 0, 2 * Math.PI);
      fillIn(color);
      context.fill();
      strokeIn('var(--dag-background)', hairline);
    };

  context.setTransform(scale, 0, 0, scale, x * ratio, y * ratio);
  const passes: [Iterable<string>, (id: string) => void][] = [
    [items.filter((id) => fold.isOpen(id)), paintItem],
    [found.edges, paintEdge],
    [items.filter((id) => !fold.isOpen(id)), paintItem],
    [edgesOnly ? [] : [...(state.flags.get('revealed') ?? []), ...state.selection], beacon('var(--dag-accent)')],
    [edgesOnly ? [] : frame.matches, beacon('var(--dag-warning)')],
  ];
  let count = 0;
  for (const [ids, paint] of passes) {
    for (const id of ids) {
      paint(id);
      if (++count % ELEMENTS_PER_STEP === 0) yield 0;
    }
  }
  return items;
}

/** The theme's own fills are too near the background to be seen without a border, and its border too near an edge. */
function speckColor({ keyShape: { fill, stroke } }: ElementDisplay): string {
  const color = (/^var\(--dag-(surface|combo)/.test(fill ?? '') ? (stroke ?? fill) : (fill ?? stroke)) ?? 'none';
  return color === 'var(--dag-border)' || color === 'none' ? 'var(--dag-edge)' : color;
}
