import { ɵcenterOf as centerOf, ɵrectPath as rectPath, type Box, type Direction, type Point } from 'ngx-dag-group/core';
import { createSvg, setAttributes } from '../view/dom';
import type { Camera } from './camera';

/** The marks of gestures, drawn over the picture at the same size at any zoom. */
export class Overlay {
  /** What a new edge is dragged from. */
  readonly handle = createSvg('circle', 'dag-handle');

  private readonly svg = createSvg('svg', 'dag-overlay');
  private readonly outline = createSvg('path');

  constructor(
    surface: HTMLElement,
    private readonly camera: Camera,
  ) {
    this.svg.setAttribute('aria-hidden', 'true');
    this.svg.append(this.outline, this.handle);
    this.showHandle(undefined);
    surface.append(this.svg);
  }

  /** Outlines boxes, each with the radius of its corners. */
  showBoxes(className: 'dag-marquee' | 'dag-ghost', boxes: readonly (readonly [Box, number])[]): void {
    const { camera } = this;
    const d = boxes.map(([box, radius]) => rectPath(camera.toView(box), radius * camera.viewport.zoom));
    setAttributes(this.outline, { class: className, d: d.join('') });
  }

  showLine(from: Point, to: Point, refused: boolean): void {
    const [a, b] = [this.camera.toView(from), this.camera.toView(to)];
    setAttributes(this.outline, {
      class: refused ? 'dag-wire dag-refused' : 'dag-wire',
      d: `M${a.x} ${a.y}L${b.x} ${b.y}`,
    });
  }

  clear(): void {
    setAttributes(this.outline, { class: undefined, d: undefined });
  }

  /** At a point of the view. */
  showHandle(at: Point | undefined): void {
    setAttributes(this.handle, { cx: at?.x, cy: at?.y, r: 5, display: at ? undefined : 'none' });
  }
}

/** The middle of the side on which edges leave a box. */
export function outletOf(box: Box, direction: Direction): Point {
  const { x, y } = centerOf(box);
  return {
    LR: { x: box.x + box.width, y },
    RL: { x: box.x, y },
    TB: { x, y: box.y + box.height },
    BT: { x, y: box.y },
  }[direction];
}
