import type { Direction, Point } from 'ngx-dag-group/core';
import { cached, centerOf } from 'ngx-dag-group/internal';
import { memo } from '../../state/collections';
import type { RenderLoop } from '../../render/render-loop';

/** A way to go from an item. */
type Step = 'downstream' | 'upstream' | 'next' | 'previous' | 'in' | 'out' | 'first' | 'last';

const ARROWS: Readonly<Record<Direction, readonly string[]>> = {
  LR: ['ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp'],
  RL: ['ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowUp'],
  TB: ['ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft'],
  BT: ['ArrowUp', 'ArrowDown', 'ArrowRight', 'ArrowLeft'],
};
const OTHER_KEYS = new Map<string, Step>([
  ['PageDown', 'in'],
  ['PageUp', 'out'],
  ['Home', 'first'],
  ['End', 'last'],
]);

/** Arrows along the flow follow edges, and arrows across it walk through every item. */
export function stepFor(key: string, direction: Direction): Step | undefined {
  return (
    (['downstream', 'upstream', 'next', 'previous'] as const)[ARROWS[direction].indexOf(key)] ?? OTHER_KEYS.get(key)
  );
}

/** Finds the item that a step leads to, from the drawing, so that culled items are reached too. */
export class Navigator {
  private readonly orders = memo((_drawing: unknown, _direction: Direction) => new Map<string | undefined, string[]>());

  constructor(private readonly stage: RenderLoop) {}

  go(id: string | undefined, step: Step): string | undefined {
    const { fold } = this.stage.scene!;
    if (id === undefined || step === 'first') return this.membersOf(undefined)[0];
    const parent = fold.graph.parentOf(id);
    switch (step) {
      case 'downstream':
        return this.membersOf(id)[0] ?? this.along(id, 'source', 'target');
      case 'upstream':
        return this.along(id, 'target', 'source', false) ?? parent;
      case 'in':
        return this.membersOf(id)[0];
      case 'out':
        return parent;
      case 'last':
        return this.lastIn(this.membersOf(undefined).at(-1)!);
      case 'next':
        return (
          this.membersOf(id)[0] ??
          [id, ...fold.graph.ancestorsOf(id)].map((each) => this.sibling(each, 1)).find((next) => next !== undefined)
        );
      case 'previous': {
        const before = this.sibling(id, -1);
        return before === undefined ? parent : this.lastIn(before);
      }
    }
  }

  /** The other end of the straightest edge. With `climbing`, edges of the combos around it count when it has none. */
  private along(id: string, from: 'source' | 'target', to: 'source' | 'target', climbing = true): string | undefined {
    const { fold } = this.stage.scene!;
    const here = this.placeOf(id);
    const cost = (other: string): number =>
      4 * Math.abs(this.placeOf(other).y - here.y) + Math.abs(this.placeOf(other).x - here.x);
    for (const start of climbing ? [id, ...fold.graph.ancestorsOf(id)] : [id]) {
      const ends = fold.edgesAt(start).filter((edge) => edge[from] === start && edge[to] !== start && edge[to] !== id);
      if (ends.length > 0) {
        return ends.map((edge) => edge[to]).reduce((best, end) => (cost(end) < cost(best) ? end : best));
      }
    }
    return undefined;
  }

  private sibling(id: string, offset: number): string | undefined {
    const siblings = this.membersOf(this.stage.scene!.fold.graph.parentOf(id));
    return siblings[siblings.indexOf(id) + offset];
  }

  private lastIn(id: string): string {
    const last = this.membersOf(id).at(-1);
    return last === undefined ? id : this.lastIn(last);
  }

  /** Visible members in reading order: rank by rank, and across each. */
  private membersOf(combo: string | undefined): string[] {
    const { fold, drawing } = this.stage.scene!;
    if (combo !== undefined && !fold.isOpen(combo)) return [];
    const known = this.orders(drawing, this.stage.options.settings.direction);
    return cached(known, combo, () => {
      const placed = fold.graph.childrenOf(combo).map((id) => ({ id, ...this.placeOf(id) }));
      return placed.sort((a, b) => Math.round(a.x / 40) - Math.round(b.x / 40) || a.y - b.y).map(({ id }) => id);
    });
  }

  /** An item's middle, with `x` along the flow and `y` across it. */
  private placeOf(id: string): Point {
    const { x, y } = centerOf(this.stage.scene!.drawing.box(id)!);
    return { LR: { x, y }, RL: { x: -x, y }, TB: { x: y, y: x }, BT: { x: -y, y: x } }[
      this.stage.options.settings.direction
    ];
  }
}
