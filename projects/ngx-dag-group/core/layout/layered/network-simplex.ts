/**
 * Network simplex (Gansner, Koutsofios, North and Vo 1993, "A technique for drawing directed graphs"), which chooses
 * both ranks and coordinates. Unlike the paper's, an arc may also be shorter than its length at a price, so pulling two
 * variables into line needs no auxiliary vertex.
 *
 * - In: variables with values that satisfy all hard limits, and arcs between them with whole-number costs.
 * - Out: values with the least total cost.
 * - Cost: a pivot is linear in the tree that it moves. The total work is capped, and as no pivot raises the cost,
 *   stopping early on a huge problem still gives valid values.
 */

import type { Steps } from '../../steps';
import { mapList, sort } from '../lists';
import type { WorkBudget } from '../work-budget';

/** A number to be chosen. */
export class Variable {
  /** The head of the linked list of its arcs: see `Arc.after`. */
  arcs: Arc | undefined = undefined;
  /** Its parent in the forest of tight arcs, and the arc to that parent. None for a root. */
  parent: Variable | undefined = undefined;
  up: Arc | undefined = undefined;
  /** What it costs to raise its whole subtree by one: the paper's cut value, but for the sign. */
  slope = 0;
  /** How many variables its subtree has. */
  size = 1;
  /** The `stamp` of the last traversal that reached it. */
  seen = 0;

  constructor(
    readonly index: number,
    public value: number,
  ) {}
}

/** Wants `head - tail` to be `length`, at a cost for each unit under or over it. */
class Arc {
  /** Whether it is in the forest, which holds it at exactly its length. */
  tight = false;
  /** Which of its two costs applies while it is not in the forest. */
  isOver = true;
  /** The next arc in the list of its tail, and in that of its head. */
  afterTail: Arc | undefined = undefined;
  afterHead: Arc | undefined = undefined;

  constructor(
    readonly tail: Variable,
    readonly head: Variable,
    readonly length: number,
    public under: number,
    public over: number,
  ) {}

  /** The next arc of one of its ends. */
  after(end: Variable): Arc | undefined {
    return this.head === end ? this.afterHead : this.afterTail;
  }

  /** How much longer it is than it should be. */
  get excess(): number {
    return this.head.value - this.tail.value - this.length;
  }

  /** What it costs to lengthen it by one. */
  get slope(): number {
    return this.isOver ? this.over : -this.under;
  }
}

/**
 * One problem: add variables and arcs, solve, and read the variables.
 *
 * @example
 * const simplex = new NetworkSimplex();
 * const a = simplex.variable(0);
 * const b = simplex.variable(5);
 * simplex.atLeast(a, b, 1, 1);
 * yield* simplex.solve(budget); // Now b.value - a.value is 1.
 */
export class NetworkSimplex {
  private readonly variables: Variable[] = [];
  /** The tree that `shift` is moving. The array is reused, to spare the garbage collector. */
  private readonly moving: Variable[] = [];
  private arcs = 0;
  /** Numbers the traversals, so that none has to clear `Variable.seen`. */
  private stamp = 0;
  /** The work of the current pivot. */
  private work = 0;

  /** Adds a variable with its starting value. */
  variable(value: number): Variable {
    const variable = new Variable(this.variables.length, value);
    this.variables.push(variable);
    return variable;
  }

  /** Asks for `head - tail` to be `length`, at a cost for each unit `under` or `over` it. */
  arc(tail: Variable, head: Variable, length: number, under: number, over: number): Arc {
    const arc = new Arc(tail, head, length, under, over);
    arc.isOver = under === Infinity || arc.excess >= 0;
    arc.afterTail = tail.arcs;
    arc.afterHead = head.arcs;
    tail.arcs = arc;
    head.arcs = arc;
    tail.slope -= arc.slope;
    head.slope += arc.slope;
    this.arcs++;
    return arc;
  }

  /** Requires `head - tail` to be at least `length`, at a `cost` for each unit more. */
  atLeast(tail: Variable, head: Variable, length: number, cost: number): void {
    this.arc(tail, head, length, Infinity, cost);
  }

  /** Gives arcs without a hard limit other costs, for the next `solve`. */
  reprice(arcs: readonly Arc[], costOf: (index: number) => number): void {
    const changes = mapList(this.variables, () => 0);
    arcs.forEach((arc, i) => {
      const before = arc.slope;
      arc.over = costOf(i);
      arc.under = arc.over;
      if (arc.tight) return;
      changes[arc.head.index] += arc.slope - before;
      changes[arc.tail.index] -= arc.slope - before;
    });
    // Smaller subtrees first, so that each change is complete before it is passed to the parent.
    for (const variable of sort(this.variables.slice(), (a, b) => a.size - b.size)) {
      const change = changes[variable.index];
      variable.slope += change;
      if (variable.parent) changes[variable.parent.index] += change;
    }
  }

  /**
   * Pivots until no move lowers the cost, and returns true, or until its work is used up, and returns false.
   *
   * @param maxWork What a huge problem may take, on top of a share for each arc.
   */
  *solve(budget: WorkBudget, maxWork: number = 30_000_000): Steps<boolean> {
    const count = this.variables.length;
    let workLeft = Math.min(2 * (this.arcs + count) * (count + 50), maxWork + 300 * this.arcs);
    if (this.stamp === 0) buildInitialForest(this.variables, ++this.stamp);
    // Small trees move first: they are cheap, and settle most of the picture.
    for (let limit = 32, settled = false; !settled; limit *= 2) {
      settled = true;
      // By index: in a generator, each step of an iterator allocates.
      for (let i = 0; i < count; i++) {
        const variable = this.variables[i];
        this.work = 1;
        if (canImprove(variable)) {
          settled = false;
          if (variable.size <= limit) this.pivot(variable);
        }
        workLeft -= this.work;
        if (workLeft < 0) return false;
        if (budget.spend(this.work)) yield budget.share;
      }
    }
    return true;
  }

