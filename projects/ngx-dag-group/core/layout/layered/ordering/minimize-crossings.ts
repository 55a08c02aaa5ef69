import type { Steps } from '../../../steps';
import { mapped, sum } from '../../lists';
import type { Pace } from '../../work-budget';
import { countCrossings, countOutside } from './count-crossings';
import type { Block, Part, Side } from '../topology';
import { sift } from './sift';
import { number, sweep } from './sweep';

const SWEEPS = 3;
const SIFTS = 4;
/** Further tries get twice what the first leaves of this much work: a small graph gets many, and a large one none. */
const ALLOWANCE = 250_000;
/** About the work of one try, for each block. */
const TRY_WORK = 150;
const ROUNDS = 10;

/** Orders parts so that few edges cross. Each must come before those inside it. Kept parts change only what is new. */
export function* arrange(parts: readonly Part[], pace: Pace): Steps<void> {
  const unit = 1 / sum(parts, ({ blocks }) => blocks.length);
  for (const part of parts) {
    if (part.isKept) {
      yield* polish([part], pace);
    } else if (!part.border || part.border.part!.isKept) {
      const tree = treeOf(part);
      for (let i = 0; i < SWEEPS; i++) yield* sweepFromTop(part, (i % 2) as Side, pace);
      yield* polish(tree, pace);
    }
    pace.advance(part.blocks.length * unit);
  }

  const limit = pace.work + 2 * (ALLOWANCE - pace.work);
  let open = parts.filter((part) => !part.isKept && part.items.length > 1);
  for (let round = 0; round < ROUNDS; round++) {
    const crossed: Part[] = [];
    for (const part of open) {
      if (pace.work + 2 * TRY_WORK * part.weight < limit && (yield* retry(part, round, pace)) > 0) crossed.push(part);
    }
    open = crossed;
  }
  for (const { starts } of parts) starts.fill(undefined);
}

/** A part, and all that its edges reach into. */
function treeOf(part: Part): Part[] {
  const tree = [part];
  for (const { items } of tree) {
    for (const { inside } of items) if (inside?.main?.isKept === false) tree.push(inside.main);
  }
  return tree;
}

function sweepFromTop(part: Part, side: Side, pace: Pace): Steps<void> {
  for (const pin of part.border?.pins ?? []) for (let tie = pin.ties; tie; tie = tie.next) tie.far.row = tie.far.place;
  return sweep(part, side, pace);
}

/**
 * Sifts from the outside in and back. On a tie, a crossing moves over the border in the direction of the round, where
 * it may come undone.
 */
export function* polish(tree: readonly Part[], pace: Pace): Steps<void> {
  for (const part of tree) part.isSettled = false;
  for (let round = 0; round < SIFTS; round++) {
    for (let i = 0; i < tree.length; i++) {
      const part = tree[round % 2 ? tree.length - 1 - i : i];
      if (!part.isSettled && part.blocks.length > 2) yield* sift(part, round % 2 ? 0.99 : 1.01, pace);
    }
  }
}

function* costOf(tree: readonly Part[], pace: Pace): Steps<number> {
  let cost = countOutside(tree[0]);
  for (const part of tree) cost += yield* countCrossings(part, pace);
  return cost;
}

/** Orders a part and its inside from a shuffled start, and keeps that if fewer edges cross. Returns how many do. */
function* retry(part: Part, round: number, pace: Pace): Steps<number> {
  const tree = treeOf(part);
  const before = yield* costOf(tree, pace);
  if (before === 0) return 0;
  const orders = mapped(tree, ({ blocks }) => blocks.slice());
  for (const member of tree) shuffle(member, round);
  for (let i = 0; i < SWEEPS; i++) yield* sweepFromTop(part, ((round + i + 1) % 2) as Side, pace);
  yield* polish(tree, pace);
  const after = yield* costOf(tree, pace);
  if (after < before) return after;
  tree.forEach((member, i) => {
    member.blocks = orders[i];
    number(member);
  });
  return before;
}

function shuffle(part: Part, seed: number): void {
  const hash = ({ serial }: Block): number => Math.imul(serial + 1, Math.imul(seed + 1, 0x9e3779b1) | 1) >> 8;
  part.blocks.sort((a, b) => hash(a) - hash(b));
  number(part);
}
