import type { Steps } from '../../../steps';
import { mapped, most, sort } from '../../lists';
import type { Pace } from '../../work-budget';
import { Simplex, type Variable } from '../network-simplex';
import { Part, type Item, type Level } from '../topology';

/**
 * Splits a level into its connected parts. All that reach the border are one part, and so are those that lie between
 * each other in `given`, an order to be kept.
 */
export function* split(level: Level, inFlow: readonly Item[], given: readonly Item[], pace: Pace): Steps<void> {
  const border = level.items.length;
  const leaders = mapped(level.items, (item) => item.index);
  leaders.push(border);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
    return index;
  };
  const join = (a: Item | undefined, b: Item | undefined): void => {
    leaders[leaderOf(a?.index ?? border)] = leaderOf(b?.index ?? border);
  };
  for (const { from, to } of level.edges) join(from, to);
  const pins = level.owner?.pins ?? [];
  for (const { inner } of pins) join(inner?.item, undefined);
  const lastOf = new Map(mapped(given, ({ index }, i) => [leaderOf(index), i]));
  let reach = -1;
  mapped(given, ({ index }) => lastOf.get(leaderOf(index))!).forEach((last, i) => {
    if (i <= reach) join(given[i], given[i - 1]);
    reach = Math.max(reach, last);
  });

  const parts = new Map<number, Part>();
  const partOf = (index: number): Part => {
    const leader = leaderOf(index);
    return parts.get(leader) ?? parts.set(leader, new Part()).get(leader)!;
  };
  if (pins.length > 0 || level.edges.some(({ from, to }) => !from || !to)) {
    level.main = partOf(border);
    level.main.border = level.owner;
  }
  for (const { index, block } of level.items) {
    block.serial = partOf(index).blocks.push(block) - 1;
    if (pace.due(10)) yield pace.share;
  }
  for (const item of inFlow) (item.part = partOf(item.index)).items.push(item);
  for (const edge of level.edges) partOf((edge.from ?? edge.to)!.index).edges.push(edge);
  // Large parts first: rows of like parts pack best.
  level.parts = sort([...parts.values()], (a, b) => +!a.border - +!b.border || b.items.length - a.items.length);
}

/** Gives each member the rank that makes the edges shortest, those to the border included. */
export function* rank(part: Part, pace: Pace): Steps<void> {
  const { items, edges } = part;
  for (const { block } of items) block.first = 1;
  if (items.length > 1) {
    const successors = mapped(items, (): Item[] => []);
    for (const { left, right } of edges) if (left && right) successors[left.item.block.serial].push(right.item);
    for (const { block } of items) {
      for (const next of successors[block.serial]) next.block.first = Math.max(next.block.first, block.first + 1);
    }

    if (pace.due(5 * edges.length)) yield pace.share;
    const simplex = new Simplex();
    const variables = mapped(part.blocks, (block) => simplex.variable(block.first));
    const variableOf = (item: Item): Variable => variables[item.block.serial];
    const start = simplex.variable(0);
    const end = simplex.variable(most(part.blocks, (block) => block.first) + 1);
    simplex.arc(start, end, 0, Infinity, 1);
    for (const { left, right } of edges) {
      if (left || right) {
        simplex.arc(left ? variableOf(left.item) : start, right ? variableOf(right.item) : end, 1, Infinity, 2);
      }
    }
    for (const item of items) {
      const pull = [0, 0];
      for (const { side, outer } of item.pins) pull[side] += 2 * (outer?.weight ?? 0);
      if (pull[0] > 0 || item.block.first === 1) simplex.arc(start, variableOf(item), 1, Infinity, pull[0]);
      if (pull[1] > 0 || successors[item.block.serial].length === 0) {
        simplex.arc(variableOf(item), end, 1, Infinity, pull[1]);
      }
    }
    yield* simplex.solve(pace);

    for (const item of items) item.block.first = variableOf(item).value - start.value;
  }
  for (const { block } of items) block.last = block.first;
  part.ranks = most(part.blocks, (block) => block.last) + 2;
}
