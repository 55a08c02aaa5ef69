import type { Point } from 'ngx-dag-group/core';
import { inflate, rectPath } from 'ngx-dag-group/internal';
import { createSvg, setAttributes } from '../../render/dom';
import type { ConnectToolNeeds, ConnectTools } from '../connect-tools';
import { PortHandles } from './port-handles';
import { PortPickAndPlace } from './port-pick-and-place';
import { PortRules } from './port-rules';

const RING_RADIUS = 4;

/** These join ports, or items that have none, and reconnect edges. */
export function portTools(given: ConnectToolNeeds): ReturnType<ConnectTools> {
  const { overlay, camera, loop } = given;
  const rings = overlay.svg.appendChild(createSvg('path', 'dag-lit-ports'));
  setAttributes(rings, { fill: 'var(--dag-surface)', stroke: 'var(--dag-accent)', 'stroke-width': 2 });
  const ringAt = (point: Point): string =>
    rectPath(inflate(camera.toView({ x: point.x, y: point.y }), RING_RADIUS), RING_RADIUS);
  const needs = {
    ...given,
    rules: new PortRules(given),
    lightPorts: (points: readonly Point[]) => setAttributes(rings, { d: points.map(ringAt).join('') || undefined }),
  };
  const pickAndPlace = new PortPickAndPlace(needs);
  loop.drawn.subscribe(() => pickAndPlace.redraw());
  return { handles: new PortHandles(needs), pickAndPlace };
}
