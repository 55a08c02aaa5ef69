import { cached } from '../../collections';
import { boundsOf, centerOf, clamp, inflate, intersects, ORIGIN, shifted, type Box, type Size } from '../../geometry';
import { BoxIndex } from '../../layout/routing/box-index';
import type { ItemDisplay } from '../display';
import { headerBox } from '../geometry/open-combo';
import { rectPath } from '../geometry/paths';
import type { Measure } from '../geometry/text';
import { extentOf } from './extent';
import type { Mark } from './marks';

// Open combos can overlap, and two can cover each other's titles, so no order of painting shows every title. Instead a
// body gets a hole wherever it would cover one. The title stays in its combo's element, and on its combo's colour.

/** The room that is kept clear around a title's text, in pixels. */
const TEXT_MARGIN = 6;
/** The same around the middle of the collapse button. */
const BUTTON_RADIUS = 12;
/** What a clip leaves of a mark: more than any canvas has. */
const EVERYWHERE: Box = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };

/** An open combo in a picture. */
export interface TitledBox {
  readonly id: string;
  readonly box: Box;
  /** Where its title is, from its top left corner. */
  readonly title: readonly Box[];
}

/**
 * Where an open combo with these marks has its title, icon and button, from its top left corner. What lies in its
 * header makes one box.
 */
export function titleBoxes(display: ItemDisplay, size: Size, marks: readonly Mark[], measure: Measure): Box[] {
  const parts = marks.flatMap((mark) => {
    if (mark.id === 'toggle:icon') return inflate(boundsOf([mark.origin ?? ORIGIN]), BUTTON_RADIUS);
    if (mark.kind === 'image' && mark.id === 'iconShape') return boundsOf([mark]);
    if (mark.kind !== 'text' || mark.id.startsWith('badge')) return [];
    return inflate(boundsOf(extentOf([mark], ORIGIN, measure)), TEXT_MARGIN);
  });
  const { height } = headerBox(display, size);
  const isInHeader = (part: Box): boolean => centerOf(part).y >= 0 && centerOf(part).y <= height;
  const inHeader = parts.filter(isInHeader);
  const others = parts.filter((part) => !isInHeader(part));
  return inHeader.length > 0 ? [boundsOf(inHeader), ...others] : others;
}

/**
 * For each combo that would cover titles, the holes that its body needs, from its top left corner. `combos` are in
 * the order of painting.
 */
export function titleHoles(combos: readonly TitledBox[]): Map<string, Box[]> {
  const holes = new Map<string, Box[]>();
  const order = new Map(combos.map(({ id }, place) => [id, place]));
  const bodies = new BoxIndex(combos.map(({ id, box }) => [id, box]));
  combos.forEach(({ box, title }, place) => {
    for (const part of title) {
      const area = shifted(part, box);
      // A member may touch its combo's header.
      for (const [id, body] of bodies.search(inflate(area, -1))) {
        if (order.get(id)! > place) cached(holes, id, () => []).push(shifted(area, body, -1));
      }
    }
  });
  return holes;
}

/** An open combo's marks, with holes in its body and its halo. */
export function withHoles(marks: readonly Mark[], holes: readonly Box[] = []): readonly Mark[] {
  if (holes.length === 0) return marks;
  // By the even-odd rule, the body would show again where two holes overlap.
  const apart = holes.reduce<Box[]>((earlier, hole) => [...earlier.flatMap((each) => subtract(each, hole)), hole], []);
  return marks.map((mark) => {
    if (mark.id !== 'keyShape' && mark.id !== 'haloShape') return mark;
    const boxes = [EVERYWHERE, ...apart.map((hole) => shifted(hole, mark.origin ?? ORIGIN, -1))];
    return { ...mark, clip: boxes.map((box) => rectPath(box)).join('') };
  });
}

/** What is left of a box without another: up to four boxes, above, below and beside that. */
function subtract(box: Box, cut: Box): Box[] {
  if (!intersects(box, cut)) return [box];
  const { x, y, width, height } = box;
  const [left, right] = [cut.x, cut.x + cut.width].map((side) => clamp(side, x, x + width));
  const [top, bottom] = [cut.y, cut.y + cut.height].map((side) => clamp(side, y, y + height));
  return [
    { x, y, width, height: top - y },
    { x, y: bottom, width, height: y + height - bottom },
    { x, y: top, width: left - x, height: bottom - top },
    { x: right, y: top, width: x + width - right, height: bottom - top },
  ].filter((rest) => rest.width > 0 && rest.height > 0);
}
