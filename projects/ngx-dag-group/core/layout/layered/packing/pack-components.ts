/**
 * Component packing, by next-fit shelf packing: components fill rows like words in a paragraph.
 *
 * - In: the layered graph of each component, each with coordinates from its own origin.
 * - Out: the same graphs moved apart, and the size of them all.
 * - Cost: linear in the slots and segments.
 */

import type { Size } from '../../../geometry';
import { maxOf, sum, widestOf } from '../../lists';
import { isVertical } from '../../scope/scope-layout';
import type { Flow } from '../../types';
import type { LayeredGraph } from '../layered-graph';
import type { ConnectedComponent, Scope } from '../topology';

/** The shape to aim for, as width over height on screen. */
const ASPECT = 1.6;

/**
 * Puts a scope's components in rows along the flow. The rows are chosen from the structure alone, so that neither a
 * toggle nor a new size moves a component to another. The one that reaches the border has a row to itself.
 */
export function packComponents(scope: Scope, graphs: readonly LayeredGraph[], flow: Flow): Size {
  if (graphs.length === 1) return graphs[0];
  const vertical = isVertical(flow.direction);
  const guesses = scope.components.map((component) => guessSize(component, vertical));
  const area = sum(guesses, ({ width, height }) => width * height);
  const limit = Math.max(Math.sqrt(area * (vertical ? 1 / ASPECT : ASPECT)), widestOf(guesses));

  let x = 0;
  let y = 0;
  let filled = 0;
  let width = 0;
  let height = -flow.nodeGap;
  scope.components.forEach((component, i) => {
    if (component.items.length === 0) return;
    const layered = graphs[i];
    const length = component === scope.main ? Infinity : guesses[i].width;
    if (filled + length > limit) {
      x = 0;
      y = height + flow.nodeGap;
      filled = 0;
    }
    translate(layered, x, y);
    width = Math.max(width, x + layered.width);
    height = Math.max(height, y + layered.height);
    x += layered.width + (component.items.length > 1 ? flow.rankGap : flow.nodeGap);
    filled += length;
  });
  return { width, height: Math.max(0, height) };
}

/** The size of a component with nodes of the usual size, and with combos somewhere between open and closed. */
function guessSize({ items, ranks }: ConnectedComponent, vertical: boolean): Size {
  const widths = new Array<number>(ranks).fill(0);
  const heights = widths.slice();
  for (const { vertex, inside } of items) {
    const scale = (1 + (inside?.count ?? 0)) ** 0.3;
    widths[vertex.first] = Math.max(widths[vertex.first], scale * (vertical ? 70 : 150));
    heights[vertex.first] += scale * (vertical ? 144 : 60);
  }
  return { width: sum(widths, (width) => width), height: maxOf(heights, (height) => height) };
}

/** Moves slots and segments that have coordinates. */
export function translate({ slots, segments }: Pick<LayeredGraph, 'slots' | 'segments'>, x: number, y: number): void {
  for (const slot of slots) {
    slot.x += x;
    slot.y += y;
  }
  for (const segment of segments) {
    segment.x += x;
    segment.secondX += x;
    segment.stepY += y;
  }
}
