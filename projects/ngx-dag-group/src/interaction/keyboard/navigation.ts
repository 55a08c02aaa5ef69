import type { Direction, Point } from 'ngx-dag-group/core';
import { cached, centerOf, memo } from 'ngx-dag-group/internal';
import type { Current } from '../current';

/** A way to go from an item. */
export type NavigationStep = 'downstream' | 'upstream' | 'next' | 'previous' | 'in' | 'out' | 'first' | 'last';

/** For each direction, the keys for the steps in `ARROW_STEPS`. */
const ARROWS: Readonly<Record<Direction, readonly string[]>> = {
  LR: ['ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp'],
  RL: ['ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowUp'],
  TB: ['ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft'],
  BT: ['ArrowUp', 'ArrowDown', 'ArrowRight', 'ArrowLeft'],
};
const ARROW_STEPS = ['downstream', 'upstream', 'next', 'previous'] as const;
const OTHER_KEYS = new Map<string, NavigationStep>([
  ['PageDown', 'in'],
  ['PageUp', 'out'],
  ['Home', 'first'],
  ['End', 'last'],
]);

/** A step across the flow counts this many times one along it, so that the straightest edge wins. */
const SIDEWAYS_COST = 4;
/** Items whose middles are about this near along the flow, in pixels, are read as one rank. */
const RANK_WIDTH = 40;

/** Arrows along the flow follow edges, and arrows across it walk through every item. */
export function stepFor(key: string, direction: Direction): NavigationStep | undefined {
  return ARROW_STEPS[ARROWS[direction].indexOf(key)] ?? OTHER_KEYS.get(key);
}

/** Finds the item that a step leads to, from the drawing, so that culled items are reached too. */
export class Navigator {
  /** The reading order of each combo's members, kept for as long as the drawing and the direction stay. */
  private readonly orders = memo((_drawing: unknown, _direction: Direction) => new Map<string | undefined, string[]>());

  constructor(private readonly current: Current) {}

  go(id: string | undefined, step: NavigationStep): string | undefined {
    const { fold } = this.current.scene!;
    if (id === undefined || step === 'first') return this.membersOf(undefined)[0];
    const parent = fold.graph.parentOf(id);
    switch (step) {
      case 'downstream':
        return this.membersOf(id)[0] ?? this.neighbour([id, ...fold.graph.ancestorsOf(id)], 'target');
      case 'upstream':
        return this.neighbour([id], 'source') ?? parent;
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

  /** The given end of the straightest edge at the first of `starts` that has any. Those are an item, then combos around it. */
  private neighbour(starts: readonly string[], end: 'source' | 'target'): string | undefined {
    const { fold } = this.current.scene!;
    const [id] = starts;
    const here = this.placeOf(id);
    const cost = (other: string): number => {
      const there = this.placeOf(other);
      return SIDEWAYS_COST * Math.abs(there.y - here.y) + Math.abs(there.x - here.x);
    };
    for (const start of starts) {
      const ends = fold
        .edgesAt(start)
        .map((edge) => edge[end])
        .filter((other) => other !== start && other !== id && this.isReachable(other));
      if (ends.length > 0) return ends.reduce((best, other) => (cost(other) < cost(best) ? other : best));
    }
    return undefined;
  }

  /** A node that its data makes invisible only steers the layout. Such a combo still leads to its members. */
  private isReachable(id: string): boolean {
    const { graph } = this.current.scene!.fold;
    return graph.isCombo(id) || !graph.item(id)!.style?.['invisible'];
  }

  private sibling(id: string, offset: number): string | undefined {
    const siblings = this.membersOf(this.current.scene!.fold.graph.parentOf(id));
    return siblings[siblings.indexOf(id) + offset];
  }

  private lastIn(id: string): string {
    const last = this.membersOf(id).at(-1);
    return last === undefined ? id : this.lastIn(last);
  }

  /** Visible members in reading order: rank by rank, and across each. */
  private membersOf(combo: string | undefined): string[] {
    const { fold, drawing } = this.current.scene!;
    if (combo !== undefined && !fold.isOpen(combo)) return [];
    const known = this.orders(drawing, this.current.options.settings.direction);
    return cached(known, combo, () => {
      const members = fold.graph
        .childrenOf(combo)
        .filter((id) => this.isReachable(id))
        .map((id) => ({ id, ...this.placeOf(id) }));
      return members
        .sort((a, b) => Math.round(a.x / RANK_WIDTH) - Math.round(b.x / RANK_WIDTH) || a.y - b.y)
        .map(({ id }) => id);
    });
  }

  /** An item's middle, with `x` along the flow and `y` across it. */
  private placeOf(id: string): Point {
    const { x, y } = centerOf(this.current.scene!.drawing.box(id)!);
    return { LR: { x, y }, RL: { x: -x, y }, TB: { x: y, y: x }, BT: { x: -y, y: x } }[
      this.current.options.settings.direction
    ];
  }
}
