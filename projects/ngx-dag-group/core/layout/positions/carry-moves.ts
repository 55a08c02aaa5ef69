import { ORIGIN, shifted, stepBetween, type Point } from '../../geometry';
import { filteredMap } from '../../identity';
import { sameValue } from '../../model/equal';
import { positionOf } from '../../model/fields';
import type { Graph } from '../../model/graph';
import { samePoint } from '../routing/plane';
import type { Move, Moves } from '../types';

/** The moves of an automatic layout, for the next graph. Each is relative to the item's parent, and holds while that does. */
export function carryAutomaticMoves(moves: Moves, old: Graph, graph: Graph): Moves {
  return filteredMap(moves, (id) => !!graph.item(id) && graph.parentOf(id) === old.parentOf(id));
}

/**
 * The moves among given positions, for the next graph. An item with a new position goes there, and one with only a new
 * parent stays where it is drawn, however far the combos around it have been dragged.
 */
export function carryGivenMoves(moves: Moves, old: Graph, graph: Graph): Moves {
  const lasts = (id: string): boolean => !!old.item(id) && !!graph.item(id) && old.isCombo(id) === graph.isCombo(id);
  const result = new Map(filteredMap(moves, lasts));
  // Each combo comes before its members, whose offset depends on its move.
  for (const id of graph.descendantsOf()) {
    if (!lasts(id)) continue;
    const repositioned = !sameValue(positionOf(old.item(id)!), positionOf(graph.item(id)!));
    if (repositioned) result.delete(id);
    else if (old.parentOf(id) === graph.parentOf(id)) continue;

    const left = repositioned ? [] : movesAround(id, old, moves);
    const joined = movesAround(id, graph, result);
    const step = stepBetween(sumOf(joined), sumOf(left));
    if (samePoint(step, ORIGIN)) continue;
    const push = [...left, ...joined].some((move) => move.push);
    const move = result.get(id) ?? { ...ORIGIN, push, ...(!graph.isCombo(id) && { relative: true }) };
    result.set(id, { ...move, ...shifted(move, step) });
  }
  const same = result.size === moves.size && [...result].every(([id, move]) => moves.get(id) === move);
  return same ? moves : result;
}

function movesAround(id: string, graph: Graph, moves: Moves): Move[] {
  return graph.ancestorsOf(id).flatMap((combo) => moves.get(combo) ?? []);
}

function sumOf(steps: readonly Point[]): Point {
  return steps.reduce((sum, step) => shifted(sum, step), ORIGIN);
}
