import { existsSync } from 'node:fs';
import { build } from './run';
import { serveFolder, type RunningServer } from './static-server';

async function serveProject(project: string, variable: string, port = 0): Promise<RunningServer> {
  const folder = `dist/${project}/browser`;
  build(project);
  if (!existsSync(folder)) throw new Error(`${folder} is missing: run "npx ng build ${project}".`);
  const server = await serveFolder(folder, port);
  // Workers read the configuration again, and find the address here.
  process.env[variable] = server.url;
  return server;
}

/** Playwright's global setup: builds the demo and the test bed unless `SKIP_BUILD` is set, and serves them. */
export default async function serveApplications(): Promise<() => void> {
  const servers = [
    await serveProject('demo', 'DEMO_URL', Number(process.env['PORT'] ?? 0)),
    await serveProject('testbed', 'TESTBED_URL'),
  ];
  return () => servers.forEach((server) => server.close());
}
