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
import type { WorkBudget } from '../work-budget';

/** A number to be chosen. */
export class Variable {
  /** The head of the linked list of its arcs: see `Arc.afterTail`. */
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

  constructor(public value: number) {}
}

/** Wants `head - tail` to be `length`, at a cost for each unit under or over it. */
class Arc {
  /** Whether it is in the forest, which holds it at exactly its length. */
  tight = false;
  /** Which of its two costs applies while it is not in the forest. */
  isOver: boolean;
  /** The next arc in the list of its tail, and in that of its head. */
  readonly afterTail: Arc | undefined;
  readonly afterHead: Arc | undefined;

  constructor(
    readonly tail: Variable,
    readonly head: Variable,
    readonly length: number,
    public under: number,
    public over: number,
  ) {
    this.isOver = under === Infinity || head.value - tail.value >= length;
    this.afterTail = tail.arcs;
    this.afterHead = head.arcs;
    tail.arcs = this;
    head.arcs = this;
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
  /** The tree that `shift` is moving, and the arcs that may stop it. Both are reused, to spare the garbage collector. */
  private readonly moving: Variable[] = [];
  private readonly inTheWay: Arc[] = [];
  private arcs = 0;
  /** Numbers the traversals, so that none has to clear `Variable.seen`. */
  private stamp = 0;
  /** The work since `solve` last counted it. */
  private work = 0;

  /** Adds a variable with its starting value. */
  variable(value: number): Variable {
    const variable = new Variable(value);
    this.variables.push(variable);
    return variable;
  }

  /** Asks for `head - tail` to be `length`, at a cost for each unit `under` or `over` it. */
  arc(tail: Variable, head: Variable, length: number, under: number, over: number): Arc {
    const arc = new Arc(tail, head, length, under, over);
    const slope = slopeOf(arc);
    tail.slope -= slope;
    head.slope += slope;
    this.arcs++;
    return arc;
  }

  /** Requires `head - tail` to be at least `length`, at a `cost` for each unit more. */
  atLeast(tail: Variable, head: Variable, length: number, cost: number): void {
    this.arc(tail, head, length, Infinity, cost);
  }

  /** Gives an arc without a hard limit another cost, for the next `solve`. Returns the work that this took. */
  reprice(arc: Arc, cost: number): number {
    const before = slopeOf(arc);
    arc.over = cost;
    arc.under = cost;
    if (arc.tight) return 1;
    const change = slopeOf(arc) - before;
    // A subtree that holds both ends is not affected, so the climb ends where the two ways meet.
    let head: Variable | undefined = arc.head;
    let tail: Variable | undefined = arc.tail;
    let work = 1;
    for (; head !== tail; work++) {
      if (head && (!tail || head.size < tail.size)) {
        head.slope += change;
        head = head.parent;
      } else {
        tail!.slope -= change;
        tail = tail!.parent;
      }
    }
    return work;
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
      for (let i = this.nextToImprove(0); i < count; i = this.nextToImprove(i + 1)) {
        settled = false;
        if (this.variables[i].size <= limit) this.pivot(this.variables[i]);
        const { work } = this;
        this.work = 0;
        workLeft -= work;
        if (workLeft < 0) return false;
        if (budget.spend(work)) yield budget.share;
      }
    }
    return true;
  }

  /** The index of the next variable whose subtree lowers the cost if it moves by itself, or the count if none does. */
  private nextToImprove(from: number): number {
    const { variables } = this;
    let index = from;
    for (; index < variables.length; index++) {
      const variable = variables[index];
      const { up, slope } = variable;
      if (up === undefined) {
        if (slope !== 0) break;
      } else {
        // The slope that the arc to the parent must have to hold the subtree where it is.
        const needed = up.head === variable ? 0 - slope : slope;
        if (needed > up.over || needed + up.under < 0) break;
      }
    }
    this.work += index - from + 1;
    return index;
  }

  /** Cuts a subtree from its parent, if it has one, and moves one of the two trees: the smaller, if that gains. */
  private pivot(variable: Variable): void {
    const { up, parent } = variable;
    if (!up) return this.shift(variable);
    up.tight = false;
    const isHead = up.head === variable;
    up.isOver = isHead ? variable.slope + up.over < 0 : variable.slope > up.over;
    variable.slope += isHead ? slopeOf(up) : 0 - slopeOf(up);
    variable.up = undefined;
    variable.parent = undefined;
    const rest = this.addUpwards(parent!, 0 - variable.slope, -variable.size);
    this.shift(rest.size < variable.size && rest.slope !== 0 ? rest : variable);
  }

  /** Moves a whole tree in the direction that lowers the cost, until an arc to another tree becomes tight. */
  private shift(root: Variable): void {
    const { moving, inTheWay } = this;
    const stamp = ++this.stamp;
    const rises = root.slope < 0;
    let count = 1;
    let obstacles = 0;
    let work = 0;
    moving[0] = root;
    for (let i = 0; i < count; i++) {
      const variable = moving[i];
      variable.seen = stamp;
      for (let arc = variable.arcs; arc !== undefined; work++) {
        const isHead: boolean = arc.head === variable;
        if (arc.tight) {
          if (arc !== variable.up) moving[count++] = isHead ? arc.tail : arc.head;
        } else if ((isHead === rises) !== arc.isOver) {
          // The move takes it towards its length.
          inTheWay[obstacles++] = arc;
        }
        arc = isHead ? arc.afterHead : arc.afterTail;
      }
    }
    this.work += 2 * count + work;

    let distance = Infinity;
    let stop!: Arc;
    for (let i = 0; i < obstacles; i++) {
      const arc = inTheWay[i];
      const { head, tail } = arc;
      // An arc stops nothing if the move carries both its ends.
      if (head.seen === tail.seen) continue;
      const excess = head.value - tail.value - arc.length;
      const room = arc.isOver ? excess : 0 - excess;
      if (room < distance) {
        distance = room;
        stop = arc;
      }
    }
    if (distance > 0) for (let i = 0; i < count; i++) moving[i].value += rises ? distance : -distance;
    this.hang(root, stop, stop.head.seen === stamp ? stop.head : stop.tail);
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
    let parent = end === arc.head ? arc.tail : arc.head;
    let up: Arc | undefined = arc;
    // Each variable on the way to the old root gets the whole tree as its subtree, less what is now above it.
    let lostSlope = end === arc.head ? slopeOf(arc) : 0 - slopeOf(arc);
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

/** What it costs to lengthen an arc by one. Slopes are negated as `0 - x`: one -0 makes V8 store them all as floats. */
function slopeOf(arc: Arc): number {
  return arc.isOver ? arc.over : 0 - arc.under;
}

/** Joins into trees the arcs that have a cost and are at their length already. A pivot for each would be quadratic. */
function buildInitialForest(variables: readonly Variable[], stamp: number): void {
  const found: Variable[] = [];
  for (const root of variables) {
    if (root.seen === stamp) continue;
    root.seen = stamp;
    for (let i = found.push(root) - 1; i < found.length; i++) {
      const variable = found[i];
      for (let arc = variable.arcs; arc !== undefined; arc = arc.head === variable ? arc.afterHead : arc.afterTail) {
        const { head, tail, over } = arc;
        if (over === 0 || head.seen === tail.seen || head.value - tail.value - arc.length !== 0) continue;
        const other = head === variable ? tail : head;
        arc.tight = true;
        tail.slope += over;
        head.slope -= over;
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
