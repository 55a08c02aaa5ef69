import type { Box, ElementDisplay, Point } from 'ngx-dag-group/core';
import {
  ACCENT,
  BACKGROUND,
  BORDER,
  cached,
  centerOf,
  clamp,
  EDGE,
  edgeMarks,
  elevationOf,
  inflate,
  intersects,
  itemMarks,
  liesAboveLines,
  MUTED,
  titleBoxes,
  titleHoles,
  WARNING,
  withHoles,
  type Colors,
  type Mark,
  type MarkOptions,
  type Steps,
} from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import type { Viewport } from '../../state/events';
import { markOptions } from '../mark-options';
import type { PageMeasure } from '../theme/browser-text';
import { paintMarks } from './paint-marks';

/** An open combo smaller than this on screen is painted without its inside. */
export const MIN_OPEN_PIXELS = 20;
/** Below this zoom no text can be read: items are bare shapes, and edges bare lines. */
export const MIN_DETAILED_ZOOM = 0.3;
/** An item whose shorter side is below this on screen is painted as a speck of one colour. */
const MIN_SHAPED_PIXELS = 3;
/** How far a label, a halo or a badge may reach out of its box, in canvas units. */
const OVERHANG = 60;
/** With more edges than this in the area, they are bare lines at any zoom. */
const MAX_DETAILED_EDGES = 3000;
/** How many elements are painted between two chances to pause. */
const ELEMENTS_PER_STEP = 100;
/** A selected or found item no larger than this on screen gets a beacon: a coloured dot of up to this size. */
const BEACON_PIXELS = 9;

/** Some elements, and what paints each. */
type Pass = [ids: Iterable<string>, paint: (id: string) => void];

/** What a canvas shows. */
export interface CanvasFrame {
  readonly scene: Scene;
  /** Set when the DOM shows the items, and the canvas only the edges. */
  readonly edgesOnly?: boolean;
  /** The items that the search has found. */
  readonly matches: Iterable<string>;
  readonly colors: Colors;
  readonly measure: PageMeasure;
  /** Called when an image that had to be left out has arrived. */
  readonly loaded?: () => void;
}

/** Where the canvas paints an open combo's title, from the combo's top left corner. From afar it paints none. */
export function paintedTitle(scene: Scene, id: string, options: MarkOptions): Box[] {
  if (options.zoom < MIN_DETAILED_ZOOM) return [];
  const display = scene.item(id);
  const box = scene.drawing.box(id)!;
  return titleBoxes(display, box, itemMarks(display, box, options), options.measure);
}