  /** Cuts a subtree from its parent, if it has one, and moves one of the two trees: the smaller, if that gains. */
  private pivot(variable: Variable): void {
    const { up, parent } = variable;
    if (!up) return this.shift(variable);
    up.tight = false;
    up.isOver = neededSlope(variable, up) > up.over;
    variable.slope += up.head === variable ? up.slope : -up.slope;
    variable.up = undefined;
    variable.parent = undefined;
    const rest = this.addUpwards(parent!, -variable.slope, -variable.size);
    this.shift(rest.size < variable.size && rest.slope !== 0 ? rest : variable);
  }

  /** Moves a whole tree in the direction that lowers the cost, until an arc to another tree becomes tight. */
  private shift(root: Variable): void {
    const { moving } = this;
    const stamp = ++this.stamp;
    root.seen = stamp;
    let count = 1;
    moving[0] = root;
    for (let i = 0; i < count; i++) {
      const variable = moving[i];
      for (let arc = variable.arcs; arc; arc = arc.after(variable)) {
        if (!arc.tight || arc === variable.up) continue;
        const child = otherEnd(arc, variable);
        child.seen = stamp;
        moving[count++] = child;
      }
    }

    const rises = root.slope < 0;
    let distance = Infinity;
    let stop: Arc | undefined;
    this.work += 2 * count;
    for (let i = 0; i < count && distance > 0; i++) {
      const variable = moving[i];
      for (let arc = variable.arcs; arc; arc = arc.after(variable)) {
        this.work++;
        const lengthens = (arc.head === variable) === rises;
        // An arc stops nothing if the move takes it further from its length, or carries both its ends.
        if (lengthens === arc.isOver || otherEnd(arc, variable).seen === stamp) continue;
        const room = arc.isOver ? arc.excess : -arc.excess;
        if (room < distance) {
          distance = room;
          stop = arc;
        }
      }
    }
    if (distance > 0) for (let i = 0; i < count; i++) moving[i].value += rises ? distance : -distance;
    this.hang(root, stop!, stop!.head.seen === stamp ? stop!.head : stop!.tail);
  }

  /** Adds to the slope and size of a variable and of all its ancestors. Returns the root. */
  private addUpwards(variable: Variable, slope: number, size: number): Variable {
    for (; ; variable = variable.parent) {
      variable.slope += slope;
      variable.size += size;
      this.work++;
      if (!variable.parent) return variable;
    }
  }

  /** Re-roots a tree at `end`, which is its end of the arc, and makes that a child of the arc's other end. */
  private hang(root: Variable, arc: Arc, end: Variable): void {
    const { slope, size } = root;
    let at: Variable | undefined = end;
    let parent = otherEnd(arc, end);
    let up: Arc | undefined = arc;
    // Each variable on the way to the old root gets the whole tree as its subtree, less what is now above it.
    let lostSlope = end === arc.head ? arc.slope : -arc.slope;
    let lostSize = 0;
    this.addUpwards(parent, slope, size);
    arc.tight = true;
    while (at) {
      const { parent: next, up: nextUp, slope: oldSlope, size: oldSize }: Variable = at;
      at.parent = parent;
      at.up = up;
      this.work++;
      at.slope = slope - lostSlope;
      at.size = size - lostSize;
      parent = at;
      at = next;
      up = nextUp;
      lostSlope = oldSlope;
      lostSize = oldSize;
    }
  }
}

/** The slope that the arc to a variable's parent must have to hold the subtree where it is. */
function neededSlope(variable: Variable, up: Arc): number {
  return up.head === variable ? -variable.slope : variable.slope;
}

/** Whether it lowers the cost to move the variable's subtree by itself. */
function canImprove(variable: Variable): boolean {
  const { up } = variable;
  if (!up) return variable.slope !== 0;
  const needed = neededSlope(variable, up);
  return needed > up.over || needed < -up.under;
}

function otherEnd({ head, tail }: Arc, end: Variable): Variable {
  return head === end ? tail : head;
}

/** Joins into trees the arcs that have a cost and are at their length already. A pivot for each would be quadratic. */
function buildInitialForest(variables: readonly Variable[], stamp: number): void {
  const found: Variable[] = [];
  for (const root of variables) {
    if (root.seen === stamp) continue;
    root.seen = stamp;
    for (let i = found.push(root) - 1; i < found.length; i++) {
      const variable = found[i];
      for (let arc = variable.arcs; arc; arc = arc.after(variable)) {
        const other = otherEnd(arc, variable);
        if (other.seen === stamp || arc.over === 0 || arc.excess !== 0) continue;
        arc.tight = true;
        arc.tail.slope += arc.slope;
        arc.head.slope -= arc.slope;
        other.seen = stamp;
        other.parent = variable;
        other.up = arc;
        found.push(other);
      }
    }
  }
  for (const { parent, slope, size } of found.reverse()) {
    if (!parent) continue;
    parent.slope += slope;
    parent.size += size;
  }
}
