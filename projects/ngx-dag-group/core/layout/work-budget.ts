/** About a millisecond of work, in visits to a vertex or an edge. */
const WORK_PER_SLICE = 20_000;

/** Counts the work of one run, so that it pauses often and knows how far it is. It never looks at a clock. */
export class WorkBudget {
  /** All work so far. */
  work = 0;
  private pauseAt = WORK_PER_SLICE;
  private base = 0;
  private span = 0;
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

  /** Notes some work, and tells whether it is time to yield. */
  due(work: number): boolean {
    if ((this.work += work) < this.pauseAt) return false;
    this.pauseAt = this.work + WORK_PER_SLICE;
    return true;
  }
}
