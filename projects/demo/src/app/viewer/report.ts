import type { DagProblem } from 'ngx-dag-group/core';

const MAX_LISTED = 50;

/** What a report keeps of an error or a warning. */
export type Notice = Pick<DagProblem, 'severity' | 'message'>;

/** The errors and warnings about one file. It counts them all, and lists only the first few. */
export interface Report {
  readonly subject: string;
  readonly listed: readonly string[];
  readonly error: number;
  readonly warning: number;
}

/** A report with nothing in it. */
export function reportOn(subject: string): Report {
  return { subject, listed: [], error: 0, warning: 0 };
}

/** The report with one more error or warning. */
export function noted(report: Report, { severity, message }: Notice): Report {
  const { listed } = report;
  return {
    ...report,
    [severity]: report[severity] + 1,
    listed: listed.length < MAX_LISTED ? [...listed, message] : listed,
  };
}
