import type { Box, Point, Size } from 'ngx-dag-group/core';
import { boundsOf, centerOf, clamp, ORIGIN, shifted } from 'ngx-dag-group/internal';
import type { Viewport } from '../state/events';
import { mix, Tween } from './tween';

/** The room, in view pixels, that fitting leaves on each side. */
export const FIT_MARGIN = 24;

/** What has moved the camera: a person's pan or zoom, or a frame of an animation. */
export type CameraCause = 'user' | 'glide';

/** Pans and zooms a surface. *View* coordinates are the surface's own CSS pixels, whatever scales it on the page. */
export class Camera {
  viewport: Viewport = { x: 0, y: 0, zoom: 1 };
  size: Size = { width: 0, height: 0 };

  private minZoom = 0;
  private maxZoom = Infinity;
  private readonly glide = new Tween();
  private goal?: Viewport;

  constructor(
    private readonly surface: HTMLElement,
    private readonly moved: (cause: CameraCause) => void,
  ) {}

  /** Where the camera is, or where it is gliding to. */
  get destination(): Viewport {
    return this.goal ?? this.viewport;
  }

  get gliding(): boolean {
    return this.glide.running;
  }

  /** The part of the graph that is in view. */
  get area(): Box {
    const { x, y, zoom } = this.viewport;
    return { x: -x / zoom, y: -y / zoom, width: this.size.width / zoom, height: this.size.height / zoom };
  }

  /** The size of the largest picture that fits the view, or a part of it, at this zoom. */
  roomAt(zoom: number, size: Size = this.size): Size {
    const room = (length: number): number => Math.max(length / 2, length - 2 * FIT_MARGIN) / zoom;
    return { width: room(size.width), height: room(size.height) };
  }

  /** People can always zoom out far enough to see all of `bounds`. */
  limit(minZoom: number, maxZoom: number, bounds: Box): void {
    this.minZoom = Math.min(minZoom, maxZoom, this.zoomToFit(bounds));
    this.maxZoom = maxZoom;
  }

  fromClient({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    return {
      x: (clientX - left) * (this.size.width / width || 1),
      y: (clientY - top) * (this.size.height / height || 1),
    };
  }

  toClient({ x, y }: Point): Point {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    return { x: left + x / (this.size.width / width || 1), y: top + y / (this.size.height / height || 1) };
  }

  toGraph(point: Point, { x, y, zoom }: Viewport = this.viewport): Point {
    return { x: (point.x - x) / zoom, y: (point.y - y) / zoom };
  }

  toView(box: Point & Partial<Size>, { x, y, zoom }: Viewport = this.viewport): Box {
    return {
      x: box.x * zoom + x,
      y: box.y * zoom + y,
      width: (box.width ?? 0) * zoom,
      height: (box.height ?? 0) * zoom,
    };
  }

  /** The boxes, in the view, of the controls, the minimap, the breadcrumb and the host's own panels. */
  panels(): Box[] {
    const panels =
      this.surface.parentElement?.querySelectorAll('dag-controls, dag-minimap, dag-chrome > nav, [dagPanel]') ?? [];
    return [...panels].flatMap((panel) => {
      const { left, top, right, bottom } = panel.getBoundingClientRect();
      const corners = [
        { clientX: left, clientY: top },
        { clientX: right, clientY: bottom },
      ];
      return right > left ? boundsOf(corners.map((corner) => this.fromClient(corner))) : [];
    });
  }

  /** The viewport that shows all of a box in the view, or in a part of it, enlarging nothing. */
  fitting(box: Box, room: Box = { ...ORIGIN, ...this.size }): Viewport {
    const zoom = Math.min(Math.max(1, this.minZoom), this.maxZoom, this.zoomToFit(box, room));
    return { ...shifted(centerOf(room), centerOf(box), -zoom), zoom };
  }

  centering({ x, y }: Point, wantedZoom: number): Viewport {
    const zoom = clamp(wantedZoom, this.minZoom, this.maxZoom);
    return { x: this.size.width / 2 - x * zoom, y: this.size.height / 2 - y * zoom, zoom };
  }

  /** Moves without calling `moved`, for a caller that is about to draw anyway. */
  jump(viewport: Viewport): void {
    this.glide.stop();
    this.viewport = viewport;
    this.goal = undefined;
  }

  /** Makes up for a graph that has moved by this much, so that it stays put on screen, mid-glide too. */
  compensate(shift: Point): void {
    const shifted = ({ x, y, zoom }: Viewport): Viewport => ({ x: x - shift.x * zoom, y: y - shift.y * zoom, zoom });
    const { goal } = this;
    this.viewport = shifted(this.viewport);
    if (goal) this.glideTo(shifted(goal));
  }

  /** Takes what is at one point of the view to another, and zooms about it. */
  panAndZoom(from: Point, to: Point, factor: number): void {
    const { viewport, minZoom, maxZoom } = this;
    // A host may have set a zoom beyond the limits.
    const zoom = clamp(viewport.zoom * factor, Math.min(minZoom, viewport.zoom), Math.max(maxZoom, viewport.zoom));
    const scale = zoom / viewport.zoom;
    this.jump({ x: to.x + (viewport.x - from.x) * scale, y: to.y + (viewport.y - from.y) * scale, zoom });
    this.moved('user');
  }

  panBy(x: number, y: number): void {
    this.panAndZoom(ORIGIN, { x, y }, 1);
  }

  glideTo(goal: Viewport): void {
    const start = this.viewport;
    this.goal = goal;
    this.glide.start((share) => {
      const x = mix(start.x, goal.x, share);
      const y = mix(start.y, goal.y, share);
      const zoom = mix(start.zoom, goal.zoom, share);
      if (share === 1) this.goal = undefined;
      this.viewport = share === 1 ? goal : { x, y, zoom };
      this.moved('glide');
    });
  }

  destroy(): void {
    this.glide.stop();
  }

  private zoomToFit({ width, height }: Box, size?: Size): number {
    const room = this.roomAt(1, size);
    return Math.min(room.width / Math.max(1, width), room.height / Math.max(1, height));
  }
}
