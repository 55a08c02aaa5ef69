import { sameValue, type Moves } from 'ngx-dag-group/internal';
import type { Arrangement } from './state';

type MovesByRoot = Arrangement['moves'];

const NONE: Moves = new Map();

/**
 * The manual positions after an undo or redo that leads from `before` to `after`. One that `held` has otherwise than
 * `before` stays as it is: new data has overruled it since.
 */
export function replayMoves(held: MovesByRoot, before: MovesByRoot, after: MovesByRoot): MovesByRoot {
  if (held === before) return after;
  const roots = new Set([...after.keys(), ...held.keys()]);
  const inRoot = (root: string): Moves => {
    const [now, from, to] = [held, before, after].map((moves) => moves.get(root) ?? NONE);
    const ids = new Set([...to.keys(), ...now.keys()]);
    return new Map(
      [...ids].flatMap((id) => {
        const move = sameValue(now.get(id), from.get(id)) ? to.get(id) : now.get(id);
        return move ? [[id, move] as const] : [];
      }),
    );
  };
  return new Map([...roots].map((root) => [root, inRoot(root)]));
}
