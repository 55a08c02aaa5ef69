import type { NgZone, PendingTasks } from '@angular/core';

/** Runs one pass of the render loop for any number of changes, before the next paint and outside Angular's zone. */
export class PassScheduler {
  /** Whether a pass is waiting to run. */
  queued = false;
  stopped = false;

  /** Set while Angular counts as unstable, so that tests and server rendering wait for the picture. */
  private endTask?: () => void;

  /** `pass` returns whether it is done, or has left work that will schedule another. */
  constructor(
    private readonly zone: NgZone,
    private readonly tasks: PendingTasks,
    private readonly pass: () => boolean,
  ) {}

  schedule(): void {
    if (this.queued || this.stopped) return;
    this.queued = true;
    this.endTask ??= this.tasks.add();
    this.zone.runOutsideAngular(() =>
      queueMicrotask(() => {
        if (this.queued) this.flush();
      }),
    );
  }

  /** Runs a pass now, in place of any that is queued. */
  flush(): void {
    if (this.stopped) return;
    this.queued = false;
    const done = this.zone.runOutsideAngular(this.pass);
    if (done && !this.queued) this.finishTask();
  }

  stop(): void {
    this.stopped = true;
    this.finishTask();
  }

  private finishTask(): void {
    this.endTask?.();
    this.endTask = undefined;
  }
}
