import { ɵcenterOf as centerOf, type Box, type Direction, type Point } from 'ngx-dag-group/core';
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
    surface.append(this.svg);
  }

  showBoxes(className: 'dag-marquee' | 'dag-ghost', boxes: readonly Box[]): void {
    const d = boxes
      .map((box) => this.camera.toView(box))
      .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`);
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

  showHandle(at: Point | undefined): void {
    const { x, y } = this.camera.toView(at ?? { x: 0, y: 0 });
    setAttributes(this.handle, at ? { cx: x, cy: y, r: 6, display: undefined } : { display: 'none' });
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
