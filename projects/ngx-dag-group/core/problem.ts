/** What went wrong, for programs to tell problems apart. */
export type DagProblemCode =
  | 'bad-encoding'
  | 'not-json'
  | 'bad-syntax'
  | 'not-a-graph'
  | 'missing-id'
  | 'duplicate-id'
  | 'combo-cycle'
  | 'two-parents'
  | 'limit-exceeded'
  | 'unknown-end'
  | 'unknown-parent'
  | 'bad-value'
  | 'unknown-id'
  | 'unknown-type'
  | 'unknown-port'
  | 'rank-conflict'
  | 'unsafe-url'
  | 'bad-option'
  | 'bad-edit'
  | 'bad-state'
  | 'callback-failed'
  | 'load-failed'
  | 'export-failed'
  | 'service-in-use'
  | 'no-view'
  | 'internal-error';

/** A fault in the input that the library worked around. */
export interface DagWarning {
  /** The kind of fault. Test this, and not the message. */
  readonly code: DagProblemCode;
  /** What is wrong, in English, for people to read. */
  readonly message: string;
  /** The ids of the elements concerned. */
  readonly ids: readonly string[];
}

/** An error or a warning, as `problems$` carries it. */
export interface DagProblem extends DagWarning {
  /** A warning was worked around; an error was not. */
  readonly severity: 'error' | 'warning';
  /** What was thrown, if anything was. */
  readonly cause?: unknown;
}

/**
 * Input or a command that the library refuses. Nothing has changed when it is thrown.
 *
 * @example
 * ```ts
 * try {
 *   readGraph(text);
 * } catch (error) {
 *   if (error instanceof DagError) console.log(error.code, error.ids);
 * }
 * ```
 */
export class DagError extends Error {
  override readonly name = 'DagError';

  constructor(
    /** The kind of fault. Test this, and not the message. */
    readonly code: DagProblemCode,
    message: string,
    /** The ids of the elements concerned. */
    readonly ids: readonly string[] = [],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** An id as messages show it: quoted, and cut short if it is very long. */
export function quote(id: string): string {
  return JSON.stringify(id.length > 200 ? `${id.slice(0, 200)}…` : id);
}
