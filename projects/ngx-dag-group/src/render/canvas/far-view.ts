import type { Box, Point } from 'ngx-dag-group/core';
import { contains, inflate, intersects, shifted, type Steps } from 'ngx-dag-group/internal';
import { runInSlices } from '../../state/slices';
import type { Camera } from '../../viewport/camera';
import { paintGraph, type CanvasFrame } from './paint-graph';
import { paintTitles, titledCombos, type Tab, type TitledCombo } from './paint-titles';

/** How much is painted around the view, as a share of its size. */
const MARGIN = 0.25;
/** A bitmap is stretched this far in a gesture before another is begun. */
const MAX_STRETCH = 1.6;
const ZOOM_IDLE_MS = 120;
const SLICE_MS = 6;
/** How long a frame may wait for a new picture, where the last one would be wrong or leave a gap. */
const WAIT_MS = 40;

/** A bitmap of an area of the graph. */
interface Raster {
  readonly bitmap: HTMLCanvasElement;
  readonly frame: CanvasFrame;
  readonly zoom: number;
  readonly ratio: number;
  /** Whether it holds the whole graph. */
  readonly whole: boolean;
  area: Box;
  combos: TitledCombo[];
}

/**
 * Shows what is too much for the DOM. The graph is painted to a bitmap, in slices if that is slow, and a frame only
 * places the last finished bitmap and writes the titles. The canvas has `data-stale` until it shows the final picture.
 */
export class FarView {
  /** The titles on screen. */
  tabs: readonly Tab[] = [];

