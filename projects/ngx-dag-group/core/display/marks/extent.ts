import type { Point } from '../../geometry';
import { FONT_SIZE, fontOf, withSpacing, type Measure } from '../geometry/text';
import type { Mark } from './marks';

/**
 * The corners of each text mark, for marks whose origin is at `corner`. An export's bounds need them, as labels stick
 * out of their boxes.
 */
export function extentOf(marks: readonly Mark[], corner: Point, measure: Measure): Point[] {
  return marks.flatMap((mark) => {
    if (mark.kind !== 'text') return [];
    const { x = 0, y = 0, angle = 0 } = mark.origin ?? {};
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const width = withSpacing(measure, mark.style)(mark.text, fontOf(mark.style));
    const left = mark.x - { start: 0, middle: width / 2, end: width }[mark.anchor];
    return [left, left + width].flatMap((along) =>
      [mark.y - (mark.style.fontSize ?? FONT_SIZE), mark.y + 3].map((down) => ({
        x: corner.x + x + along * cos - down * sin,
        y: corner.y + y + along * sin + down * cos,
      })),
    );
  });
}
