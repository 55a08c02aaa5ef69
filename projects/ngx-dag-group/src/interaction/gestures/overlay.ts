import type { Box, Point } from 'ngx-dag-group/core';
import { rectPath } from 'ngx-dag-group/internal';
import { createSvg, setAttributes } from '../../render/dom';
import type { Camera } from '../../viewport/camera';

/** What gestures show, such as the marquee, drawn over the picture at the same size at any zoom. */
export class Overlay {
  readonly svg = createSvg('svg', 'dag-overlay');
  private readonly outline = createSvg('path');

  constructor(
    surface: HTMLElement,
    private readonly camera: Pick<Camera, 'toView' | 'viewport'>,
  ) {
    this.svg.setAttribute('aria-hidden', 'true');
    this.svg.append(this.outline);
    surface.append(this.svg);
  }

  /** Outlines boxes, each with the radius of its corners. */
  showBoxes(className: 'dag-marquee' | 'dag-ghost', boxes: readonly { box: Box; radius: number }[]): void {
    const { camera } = this;
    const d = boxes.map(({ box, radius }) => rectPath(camera.toView(box), radius * camera.viewport.zoom));
    setAttributes(this.outline, { class: className, d: d.join('') });
  }

  showLine(from: Point, to: Point, { refused }: { refused: boolean }): void {
    const a = this.camera.toView(from);
    const b = this.camera.toView(to);
    setAttributes(this.outline, {
      class: refused ? 'dag-wire dag-refused' : 'dag-wire',
      d: `M${a.x} ${a.y}L${b.x} ${b.y}`,
    });
  }

  clear(): void {
    setAttributes(this.outline, { class: undefined, d: undefined });
  }
}
