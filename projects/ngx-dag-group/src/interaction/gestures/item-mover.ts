import type { Box, Point } from 'ngx-dag-group/core';
import { applyMoves, boundsOf, movesToPlace, shifted } from 'ngx-dag-group/internal';
import { changedSet } from '../../state/collections';
import { setMoves } from '../../state/commands/view-state-commands';
import type { Actions } from '../user-commands';

/** A combo's default padding, so that what is put below its members lines up with them. */
const GAP = 20;

/** Boxes by id, shifted. */
export function shiftedBoxes(boxes: ReadonlyMap<string, Box>, step: Point): Map<string, Box> {
  return new Map([...boxes].map(([id, box]) => [id, shifted(box, step)]));
}

/** Pins the top left corners of items to points of the picture. Call it inside a command. */
export function place({ stage, store }: Actions, corners: ReadonlyMap<string, Point>): void {
  const layout = stage.layoutNow(true);
  if (!layout) return;
  setMoves(
    store,
    movesToPlace(layout.base, layout.input, stage.movesOf(store.state), corners, stage.options.dropEffect !== 'none'),
  );
}

/** Moves items into a combo. With positions from the data they stay at `corners`. Call it inside a command. */
export function regroup(
  actions: Actions,
  ids: readonly string[],
  target: string | null,
  corners?: ReadonlyMap<string, Point>,
): void {
  const { stage, store } = actions;
  const { collapsed } = store.state;
  const preset = stage.engine.displays.isPreset();
  // Hidden items cannot be placed, so a collapsed combo opens for the length of this command.
  const closed = preset && target && collapsed.has(target) && actions.boxesOf([target]);
  if (closed) store.update({ collapsed: changedSet(collapsed, [], [target]) });
  const places = preset && ((!closed && corners) || placesBelow(actions, ids, target));
  actions.service.reparent(ids, target);
  if (places) place(actions, places);
  // In a big graph, the corner of a combo that holds still can be far from where people look.
  else {
    stage.director.holdInPlace =
      corners && !stage.options.dragGhost && !stage.picture.isWhole(stage.scene!) ? ids[0] : (target ?? undefined);
  }
  if (closed) {
    store.update({ collapsed });
    place(actions, closed);
  }
  actions.announce(actions.text.movedInto(actions.nameOf(ids), actions.nameOf([target])));
}

/** Room for items below the members of a combo, or for the top level below the combos that they leave. */
function placesBelow(actions: Actions, ids: readonly string[], target: string | null): Map<string, Box> | undefined {
  const { stage } = actions;
  const layout = stage.layoutNow(true);
  const drawing = layout && applyMoves(layout.base, layout.input, stage.movesOf(actions.store.state));
  const to = drawing?.box(target ?? '') ?? drawing?.box(drawing.fold.graph.ancestorsOf(ids[0]).pop() ?? '');
  const boxes = actions.boxesOf(ids);
  const from = boundsOf(boxes.values());
  return to && shiftedBoxes(boxes, { x: to.x + GAP - from.x, y: to.y + to.height + GAP - from.y });
}
