import { DagError } from 'ngx-dag-group/core';
import { isFiniteNumber, requireAny } from 'ngx-dag-group/internal';
import type { Anchor, CameraRequest } from '../camera-request';
import type { Viewport } from '../events';
import type { Store } from '../store';

export function moveCamera(store: Store, request: Exclude<CameraRequest, { kind: 'set' }>): void {
  store.run(() => {
    const ids = request.kind === 'zoom' ? [] : (request.ids ?? []);
    for (const id of ids) requireAny(store.state.graph, id);
    if (request.kind !== 'fit' && request.zoom !== undefined) checkViewport({ x: 0, y: 0, zoom: request.zoom });
    store.moveCamera(request);
  });
}

export function setViewport(store: Store, viewport: Viewport, anchor?: Anchor): void {
  store.run(() => {
    checkViewport(viewport);
    const { x, y, zoom } = viewport;
    store.moveCamera({ kind: 'set', viewport: { x, y, zoom }, anchor });
  });
}

function checkViewport({ x, y, zoom }: Viewport): void {
  if ([x, y, zoom].every(isFiniteNumber) && zoom > 0) return;
  throw new DagError('bad-option', 'A viewport needs finite numbers, and a zoom above 0.');
}
