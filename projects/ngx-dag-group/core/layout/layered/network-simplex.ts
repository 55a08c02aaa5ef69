import type { Steps } from '../../steps';
import { mapList, sort } from '../lists';
import type { WorkBudget } from '../work-budget';

/** A number to be chosen. */
export class Variable {
  /** The first of its arcs, which are linked. */
  arcs: Arc | undefined = undefined;
  /** Its place in a forest of arcs that are at their length. */
  parent: Variable | undefined = undefined;
  up: Arc | undefined = undefined;
  /** What it costs to raise its subtree by one, and how many variables that has. */
  slope = 0;
  size = 1;
  seen = 0;

  constructor(
    readonly index: number,
    public value: number,
  ) {}
}

/** Wants `head - tail` to be `length`, at a cost for each unit under or over it. */
class Arc {
  tight = false;
  isOver = true;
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

  get excess(): number {
    return this.head.value - this.tail.value - this.length;
  }

  get slope(): number {
    return this.isOver ? this.over : -this.under;
  }
}

/**
 * Network simplex for costs that bend once. It chooses both ranks and coordinates. It starts from any values that
 * keep the hard limits and never makes them worse, so it can stop early on a huge problem. Costs are whole numbers.
 */
export class NetworkSimplex {
  private readonly variables: Variable[] = [];
  private readonly moving: Variable[] = [];
  private arcs = 0;
  private stamp = 0;
  /** Of the current pivot. */
  private work = 0;

  variable(value: number): Variable {
    const variable = new Variable(this.variables.length, value);
    this.variables.push(variable);
    return variable;
  }

  /** An `under` of Infinity makes the length a hard limit. */
  arc(tail: Variable, head: Variable, length: number, under: number, over: number): Arc {
    const arc = new Arc(tail, head, length, under, over);
    arc.isOver = under === Infinity || arc.excess >= 0;
    arc.afterTail = tail.arcs;
    arc.afterHead = head.arcs;
    tail.arcs = head.arcs = arc;
    tail.slope -= arc.slope;
    head.slope += arc.slope;
    this.arcs++;
    return arc;
  }

  /** Gives arcs without a hard limit other costs, for the next `solve`. */
  reprice(arcs: readonly Arc[], costOf: (index: number) => number): void {
    const changes = mapList(this.variables, () => 0);
    arcs.forEach((arc, i) => {
      const before = arc.slope;
      arc.under = arc.over = costOf(i);
      if (arc.tight) return;
      changes[arc.head.index] += arc.slope - before;
      changes[arc.tail.index] -= arc.slope - before;
    });
    for (const variable of sort(this.variables.slice(), (a, b) => a.size - b.size)) {
      variable.slope += changes[variable.index];
      if (variable.parent) changes[variable.parent.index] += changes[variable.index];
    }
  }

  /** Tells whether it reached the least cost. */
  *solve(budget: WorkBudget): Steps<boolean> {
    const count = this.variables.length;
    let workLeft = Math.min(2 * (this.arcs + count) * (count + 50), 30_000_000 + 300 * this.arcs);
    if (this.stamp === 0) this.buildInitialForest();
    // Small trees move first: they are cheap, and settle most of the picture.
    for (let limit = 32, settled = false; !settled; limit *= 2) {
      settled = true;
      for (const variable of this.variables) {
        this.work = 1;
        if (canImprove(variable)) {
          settled = false;
          if (variable.size <= limit) this.pivot(variable);
        }
        if ((workLeft -= this.work) < 0) return false;
        if (budget.due(this.work)) yield budget.share;
      }
    }
    return true;
  }

  /** Starts with the costly arcs that are at their length already as trees. Growing them one by one is quadratic. */
  private buildInitialForest(): void {
    const stamp = ++this.stamp;
    const found: Variable[] = [];
    for (const root of this.variables) {
      if (root.seen === stamp) continue;
      root.seen = stamp;
      for (let i = found.push(root) - 1; i < found.length; i++) {
        const variable = found[i];
        for (let arc = variable.arcs; arc; arc = arc.after(variable)) {
          const other = arc.head === variable ? arc.tail : arc.head;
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

  private pivot(variable: Variable): void {
    const { up, parent } = variable;
    if (!up) return this.shift(variable);
    up.tight = false;
    up.isOver = neededSlope(variable, up) > up.over;
    variable.slope += up.head === variable ? up.slope : -up.slope;
    variable.up = variable.parent = undefined;
    const rest = this.addUpwards(parent!, -variable.slope, -variable.size);
    this.shift(rest.size < variable.size && rest.slope !== 0 ? rest : variable);
  }

  /** Moves a whole tree downhill until an arc reaches its length, and hangs it on that arc. */
  private shift(root: Variable): void {
    const { moving } = this;
    const stamp = (root.seen = ++this.stamp);
    let count = 1;
    moving[0] = root;
    for (let i = 0; i < count; i++) {
      const variable = moving[i];
      for (let arc = variable.arcs; arc; arc = arc.after(variable)) {
        if (!arc.tight || arc === variable.up) continue;
        (moving[count++] = arc.head === variable ? arc.tail : arc.head).seen = stamp;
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
        const isHead = arc.head === variable;
        if ((isHead === rises) === arc.isOver || (isHead ? arc.tail : arc.head).seen === stamp) continue;
        const room = arc.isOver ? arc.excess : -arc.excess;
        if (room < distance) {
          distance = room;
          stop = arc;
        }
      }
    }
    if (distance > 0) for (let i = 0; i < count; i++) moving[i].value += rises ? distance : -distance;
    this.hang(root, stop!, stop!.head.seen === stamp);
  }

  /** Returns the root. */
  private addUpwards(variable: Variable, slope: number, size: number): Variable {
    for (; ; variable = variable.parent) {
      variable.slope += slope;
      variable.size += size;
      this.work++;
      if (!variable.parent) return variable;
    }
  }

  /** Turns a tree so that its end of the arc is on top, and puts it under the other end. */
  private hang(root: Variable, arc: Arc, byHead: boolean): void {
    const { slope, size } = root;
    let at: Variable | undefined = byHead ? arc.head : arc.tail;
    let parent = byHead ? arc.tail : arc.head;
    let up: Arc | undefined = arc;
    let lostSlope = byHead ? arc.slope : -arc.slope;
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

function neededSlope(variable: Variable, up: Arc): number {
  return up.head === variable ? -variable.slope : variable.slope;
}

function canImprove(variable: Variable): boolean {
  const { up } = variable;
  if (!up) return variable.slope !== 0;
  const needed = neededSlope(variable, up);
  return needed > up.over || needed < -up.under;
}
