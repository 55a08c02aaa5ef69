import type { Box, Graph, Point } from 'ngx-dag-group/core';
import { contains, intersects, itemNearestCenter } from 'ngx-dag-group/internal';
import type { Scene } from '../layout/scene';
import type { CameraRequest } from '../state/camera-request';
import type { Camera } from './camera';
import { shiftOf, toggledCombos, viewportFor } from './framing';

/**
 * Decides where the camera goes as scenes follow each other. It works in *passes*: one pass shows a state, and shows it
 * again each time that measuring has changed a size.
 */
export class CameraPolicy {
  /** The request that placed the camera, for as long as nobody has changed the view. It is made again on a resize. */
  private standing?: CameraRequest;
  /** What this pass was asked for. Each round carries it out again, since new sizes change what it means. */
  private requests: readonly CameraRequest[] = [];
  /** The item that is to stay put through the next layout, and the one that does in this pass. */
  private nextFixedItem?: string;
  private fixedItem?: string;
  /** The graph that the view was last fitted to as a whole. */
  private fitted?: Graph;

  constructor(private readonly camera: Camera) {}

  get hasRequests(): boolean {
    return this.requests.length > 0;
  }

  beginPass(resized: boolean): void {
    this.requests = resized && this.standing ? [this.standing] : [];
    this.fixedItem = undefined;
  }

  request(...requests: CameraRequest[]): void {
    this.requests = [...this.requests, ...requests];
  }

  /** Templates can grow after the first picture. A view that nobody has changed since then still shows all of it. */
  keepAllInView({ state, drawing }: Scene): void {
    const { standing, camera } = this;
    const applies = standing?.kind === 'fit' && state.graph === this.fitted && !this.hasRequests;
    if (applies && !contains(camera.area, drawing.bounds)) this.request(standing);
  }

  /** The lines are about to break elsewhere: the view is fitted again, or what is in its middle stays there. */
  followReshaping({ drawing }: Scene): void {
    if (this.standing) this.requests = [this.standing, ...this.requests];
    else this.nextFixedItem ??= itemNearestCenter(drawing, this.camera.area);
  }

  /** People have changed the view, so a resize leaves it alone. */
  markUserMoved(): void {
    this.standing = undefined;
  }

  /** Names the item that `keepInPlace` holds through the next layout. */
  fixItem(id: string | undefined): void {
    this.nextFixedItem = id;
  }

  /**
   * Moves the camera with a toggled combo, so that it stays put, and returns how far. After several toggles, or in a
   * graph too big to take in at once, whatever is in the middle of the view stays put.
   */
  keepInPlace(before: Scene, after: Scene, layout: { culled: boolean; given: boolean }): Point | undefined {
    const toggled = toggledCombos(before, after);
    if (toggled.length > 0) this.markUserMoved();
    if (toggled.length === 1) this.fixedItem = toggled[0];
    this.holdOrigin(before, after);
    this.fixedItem = this.nextFixedItem ?? this.fixedItem;
    this.nextFixedItem = undefined;
    // Kept positions change only for what is meant to move.
    const mayShift = layout.culled && !after.state.styling.keepPositions;
    if (toggled.length > 1 || mayShift) this.fixedItem ??= itemNearestCenter(before.drawing, this.camera.area);
    if (this.fixedItem === undefined) return undefined;
    const shift = shiftOf(this.fixedItem, before, after, layout.given);
    if (shift) this.camera.compensate(shift);
    return shift;
  }

  /** As a neighbourhood comes, grows or goes, its origin stays put. If that was out of sight, the view fits it. */
  private holdOrigin(before: Scene, after: Scene): void {
    const old = before.state.filter;
    const { only, added, origin = old.origin } = after.state.filter;
    if (only === old.only && added === old.added) return;
    this.markUserMoved();
    const box = origin === undefined ? undefined : before.drawing.box(origin);
    if (box && intersects(box, this.camera.area)) this.fixedItem = origin;
    else if (only !== old.only) this.requests = [{ kind: 'fit' }, ...this.requests];
  }

  /** Carries out the requests. `bounds` is what fitting everything shows, and `first` says that no picture came before. */
  moveCamera(scene: Scene, bounds: Box, { glide, first }: { glide: boolean; first: boolean }): void {
    const { camera } = this;
    for (const request of this.requests) {
      const viewport = viewportFor(request, scene, camera, bounds);
      if (glide && request.kind !== 'set') camera.glideTo(viewport);
      else camera.jump(viewport);
      this.standing = request.kind === 'fit' || (request.kind === 'set' && first) ? request : undefined;
      this.fitted = request.kind === 'fit' && !request.ids ? scene.state.graph : undefined;
    }
    // A factor must apply once, so in later rounds it is the zoom that it led to.
    const { zoom } = camera.destination;
    this.requests = this.requests.map((request) =>
      request.kind === 'zoom' ? { kind: 'zoom', zoom, relative: false } : request,
    );
  }
}
