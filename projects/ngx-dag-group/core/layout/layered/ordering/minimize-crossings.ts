/**
 * Crossing minimisation: barycentre sweeps (`sweep.ts`), then sifting (`sift.ts`), then further tries from shuffled
 * starts while the budget lasts.
 *
 * - In: all ranked components with their lanes, each before those nested in it.
 * - Out: the order of each component's `vertices`, and of the ports on its border.
 * - Cost: a fixed number of sweeps and of rounds of sifting. The further tries share a fixed amount of work.
 */

import type { Steps } from '../../../steps';
import { mapList, sum } from '../../lists';
import type { WorkBudget } from '../../work-budget';
import { isFlat, writePlaces, type ConnectedComponent, type Side, type Vertex } from '../topology';
import { countCrossings, countOutside } from './count-crossings';
import { joinFlatEnds } from './flat-edges';
import { sift } from './sift';
import { sweep } from './sweep';

const SWEEPS = 3;
const SIFT_ROUNDS = 4;
/**
 * A graph whose first ordering took less work than this is ordered again, for up to twice the work that was left over.
 * So a small graph gets many more tries, and a large one none.
 */
const RETRY_ALLOWANCE = 250_000;
/** About the work of one try, for each vertex. */
const TRY_WORK = 150;
const MAX_RETRIES = 10;

/** Orders components so that few edges cross. In one that keeps a given order, only new vertices move. */
export function* minimizeCrossings(
  components: readonly ConnectedComponent[],
  budget: WorkBudget,
  { mayRetry }: { mayRetry: boolean },
): Steps<void> {
  const unit = 1 / sum(components, ({ vertices }) => vertices.length);
  for (const component of components) {
    if (component.isKept) {
      yield* siftTree([component], budget);
    } else if (!component.border || component.border.inside!.isLarge || component.border.component!.isKept) {
      // Any other component is in the tree of one further out, and has been ordered with it.
      yield* sweepAndSift(treeOf(component), 0, budget);
    }
    budget.advance(component.vertices.length * unit);
  }

  const limit = budget.work + 2 * (RETRY_ALLOWANCE - budget.work);
  let candidates = components.filter((component) => !component.isKept && component.items.length > 1);
  for (let round = 0; mayRetry && round < MAX_RETRIES; round++) {
    const crossed: ConnectedComponent[] = [];
    for (const component of candidates) {
      if (budget.work + 2 * TRY_WORK * component.weight >= limit) continue;
      const crossings = yield* retry(component, round, budget);
      if (crossings > 0) crossed.push(component);
    }
    candidates = crossed;
  }
  for (const component of components) {
    component.starts.fill(undefined);
    if (component.isKept || !component.edges.some(isFlat)) continue;
    joinFlatEnds(component);
    yield* siftTree(treeOf(component), budget);
    // Sifting makes up for the moves, but may have put others in between.
    joinFlatEnds(component);
  }
}

/** A component, and the nested ones that its edges reach into, outermost first. These are ordered together. */
function treeOf(component: ConnectedComponent): ConnectedComponent[] {
  const tree = [component];
  for (const { items } of tree) {
    for (const { inside } of items) if (inside?.main?.isKept === false) tree.push(inside.main);
  }
  return tree;
}

/** One try at ordering a tree. The sweeps alternate, and the first is from the left if `firstTurn` is even. */
function* sweepAndSift(tree: readonly ConnectedComponent[], firstTurn: number, budget: WorkBudget): Steps<void> {
  const root = tree[0];
  for (let turn = firstTurn; turn < firstTurn + SWEEPS; turn++) {
    // The vertices outside the border are not swept, so their places stand in for their rows.
    for (const { adjacent } of root.border?.portRefs ?? []) {
      for (let adjacency = adjacent; adjacency; adjacency = adjacency.next) adjacency.far.row = adjacency.far.place;
    }
    yield* sweep(root, (turn % 2) as Side, budget);
  }
  yield* siftTree(tree, budget);
}

/**
 * Sifts nested components from the outside in, and back. Crossings on the side of a border that was sifted last count
 * slightly more, so a tie pushes a crossing to the side that is sifted next, where it may be removed.
 */
export function* siftTree(tree: readonly ConnectedComponent[], budget: WorkBudget): Steps<void> {
  for (const component of tree) component.isSettled = false;
  for (let round = 0; round < SIFT_ROUNDS; round++) {
    const inwards = round % 2 === 0;
    for (let i = 0; i < tree.length; i++) {
      const component = tree[inwards ? i : tree.length - 1 - i];
      if (!component.isSettled && component.vertices.length > 2) yield* sift(component, inwards ? 1.01 : 0.99, budget);
    }
  }
}

/** The crossings in a tree of components, and just outside its root's ports. */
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
  yield* sweepAndSift(tree, round + 1, budget);
  const after = yield* costOf(tree, budget);
  if (after < before) return after;
  tree.forEach((member, i) => {
    member.vertices = orders[i];
    writePlaces(member);
  });
  return before;
}

/** Reorders the vertices by a multiplicative hash, which looks random and is the same on every run. */
function shuffle(component: ConnectedComponent, seed: number): void {
  const scrambled = Math.imul(seed + 1, 0x9e3779b1);
  const oddFactor = scrambled % 2 === 0 ? scrambled + 1 : scrambled;
  const hash = ({ serial }: Vertex): number => Math.floor(Math.imul(serial + 1, oddFactor) / 256);
  component.vertices.sort((a, b) => hash(a) - hash(b));
  writePlaces(component);
}
