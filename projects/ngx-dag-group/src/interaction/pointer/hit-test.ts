import type { ElementDisplay, Point, ShapeClick } from 'ngx-dag-group/core';
import {
  between,
  clamp,
  contains,
  distance,
  headerBox,
  hitsItem,
  inflate,
  itemMarks,
  stepBetween,
} from 'ngx-dag-group/internal';
import { MIN_DETAILED_ZOOM, MIN_OPEN_PIXELS } from '../../render/canvas/paint-graph';
import { clickableAt } from '../../render/canvas/paint-marks';
import type { Scene } from '../../layout/scene';
import { markOptions } from '../../render/mark-options';
import type { RenderLoop } from '../../render/render-loop';
import { templatePath } from './template-events';

const EDGE_REACH_PIXELS = 4;
const MIN_HEADER_PIXELS = 16;

let scratch: OffscreenCanvasRenderingContext2D | undefined;

/** What is under the pointer. */
export interface Hit {
  readonly display: ElementDisplay;
  /** Its id, unless it is an edge. */
  readonly item?: string;
  /** Whether it is an open combo, hit anywhere but on its header. */
  readonly onBody?: boolean;
  /** Whether the shape that was hit is a combo's own button. */
  readonly onToggle?: boolean;
  /** What the shape that was hit does on a click. */
  readonly onClick?: (context: ShapeClick) => void;
}

/** The items under a point of the graph, the deepest first. */
export function itemsAt(scene: Scene, point: Point, minSize = 0): string[] {
  const { drawing } = scene;
  const { graph } = scene.fold;
  const rank = (id: string): number => graph.depthOf(id) + (scene.fold.isOpen(id) ? 0 : 1000);
  return drawing
    .query({ ...point, width: 0, height: 0 }, { minSize })
    .items.filter((id) => {
      const box = drawing.box(id)!;
      return hitsItem(scene.item(id), box, stepBetween(box, point));
    })
    .reverse()
    .sort((a, b) => rank(b) - rank(a));
}

/** Asks the DOM, and for what is only on the canvas the drawing. */
export function hitTest(stage: RenderLoop, event: MouseEvent): Hit | undefined {
  const { scene, camera, picture, sizes } = stage;
  if (!scene) return undefined;
  const { fold, drawing } = scene;
  const { zoom } = camera.viewport;
  const { canvas } = picture.cut!;
  const at = camera.fromClient(event);
  const point = camera.toGraph(at);
  const view = picture.near.viewAt(event);
  let mark = view?.painter.markAt(event.composedPath()[0]);
  if (view?.display.kind === 'edge') return { display: view.display, onClick: mark?.style.onClick };

  // The canvas may have painted titles, and the members of an open combo that is in the DOM itself.
  const hollow = !view || (fold.isOpen(view.id) && !mark?.style.onClick);
  const titled = hollow && picture.titleAt(at);
  if (titled) return { display: scene.item(titled), item: titled };
  const painted = hollow && canvas === 'everything';
  const minSize = MIN_OPEN_PIXELS / zoom;
  const item = painted ? itemsAt(scene, point, minSize)[0] : view?.id;
  let hit: Hit | undefined;
  if (item) {
    const display = scene.item(item);
    const box = drawing.box(item)!;
    const local = stepBetween(box, point);
    if (painted) {
      const marks = zoom < MIN_DETAILED_ZOOM ? [] : itemMarks(display, box, markOptions(zoom, sizes.measure));
      mark = marks[0] && clickableAt((scratch ??= new OffscreenCanvas(1, 1).getContext('2d')!), marks, local);
    }
    const header = fold.isOpen(item) ? headerBox(display, box, sizes.headerOf(display)) : box;
    const height = Math.max(header.height, Math.min(MIN_HEADER_PIXELS / zoom, box.height / 2));
    const onHeader =
      mark?.id.startsWith('label') ||
      templatePath(event).length > 0 ||
      contains(inflate({ ...header, height }, 1), local);
    const solid = !fold.isOpen(item) || (painted && Math.max(box.width, box.height) < minSize);
    hit = { display, item, onBody: !solid && !onHeader, onToggle: mark?.id === 'toggle', onClick: mark?.style.onClick };
  }
  const edge = canvas !== 'nothing' && (!hit || hit.onBody) && edgeAt(scene, point, EDGE_REACH_PIXELS / zoom, minSize);
  return edge ? { display: scene.edge(edge) } : hit;
}

function edgeAt({ drawing }: Scene, point: Point, reach: number, minSize: number): string | undefined {
  const near = (a: Point, b: Point): boolean => {
    const { x, y } = stepBetween(a, b);
    const along = clamp(((point.x - a.x) * x + (point.y - a.y) * y) / (x * x + y * y || 1), 0, 1);
    return distance(between(a, b, along), point) <= reach;
  };
  return drawing
    .query(inflate({ ...point, width: 0, height: 0 }, reach), { minSize })
    .edges.find((id) => drawing.route(id)!.points.some((b, i, points) => i > 0 && near(points[i - 1], b)));
}
