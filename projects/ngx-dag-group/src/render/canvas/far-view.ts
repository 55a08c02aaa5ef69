import type { Box, Point } from 'ngx-dag-group/core';
import { contains, inflate, intersects, sameList, shifted, type Steps } from 'ngx-dag-group/internal';
import { runInSlices } from '../../state/slices';
import type { Camera } from '../../viewport/camera';
import { paintGraph, type CanvasFrame } from './paint-graph';
import { paintTitles, titledCombos, type Tab, type TitledCombo } from './paint-titles';

/** How much is painted beyond each side of the view, as a share of its size, so that a short pan needs no repaint. */
const MARGIN = 0.25;
/** During a zoom, the bitmap is scaled up or down by at most this factor before a new one is painted. */
const MAX_STRETCH = 1.6;
/** A zoom counts as finished after this long with no change. The bitmap is then repainted sharp. */
const ZOOM_IDLE_MS = 120;
/** How long painting may run at a time while an older bitmap is on screen. */
const SLICE_MS = 6;
/** How long a frame may wait for a new picture, where the last one would be wrong or leave a gap. */
const WAIT_MS = 40;

/** A bitmap of an area of the graph. */
interface Raster {
  readonly bitmap: HTMLCanvasElement;
  readonly frame: CanvasFrame;
  readonly zoom: number;
  /** The `devicePixelRatio` that it was painted for. */
  readonly ratio: number;
  /** Whether it holds the whole graph. */
  readonly whole: boolean;
  /** The part of the graph that it shows, in canvas coordinates. */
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
  /** The last finished raster. */
  private raster?: Raster;
  /** The last raster of the whole graph. It fills in where a pan or zoom goes beyond `raster`. */
  private backdrop?: Raster;
  /** The raster being painted. */
  private next?: Raster;
  private stopNext?: () => void;
  /** Set while a zoom is going on. */
  private zoomTimer?: ReturnType<typeof setTimeout>;
  private shownZoom = 0;
  /** What the pixels on screen were made from. Each raster has an `area` object of its own. */
  private composed: readonly unknown[] = [];

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly camera: Camera,
    private readonly failed: (error: unknown) => void,
  ) {}

  /** Whether a better picture is to come. */
  get stale(): boolean {
    return this.canvas.hasAttribute('data-stale');
  }

  /** Shows a frame through the camera. `shift` is how far the graph has moved under the camera since the last call. */
  show(frame: CanvasFrame, shift: Point): void {
    const { zoom } = this.camera.viewport;
    const old = this.frame;
    this.frame = frame;
    // Only these two changes abandon the raster being painted. If every change did, a steady stream of them would keep
    // any raster from being finished.
    if (old?.edgesOnly !== frame.edgesOnly) this.keep();
    else if (old?.scene.fold.collapsed !== frame.scene.fold.collapsed) this.keep(this.raster);
    if (shift.x || shift.y) {
      for (const raster of new Set([this.raster, this.backdrop, this.next])) {
        if (!raster) continue;
        raster.area = shifted(raster.area, shift);
        raster.combos = raster.combos.map((combo) => ({ ...combo, box: shifted(combo.box, shift) }));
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
    this.tabs = paintTitles(this.clear({ onTop: true }), titledCombos(ids, frame), frame, this.camera);
  }

  /** Hides the canvas, and frees its memory. */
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
    this.frame = undefined;
    this.zoomTimer = undefined;
    this.tabs = [];
    this.composed = [];
    this.canvas.removeAttribute('data-stale');
  }

  /** Clears the canvas, and gives its context in view coordinates. `onTop` puts the canvas over the DOM. */
  private clear({ onTop }: { onTop: boolean }): CanvasRenderingContext2D {
    const { canvas, camera } = this;
    const ratio = devicePixelRatio;
    const width = Math.round(camera.size.width * ratio);
    const height = Math.round(camera.size.height * ratio);
    if (canvas.width !== width || canvas.height !== height || canvas.hidden) {
      Object.assign(canvas, { width, height, hidden: false });
    }
    canvas.style.zIndex = onTop ? '1' : '';
    const context = canvas.getContext('2d')!;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width / ratio, height / ratio);
    return context;
  }

  /** Stops painting, keeps only these rasters, and frees the rest at once: browsers cap the memory of canvases. */
  private keep(raster?: Raster, backdrop?: Raster): void {
    this.stopNext?.();
    for (const old of [this.raster, this.backdrop, this.next]) {
      if (old && old !== raster && old !== backdrop) old.bitmap.width = 0;
    }
    this.raster = raster;
    this.backdrop = backdrop;
    this.next = undefined;
  }

  /** Whether a raster has all of the graph that is in view. */
  private covers(raster: Raster | undefined): boolean {
    return !!raster && (raster.whole || contains(raster.area, this.camera.area));
  }

  /** Whether part of the view has no finished raster to show. */
  private get hasGap(): boolean {
    return !this.backdrop && !this.covers(this.raster);
  }

  /** Starts a new raster if the last is out of date, blurred or too small, and otherwise shows what there is. */
  private refresh(): void {
    const { raster, frame } = this;
    const stretch = this.camera.viewport.zoom / (raster?.zoom ?? 1);
    const sharp = this.zoomTimer ? Math.max(stretch, 1 / stretch) < MAX_STRETCH : stretch === 1;
    const outdated = raster?.frame !== frame;
    if (this.next || (!outdated && sharp && this.covers(raster) && raster?.ratio === devicePixelRatio)) {
      this.compose();
    } else {
      // Dragged items are in the DOM, so a drag need not be held up for the canvas. Nor need a change of colours.
      const { drawing, isDragging } = frame!.scene;
      const urgent = (raster?.frame.scene.drawing !== drawing && !isDragging) || this.hasGap;
      this.begin(urgent ? WAIT_MS : 0);
    }
  }

  /** Starts to paint a raster: for up to `waitMs` at once, and the rest in later slices. */
  private begin(waitMs: number): void {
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
    // Align the raster's pixels with the screen's, or copying it would blur it.
    const scale = zoom * ratio;
    const snap = (at: number, origin: number): number => origin + Math.floor((at - origin) * scale) / scale;
    const x = snap(wanted.x, view.x);
    const y = snap(wanted.y, view.y);
    const bitmap = document.createElement('canvas');
    bitmap.width = Math.ceil(wanted.width * scale);
    bitmap.height = Math.ceil(wanted.height * scale);
    const area = { x, y, width: bitmap.width / scale, height: bitmap.height / scale };
    const next: Raster = { bitmap, frame, zoom, ratio, whole, area, combos: [] };
    this.next = next;
    // Whether painting has taken more than one slice, in which time the frame or the camera may have changed.
    let late = false;
    this.stopNext = runInSlices(
      paintRaster(next),
      {
        paused: () => {
          // Where there is no finished raster, show the unfinished one as it fills in.
          if (!late || this.hasGap) this.compose();
          late = true;
        },
        done: () => {
          const backdrop = this.backdrop?.frame.scene.drawing === frame.scene.drawing ? this.backdrop : undefined;
          this.keep(next, whole ? next : backdrop);
          if (late) this.refresh();
          else this.compose();
        },
        failed: (error) => {
          this.keep(next);
          this.failed(error);
        },
      },
      waitMs,
      this.raster ? SLICE_MS : WAIT_MS,
    );
  }

  /** Copies the rasters to the screen through the camera, and paints the titles over them. */
  private compose(): void {
    const { camera, backdrop, frame } = this;
    const raster = (this.raster ?? this.next)!;
    const ratio = devicePixelRatio;
    this.canvas.toggleAttribute('data-stale', !!this.next || raster.zoom !== camera.viewport.zoom);
    // In a drag or a hover, most frames would copy the same pixels again.
    const inputs = [raster.area, backdrop?.area, camera.viewport, camera.size, ratio, frame!.colors, frame!.measure];
    if (sameList(inputs, this.composed)) return;
    this.composed = this.hasGap || !this.raster ? [] : inputs;
    const context = this.clear({ onTop: false });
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
  let step = steps.next();
  while (!step.done) {
    try {
      // A canvas saves up its work until it is read, and would then do it all in one long task.
      context.getImageData(0, 0, 1, 1);
    } catch {
      // An image from another origin forbids reading.
    }
    yield 0;
    step = steps.next();
  }
  raster.combos = titledCombos(step.value, frame);
}
