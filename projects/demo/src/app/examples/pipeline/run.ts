export type Status = 'queued' | 'running' | 'passed' | 'failed';

export interface Job {
  readonly label: string;
  readonly stage: string;
  readonly needs: readonly string[];
  readonly duration: number;
  readonly elapsed: number;
  readonly status: Status;
  readonly flaky: boolean;
}

export const STAGES = [
  { id: 'Prepare' },
  { id: 'Verify' },
  { id: 'Static checks', combo: 'Verify', style: { collapsed: true } },
  { id: 'Browsers', combo: 'Verify' },
  { id: 'Build' },
  { id: 'Deploy' },
];

function job(
  stage: string,
  label: string,
  duration: number,
  ...needs: string[]
): Job {
  const flaky = label === 'WebKit';
  return {
    label,
    stage,
    needs,
    duration,
    flaky,
    elapsed: 0,
    status: 'queued',
  };
}

export const NEW_RUN: readonly Job[] = [
  job('Prepare', 'Install', 2),
  job('Static checks', 'Lint', 2, 'Install'),
  job('Static checks', 'Types', 3, 'Install'),
  job('Static checks', 'Licences', 1, 'Install'),
  job('Verify', 'Unit tests', 4, 'Install'),
  job('Browsers', 'Chromium', 5, 'Install'),
  job('Browsers', 'Firefox', 14, 'Install'),
  job('Browsers', 'WebKit', 6, 'Install'),
  job('Build', 'Docs', 3, 'Lint', 'Types', 'Licences'),
  job('Build', 'API image', 12, 'Unit tests'),
  job('Build', 'Web app', 4, 'Chromium', 'Firefox', 'WebKit'),
  job('Deploy', 'Docs site', 9, 'Docs'),
  job('Deploy', 'Production', 5, 'API image', 'Web app'),
];

/** The run, some seconds later. */
export function advance(
  jobs: readonly Job[],
  seconds = 1,
): readonly Job[] {
  const passed = (label: string): boolean =>
    jobs.some((job) => job.label === label && job.status === 'passed');
  const next = jobs.map((job): Job => {
    if (job.status === 'queued' && job.needs.every(passed)) {
      return { ...job, status: 'running' };
    }
    if (job.status !== 'running') return job;
    const elapsed = job.elapsed + 1;
    if (elapsed < job.duration) return { ...job, elapsed };
    return { ...job, elapsed, status: job.flaky ? 'failed' : 'passed' };
  });
  return seconds > 1 ? advance(next, seconds - 1) : next;
}

export function retried(job: Job): Job {
  return { ...job, status: 'running', elapsed: 0, flaky: false };
}

export const COLORS: Record<Status, string> = {
  queued: 'var(--dag-border)',
  running: 'var(--dag-accent)',
  passed: 'var(--dag-success)',
  failed: 'var(--dag-danger)',
};
