import type { Size } from '../../../geometry';
import { most, sum } from '../../lists';
import type { Level, Part } from '../topology';
import type { Flow } from '../../types';
import { isVertical, type Sheet } from '../layered-graph';

/** The shape of a block of loose parts, as width over height on screen. */
const ASPECT = 1.6;

/**
 * Puts the sheets of a level's parts in rows along the flow. The rows are chosen from the structure alone, so that
 * neither a toggle nor a new size moves a part to another. The part that reaches the border has a row to itself.
 */
export function pack(level: Level, sheets: readonly Sheet[], flow: Flow): Size {
  if (sheets.length === 1) return sheets[0];
  const vertical = isVertical(flow.direction);
  const guesses = level.parts.map((part) => guessSize(part, vertical));
  const area = sum(guesses, ({ width, height }) => width * height);
  const limit = Math.max(
    Math.sqrt(area * (vertical ? 1 / ASPECT : ASPECT)),
    most(guesses, ({ width }) => width),
  );

  let x = 0;
  let y = 0;
  let filled = 0;
  let width = 0;
  let height = -flow.nodeGap;
  level.parts.forEach((part, i) => {
    if (part.items.length === 0) return;
    const sheet = sheets[i];
    const length = part === level.main ? Infinity : guesses[i].width;
    if (filled + length > limit) {
      x = 0;
      y = height + flow.nodeGap;
      filled = 0;
    }
    sheet.x = x;
    sheet.y = y;
    width = Math.max(width, x + sheet.width);
    height = Math.max(height, y + sheet.height);
    x += sheet.width + (part.items.length > 1 ? flow.rankGap : flow.nodeGap);
    filled += length;
  });
  return { width, height: Math.max(0, height) };
}

/** The size of a part with nodes of the usual size, and with combos somewhere between open and closed. */
function guessSize({ items, ranks }: Part, vertical: boolean): Size {
  const widths = new Array<number>(ranks).fill(0);
  const heights = widths.slice();
  for (const { block, inside } of items) {
    const scale = (1 + (inside?.count ?? 0)) ** 0.3;
    widths[block.first] = Math.max(widths[block.first], scale * (vertical ? 70 : 150));
    heights[block.first] += scale * (vertical ? 144 : 60);
  }
  return { width: sum(widths, (width) => width), height: most(heights, (height) => height) };
}
