import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

const PLAIN_OUTPUT = { NO_COLOR: '1', NG_CLI_ANALYTICS: 'false' };

/**
 * Makes the builds for tests cheaper. `npm run typecheck` checks the types once for all of them, and each further
 * thread of a build has to load and warm up the compiler again.
 */
export const QUICK_BUILD = { NG_BUILD_TYPE_CHECK: '0', NG_BUILD_PARALLEL_TS: '0', NG_BUILD_MAX_WORKERS: '1' };

/** Runs a shell command and returns all that it printed. When it fails, the error carries that output. */
export function run(command: string, cwd = '.', env: NodeJS.ProcessEnv = {}): string {
  const { status, stdout, stderr, error } = spawnSync(command, {
    cwd,
    env: { ...process.env, ...PLAIN_OUTPUT, ...env },
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`"${command}" failed:\n${error?.message ?? stdout + stderr}`);
  return stdout + stderr;
}

/** Runs a shell command beside other work, and gives how it ended and all that it printed. */
export async function start(
  command: string,
  env: NodeJS.ProcessEnv = {},
): Promise<{ succeeded: boolean; output: string }> {
  const child = spawn(command, { env: { ...process.env, ...PLAIN_OUTPUT, ...env }, shell: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  const [status] = await once(child, 'close');
  return { succeeded: status === 0, output };
}

/** Builds the package (`lib`) or an application of the workspace, unless `SKIP_BUILD` says that it is already built. */
export function build(target: string): void {
  if (!process.env['SKIP_BUILD']) run(target === 'lib' ? 'npm run --silent build:lib' : `npx ng build ${target}`);
}
