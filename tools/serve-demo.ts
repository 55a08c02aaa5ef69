import { existsSync } from 'node:fs';
import { build } from './run';
import { serveFolder } from './static-server';

const BUILT_DEMO = 'dist/demo/browser';

/** Playwright's global setup: builds the demo unless `SKIP_BUILD` is set, and serves it for the length of the run. */
export default async function serveDemo(): Promise<() => void> {
  build('demo');
  if (!existsSync(BUILT_DEMO)) throw new Error(`${BUILT_DEMO} is missing: run "npm run build:demo".`);
  const server = await serveFolder(BUILT_DEMO, Number(process.env['PORT'] ?? 0));
  // Workers read the configuration again, and find the address here.
  process.env['DEMO_URL'] = server.url;
  return server.close;
}
