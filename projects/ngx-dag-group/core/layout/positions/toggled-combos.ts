import { cached } from '../../collections';
import { boundsOf, inflate, type Box } from '../../geometry';
import { isPlacedCollapsed } from '../../model/fields';
import { EPSILON } from '../routing/plane';
import type { LayoutInput } from '../types';
import { boxAround, collapsedBox } from './fit-combos';
import type { GivenDrawing } from './given-drawing';

/**
 * Given positions are made for the combos as the data has them, open or collapsed. A combo that is *toggled* from that
 * may cover its siblings, and so may the combos around it. This finds those, so that they can push.
 *
 * Cost: linear in the combos, with a spatial query for each visible one that is toggled or holds one that is.
 */
export class ToggledCombos {
  /** The combos that overlap a sibling, of those that are toggled or hold one that is. */
  readonly overlapping: readonly string[];

  private readonly affected = new Set<string>();
  private readonly untoggledBoxes = new Map<string, Box>();

  constructor(
    private readonly base: GivenDrawing,
    private readonly input: LayoutInput,
  ) {
    const { fold } = base;
    for (const { id } of fold.graph.combos) {
      if (!this.isToggled(id) || !fold.isVisible(id)) continue;
      for (const combo of [id, ...fold.graph.ancestorsOf(id)]) this.affected.add(combo);
    }
    this.overlapping = [...this.affected].filter((id) =>
      base.membersIn(fold.graph.parentOf(id), inflate(base.anyBox(id)!, -EPSILON)).some(([other]) => other !== id),
    );
  }

  /** The `earlier` box of an item: see `MovedItem`. A combo around a toggled one keeps the overlaps that the data has. */
  earlierBox(id: string): Box | null | undefined {
    if (!this.affected.has(id)) return undefined;
    return this.isToggled(id) ? null : this.untoggledBox(id);
  }

  private isToggled(id: string): boolean {
    const { graph, collapsed } = this.base.fold;
    return collapsed.has(id) !== isPlacedCollapsed(graph.item(id)!);
  }

  /** The box that an item has while every combo is as the data says. */
  private untoggledBox(id: string): Box {
    const { base, input } = this;
    const { graph } = base.fold;
    const members = graph.childrenOf(id);
    if (!this.affected.has(id) || members.length === 0) return base.anyBox(id)!;
    return cached(this.untoggledBoxes, id, () => {
      const combo = graph.item(id)!;
      if (isPlacedCollapsed(combo)) return collapsedBox(input, id, base.fits.get(id)!.open);
      return boxAround(input, id, boundsOf(members.map((member) => this.untoggledBox(member))));
    });
  }
}
