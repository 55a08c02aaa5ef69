import type { ElementChange } from 'ngx-dag-group/core';
import { invertChanges, without } from 'ngx-dag-group/internal';
import { replayFilter } from './filter';
import type { Attention, State, UndoStep } from './state';

/** The undo step for what happened between two states, if anything did. */
export function undoStepBetween(
  before: State,
  after: State,
  changes: readonly ElementChange[],
): Omit<UndoStep, 'byPerson'> | undefined {
  const closed = without(after.collapsed, before.collapsed);
  const opened = without(before.collapsed, after.collapsed);
  const rearranged = before.moves !== after.moves || before.order !== after.order;
  const refocused = before.filter !== after.filter || before.trace !== after.trace;
  if (changes.length + closed.length + opened.length === 0 && !rearranged && !refocused) return undefined;
  return {
    changes,
    closed,
    opened,
    before: sideOf(before),
    after: sideOf(after),
  };
}

/** The parts of a state that a step holds whole. */
function sideOf({ order, moves, filter, trace }: State): UndoStep['before'] {
  return { order, moves, filter, trace };
}

/** The step that takes back this one. */
export function invertStep(step: UndoStep): UndoStep {
  const { changes, closed, opened, before, after } = step;
  return { ...step, changes: invertChanges(changes), closed: opened, opened: closed, before: after, after: before };
}

/** Does to `held` what led from `before` to `after`. */
export function replayAttention(held: Attention, before: Attention, after: Attention): Attention {
  return {
    filter: replayFilter(held.filter, before.filter, after.filter),
    trace: before.trace === after.trace ? held.trace : after.trace,
  };
}
