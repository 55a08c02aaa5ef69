import type { Box } from 'ngx-dag-group/core';
import { createSvg, listen, setAttributes } from '../../render/dom';
import type { Sides } from './resized-box';

/** The side of the square that shows at a corner, and of the area around it that a finger can hit, in view pixels. */
const KNOB_PIXELS = 8;
const CORNER_PIXELS = 24;
/** How far that area reaches into the item, which people must still be able to drag and click. */
const INSIDE_PIXELS = 5;
/** The breadth of the strip along a side, which does not show. */
const STRIP_PIXELS = 8;

/** Sides before corners, which lie over them. */
const GRIPS = { n: [0, -1], e: [1, 0], s: [0, 1], w: [-1, 0], nw: [-1, -1], ne: [1, -1], sw: [-1, 1], se: [1, 1] };

interface Grip {
  readonly sides: Sides;
  readonly area: SVGRectElement;
  readonly knob?: SVGRectElement;
}

/** The eight places at which a box is taken to resize it. They have the same size at any zoom. */
export class Grips {
  readonly element = createSvg('g', 'dag-resize');

  private readonly grips = Object.entries(GRIPS).map(([name, [x, y]]): Grip => {
    const area = this.element.appendChild(createSvg('rect'));
    setAttributes(area, { 'data-resize': name, fill: 'none', 'pointer-events': 'all', cursor: `${name}-resize` });
    const knob = x && y ? this.element.appendChild(createSvg('rect')) : undefined;
    if (knob) {
      setAttributes(knob, { rx: 2, fill: 'var(--dag-surface)', stroke: 'var(--dag-accent)', 'stroke-width': 1.5 });
    }
    return { sides: { x, y }, area, knob };
  });

  constructor(signal: AbortSignal) {
    // The graph would take these for the canvas's, and drop the selection.
    const keep = (event: Event): void => event.stopPropagation();
    listen(this.element, { signal }, { click: keep, dblclick: keep });
    signal.addEventListener('abort', () => this.element.remove());
  }

  /** The sides that an event's target moves, if it is a grip. */
  sidesAt(target: EventTarget | null): Sides | undefined {
    return this.grips.find(({ area }) => area === target)?.sides;
  }

  /** Shows them around a box of the view, or hides them. With `pinsCorner`, none moves the left or the top side. */
  place(box: Box | undefined, { pinsCorner = false } = {}): void {
    setAttributes(this.element, { display: box ? undefined : 'none' });
    if (!box) return;
    for (const { sides, area, knob } of this.grips) {
      const display = pinsCorner && (sides.x < 0 || sides.y < 0) ? 'none' : undefined;
      const around = (breadth: number, inside: number): Record<string, number | string | undefined> => {
        const [x, width] = span(box.x, box.width, sides.x, breadth, inside);
        const [y, height] = span(box.y, box.height, sides.y, breadth, inside);
        return { x, y, width, height, display };
      };
      setAttributes(area, knob ? around(CORNER_PIXELS, INSIDE_PIXELS) : around(STRIP_PIXELS, STRIP_PIXELS / 4));
      if (knob) setAttributes(knob, around(KNOB_PIXELS, KNOB_PIXELS / 2));
    }
  }
}

/** The start and length of a grip along one axis: all of the box, or a band over one of its sides. */
function span(start: number, length: number, side: number, breadth: number, inside: number): [number, number] {
  if (side === 0) return [start, length];
  return [side > 0 ? start + length - inside : start + inside - breadth, breadth];
}
