import type { BadgeShape, Direction, ItemDisplay, Position } from 'ngx-dag-group/core';
import { ACCENT, cached, SURFACE, WAYS, type Way } from 'ngx-dag-group/internal';
import type { State } from '../state';
import type { Filtered, FilteredGraphs } from './filtered-graphs';

/** The buttons come after the host's badges, and after the one that counts matches. */
const FIRST_BADGE = 1001;

/** The corners for the way upstream and the way downstream. Edges keep the middles, and badges the top right. */
const CORNERS: Record<Direction, readonly Position[]> = {
  LR: ['leftBottom', 'rightBottom'],
  RL: ['rightBottom', 'leftBottom'],
  TB: ['leftTop', 'leftBottom'],
  BT: ['leftBottom', 'leftTop'],
};

/** Gives a "+ n" button to each item at which the graph goes on beyond the neighbourhood that is shown. */
export class MoreButtons {
  private readonly counts = new WeakMap<Filtered, Map<string, number[]>>();
  private readonly made = new WeakMap<ItemDisplay, { key: string; display: ItemDisplay }>();

  constructor(
    private readonly filtered: FilteredGraphs,
    private readonly press: (id: string, way: Way) => void,
  ) {}

  /** The display with its buttons: the same object for as long as they stay the same. */
  addTo(display: ItemDisplay, state: State): ItemDisplay {
    const filtered = this.filtered.of(state);
    if (!filtered.within) return display;
    const { id } = display;
    const known = cached(this.counts, filtered, () => new Map<string, number[]>());
    const counts = cached(known, id, () => WAYS.map((way) => this.filtered.beyond(state, id, way).length));
    if (!counts.some(Boolean)) return display;

    const corners = CORNERS[state.styling.direction ?? 'LR'];
    const key = [counts, corners].join();
    const last = this.made.get(display);
    if (last?.key === key) return last.display;
    const buttons = WAYS.map((way, i): BadgeShape => ({
      text: `+ ${counts[i]}`,
      position: corners[i],
      color: SURFACE,
      textColor: ACCENT,
      stroke: ACCENT,
      cursor: 'pointer',
      onClick: () => this.press(id, way),
    }));
    const badges = buttons.flatMap((button, i) => (counts[i] > 0 ? [[FIRST_BADGE + i, button] as const] : []));
    const more = { upstream: counts[0], downstream: counts[1] };
    const next = { ...display, more, badgeShapes: { ...display.badgeShapes, ...Object.fromEntries(badges) } };
    this.made.set(display, { key, display: next });
    return next;
  }
}
