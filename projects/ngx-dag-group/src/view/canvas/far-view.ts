import {
  ɵedgeMarks as edgeMarks,
  ɵitemMarks as itemMarks,
  type Box,
  type Measure,
  type Size,
  type ɵColors as Colors,
} from 'ngx-dag-group/core';
import type { Viewport } from '../../state/events';
import type { Scene } from '../scene';
import { paintMarks } from './paint-marks';

/** An open combo smaller than this on screen is painted without its inside. */
export const LEAST_OPEN_PIXELS = 14;
/** Below this zoom, items are plain boxes and edges plain lines. */
const LEAST_DETAILED_ZOOM = 0.3;

/** What the canvas shows. */
export interface FarFrame {
  readonly scene: Scene;
  readonly what: 'edges' | 'everything';
  readonly viewport: Viewport;
  readonly size: Size;
  readonly area: Box;
  readonly colors: Colors;
  readonly measure: Measure;
}

/** Paints what is too much for the DOM. */
export class FarView {
  constructor(private readonly canvas: HTMLCanvasElement) {}

  show({ scene, what, viewport, size, area, colors, measure }: FarFrame): void {
    const { canvas } = this;
    const { drawing } = scene;
    const { zoom } = viewport;
    const ratio = devicePixelRatio;
    [canvas.width, canvas.height, canvas.hidden] = [size.width * ratio, size.height * ratio, false];
    const context = canvas.getContext('2d')!;
    context.setTransform(zoom * ratio, 0, 0, zoom * ratio, viewport.x * ratio, viewport.y * ratio);
    const found = drawing.query(area, { minSize: LEAST_OPEN_PIXELS / zoom });
    const detailed = zoom >= LEAST_DETAILED_ZOOM;
    context.lineWidth = 0.75 / zoom;

    const paintItems = (open: boolean): void => {
      for (const id of what === 'everything' ? found.items : []) {
        if (scene.fold.isOpen(id) !== open) continue;
        const [display, box] = [scene.item(id), drawing.box(id)!];
        context.save();
        context.translate(box.x, box.y);
        if (detailed) paintMarks(context, itemMarks(display, box, { zoom, measure }), colors);
        else {
          context.fillStyle = colors(display.keyShape.fill ?? 'transparent');
          context.strokeStyle = colors(display.keyShape.stroke ?? 'transparent');
          context.fillRect(0, 0, box.width, box.height);
          context.strokeRect(0, 0, box.width, box.height);
        }
        context.restore();
      }
    };
    paintItems(true);
    for (const id of found.edges) {
      const display = scene.edge(id);
      if (detailed) paintMarks(context, edgeMarks(display, scene.geometry(id), { zoom, measure }), colors);
      else {
        context.beginPath();
        for (const { x, y } of drawing.route(id)!.points) context.lineTo(x, y);
        context.strokeStyle = colors(display.keyShape.stroke ?? 'transparent');
        context.stroke();
      }
    }
    paintItems(false);
  }

  hide(): void {
    if (!this.canvas.hidden) [this.canvas.width, this.canvas.hidden] = [0, true];
  }

  destroy(): void {
    this.hide();
  }
}
