import type { DagProblem, ElementDisplay } from 'ngx-dag-group/core';

/** Reports what a host's templates and animations throw: once for each template, and once for all animations. */
export class Failures {
  private readonly reported = new WeakSet<object>();

  constructor(private readonly report: (problem: DagProblem) => void) {}

  ofTemplate(template: object, display: ElementDisplay, cause: unknown): void {
    this.reportOnce(template, 'The template', display, cause);
  }

  ofAnimation(display: ElementDisplay, cause: unknown): void {
    this.reportOnce(this, 'An animation', display, cause);
  }

  private reportOnce(culprit: object, name: string, { kind, id }: ElementDisplay, cause: unknown): void {
    if (this.reported.has(culprit)) return;
    this.reported.add(culprit);
    const message = `${name} of the ${kind} ${JSON.stringify(id)} threw ${String(cause)}`;
    this.report({ severity: 'error', code: 'callback-failed', message, ids: [id], cause });
  }
}