/**
 * Paints a frame in steps, between which the caller may pause. `ratio` is the number of bitmap pixels to one pixel of
 * the viewport. Returns the ids of the items that it has painted.
 */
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
  const openCombos = items.filter((id) => fold.isOpen(id));
  const holes = titleHoles(
    openCombos.map((id) => ({ id, box: drawing.box(id)!, title: paintedTitle(scene, id, options) })),
  );
  const detailed = zoom >= MIN_DETAILED_ZOOM && found.edges.length <= MAX_DETAILED_EDGES;
  // Lines of one canvas pixel are drawn many times faster than wider ones.
  const hairline = 0.999 / scale;
  // The more edges there are, the paler they get. Their colour is mixed with the background, `strength` per cent of it
  // theirs, and not made translucent: overlapping translucent lines would add up to a dark blot.
  const thinned = clamp(65 - 6 * Math.log2(found.edges.length / 1000), 40, 65);
  const strength = Math.round(Math.min(100, thinned * Math.sqrt(ratio)));
  const pale = new Map<string, string>();
  // Setting a canvas colour parses it, so it is set only when it changes.
  let lastFill = '';
  let lastStroke = '';

  const strokeIn = (color: string, width: number): void => {
    if (color !== lastStroke) context.strokeStyle = colors(color);
    lastStroke = color;
    context.lineWidth = width;
    context.stroke();
  };
  const fillIn = (color: string): void => {
    if (color !== lastFill) context.fillStyle = colors(color);
    lastFill = color;
  };
  const widthOf = ({ keyShape: { lineWidth = 1 } }: ElementDisplay): number =>
    lineWidth < 2 ? hairline : Math.max(lineWidth, 1.5 / zoom);
  const paintInFull = (marks: readonly Mark[], at?: Point): void => {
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
      return paintInFull(withHoles(itemMarks(display, box, options), holes.get(id)), box);
    }

    context.globalAlpha = opacity;
    const open = fold.isOpen(id);
    const showsMembers = open && Math.max(width, height) >= minSize;
    if (!showsMembers && pixels < MIN_SHAPED_PIXELS) {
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
    if (showsMembers || (!open && (labelShape.position !== 'center' || labelShape.visible === false))) return;
    // A bar stands for the label, or for the members of an open combo that is too small to show them.
    const length = Math.min(0.75 * width, open ? width : 6.5 * label.length);
    const thickness = open ? height / 3 : 8;
    context.globalAlpha = 0.4 * opacity;
    fillIn(labelShape.fill ?? MUTED);
    context.fillRect(x + (width - length) / 2, y + (height - thickness) / 2, length, thickness);
  };

  // The edges that a state lifts, by their elevation, and the labels and counts, wait until the other lines are painted.
  const lifted: string[][] = [[], [], [], []];
  const labels = new Map<string, Mark[]>();
  const paintOrLiftEdge = (id: string): void => {
    const elevation = elevationOf(scene.edge(id));
    if (elevation) lifted[elevation - 1].push(id);
    else paintEdge(id);
  };
  const paintEdge = (id: string): void => {
    const display = scene.edge(id);
    if (detailed) {
      const marks = edgeMarks(display, scene.geometry(id, measure), options);
      if (marks.some(liesAboveLines)) labels.set(id, marks.filter(liesAboveLines));
      return paintInFull(marks.filter((mark) => !liesAboveLines(mark)));
    }
    const { stroke = 'transparent', strokeOpacity = 1 } = display.keyShape;
    const width = widthOf(display);
    if (!pale.has(stroke)) pale.set(stroke, `color-mix(in srgb, ${stroke} ${strength}%, ${BACKGROUND})`);
    context.globalAlpha = (display.opacity ?? 1) * strokeOpacity;
    context.beginPath();
    for (const { x, y } of drawing.route(id)!.points) context.lineTo(x, y);
    strokeIn(width === hairline ? pale.get(stroke)! : stroke, width);
  };

  // The cells of a 4-pixel grid that have a beacon, as rows by column. One beacon in each is all that can be seen.
  const litCells = new Map<number, Set<number>>();
  /** Paints a dot on an item that is too small to show its state, or on the combo that hides it. */
  const beacon =
    (color: string) =>
    (id: string): void => {
      const box = fold.graph.item(id) && scene.boxAround(id);
      if (!box || !intersects(area, box) || Math.min(box.width, box.height) * zoom > BEACON_PIXELS) return;
      const { x, y } = centerOf(box);
      const litRows = cached(litCells, Math.round((x * zoom) / 4), () => new Set<number>());
      const row = Math.round((y * zoom) / 4);
      if (litRows.has(row)) return;
      litRows.add(row);
      context.globalAlpha = 1;
      context.beginPath();
      context.arc(x, y, Math.min(BEACON_PIXELS, 4 + context.canvas.width / ratio / 200) / 2 / zoom, 0, 2 * Math.PI);
      fillIn(color);
      context.fill();
      strokeIn(BACKGROUND, hairline);
    };

  context.setTransform(scale, 0, 0, scale, x * ratio, y * ratio);
  const passes: Pass[] = [
    [openCombos, paintItem],
    [found.edges, paintOrLiftEdge],
    ...lifted.map((ids): Pass => [ids, paintEdge]),
    [labels.keys(), (id) => paintInFull(labels.get(id)!)],
    [items.filter((id) => !fold.isOpen(id)), paintItem],
    [edgesOnly ? [] : [...(state.flags.get('revealed') ?? []), ...state.selection], beacon(ACCENT)],
    [edgesOnly ? [] : frame.matches, beacon(WARNING)],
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

/**
 * The one colour of a tiny item. The theme's own fills would vanish in the background, so those items take their
 * stroke; the theme's border colour is too pale as well, and gives way to that of edges.
 */
function speckColor({ keyShape: { fill, stroke } }: ElementDisplay): string {
  const color = (/^var\(--dag-(surface|combo)/.test(fill ?? '') ? (stroke ?? fill) : (fill ?? stroke)) ?? 'none';
  return color === BORDER || color === 'none' ? EDGE : color;
}
