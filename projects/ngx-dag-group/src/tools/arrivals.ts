/** What the palette and the clipboard share: how new items come into a graph. */

import type { Box, NodeModel, Point } from 'ngx-dag-group/core';
import { freePlace, obstaclesFor, type FreePlaceOptions } from 'ngx-dag-group/internal';
import { parentOf } from '../interaction/current';
import { itemsAt } from '../interaction/gestures/items-at';
import type { ToolContext } from '../interaction/interactions';
import { rootComboOf } from '../state/state';

/** The room that a new item keeps to the others, where it has the choice. */
const CLEARANCE = 24;

export type ArrivalNeeds = Pick<ToolContext, 'service' | 'current' | 'permissions' | 'mover' | 'hooks'> & {
  readonly loop: Pick<ToolContext['loop'], 'layoutNow' | 'flush'>;
  readonly focus: Pick<ToolContext['focus'], 'moveTo'>;
};

/** Whether new items go where people put them. Otherwise the layout places them. */
export function takesPositions({ service }: Pick<ArrivalNeeds, 'service'>): boolean {
  return service.engine.displays.usesGivenPositions();
}

/** The combo that an item stands for as a place to put things: itself, or the one around a node. */
export function comboFor({ current }: Pick<ArrivalNeeds, 'current'>, id: string | undefined): string | null {
  const { graph } = current.state;
  if (id === undefined || !graph.item(id)) return rootComboOf(current.state);
  return graph.isCombo(id) ? id : parentOf(current, id);
}

/** The deepest combo at a point of the graph, or `null` for the top level. */
export function comboAt(needs: Pick<ArrivalNeeds, 'current'>, point: Point): string | null {
  return comboFor(needs, itemsAt(needs.current.scene!, point)[0]);
}

/** Whether a combo, or the top level, takes an item that is not in the graph yet. */
export function takesNewItem({ service, current }: ArrivalNeeds, parent: string | null, item: NodeModel): boolean {
  const { graph, unloaded } = current.state;
  const { canDrop } = current.options;
  if (parent !== null && (unloaded.has(parent) || service.getElementState(parent).includes('disabled'))) return false;
  const combo = parent === null ? null : graph.item(parent)!;
  return !canDrop || service.engine.problems.guard('canDrop', canDrop, [item, combo], false, [item.id]);
}

/** The place nearest to `wanted` where a new member of `parent` covers nothing. */
export function freePlaceIn(
  { current, hooks }: ArrivalNeeds,
  parent: string | null,
  wanted: Box,
  options?: Pick<FreePlaceOptions, 'origin' | 'slides'>,
): Box {
  const drawn = parent === rootComboOf(current.state) ? undefined : parent!;
  return freePlace(wanted, obstaclesFor(current.scene!.drawing, drawn), {
    gap: CLEARANCE,
    grid: hooks.gridSize,
    ...options,
  });
}

/**
 * Runs commands to see what they would lead to, and takes them back before anyone hears of them. So the vetoes can be
 * asked about items that are not in the graph yet.
 */
export function tryOut<T>({ service }: Pick<ArrivalNeeds, 'service'>, commands: () => T): T {
  const rollback = new Error('Only a trial');
  let result!: T;
  try {
    service.batch(() => {
      result = commands();
      throw rollback;
    });
  } catch (error) {
    if (error !== rollback) throw error;
  }
  return result;
}

/**
 * The combo to add items to, for them to end up in `parent`. Among given positions it is the top level, from where
 * `settle` takes them in as a drop would, which also pushes aside what is in the way.
 */
export function landingFor(needs: ArrivalNeeds, parent: string | null): string | null {
  return takesPositions(needs) ? rootComboOf(needs.current.state) : parent;
}

/** Goes on with the command that has added items at `landingFor(parent)`: they are shown, take their places, and are selected. */
export function settle(needs: ArrivalNeeds, ids: readonly string[], parent: string | null): void {
  const { service, current, loop, mover } = needs;
  const hidden = ids.filter((id) => current.hides(id));
  if (hidden.length > 0) service.show(hidden);
  const base = takesPositions(needs) && loop.layoutNow()?.base;
  if (base) mover.regroup(ids, parent, new Map(ids.map((id) => [id, base.box(id)!])));
  if (current.options.selectable) service.select(ids);
}

/** Gives a new item the focus, or the collapsed combo that has taken it. */
export function focusArrival({ current, loop, focus }: ArrivalNeeds, id: string, { pan }: { pan: boolean }): void {
  loop.flush();
  const fold = current.scene?.fold;
  if (fold?.graph.item(id)) focus.moveTo(fold.visibleOf(id), { pan });
}
