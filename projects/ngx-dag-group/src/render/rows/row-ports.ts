import type { Box, Size } from 'ngx-dag-group/core';
import { centerOf, clamp, onSide, type Port } from 'ngx-dag-group/internal';

/** A port keeps its pixel until its row is this far from it, so that rounding at another zoom starts no layout. */
const MAX_DRIFT_PIXELS = 0.75;

/** What a template says about one of its ports. */
export type RowOptions = Pick<Port, 'key' | 'side' | 'role' | 'maxEdges'>;

/** An element with `dagPort`, as it was measured. */
export interface SeenRow {
  readonly options: RowOptions;
  /** From its item's top left corner; none if it is not displayed. */
  readonly box?: Box;
  /** Whether it is scrolled out of sight, or cut off. */
  readonly isClipped?: boolean;
}

/** The ports for the rows of an item, from top to bottom. Those that it had `before` and has no more are hidden. */
export function rowPorts(seen: readonly SeenRow[], size: Size, before: readonly Port[]): Port[] {
  const old = new Map(before.map((port) => [port.key, port]));
  const boxes = seen.flatMap(({ box }) => box ?? []);
  const displayed = seen.filter(({ box }) => box).sort((a, b) => centerOf(a.box!).y - centerOf(b.box!).y);
  const ports = new Map(
    displayed.map((row) => [row.options.key, portOf(row, size, boxes, old.get(row.options.key))] as const),
  );
  const ordered = [...ports.values()];
  const neverDisplayed = seen.filter(({ options: { key } }) => !old.has(key) && !ports.has(key));
  // An absent row stays after the one that it came after, so that folding a card changes no order in the layout.
  let next = 0;
  for (const port of [...before, ...neverDisplayed.map(({ options }) => ({ ...options, x: 0.5, y: 1, isRow: true }))]) {
    if (ports.has(port.key)) next = ordered.indexOf(ports.get(port.key)!) + 1;
    else ordered.splice(next++, 0, { ...port, isHidden: true });
  }
  return withHiddenInOrder(ordered);
}

function portOf({ options, box, isClipped }: SeenRow, size: Size, all: readonly Box[], old?: Port): Port {
  const middle = centerOf(box!);
  const at = { x: shareOf(middle.x, size.width, old?.x), y: shareOf(middle.y, size.height, old?.y) };
  // In a vertical flow, the edges of elements that stand above each other could not be told apart at the top.
  const isStacked = all.some((other) => other !== box && other.x < middle.x && middle.x < other.x + other.width);
  const isRow = !options.side && (isStacked || box!.width > size.width / 2);
  return { ...options, ...onSide(at, options.side), isRow, isHidden: !!isClipped };
}

function shareOf(pixels: number, length: number, old = -Infinity): number {
  const kept = Math.round(old * length);
  return clamp((Math.abs(kept - pixels) < MAX_DRIFT_PIXELS ? kept : Math.round(pixels)) / length, 0, 1);
}

/** Spaces each run of hidden ports evenly between the ports in sight around it. */
function withHiddenInOrder(ports: readonly Port[]): Port[] {
  return ports.map((port, index) => {
    if (!port.isHidden || port.side === 'top' || port.side === 'bottom') return port;
    const above = ports.findLastIndex((other, at) => at < index && !other.isHidden);
    const found = ports.findIndex((other, at) => at > index && !other.isHidden);
    const below = found < 0 ? ports.length : found;
    const top = ports[above]?.y ?? 0;
    const bottom = ports[below]?.y ?? 1;
    return { ...port, y: top + ((bottom - top) * (index - above)) / (below - above) };
  });
}
