import type { Box, Graph, Point } from 'ngx-dag-group/core';
import { contains } from 'ngx-dag-group/internal';
import type { CameraRequest } from '../state/state';
import type { Camera } from './camera';
import { shiftOf, toggledCombos, viewportFor } from './framing';
import type { Scene } from '../layout/scene';

/** Decides where the camera goes as scenes follow each other. One *pass* shows a state, and again after each measuring. */
export class CameraPolicy {
  /** An item to keep in place through the next layout. */
  holdInPlace?: string;

  /** The request that placed the camera, for as long as nobody has changed the view. It is made again on a resize. */
  private standing?: CameraRequest;
  /** What this pass was asked for. Sizes that were only just measured change what the same request means. */
  private requests: readonly CameraRequest[] = [];
  private held?: string;
  /** The graph that the view was last fitted to as a whole. */
  private fitted?: Graph;

  constructor(private readonly camera: Camera) {}

  get hasRequests(): boolean {
    return this.requests.length > 0;
  }

  beginPass(resized: boolean): void {
    this.requests = resized && this.standing ? [this.standing] : [];
    this.held = undefined;
  }

  ask(requests: readonly CameraRequest[]): void {
    this.requests = [...this.requests, ...requests];
  }

  /** Templates can grow after the first picture. A view that nobody has changed since then still shows all of it. */
  keepWhole({ state, drawing }: Scene): void {
    const { standing, camera } = this;
    const applies = standing?.kind === 'fit' && state.graph === this.fitted && !this.hasRequests;
    if (applies && !contains(camera.area, drawing.bounds)) this.ask([standing]);
  }

  /** People have changed the view, so a resize leaves it alone. */
  markUserMoved(): void {
    this.standing = undefined;
  }

  /**
   * Moves the camera with a toggled combo, so that it stays put, and returns how far. In a graph too big to take in at
   * once, whatever is in the middle of the view stays put.
   */
  keepInPlace(before: Scene, after: Scene, whole: boolean, preset: boolean): Point | undefined {
    const toggled = toggledCombos(before, after);
    if (toggled.length > 0) this.markUserMoved();
    const amid = (): string | undefined =>
      toggled.length > 1 || !whole ? before.itemAmid(this.camera.area) : undefined;
    this.held = this.holdInPlace ?? (toggled.length === 1 ? toggled[0] : (this.held ?? amid()));
    this.holdInPlace = undefined;
    const shift = this.held === undefined ? undefined : shiftOf(this.held, before, after, preset);
    if (shift) this.camera.follow(shift);
    return shift;
  }

  /** Carries out the requests. `bounds` is what fitting everything shows. */
  aim(scene: Scene, bounds: Box, glide: boolean, first: boolean): void {
    const { camera } = this;
    for (const request of this.requests) {
      const viewport = viewportFor(request, scene, camera, bounds);
      if (glide && request.kind !== 'set') camera.glideTo(viewport);
      else camera.jump(viewport);
      this.standing = request.kind === 'fit' || (request.kind === 'set' && first) ? request : undefined;
      this.fitted = request.kind === 'fit' && !request.ids ? scene.state.graph : undefined;
    }
    // A factor must apply once, so from now on it is the zoom that it led to.
    const { zoom } = camera.destination;
    this.requests = this.requests.map((request) =>
      request.kind === 'zoom' ? { kind: 'zoom', zoom, relative: false } : request,
    );
  }
}
