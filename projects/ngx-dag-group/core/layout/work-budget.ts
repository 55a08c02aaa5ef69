/** About a millisecond of work, in visits to a vertex or an edge. */
const WORK_PER_SLICE = 20_000;

/**
 * Counts the work of one run of the layout, so that the run can pause often and report its progress. It counts steps
 * and never reads a clock, so the same input gives the same drawing on any machine.
 *
 * Crossing minimisation reads `work` to decide how many more tries it can afford. To change what an earlier phase
 * spends can therefore change drawings.
 *
 * @example
 * if (budget.spend(edges.length)) yield budget.share;
 */
export class WorkBudget {
  /** All work so far. */
  work = 0;
  private pauseAt = WORK_PER_SLICE;
  /** The share of the run at which the current phase starts, and the share that the phase takes. */
  private base = 0;
  private span = 0;
  /** The share of the current phase that is done. */
  private done = 0;

  /** The share of the run that is done. */
  get share(): number {
    return this.base + this.span * Math.min(1, this.done);
  }

  /** Starts a phase that ends at this share of the run. */
  phase(until: number): void {
    this.base += this.span;
    this.span = until - this.base;
    this.done = 0;
  }

  /** Notes that a share of the phase is done. */
  advance(share: number): void {
    this.done += share;
  }

  /** Records some work. Returns whether the caller should now yield, to let the page respond. */
  spend(work: number): boolean {
    this.work += work;
    if (this.work < this.pauseAt) return false;
    this.pauseAt = this.work + WORK_PER_SLICE;
    return true;
  }
}
