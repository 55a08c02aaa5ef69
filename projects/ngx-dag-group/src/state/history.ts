import type { ElementChange } from 'ngx-dag-group/core';
import { invertChanges, without } from 'ngx-dag-group/internal';
import type { State, UndoStep } from './state';

/** The undo step for what happened between two states, if anything did. */
export function undoStepBetween(
  before: State,
  after: State,
  changes: readonly ElementChange[],
): Omit<UndoStep, 'byPerson'> | undefined {
  const closed = without(after.collapsed, before.collapsed);
  const opened = without(before.collapsed, after.collapsed);
  const rearranged = before.moves !== after.moves || before.order !== after.order;
  if (changes.length + closed.length + opened.length === 0 && !rearranged) return undefined;
  return {
    changes,
    closed,
    opened,
    before: { order: before.order, moves: before.moves },
    after: { order: after.order, moves: after.moves },
  };
}

/** The step that takes back this one. */
export function invertStep(step: UndoStep): UndoStep {
  const { changes, closed, opened, before, after } = step;
  return { ...step, changes: invertChanges(changes), closed: opened, opened: closed, before: after, after: before };
}