  private frame?: CanvasFrame;
  private raster?: Raster;
  /** The last raster with the whole graph on it, which fills in around the present one. */
  private backdrop?: Raster;
  private next?: Raster;
  private stopNext?: () => void;
  private zoomTimer?: ReturnType<typeof setTimeout>;
  private shownZoom = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly camera: Camera,
    private readonly failed: (error: unknown) => void,
  ) {}

  /** `shift` is how far the graph has moved under the camera since the last call. */
  show(frame: CanvasFrame, shift: Point): void {
    const { zoom } = this.camera.viewport;
    const old = this.frame;
    this.frame = frame;
    if (old?.edgesOnly !== frame.edgesOnly) this.keep();
    // Other work is let finish, or a steady stream of changes would never show.
    else if (old?.scene.fold.collapsed !== frame.scene.fold.collapsed) this.keep(this.raster);
    for (const raster of shift.x || shift.y ? new Set([this.raster, this.backdrop, this.next]) : []) {
      if (raster) {
        [raster.area, raster.combos] = [
          shifted(raster.area, shift),
          raster.combos.map((combo) => ({ ...combo, box: shifted(combo.box, shift) })),
        ];
      }
    }
    if (this.next && !intersects(this.next.area, this.camera.area)) this.keep(this.raster, this.backdrop);
    if (zoom !== this.shownZoom) {
      this.shownZoom = zoom;
      clearTimeout(this.zoomTimer);
      this.zoomTimer = setTimeout(() => {
        this.zoomTimer = undefined;
        this.refresh();
      }, ZOOM_IDLE_MS);
    }
    this.refresh();
  }

  /** Shows only the titles of these items, over a DOM that is too small to be read. */
  showTitles(frame: CanvasFrame, ids: readonly string[]): void {
    this.forget();
    this.tabs = paintTitles(this.clear(false, true), titledCombos(ids, frame), frame, this.camera);
  }

  hide(): void {
    this.forget();
    if (!this.canvas.hidden) {
      this.canvas.width = 0;
      this.canvas.hidden = true;
    }
  }

  private forget(): void {
    this.keep();
    clearTimeout(this.zoomTimer);
    this.frame = this.zoomTimer = undefined;
    this.tabs = [];
    this.canvas.removeAttribute('data-stale');
  }

  /** Clears the canvas, and gives its context in view coordinates. */
  private clear(stale: boolean, onTop: boolean): CanvasRenderingContext2D {
    const { canvas, camera } = this;
    const ratio = devicePixelRatio;
    const width = Math.round(camera.size.width * ratio);
    const height = Math.round(camera.size.height * ratio);
    if (canvas.width !== width || canvas.height !== height || canvas.hidden) {
      Object.assign(canvas, { width, height, hidden: false });
    }
    canvas.toggleAttribute('data-stale', stale);
    canvas.style.zIndex = onTop ? '1' : '';
    const context = canvas.getContext('2d')!;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width / ratio, height / ratio);
    return context;
  }

  /** Stops painting, and frees every other raster at once: browsers cap the memory of canvases. */
  private keep(raster?: Raster, backdrop?: Raster): void {
    this.stopNext?.();
    for (const old of [this.raster, this.backdrop, this.next]) {
      if (old && old !== raster && old !== backdrop) old.bitmap.width = 0;
    }
    this.raster = raster;
    this.backdrop = backdrop;
    this.next = undefined;
  }

  private covers(raster: Raster | undefined): boolean {
    return !!raster && (raster.whole || contains(raster.area, this.camera.area));
  }

  private get hasGap(): boolean {
    return !this.backdrop && !this.covers(this.raster);
  }

  private refresh(): void {
    const { raster, frame } = this;
    const stretch = this.camera.viewport.zoom / (raster?.zoom ?? 1);
    const sharp = this.zoomTimer ? Math.max(stretch, 1 / stretch) < MAX_STRETCH : stretch === 1;
    const wrong = raster?.frame !== frame;
    if (this.next || (!wrong && sharp && this.covers(raster) && raster?.ratio === devicePixelRatio)) this.compose();
    // What is dragged is in the DOM, and waits for nothing.
    else this.begin((wrong && !frame!.scene.isDragging) || this.hasGap ? WAIT_MS : 0);
  }

  private begin(wait: number): void {
    const {
      area: view,
      viewport: { zoom },
    } = this.camera;
    const frame = this.frame!;
    const ratio = devicePixelRatio;
    // The bounds of a drawing in mid-drag are costly, and its picture is soon replaced.
    const bounds = frame.scene.isDragging ? undefined : inflate(frame.scene.drawing.bounds, 100 + 8 / zoom);
    const around = bounds ? inflate(view, view.width * MARGIN, view.height * MARGIN) : inflate(view, 8 / zoom);
    const whole = !!bounds && contains(around, bounds);
    const wanted = whole ? bounds : around;
    // The pixels of the raster lie on those of the screen.
    const scale = zoom * ratio;
    const snap = (at: number, origin: number): number => origin + Math.floor((at - origin) * scale) / scale;
    const x = snap(wanted.x, view.x);
    const y = snap(wanted.y, view.y);
    const bitmap = document.createElement('canvas');
    [bitmap.width, bitmap.height] = [Math.ceil(wanted.width * scale), Math.ceil(wanted.height * scale)];
    const area = { x, y, width: bitmap.width / scale, height: bitmap.height / scale };
    const next = (this.next = { bitmap, frame, zoom, ratio, whole, area, combos: [] });
    let late = false;
    this.stopNext = runInSlices(
      paintRaster(next),
      {
        paused: () => {
          // With nothing else to show, the picture builds up before the eye.
          if (!late || this.hasGap) this.compose();
          late = true;
        },
        done: () => {
          const current = this.backdrop?.frame.scene.drawing === frame.scene.drawing;
          this.keep(next, whole ? next : current ? this.backdrop : undefined);
          if (late) this.refresh();
          else this.compose();
        },
        failed: (error) => {
          this.keep(next);
          this.failed(error);
        },
      },
      wait,
      this.raster ? SLICE_MS : WAIT_MS,
    );
  }

  private compose(): void {
    const { camera, backdrop, frame } = this;
    const raster = (this.raster ?? this.next)!;
    const ratio = devicePixelRatio;
    const context = this.clear(!!this.next || raster.zoom !== camera.viewport.zoom, false);
    const layers = this.covers(raster) ? [raster] : [...new Set([backdrop ?? this.next ?? raster, raster])];
    for (const each of layers) {
      const box = camera.toView(each.area);
      // On whole pixels a bitmap is copied, which is faster and sharper than resampling it.
      const [x, y, across, down] = [box.x, box.y, box.width, box.height].map(
        (length) => Math.round(length * ratio) / ratio,
      );
      if (each !== layers[0]) context.clearRect(x, y, across, down);
      context.drawImage(each.bitmap, x, y, across, down);
    }
    this.tabs = paintTitles(context, raster.combos, frame!, camera);
  }
}

function* paintRaster(raster: Raster): Steps<void> {
  const { bitmap, frame, area, zoom, ratio } = raster;
  const context = bitmap.getContext('2d', { willReadFrequently: true })!;
  const steps = paintGraph(context, frame, { x: -area.x * zoom, y: -area.y * zoom, zoom }, ratio);
  let step;
  while (!(step = steps.next()).done) {
    try {
      // A canvas saves up its work until it is read, and would then do it all in one long task.
      context.getImageData(0, 0, 1, 1);
    } catch {
      // An image from another origin forbids reading.
    }
    yield 0;
  }
  raster.combos = titledCombos(step.value, frame);
}
