import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, run } from './run';

/** A new folder outside the checkout, which is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-dag-group-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds and packs the package, and returns the path of the tarball. */
export function pack(): string {
  const folder = scratchFolder();
  build('lib');
  run(`npm pack --ignore-scripts --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder)[0]);
}
