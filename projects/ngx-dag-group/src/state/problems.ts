import { isDevMode, type ErrorHandler } from '@angular/core';
import { DagError, type DagProblem } from 'ngx-dag-group/core';
import { Subject } from 'rxjs';

const MAX_LOGGED_WARNINGS = 20;

/** The host's callbacks are each guarded, so any other error that is no `DagError` is a fault of the library. */
export function problemOf(error: unknown): DagProblem {
  const { code, message, ids } =
    error instanceof DagError ? error : new DagError('internal-error', `ngx-dag-group failed: ${String(error)}`);
  return { severity: 'error', code, message, ids, cause: error };
}

/** Sends problems to their subscribers, or to where Angular's own go when there are none. */
export class Problems {
  readonly stream = new Subject<DagProblem>();
  private readonly failedCallbacks = new WeakSet<object>();
  private logged = 0;

  constructor(private readonly errorHandler: ErrorHandler | null) {}

  report(problem: DagProblem): void {
    if (this.stream.observed) return this.stream.next(problem);
    const { severity, code, message, ids, cause } = problem;
    if (severity === 'error') {
      const error = cause instanceof DagError ? cause : new DagError(code, message, ids, { cause });
      if (this.errorHandler) this.errorHandler.handleError(error);
      else console.error(error);
    } else if (isDevMode() && this.logged < MAX_LOGGED_WARNINGS) {
      // The limit holds for one burst of warnings, such as those of one file.
      if (this.logged === 0) queueMicrotask(() => (this.logged = 0));
      this.logged++;
      console.warn(`ngx-dag-group: ${message}`);
    }
  }

  /** For an error that nobody can catch. Subscribers have already heard of one that a command threw. */
  reportUncaught(error: unknown): void {
    if (!(error instanceof DagError && this.stream.observed)) this.report(problemOf(error));
  }

  /** Calls a host's function. If it throws, the answer is `fallback`, and only its first failure is reported. */
  guard<A extends unknown[], R>(
    name: string,
    callback: (...args: A) => R,
    args: A,
    fallback: R,
    ids: readonly string[],
  ): R {
    try {
      return callback(...args);
    } catch (cause) {
      if (!this.failedCallbacks.has(callback)) {
        this.failedCallbacks.add(callback);
        this.report({
          severity: 'error',
          code: 'callback-failed',
          message: `${name} threw ${String(cause)}`,
          ids,
          cause,
        });
      }
      return fallback;
    }
  }
}
