import type { Point } from '../../geometry';
import type { Mark } from './marks';
import { FONT_SIZE, fontOf, type Measure } from '../geometry/text';

/** The corners of the text among some marks, which may stick out of any box. */
export function extentOf(marks: readonly Mark[], corner: Point, measure: Measure): Point[] {
  return marks.flatMap((mark) => {
    if (mark.kind !== 'text') return [];
    const { x = 0, y = 0, angle = 0 } = mark.origin ?? {};
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const width = measure(mark.text, fontOf(mark.style));
    const left = mark.x - (mark.anchor === 'start' ? 0 : mark.anchor === 'end' ? width : width / 2);
    return [left, left + width].flatMap((along) =>
      [mark.y - (mark.style.fontSize ?? FONT_SIZE), mark.y + 3].map((down) => ({
        x: corner.x + x + along * cos - down * sin,
        y: corner.y + y + along * sin + down * cos,
      })),
    );
  });
}
