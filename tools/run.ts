import { spawnSync } from 'node:child_process';

/** Runs a shell command and returns all that it printed. When it fails, the error carries that output. */
export function run(command: string, cwd = '.', env: NodeJS.ProcessEnv = {}): string {
  const { status, stdout, stderr, error } = spawnSync(command, {
    cwd,
    env: { ...process.env, NO_COLOR: '1', NG_CLI_ANALYTICS: 'false', ...env },
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`"${command}" failed:\n${error?.message ?? stdout + stderr}`);
  return stdout + stderr;
}

/** Builds the package (`lib`) or an application of the workspace, unless `SKIP_BUILD` says that it is already built. */
export function build(target: string): void {
  if (!process.env['SKIP_BUILD']) run(target === 'lib' ? 'npm run --silent build:lib' : `npx ng build ${target}`);
}
