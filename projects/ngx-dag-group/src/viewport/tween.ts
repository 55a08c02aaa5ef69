const DURATION_MS = 220;

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** One short animation at a time. */
export class Tween {
  /** The eased share that is done; 1 at rest. */
  share = 1;
  private frame?: number;

  get running(): boolean {
    return this.frame !== undefined;
  }

  /** Calls `draw` on each coming frame, with a share of exactly 1 on the last. */
  start(draw: (share: number) => void): void {
    this.stop();
    this.share = 0;
    let start: number | undefined;
    const step = (now: number): void => {
      // The clock starts with the first frame, so that slow work before it does not eat the animation.
      start ??= now - 16;
      this.share = 1 - (1 - Math.min(1, (now - start) / DURATION_MS)) ** 3;
      this.frame = this.share < 1 ? requestAnimationFrame(step) : undefined;
      draw(this.share);
    };
    this.frame = requestAnimationFrame(step);
  }

  stop(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
    this.share = 1;
  }
}
