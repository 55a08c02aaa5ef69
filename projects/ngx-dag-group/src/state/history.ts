import { invertChanges, without } from 'ngx-dag-group/internal';
import type { GraphChange } from './events';
import type { State, UndoStep } from './state';

/** The undo step for what happened between two states, if anything did. */
export function undoStepBetween(before: State, after: State, edits: readonly GraphChange[]): UndoStep | undefined {
  const changes = edits.flatMap((edit) => edit.changes);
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
export function invertStep({ changes, closed, opened, before, after }: UndoStep): UndoStep {
  return { changes: invertChanges(changes), closed: opened, opened: closed, before: after, after: before };
}
