/**
 * The border between two sections. The outer one is ordered first, and knows nothing of the inside of a large combo.
 * It then settles the order in which it would like the combo's ports, and that is all the inner one gets to know of it.
 *
 * - In: an ordered scope.
 * - Out: `at` and `adjacent` for the ports of its large members, and the `signature` of their scopes.
 * - Cost: a sort of those ports.
 */

import { middleOf, sort, sortNumbers } from '../../lists';
import { Adjacency, farPlaceOf, Vertex, type PortRef, type Scope } from '../topology';

/** Settles the ports of a scope's large members. It goes from left to right, so each follows the one before it. */
export function settleLargeCombos({ components }: Scope): void {
  for (const { inside, portRefs } of components.flatMap(({ items }) => items)) {
    if (!inside?.isLarge) continue;
    for (const side of [0, 1]) spread(portRefs.filter((portRef) => portRef.side === side && !portRef.isFixed));
    for (const portRef of portRefs) {
      const outside = new Vertex();
      outside.place = portRef.at;
      portRef.adjacent = new Adjacency(outside, undefined, portRef, 0, portRef.weight, undefined);
    }
    inside.signature = JSON.stringify(
      portRefs.map(({ side, kind, at, edges }) => [
        [side, kind, at],
        edges.map(({ id, source, target, back }) => [id, source.id, target.id, back]),
      ]),
    );
  }
}

/** Spaces the ports of one side evenly, in the order of where their edges lead. */
function spread(portRefs: readonly PortRef[]): void {
  const row = portRefs.map((portRef) => {
    const places: number[] = [];
    for (let adjacency = portRef.adjacent; adjacency; adjacency = adjacency.next) places.push(farPlaceOf(adjacency));
    return { portRef, median: middleOf(sortNumbers(places)) };
  });
  sort(row, (a, b) => a.median - b.median).forEach(({ portRef }, i) => (portRef.at = (i + 1) / (row.length + 1) - 0.5));
}
