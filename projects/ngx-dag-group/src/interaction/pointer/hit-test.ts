import type { ElementDisplay, Point, ShapeClick } from 'ngx-dag-group/core';
import {
  between,
  clamp,
  contains,
  distance,
  headerBox,
  inflate,
  itemMarks,
  stepBetween,
  type Mark,
} from 'ngx-dag-group/internal';
import type { Scene } from '../../layout/scene';
import type { Sizes } from '../../layout/sizes';
import { MIN_DETAILED_ZOOM, MIN_OPEN_PIXELS, paintedTitle } from '../../render/canvas/paint-graph';
import { clickableAt } from '../../render/canvas/paint-marks';
import { markOptions } from '../../render/mark-options';
import type { Renderer } from '../../render/renderer';
import type { Camera } from '../../viewport/camera';
import { itemsAt } from '../gestures/items-at';
import { templatePath } from './template-events';

/** How far from a painted edge, on screen, the pointer still hits it. */
const EDGE_REACH_PIXELS = 4;
/** From afar, an open combo's header is taken to be at least this high on screen, so that it can be dragged. */
const MIN_HEADER_PIXELS = 16;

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

/** Finds what is under the pointer. It asks the DOM, and for what is only on the canvas, the drawing. */
export class HitTester {
  private scratch?: OffscreenCanvasRenderingContext2D;

  constructor(
    private readonly renderer: Pick<Renderer, 'scene' | 'cut' | 'near' | 'titleAt'>,
    private readonly camera: Pick<Camera, 'viewport' | 'fromClient' | 'toGraph'>,
    private readonly sizes: Pick<Sizes, 'measure' | 'headerOf'>,
  ) {}

  at(event: MouseEvent): Hit | undefined {
    const hit = this.topmostAt(event);
    return hit?.display.invisible ? undefined : hit;
  }

  private topmostAt(event: MouseEvent): Hit | undefined {
    const { renderer, camera } = this;
    const { scene, cut } = renderer;
    if (!scene || !cut) return undefined;
    const { zoom } = camera.viewport;
    const inView = camera.fromClient(event);
    const point = camera.toGraph(inView);
    const view = renderer.near.viewAt(event);
    const mark = view?.painter.markAt(event.composedPath()[0]);
    if (view?.display.kind === 'edge') return { display: view.display, onClick: mark?.style.onClick };

    // The canvas may have painted titles, and the members of an open combo that is in the DOM itself.
    const seesCanvas = !view || (scene.fold.isOpen(view.id) && !mark?.style.onClick);
    const titled = seesCanvas && renderer.titleAt(inView);
    if (titled) return { display: scene.item(titled), item: titled };
    const hit =
      seesCanvas && cut.canvas === 'everything'
        ? this.paintedItemAt(scene, point, event)
        : view && this.hitOn(scene, view.id, point, event, mark);
    if (cut.canvas === 'nothing' || (hit && !hit.onBody)) return hit;
    const edge = edgeAt(scene, point, zoom, MIN_OPEN_PIXELS / zoom);
    return edge ? { display: scene.edge(edge) } : hit;
  }

  private paintedItemAt(scene: Scene, point: Point, event: MouseEvent): Hit | undefined {
    const { zoom } = this.camera.viewport;
    const minSize = MIN_OPEN_PIXELS / zoom;
    const options = markOptions(zoom, this.sizes.measure);
    const isOnTitle = (id: string): boolean =>
      paintedTitle(scene, id, options).some((part) => contains(part, stepBetween(scene.drawing.box(id)!, point)));
    const items = itemsAt(scene, point, minSize);
    // A title shows through the bodies of the combos over it.
    const item = items.find((id) => !scene.fold.isOpen(id) || isOnTitle(id)) ?? items.at(0);
    if (!item) return undefined;
    const box = scene.drawing.box(item)!;
    let mark: Mark | undefined;
    if (zoom >= MIN_DETAILED_ZOOM) {
      this.scratch ??= new OffscreenCanvas(1, 1).getContext('2d')!;
      const marks = itemMarks(scene.item(item), box, options);
      mark = clickableAt(this.scratch, marks, stepBetween(box, point));
    }
    const hit = this.hitOn(scene, item, point, event, mark);
    // An open combo that is too small to show its members is painted as one block.
    return Math.max(box.width, box.height) < minSize ? { ...hit, onBody: false } : hit;
  }

  private hitOn(scene: Scene, item: string, point: Point, event: MouseEvent, mark: Mark | undefined): Hit {
    const onLabelOrTemplate = mark?.id.startsWith('label') || templatePath(event).length > 0;
    const onBody = scene.fold.isOpen(item) && !onLabelOrTemplate && !this.isOnHeader(scene, item, point);
    return { display: scene.item(item), item, onBody, onToggle: mark?.id === 'toggle', onClick: mark?.style.onClick };
  }

  private isOnHeader(scene: Scene, combo: string, point: Point): boolean {
    const display = scene.item(combo);
    const box = scene.drawing.box(combo)!;
    const header = headerBox(display, box, this.sizes.headerOf(display));
    const height = Math.max(header.height, Math.min(MIN_HEADER_PIXELS / this.camera.viewport.zoom, box.height / 2));
    return contains(inflate({ ...header, height }, 1), stepBetween(box, point));
  }
}

/** An edge that passes a point of the graph, near enough for a pointer at this zoom. */
export function edgeAt({ drawing }: Scene, point: Point, zoom: number, minSize = 0): string | undefined {
  const reach = EDGE_REACH_PIXELS / zoom;
  const isNearSegment = (a: Point, b: Point): boolean => {
    const { x, y } = stepBetween(a, b);
    const along = clamp(((point.x - a.x) * x + (point.y - a.y) * y) / (x * x + y * y || 1), 0, 1);
    return distance(between(a, b, along), point) <= reach;
  };
  return drawing
    .query(inflate({ ...point, width: 0, height: 0 }, reach), { minSize })
    .edges.find((id) => drawing.route(id)!.points.some((b, i, points) => i > 0 && isNearSegment(points[i - 1], b)));
}
