import type { Box, Neighbourhood, SiblingOrder } from 'ngx-dag-group/core';
import { itemNearestCenter, type Drawing } from 'ngx-dag-group/internal';
import { BehaviorSubject } from 'rxjs';
import type { Anchor, CameraRequest } from './camera-request';
import type { Viewport } from './events';

/** With no view to take them, older requests are dropped. */
const MAX_CAMERA_REQUESTS = 16;

/** What a view has drawn. All of it is immutable, so reading it never calls the view. */
export interface ScreenReport {
  /** The `epoch` of the state that was drawn. */
  readonly epoch: number;
  /** The neighbourhood that was drawn, if it was not the whole graph. */
  readonly neighbourhood?: Neighbourhood;
  /** The layout, before manual positions. */
  readonly base: Drawing;
  readonly drawing: Drawing;
  /** Whether the graph is too big to be in the DOM whole, so that some sizes are only estimates. */
  readonly culled: boolean;
  readonly viewport: Viewport;
  /** The part of the graph that is in view. */
  readonly area: Box;
}

/** The store's mailbox for a view: what the view last reported, and the camera requests that it has yet to take. */
export class Screen {
  /** `null` before the first picture. */
  readonly viewport = new BehaviorSubject<Viewport | null>(null);
  /** The last `document` that a view has shown with something in it. */
  pictured?: number;

  private shown?: ScreenReport;
  private requests: readonly CameraRequest[] = [];

  /** Takes in what is on screen now, if anything is. */
  report(shown: ScreenReport | undefined): void {
    this.shown = shown;
  }

  /** The order of siblings on screen, unless the picture is one from before this epoch, or of another neighbourhood. */
  orderIn(epoch: number, neighbourhood?: Neighbourhood): SiblingOrder | undefined {
    const { shown } = this;
    return shown?.epoch === epoch && shown.neighbourhood === neighbourhood ? shown.base.order() : undefined;
  }

  /** Where the camera is, or where a command has just put it. */
  placement(): { viewport: Viewport | null; anchor?: Anchor } {
    const last = this.requests.at(-1);
    return last?.kind === 'set' ? last : { viewport: this.viewport.value, anchor: this.anchor() };
  }

  requestCamera(requests: readonly CameraRequest[]): void {
    this.requests = [...this.requests, ...requests].slice(-MAX_CAMERA_REQUESTS);
  }

  takeCameraRequests(): readonly CameraRequest[] {
    const { requests } = this;
    this.requests = [];
    return requests;
  }

  /** The view is gone. If it showed this epoch, the next view on the service starts at the same viewport. */
  release(epoch: number, viewport: Viewport): void {
    if (this.shown?.epoch === epoch) {
      this.requests = [{ kind: 'set', viewport, anchor: this.anchor() }, ...this.requests];
    }
    this.shown = undefined;
  }

  private anchor(): Anchor | undefined {
    if (!this.shown?.culled) return undefined;
    const { drawing, area, viewport } = this.shown;
    const id = itemNearestCenter(drawing, area);
    if (id === undefined) return undefined;
    const { x, y } = drawing.box(id)!;
    return { id, x: x * viewport.zoom + viewport.x, y: y * viewport.zoom + viewport.y };
  }
}
