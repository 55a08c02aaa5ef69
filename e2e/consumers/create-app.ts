import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchFolder } from '../../tools/pack';
import { run } from '../../tools/run';
import type { Consumer } from './consumers';

export interface FreshApp {
  folder: string;
  /** Runs a command in the application's folder, on its Node. */
  run(command: string): string;
}

const QUICK_NPM = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' };

/** The `PATH` on which `node` is at least the given major version, taken from npm if need be. */
function pathWithNode(major = 0): string | undefined {
  if (parseInt(process.versions.node) >= major) return process.env['PATH'];
  if (process.platform !== 'linux') throw new Error(`Run this consumer on Node ${major} or later.`);
  const folder = scratchFolder();
  const name = `node-linux-${process.arch}`;
  run(`npm install --prefix . ${name}@${major}`, folder, QUICK_NPM);
  return join(folder, 'node_modules', name, 'bin') + delimiter + process.env['PATH'];
}

/** `ng new` can ask for a patch of the build tools that is not published yet. */
function acceptAnyPatch(manifest: string): void {
  const text = readFileSync(manifest, 'utf8');
  writeFileSync(manifest, text.replace(/("@angular\/(?:build|cli|ssr)": "\^\d+\.\d+)\.\d+/g, '$1.0'));
}

/** Makes an application outside the checkout with `ng new`, adds the package as docs/install.md says, and uses it. */
export function createApp(
  { angular, node, ngModule = false, serverRendered = false }: Consumer,
  source: string,
): FreshApp {
  const parent = scratchFolder();
  const folder = join(parent, 'app');
  const env = { ...QUICK_NPM, PATH: pathWithNode(node) };
  const kind = `--standalone=${!ngModule} --zoneless=${!ngModule} --ssr=${serverRendered} --routing=${serverRendered}`;
  run(`npx --yes @angular/cli@${angular} new app --minimal --defaults --skip-git --skip-install ${kind}`, parent, env);
  acceptAnyPatch(join(folder, 'package.json'));
  run(`npm install "${source}"`, folder, env);
  run('npx ng add ngx-dag-group --skip-confirmation', folder, env);

  const code = join(folder, 'src/app');
  cpSync(join(import.meta.dirname, 'app'), code, { recursive: true });
  if (ngModule) writeFileSync(join(code, 'app-module.ts'), `export { AppModule } from './module-app';`);
  else writeFileSync(join(code, 'app.ts'), `export { App } from './standalone-app';`);
  return { folder, run: (command) => run(command, folder, env) };
}
