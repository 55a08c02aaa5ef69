import {
  ɵcontains as contains,
  ɵheaderBox as headerBox,
  ɵhitsItem as hitsItem,
  ɵinflate as inflate,
  ɵitemMarks as itemMarks,
  type ElementDisplay,
  type Point,
  type ShapeClick,
} from 'ngx-dag-group/core';
import { LEAST_DETAILED_ZOOM, LEAST_OPEN_PIXELS } from '../view/canvas/paint-graph';
import { clickableAt } from '../view/canvas/paint-marks';
import { templatePath } from '../view/dom';
import type { Scene } from '../view/scene';
import type { Stage } from '../view/stage';
import { clamp } from './camera';

const EDGE_REACH_PIXELS = 4;
const LEAST_HEADER_PIXELS = 16;

/** What is under the pointer. */
export interface Hit {
  readonly display: ElementDisplay;
  /** Its id, unless it is an edge. */
  readonly item?: string;
  /** Whether it is an open combo, hit anywhere but on its header. */
  readonly onBody?: boolean;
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
      return hitsItem(scene.item(id), box, { x: point.x - box.x, y: point.y - box.y });
    })
    .reverse()
    .sort((a, b) => rank(b) - rank(a));
}

/** Asks the DOM, and for what is only on the canvas the drawing. */
export function hitTest(stage: Stage, event: MouseEvent): Hit | undefined {
  const { scene, camera, picture } = stage;
  if (!scene) return undefined;
  const point = camera.toGraph(camera.fromClient(event));
  const canvas = picture.cut!.canvas;
  const view = picture.near.viewAt(event);
  const open = view?.display.kind === 'combo' && !view.display.collapsed;
  if (view && (canvas === 'nothing' || !open || templatePath(event).length > 0)) return hitInDom();

  const { zoom } = camera.viewport;
  const minSize = LEAST_OPEN_PIXELS / zoom;
  const id = canvas === 'everything' ? itemsAt(scene, point, minSize)[0] : view?.id;
  const box = id === undefined ? undefined : scene.drawing.box(id)!;
  const solid = !!box && (!scene.fold.isOpen(id!) || Math.max(box.width, box.height) < minSize);
  const edge = solid || canvas === 'nothing' ? undefined : edgeAt(scene, point, EDGE_REACH_PIXELS / zoom, minSize);
  if (edge !== undefined) return { display: scene.edge(edge) };
  if (canvas !== 'everything') return view && hitInDom();
  if (id === undefined || !box) return undefined;

  const display = scene.item(id);
  const marks = zoom < LEAST_DETAILED_ZOOM ? [] : itemMarks(display, box, { zoom, measure: stage.sizes.measure });
  const local = { x: point.x - box.x, y: point.y - box.y };
  const button = marks.length > 0 ? clickableAt(new OffscreenCanvas(1, 1).getContext('2d')!, marks, local) : undefined;
  return { display, item: id, onBody: !solid && !isOnHeader(stage, id, point), onClick: button?.style.onClick };

  function hitInDom(): Hit {
    const { id, display, painter } = view!;
    const mark = painter.markAt(event.composedPath()[0]);
    const onTitle = !!mark?.id.startsWith('label') || templatePath(event).length > 0;
    const item = display.kind === 'edge' ? undefined : id;
    return { display, item, onBody: open && !onTitle && !isOnHeader(stage, id, point), onClick: mark?.style.onClick };
  }
}

function isOnHeader({ scene, sizes, camera }: Stage, id: string, point: Point): boolean {
  const [display, box] = [scene!.item(id), scene!.drawing.box(id)!];
  const header = headerBox(display, box, sizes.headerOf(display));
  const least = LEAST_HEADER_PIXELS / camera.viewport.zoom;
  const height = Math.max(header.height, Math.min(least, box.height / 2));
  return contains(inflate({ ...header, height }, 1), { x: point.x - box.x, y: point.y - box.y });
}

function edgeAt({ drawing }: Scene, point: Point, reach: number, minSize: number): string | undefined {
  const near = (a: Point, b: Point): boolean => {
    const [x, y] = [b.x - a.x, b.y - a.y];
    const along = clamp(((point.x - a.x) * x + (point.y - a.y) * y) / (x * x + y * y || 1), 0, 1);
    return Math.hypot(a.x + along * x - point.x, a.y + along * y - point.y) <= reach;
  };
  return drawing
    .query(inflate({ ...point, width: 0, height: 0 }, reach), { minSize })
    .edges.find((id) => drawing.route(id)!.points.some((b, i, points) => i > 0 && near(points[i - 1], b)));
}
