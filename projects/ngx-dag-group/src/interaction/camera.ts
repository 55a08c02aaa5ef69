import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomBehavior } from 'd3-zoom';
import { ɵcenterOf as centerOf, type Box, type Point, type Size } from 'ngx-dag-group/core';
import type { Viewport } from '../state/events';
import { listen } from '../view/dom';
import { mix, Tween } from '../view/tween';

const FIT_MARGIN = 24;
/** In doublings. d3 takes Ctrl with the wheel for a pinch, and would make one notch of a mouse zoom fourfold. */
const MOST_WHEEL_STEP = 0.4;

export interface CameraHost {
  /** Whether this wheel, mouse or touch event may pan or zoom. */
  accepts(event: Event): boolean;
  moved(byHand: boolean): void;
}

/** Pans and zooms a surface. *View* coordinates are the surface's own CSS pixels, whatever scales it on the page. */
export class Camera {
  viewport: Viewport = { x: 0, y: 0, zoom: 1 };
  size: Size = { width: 0, height: 0 };

  private limits: [number, number] = [0, Infinity];
  private readonly behavior: ZoomBehavior<HTMLElement, unknown>;
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;
  private readonly glide = new Tween();
  private goal?: Viewport;
  private jumping = false;

  constructor(
    private readonly surface: HTMLElement,
    private readonly host: CameraHost,
  ) {
    // d3 allows for CSS transforms only on what looks like an <svg>.
    Object.assign(surface, { createSVGPoint: () => new DOMPoint(), getScreenCTM: () => this.viewToClient() });
    this.behavior = zoom<HTMLElement, unknown>()
      .extent(() => [
        [0, 0],
        [this.size.width, this.size.height],
      ])
      .touchable(true)
      .clickDistance(4)
      .filter((event: Event) => this.accepts(event))
      .on('zoom', ({ transform: { x, y, k } }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (this.jumping) return;
        this.stop();
        this.viewport = { x, y, zoom: k };
        host.moved(true);
      });
    const step = this.behavior.wheelDelta() as (event: WheelEvent) => number;
    this.behavior.wheelDelta((event: WheelEvent) => Math.max(-MOST_WHEEL_STEP, Math.min(MOST_WHEEL_STEP, step(event))));
    listen(surface, undefined, true, { touchstart: (event) => this.keepTouch(event) });
    this.selection = select(surface).call(this.behavior).on('dblclick.zoom', null);
  }

  /** Where the camera is, or where it is gliding to. */
  get destination(): Viewport {
    return this.goal ?? this.viewport;
  }

  /** The part of the graph that is in view. */
  get area(): Box {
    const { x, y, zoom } = this.viewport;
    return { x: -x / zoom, y: -y / zoom, width: this.size.width / zoom, height: this.size.height / zoom };
  }

  /** People can always zoom out far enough to see all of `bounds`. */
  limit(minZoom: number, maxZoom: number, bounds: Box): void {
    this.limits = [Math.min(minZoom, this.zoomToFit(bounds)), maxZoom];
    this.behavior.scaleExtent([Math.min(this.limits[0], this.viewport.zoom), Math.max(maxZoom, this.viewport.zoom)]);
  }

  fromClient({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.viewToClient().inverse());
    return { x, y };
  }

  toGraph(point: Point, { x, y, zoom }: Viewport = this.viewport): Point {
    return { x: (point.x - x) / zoom, y: (point.y - y) / zoom };
  }

  toView(box: Point & Partial<Size>): Box {
    const { x, y, zoom } = this.viewport;
    return {
      x: box.x * zoom + x,
      y: box.y * zoom + y,
      width: (box.width ?? 0) * zoom,
      height: (box.height ?? 0) * zoom,
    };
  }

  /** The viewport that shows all of a box, enlarging nothing. */
  fitting(box: Box): Viewport {
    return this.centering(centerOf(box), Math.min(1, this.zoomToFit(box)));
  }

  centering({ x, y }: Point, wantedZoom: number): Viewport {
    const zoom = Math.min(this.limits[1], Math.max(this.limits[0], wantedZoom));
    return { x: this.size.width / 2 - x * zoom, y: this.size.height / 2 - y * zoom, zoom };
  }

  /** Moves without telling the host, which is about to draw anyway. */
  jump(viewport: Viewport): void {
    this.stop();
    this.place(viewport);
  }

  /** Makes up for a graph that has moved by this much, so that it stays put on screen, mid-glide too. */
  follow(shift: Point): void {
    const shifted = ({ x, y, zoom }: Viewport): Viewport => ({ x: x - shift.x * zoom, y: y - shift.y * zoom, zoom });
    const { goal } = this;
    this.place(shifted(this.viewport));
    if (goal) this.glideTo(shifted(goal));
  }

  panBy(x: number, y: number): void {
    const { viewport } = this;
    this.jump({ x: viewport.x + x, y: viewport.y + y, zoom: viewport.zoom });
    this.host.moved(true);
  }

  glideTo(goal: Viewport): void {
    const start = this.viewport;
    this.goal = goal;
    this.glide.start((share) => {
      const [x, y, zoom] = (['x', 'y', 'zoom'] as const).map((key) => mix(start[key], goal[key], share));
      if (share === 1) this.goal = undefined;
      this.place(share === 1 ? goal : { x, y, zoom });
      this.host.moved(false);
    });
  }

  destroy(): void {
    this.stop();
    this.selection.on('.zoom', null);
    this.behavior.on('zoom', null);
  }

  private accepts(event: Event): boolean {
    const accepted = this.host.accepts(event);
    // At a zoom limit d3 lets the wheel through, and the page would suddenly scroll.
    if (accepted && event.type === 'wheel') event.preventDefault();
    return accepted;
  }

  /** A touch stays with the element that it began on, and stops bubbling when panning or zooming removes that. */
  private keepTouch(start: TouchEvent): void {
    const [target] = start.composedPath() as Node[];
    const touching = new AbortController();
    const pass = (event: TouchEvent): void => {
      if (!target.isConnected) this.selection.on(`${event.type}.zoom`)?.call(this.surface, event as never, undefined);
      if (event.targetTouches.length === 0) touching.abort();
    };
    listen(target, touching.signal, false, { touchmove: pass, touchend: pass, touchcancel: pass });
  }

  private stop(): void {
    this.glide.stop();
    this.goal = undefined;
  }

  private place(viewport: Viewport): void {
    this.viewport = viewport;
    this.jumping = true;
    this.behavior.transform(this.selection, zoomIdentity.translate(viewport.x, viewport.y).scale(viewport.zoom));
    this.jumping = false;
  }

  private zoomToFit({ width, height }: Box): number {
    const room = (length: number): number => Math.max(length / 2, length - 2 * FIT_MARGIN);
    return Math.min(room(this.size.width) / (width || 1), room(this.size.height) / (height || 1));
  }

  private viewToClient(): DOMMatrix {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    return new DOMMatrix([width / this.size.width || 1, 0, 0, height / this.size.height || 1, left, top]);
  }
}
