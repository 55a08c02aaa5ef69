import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Verdict } from '@support/judge';
import { buildSync } from 'esbuild';
import type { Job, Message } from './measure';

/** What came of a job. `failure` says why an engine gave no drawing. */
export interface Outcome {
  times: number[];
  verdict?: Verdict;
  memory?: Message['memory'];
  failure?: string;
  timedOut?: boolean;
}

let bundle: string | undefined;

/** Measured code runs bundled, as it does in an app. */
function bundled(): string {
  if (!bundle) {
    bundle = fileURLToPath(new URL('../../../dist/bench/layout/measure.mjs', import.meta.url));
    const entryPoints = [fileURLToPath(new URL('measure.ts', import.meta.url))];
    buildSync({ entryPoints, outfile: bundle, bundle: true, platform: 'node', format: 'esm', packages: 'external' });
  }
  return bundle;
}

/** Runs a job in a process of its own, and ends that if one layout takes longer than the limit. */
export function measure(job: Job, limitSeconds: number = 300): Promise<Outcome> {
  const outcome: Outcome = { times: [] };
  const child = fork(bundled(), [JSON.stringify(job)], {
    execArgv: ['--expose-gc'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  let timer: NodeJS.Timeout | undefined;
  child.on('message', ({ start, ms, verdict, memory, error }: Message) => {
    clearTimeout(timer);
    if (start) {
      timer = setTimeout(() => {
        Object.assign(outcome, { failure: `over ${limitSeconds} s`, timedOut: true });
        child.kill('SIGKILL');
      }, 1000 * limitSeconds);
    }
    if (ms !== undefined) outcome.times.push(ms);
    if (error !== undefined) outcome.failure = `throws: ${error.replace(/[\s|]+/g, ' ').slice(0, 40)}`;
    outcome.verdict ??= verdict;
    outcome.memory ??= memory;
  });
  return new Promise((resolve) =>
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      if (code !== 0) outcome.failure ??= `crashes (${signal ?? code})`;
      resolve(outcome);
    }),
  );
}
