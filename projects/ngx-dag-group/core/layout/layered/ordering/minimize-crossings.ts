import type { Steps } from '../../../steps';
import { mapList, sum } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { writePlaces, type ConnectedComponent, type Side, type Vertex } from '../topology';
import { countCrossings, countOutside } from './count-crossings';
import { sift } from './sift';
import { sweep } from './sweep';

const SWEEPS = 3;
const SIFT_ROUNDS = 4;
/** Further tries get twice what the first leaves of this much work: a small graph gets many, and a large one none. */
const RETRY_ALLOWANCE = 250_000;
/** About the work of one try, for each vertex. */
const TRY_WORK = 150;
const MAX_RETRIES = 10;

/** Orders components so that few edges cross. Each must come before those inside it. Kept components change only what is new. */
export function* minimizeCrossings(components: readonly ConnectedComponent[], budget: WorkBudget): Steps<void> {
  const unit = 1 / sum(components, ({ vertices }) => vertices.length);
  for (const component of components) {
    if (component.isKept) {
      yield* siftTree([component], budget);
    } else if (!component.border || component.border.component!.isKept) {
      const tree = treeOf(component);
      for (let i = 0; i < SWEEPS; i++) yield* sweepFromTop(component, (i % 2) as Side, budget);
      yield* siftTree(tree, budget);
    }
    budget.advance(component.vertices.length * unit);
  }

  const limit = budget.work + 2 * (RETRY_ALLOWANCE - budget.work);
  let candidates = components.filter((component) => !component.isKept && component.items.length > 1);
  for (let round = 0; round < MAX_RETRIES; round++) {
    const crossed: ConnectedComponent[] = [];
    for (const component of candidates) {
      if (budget.work + 2 * TRY_WORK * component.weight < limit && (yield* retry(component, round, budget)) > 0)
        crossed.push(component);
    }
    candidates = crossed;
  }
  for (const { starts } of components) starts.fill(undefined);
}

/** A component, and all that its edges reach into. */
function treeOf(component: ConnectedComponent): ConnectedComponent[] {
  const tree = [component];
  for (const { items } of tree) {
    for (const { inside } of items) if (inside?.main?.isKept === false) tree.push(inside.main);
  }
  return tree;
}

function sweepFromTop(component: ConnectedComponent, side: Side, budget: WorkBudget): Steps<void> {
  for (const portRef of component.border?.portRefs ?? [])
    for (let adjacency = portRef.adjacent; adjacency; adjacency = adjacency.next)
      adjacency.far.row = adjacency.far.place;
  return sweep(component, side, budget);
}

/**
 * Sifts from the outside in and back. On an adjacency, a crossing moves over the border in the direction of the round, where
 * it may come undone.
 */
export function* siftTree(tree: readonly ConnectedComponent[], budget: WorkBudget): Steps<void> {
  for (const component of tree) component.isSettled = false;
  for (let round = 0; round < SIFT_ROUNDS; round++) {
    for (let i = 0; i < tree.length; i++) {
      const component = tree[round % 2 ? tree.length - 1 - i : i];
      if (!component.isSettled && component.vertices.length > 2)
        yield* sift(component, round % 2 ? 0.99 : 1.01, budget);
    }
  }
}

function* costOf(tree: readonly ConnectedComponent[], budget: WorkBudget): Steps<number> {
  let cost = countOutside(tree[0]);
  for (const component of tree) cost += yield* countCrossings(component, budget);
  return cost;
}

/** Orders a component and its inside from a shuffled start, and keeps that if fewer edges cross. Returns how many do. */
function* retry(component: ConnectedComponent, round: number, budget: WorkBudget): Steps<number> {
  const tree = treeOf(component);
  const before = yield* costOf(tree, budget);
  if (before === 0) return 0;
  const orders = mapList(tree, ({ vertices }) => vertices.slice());
  for (const member of tree) shuffle(member, round);
  for (let i = 0; i < SWEEPS; i++) yield* sweepFromTop(component, ((round + i + 1) % 2) as Side, budget);
  yield* siftTree(tree, budget);
  const after = yield* costOf(tree, budget);
  if (after < before) return after;
  tree.forEach((member, i) => {
    member.vertices = orders[i];
    writePlaces(member);
  });
  return before;
}

function shuffle(component: ConnectedComponent, seed: number): void {
  const hash = ({ serial }: Vertex): number => Math.imul(serial + 1, Math.imul(seed + 1, 0x9e3779b1) | 1) >> 8;
  component.vertices.sort((a, b) => hash(a) - hash(b));
  writePlaces(component);
}
